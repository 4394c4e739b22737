package org.limiar.internal.structure.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Variant;
import org.limiar.testing.Models;

/** Expected values are worked by hand. */
class TreeEngineTest {
  private static final String CHOICE =
      """
      thresholds: [100]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters: {price: 40}
      strategies: {Only: {}}
      tree:
        pay: {cost: 1}
        choose:
          Wait: {pay: {qaly: 0.5}}
          Treat: {pay: {cost: price, qaly: 1}}
      """;

  @Test
  void theBestNetBenefitIsChosenForEachWhatIf() {
    Evaluator evaluator = Evaluator.of(Models.of(CHOICE), List.of("price"));
    Results results = evaluator.evaluate(prices(), Work.quiet());
    assertThat(results.of(0, 0)).containsExactly(50, 1);
    assertThat(results.of(0, 1)).containsExactly(1, 0.5);
  }

  @Test
  void drawsKeepTheBaseCasesChoice() {
    Evaluator evaluator = Evaluator.forDraws(Models.of(CHOICE), List.of("price"), 1, Work.quiet());
    assertThat(evaluator.evaluate(prices(), Work.quiet()).of(0, 1)).containsExactly(52, 1);
  }

  @Test
  void aHarmIsChosenAgainst() {
    assertThat(Models.run(CHOICE.replace("effect", "harm").replace("40", "-10")).totals(0))
        .containsExactly(1, 0.5);
  }

  @Test
  void aStrategyWithNoTreeEntersByTheStartingShares() {
    String yaml =
        """
        outcomes: {qaly: {role: effect}}
        strategies: {Wait: {}, Treat: {tree: {enter: Well}}}
        markov:
          cycle: 1 year
          cycles: 10
          states:
            Well: {start: 0.2, per_year: {qaly: 1}}
            Ill: {start: rest, per_year: {qaly: 0.5}}
        """;
    assertThat(Models.run(yaml).totals(0)[0]).isCloseTo(6, within(1e-12));
    assertThat(Models.run(yaml).totals(1)[0]).isCloseTo(10, within(1e-12));
    assertThat(Models.codes(yaml.replaceAll("start: [^,]*,", ""))).containsExactly("M301@2");
  }

  @Test
  void aChoiceNeedsAThreshold() {
    assertThat(Models.codes(CHOICE.replace("thresholds: [100]", ""))).containsExactly("M305@7");
  }

  @Test
  void chancesMustSumToOne() {
    String tree = CHOICE.replace("choose", "chance").replace("{pay", "{p: 0.45, pay");
    assertThat(Models.codes(tree)).containsExactly("M204@7");
  }

  @Test
  void leavesEnterTheMarkovModelAtTimeZero() {
    Model model =
        Models.of(
            """
            outcomes: {years: {role: effect}}
            strategies: {Only: {}}
            tree:
              chance:
                Lives: {p: 0.6, enter: Well}
                Hurt: {p: 0.3, pay: {years: 1}, enter: Ill}
                Dies: {p: rest}
            markov:
              cycle: 1 year
              cycles: 2
              count: start
              states:
                Well: {per_year: {years: 1}}
                Ill: {per_year: {years: 1}, on_entry: {years: 100}, to: {Ill: 0.5, Dead: rest}}
                Dead: {}
            """);
    StrategyRun run = Models.run(model).runs().get(0);
    double expected = 0.6 * 2 + 0.3 * (1 + 1.5);
    assertThat(run.totals()[0]).isCloseTo(expected, within(1e-14));
    assertThat(run.timeline().occupancy()[1]).containsExactly(0.3, 0.15, 0.075);
    assertThat(Evaluator.of(model).evaluate(ParameterSets.BASE, Work.quiet()).of(0, 0)[0])
        .isCloseTo(expected, within(1e-14));
  }

  @Test
  void theScreeningExampleCountsEachPerspectivesCosts() {
    Model model = Models.example("screening");
    double[] sus = Models.run(model).totals(1);
    double[] society =
        Models.run(model.in(new Variant("", "", Definitions.NONE, "Society", null, null)))
            .totals(1);
    assertThat(sus[0]).isCloseTo(sus[2], within(1e-10));
    assertThat(society[0]).isCloseTo(society[2] + society[3] + society[4], within(1e-10));
    assertThat(sus[1]).isCloseTo(sus[5] + sus[6], within(1e-14));
    // Only the untreated and the uncured are left to fall ill.
    assertThat(sus[1] / Models.run(model).totals(0)[1]).isCloseTo(1 - 0.95 * 0.95, within(1e-12));
  }

  private static ParameterSets prices() {
    return new ParameterSets(new double[][] {{49, 51}}, 2, 0);
  }
}
