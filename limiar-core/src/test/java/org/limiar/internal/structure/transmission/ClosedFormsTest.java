package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.limiar.internal.structure.transmission.Epidemics.epidemic;
import static org.limiar.internal.structure.transmission.Epidemics.last;
import static org.limiar.internal.structure.transmission.Epidemics.model;
import static org.limiar.internal.structure.transmission.Epidemics.reproduction;
import static org.limiar.internal.structure.transmission.Epidemics.run;
import static org.limiar.internal.structure.transmission.Epidemics.series;
import static org.limiar.internal.structure.transmission.Epidemics.underBothSolvers;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.limiar.internal.analysis.herd.HerdEffect;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;
import org.limiar.testing.Models;

/** The solvers, the books and the reproduction numbers against closed forms. */
class ClosedFormsTest {
  private static final String SIR =
      """
      unit: day
      horizon: 300
      compartments: {S: 999, I: 1, R: 0}
      flows:
        - {from: S, to: I, total: 0.5 * S * I / (S + I + R), infection: true, pay: {cases: 1}}
        - {from: I, to: R, per_capita: 0.2}
      """;

  private static final String ENDEMIC =
      """
      unit: year
      horizon: 10
      compartments: {S: 300, E: 0, I: 1, R: 699}
      flows:
        - {to: S, total: 20}
        - {from: S, to: E, per_capita: 40 * I / 1000, infection: true}
        - {from: E, to: I, per_capita: 20}
        - {from: I, to: R, per_capita: 10}
        - {from: [S, E, I, R], per_capita: 0.02}
      """;

  private static final double ENDEMIC_R0 = 40 * 20 / (20.02 * 10.02);

  @Test
  void sirHasItsFinalSizePeakAndReproductionNumber() {
    for (String yaml : underBothSolvers(SIR)) {
      StrategyRun run = run(yaml);
      double left = last(run, "S");
      assertThat(Math.log(999 / left)).isCloseTo(2.5 * (1 - left / 1000), within(1e-7));
      assertThat(run.totals()[1]).isCloseTo(999 - left, within(1e-9));
      assertThat(epidemic(run).peak("I").size())
          .isCloseTo(1000 - 400 * (1 + Math.log(999 / 400.0)), within(1e-4));
      ReproductionNumbers numbers = reproduction(run);
      assertThat(numbers.infectionFree()).isCloseTo(2.5, within(1e-9));
      for (int k = 0; k <= 300; k++) {
        double susceptible = series(run, "S")[k];
        assertThat(numbers.effective()[k]).isCloseTo(2.5 * susceptible / 1000, within(1e-9));
        assertThat(susceptible + series(run, "I")[k] + series(run, "R")[k])
            .isCloseTo(1000, within(1e-9));
      }
    }
  }

  @Test
  void aBurnInReachesTheEndemicEquilibrium() {
    for (String burnIn : List.of("equilibrium", "600 years")) {
      StrategyRun run = run(model(ENDEMIC + "burn_in: " + burnIn));
      double infectious = 1000 * 0.02 * (ENDEMIC_R0 - 1) / 40;
      assertThat(series(run, "S")[0]).isCloseTo(1000 / ENDEMIC_R0, withinPercentage(1e-4));
      assertThat(last(run, "I")).isCloseTo(infectious, withinPercentage(1e-4));
      assertThat(reproduction(run).infectionFree()).isCloseTo(ENDEMIC_R0, within(1e-9));
      assertThat(reproduction(run).effective()[0]).isCloseTo(1, within(1e-6));
      assertThat(reproduction(run).infected()).containsExactly("E", "I");
    }
  }

  @Test
  void aGrowingPopulationHasAReproductionNumberOnlyIfContactsDoNotGrowWithIt() {
    String growing =
        SIR.replace("horizon: 300", "horizon: 10") + "  - {to: S, total: 0.0001 * (S + I + R)}\n";
    assertThat(reproduction(run(model(growing))).infectionFree()).isCloseTo(2.5, within(1e-9));
    assertThat(reproduction(run(model(growing.replace("/ (S + I + R)", "/ 1000")))).infectionFree())
        .isNaN();
  }

  @Test
  void rk4ConvergesAtTheFourthOrder() {
    String logistic =
        """
        unit: day
        horizon: 10
        compartments: {S: 99, I: 1}
        flows: [{from: S, to: I, per_capita: (1 + sin(time)) * I / 200}]
        solver: {method: rk4, step: %s}
        """;
    double exact = 100 / (1 + 99 * Math.exp(-(10 + 1 - Math.cos(10)) / 2));
    double coarse = last(run(model(logistic.formatted("0.1"))), "I") - exact;
    double fine = last(run(model(logistic.formatted("0.05"))), "I") - exact;
    assertThat(coarse / fine).isCloseTo(16, within(1.0));
  }

  @Test
  void outcomesAreDiscountedContinuouslyAndTheirPartsAddUp() {
    String decay =
        """
        unit: month
        horizon: 10 years
        report_every: 7
        compartments: {A: 100, B: 0}
        flows: [{from: A, to: B, per_capita: 0.01, pay: {cost: 50}}]
        per_year: {cost: 3 * A, cases: (A + 2 * B) / 2 + 1}
        """;
    for (String yaml : underBothSolvers(decay)) {
      StrategyRun run = run(yaml.replace("role: cost", "role: cost, discount: 5%"));
      Timeline timeline = Objects.requireNonNull(run.timeline());
      double force = 0.12 + Math.log(1.05);
      double years = 100 * -Math.expm1(-10 * force) / force;
      double plainYears = 100 * -Math.expm1(-1.2) / 0.12;
      assertThat(run.totals()[0]).isCloseTo(9 * years, withinPercentage(1e-6));
      assertThat(run.undiscounted()[0]).isCloseTo(9 * plainYears, withinPercentage(1e-6));
      assertThat(Arrays.stream(timeline.discounted()[0][0]).sum())
          .isCloseTo(3 * years, withinPercentage(1e-6));
      assertThat(Arrays.stream(timeline.discounted()[0][1]).sum())
          .isCloseTo(6 * years, withinPercentage(1e-6));
      assertThat(Arrays.stream(timeline.undiscounted()[1][0]).sum())
          .isCloseTo(0.51 * plainYears, withinPercentage(1e-6));
      assertThat(run.cumulative(1, true)[18]).isCloseTo(run.totals()[1], within(1e-9));
      assertThat(timeline.times()).startsWith(0, 7).endsWith(119, 120);
      assertThat(series(run, "A")[1]).isCloseTo(100 * Math.exp(-0.07), within(1e-7));
    }
  }

  @Test
  void anInfectionThatAllButDiesOutComesBackOnTime() {
    String trough =
        """
        unit: day
        horizon: 200
        compartments: {S: 1000000, I: 10}
        flows: [{to: I, total: 0.08 * (time - 100) * I}]
        """;
    StrategyRun run = run(model(trough));
    assertThat(series(run, "I")[100]).isCloseTo(10 * Math.exp(-400), withinPercentage(1e-4));
    assertThat(last(run, "I")).isCloseTo(10, withinPercentage(1e-4));
  }

  @Test
  void theStaticModelHasOnlyTheDirectEffect() {
    for (String force :
        List.of("total: 0.5 * S * I / (S + I + R + V)", "per_capita: 0.5 * I / 1000")) {
      for (String mark : List.of("", ", infection: true")) {
        Model model =
            Models.of(
                """
                outcomes: {cases: {role: harm}}
                parameters: {coverage: 0}
                strategies: {None: {}, Campaign: {set: {coverage: 30%%}}}
                transmission:
                  unit: day
                  horizon: 400
                  compartments: {S: 999, I: 1, R: 0, V: 0}
                  flows:
                    - {from: S, to: I, %s%s, pay: {cases: 1}}
                    - {from: I, to: R, per_capita: 0.2}
                  events: [{at: 0, from: S, to: V, share: coverage}]
                """
                    .formatted(force, mark));
        HerdEffect herd = HerdEffect.of(model, Work.quiet());
        double usual = herd.dynamic().totals(0)[0];
        double left = herd.dynamic().totals(1)[0];
        assertThat(herd.direct(1, 0)).isCloseTo(-0.3 * usual, withinPercentage(1e-6));
        assertThat(-Math.log(1 - left / 699.3)).isCloseTo(2.5 * (left + 1) / 1000, within(1e-7));
        assertThat(herd.indirectShare(1, 0))
            .isCloseTo(1 - 0.3 * usual / (usual - left), within(1e-7));
        if (!mark.isEmpty()) {
          ReproductionNumbers campaign = reproduction(herd.dynamic().runs().get(1));
          assertThat(campaign.infectionFreeAtHorizon()).isCloseTo(2.5 * 0.7, within(1e-9));
        }
        assertThat(herd.inferred()).isEqualTo(mark.isEmpty());
      }
    }
  }
}
