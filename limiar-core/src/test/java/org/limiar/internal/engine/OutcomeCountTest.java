package org.limiar.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.analysis.diff.Diff;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.testing.Models;

/** Expected values are worked out by hand from the table of counting rules in the manual. */
class OutcomeCountTest {
  /** Everyone moves in the first cycle, so simulated patients have no sampling error. */
  private static final String MODEL =
      """
      outcomes:
        cost: {role: cost, discount: 10%, sum: [drug, care], count: start}
        drug: {count: simpson}
        care: {}
        qaly: {role: effect, discount: 10%, count: trapezoid}
        days: {discount: 10%}
      strategies: {Only: {}}
      markov:
        cycle: 1 year
        cycles: 2
        count: end
        states:
          Ill:
            start: 1
            per_year: {drug: 30, care: 7, qaly: 0.5, days: 9}
            to: {Well: {p: 1, pay: {drug: 100, care: 20}}}
          Well: {per_year: {drug: 3, care: 2, qaly: 1, days: 1}, on_entry: {care: 5, qaly: 4}}
      """;

  private static final double DRUG = 10 + 4 * d(1) + d(2) + 100 * d(0.5);
  private static final double CARE = 7 + 2 * d(1) + 25 * d(1);
  private static final double QALY = 0.25 + d(1) + d(2) / 2 + 4 * d(0.5);

  private static double d(double years) {
    return Math.pow(1.1, -years);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "  patients: {number: 8}",
        "  patients: {number: 8, trackers: {seen: 0}}",
        "tree: {enter: Ill}"
      })
  void eachOutcomeFollowsItsOwnRuleAndSumsAddUp(String more) {
    String yaml = (more.startsWith("tree") ? MODEL.replace("start: 1", "") : MODEL) + more;
    BaseCase base = Models.run(yaml);
    assertThat(base.totals(0))
        .containsExactly(new double[] {DRUG + CARE, DRUG, CARE, QALY, d(1) + d(2)}, within(1e-11));
    assertThat(base.runs().get(0).undiscounted())
        .containsExactly(new double[] {149, 115, 34, 5.75, 2}, within(1e-11));
  }

  @ParameterizedTest
  @CsvSource({"drug, 1", "care, 2"})
  void aPerspectiveKeepsTheRulesOfTheParts(String part, int index) {
    double[] totals = Models.run(MODEL + "perspectives: {One: [" + part + "]}").totals(0);
    assertThat(totals)
        .startsWith(new double[] {index == 1 ? DRUG : CARE, DRUG, CARE}, within(1e-11));
  }

  @Test
  void diffTriesASumsRuleAloneOnItsParts() {
    String before =
        MODEL
            .replace(
                "{Only: {}}",
                "{Old: {set: {on: 0}}, New: {}}\nparameters: {on: 1}\nthresholds: [1]")
            .replace("care: 7", "care: 7 * on");
    Diff diff =
        Diff.of(Models.of(before), Models.of(before.replace(", count: start", "")), Work.quiet());
    assertThat(diff.steps()).hasSize(1);
    assertThat(diff.shift(diff.steps().get(0).alone().orElseThrow(), diff.compared().get(0)).cost())
        .isCloseTo(-7, within(1e-11));
  }

  @Test
  void refusesARuleThatCannotBeFollowed() {
    assertThat(Models.codes(MODEL.replace("cycles: 2", "cycles: 3"))).containsExactly("M201@3");
    assertThat(
            Models.codes(
                MODEL.replace(
                    "days: {discount: 10%}",
                    "days: {}\n  all: {discount: 10%, sum: [care], count: end}")))
        .containsExactly("M152@7");
    assertThat(
            Models.codes(
                "outcomes: {cost: {role: cost, count: end}}\nstrategies: {A: {}}\ntotals: {cost: 1}"))
        .containsExactly("M150@1");
  }

  @Test
  void warnsThatEventsAreNotCounted() {
    Model model = Models.of(MODEL + "  patients: {number: 8, method: events}");
    assertThat(model.origin().warnings())
        .filteredOn(w -> w.is(ModelCodes.COUNT_BETWEEN_EVENTS))
        .hasSize(3);
  }
}
