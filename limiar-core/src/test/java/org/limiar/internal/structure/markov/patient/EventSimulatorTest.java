package org.limiar.internal.structure.markov.patient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.limiar.internal.structure.markov.patient.PatientEngineTest.assertAgrees;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.testing.Models;
import org.limiar.testing.RandomCohort;

/** Expected values are closed forms, or their integrals by quadrature. */
class EventSimulatorTest {
  private static final double FORCE = Math.log(1.05);

  private static String model(String cycle, int cycles, String... states) {
    return """
        outcomes: {cost: {role: cost, discount: 5%%}, years: {role: effect}}
        strategies: {A: {}}
        curves: {wear: {family: weibull, shape: 2, scale: 48, unit: month}}
        markov:
          cycle: %s
          cycles: %d
          patients: {number: 40000, method: events, trackers: {when: 0}}
          states:
            Dead: {}
        """
            .formatted(cycle, cycles)
        + "    "
        + String.join("\n    ", states);
  }

  private static StrategyRun run(String yaml) {
    return Models.run(yaml).runs().get(0);
  }

  private static double integral(UnivariateFunction f, double from, double to) {
    return new IterativeLegendreGaussIntegrator(8, 1e-8, 1e-12).integrate(1_000_000, f, from, to);
  }

  /** The integral of exp(-rate·t) over ten years. */
  private static double decade(double rate) {
    return -Math.expm1(-10 * rate) / rate;
  }

  @ParameterizedTest
  @CsvSource({"10 years, 1", "1 year, 10", "3 months, 40"})
  void constantHazardsMatchTheIllnessDeathModel(String cycle, int cycles) {
    StrategyRun run =
        run(
            model(
                cycle,
                cycles,
                "Well: {start: 1, per_year: {years: 1}, to: {Ill: {rate_per_year: 0.3}, Dead: {rate_per_year: 0.1}}}",
                "Ill: {on_entry: {cost: 500}, per_year: {cost: 100, years: 1}, to: {Dead: {rate_per_year: 0.6}}}"));
    double ill = 0.3 / (0.6 - 0.4);
    assertAgrees(
        run,
        500 * 0.3 * decade(0.4 + FORCE) + 100 * ill * (decade(0.4 + FORCE) - decade(0.6 + FORCE)),
        decade(0.4) + ill * (decade(0.4) - decade(0.6)));
    assertThat(run.timeline().occupancy()[1][cycles]).isCloseTo(Math.exp(-4), within(0.003));
    assertThat(run.cumulative(0, true)[cycles]).isCloseTo(run.totals()[0], withinPercentage(1e-9));
  }

  @Test
  void waitsAndDiscountingAreExact() {
    StrategyRun run =
        run(
            model(
                    "1 month",
                    120,
                    "Well: {start: 1, per_year: {cost: 100}, to: {Ill: {after_years: 2.7, pay: {cost: 50}, update: {when: time}}}}",
                    "Ill: {to: {Dead: {after_years: 7.3, pay: {years: when}}}}")
                .replace("40000", "3"));
    double cost = 100 * -Math.expm1(-2.7 * FORCE) / FORCE + 50 * Math.pow(1.05, -2.7);
    assertThat(run.totals()).containsExactly(new double[] {cost, 2.7}, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"reset", "forward"})
  void aCurvesClockResetsOrGoesForward(String clock) {
    StrategyRun run =
        run(
            model(
                "5 years",
                2,
                "Well: {start: 1, to: {Ill: {after_years: 3}}}",
                "Ill: {per_year: {cost: 1, years: 1}, to: {Dead: {curve: wear, clock: "
                    + clock
                    + "}}}"));
    UnivariateFunction alive =
        t -> Math.exp(clock.equals("reset") ? -(t - 3) * (t - 3) / 16 : (9 - t * t) / 16);
    assertAgrees(
        run, integral(t -> alive.value(t) * Math.exp(-FORCE * t), 3, 10), integral(alive, 3, 10));
  }

  @Test
  void anEventMayRecurWithoutLeavingTheState() {
    StrategyRun run =
        run(
            model(
                "2 years",
                5,
                "Well: {start: 1, per_year: {years: 1}, to: {Well: {rate_per_year: 3, pay: {cost: 1}}, Dead: {rate_per_year: 0.2}}}"));
    assertAgrees(run, 3 * decade(0.2 + FORCE), decade(0.2));
  }

  @Test
  void probabilitiesAreDrawnAfterEachWholeCycleInTheState() {
    StrategyRun run =
        run(
            model(
                "1 year",
                10,
                "Well: {start: 1, to: {Ill: {after_years: 0.5}}}",
                "Ill: {per_year: {years: stay}, to: {Dead: {p: stay / 2, pay: {cost: 1}}, Ill: rest}}"));
    assertAgrees(run, (Math.pow(1.05, -1.5) + Math.pow(1.05, -2.5)) / 2, 1 + 0.5 * 2);
  }

  /** Expected: the cohort, which holds each state for a whole cycle when it counts at the start. */
  @Test
  void randomCohortsRunEventByEvent() {
    for (int seed = 0; seed < 15; seed++) {
      String yaml =
          new RandomCohort(seed)
              .yaml()
              .replace("rate: 4%", "rate: 0")
              .replaceFirst(" count: \\w+", " count: start");
      assertAgrees(
          run(yaml.replace("count: start", "patients: {number: 5000, method: events}")),
          run(yaml).totals());
    }
  }

  @Test
  void endlessEventsAndImpossibleCurvesAreErrors() {
    assertThat(
            Models.codes(
                model(
                    "1 year",
                    2,
                    "A: {start: 1, to: {B: {after_years: 0}}}",
                    "B: {to: {A: {after_years: 0}}}")))
        .containsExactly("P107@10");
    assertThat(
            Models.codes(
                model("1 year", 2, "A: {start: 1, to: {Dead: {curve: wear, clock: reset}}}")
                    .replace("48", "0")))
        .containsExactly("S110@3");
  }

  /** Expected: the example's equations for women of 60, stepped through in days. */
  @Test
  void theHipExampleMatchesItsEquations() {
    List<StrategyRun> runs = Models.run(Models.example("hip-events")).runs();
    assertAgrees(runs.get(0), hip(1, 394));
    assertAgrees(runs.get(1), hip(0.260676788, 579));
  }

  private static double[] hip(double hazardRatio, double price) {
    int steps = 1000;
    double dt = 1.0 / steps;
    double lambda = hazardRatio * Math.exp(-5.490935 - 0.0367022 * 60);
    double shape = Math.exp(0.3740968);
    double well = 0.98;
    double revising = 0;
    double revised = 0;
    double[] alive = new double[60 * steps + 1];
    double[] entered = new double[60 * steps];
    double[] totals = {price, 0, 0};
    alive[0] = 1;
    for (int i = 0; i < entered.length; i++) {
      double t = i * dt;
      double survive =
          Math.pow(1 - (t < 5 ? 0.0067 : t < 15 ? 0.0193 : t < 25 ? 0.0535 : 0.1548), dt);
      double failed = well * -Math.expm1(lambda * (Math.pow(t, shape) - Math.pow(t + dt, shape)));
      double again = revised * (1 - Math.pow(0.96, dt));
      alive[i + 1] = alive[i] * survive;
      entered[i] = (failed + again) * survive;
      double recovered =
          i < steps ? 0 : entered[i - steps] * 0.98 * alive[i + 1] / alive[i + 1 - steps];
      totals[0] += 5294 * entered[i] * Math.pow(1.06, -t);
      totals[1] += (0.85 * well + 0.3 * revising + 0.75 * revised) * dt * Math.pow(1.015, -t);
      totals[2] += entered[i];
      well = (well - failed) * survive;
      revising = revising * survive * Math.pow(0.98, dt) + entered[i] - recovered;
      revised = (revised - again) * survive + recovered;
    }
    return totals;
  }
}
