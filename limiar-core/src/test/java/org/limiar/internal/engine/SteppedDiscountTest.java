package org.limiar.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.testing.Models;

/** Expected values are closed forms. The rates change inside cycles and between events. */
class SteppedDiscountTest {
  private static final String STEPS = "{0: early, 2.3: 0, 2.6: early / 4, 30: 1.5%}";
  private static final String HEAD =
      """
      outcomes: {cost: {role: cost, discount: %s}}
      parameters: {early: 0.2}
      strategies: {Only: {}}
      """
          .formatted(STEPS);

  private static final String MARKOV =
      """
      markov:
        cycle: 2 years
        cycles: 20
        states:
          Alive: {start: 1, per_year: {cost: 1}}
      """;

  private static double factor(double t) {
    return Math.pow(1.2, -Math.min(t, 2.3))
        * Math.pow(1.05, -Math.max(0, Math.min(t, 30) - 2.6))
        * Math.pow(1.015, -Math.max(0, t - 30));
  }

  /** The integral of the factor from 0 to a time after year 30. */
  private static double annuity(double t) {
    return (1 - factor(2.3)) / Math.log(1.2)
        + 0.3 * factor(2.3)
        + (factor(2.6) - factor(30)) / Math.log(1.05)
        + (factor(30) - factor(t)) / Math.log(1.015);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "  patients: {number: 4}", "  patients: {number: 4, trackers: {seen: 0}}"})
  void cyclesTakeTheFactorAtTheirEnds(String patients) {
    double expected = 0;
    for (int t = 0; t < 40; t += 2) {
      expected += factor(t) + factor(t + 2);
    }
    BaseCase base = Models.run(HEAD + MARKOV + patients);
    assertThat(base.totals(0)[0]).isCloseTo(expected, within(1e-12));
    assertThat(base.runs().get(0).undiscounted()[0]).isCloseTo(40, within(1e-12));
  }

  @Test
  void aRateFollowsItsParameterInEachLane() {
    Model model = Models.of(HEAD.replace("early: 0.2", "early: 0.01") + MARKOV);
    double[] lanes =
        Evaluator.of(model, List.of("early"))
            .evaluate(new ParameterSets(new double[][] {{0.2, 0.01}}, 2, 0), Work.quiet())
            .totals()[0][0];
    assertThat(lanes)
        .containsExactly(
            new double[] {Models.run(HEAD + MARKOV).totals(0)[0], Models.run(model).totals(0)[0]},
            within(1e-11));
  }

  @Test
  void eventsAreDiscountedExactly() {
    String yaml =
        HEAD
            + MARKOV.replace("{cost: 1}}", "{cost: 1}, to: {Dead: {after_years: 35.5}}}")
            + "    Dead: {on_entry: {cost: 100}}\n  patients: {number: 4, method: events}";
    assertThat(Models.run(yaml).totals(0)[0])
        .isCloseTo(annuity(35.5) + 100 * factor(35.5), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "year | 40 | {method: rk4, step: 0.125}",
        "month | 480 | {method: rk4, step: 1}",
        "day | 14610 | "
      })
  void theSolverStopsWhereARateChanges(String unit, int horizon, String solver) {
    String yaml =
        """
        transmission:
          unit: %s
          horizon: %d
          %s
          compartments: {S: 1, R: 0}
          flows: [{from: S, to: R, per_capita: 0}]
          per_year: {cost: S + R}
        """
            .formatted(unit, horizon, solver == null ? "" : "solver: " + solver);
    assertThat(Models.run(HEAD + yaml).totals(0)[0]).isCloseTo(annuity(40), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{1: 3%} | M153",
        "{} | M153",
        "{-1: 2%, 0: 3%} | M153",
        "{0: 3%, 1: 2%, 2/2: 1%} | M154",
        "{0: 3%, 30: 1.5} | M207"
      })
  void refusesStepsThatCannotBeRight(String steps, String code) {
    assertThat(Models.codes(HEAD.replace(STEPS, steps) + MARKOV)).containsExactly(code + "@1");
  }
}
