package org.limiar.internal.analysis.tornado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limiar.internal.analysis.sweep.Measures;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** Expected values are closed forms: net benefit at a threshold of 100 is 100·gain − price. */
class OneWayTest {
  private static final StrategyPair PAIR = new StrategyPair(1, 0);

  private static Model model(String parameters, String more) {
    return Models.of(
        """
        thresholds: [100]
        outcomes: {cost: {role: cost}, qaly: {role: effect}}
        formulas: {treated: 1}
        strategies: {None: {set: {treated: 0}}, Treat: {}}
        totals: {cost: treated * price, qaly: treated * gain}
        parameters:
        """
            + parameters.indent(2)
            + more);
  }

  private static OneWay run(Model model) {
    return OneWay.of(model, OneWay.parameters(model), Optional.empty(), Work.quiet());
  }

  private static List<Double> benefits(Swing swing) {
    return Stream.of(swing.low(), swing.base(), swing.high())
        .map(trial -> Math.rint(1e6 * trial.increment(PAIR).netBenefit(100)) / 1e6)
        .toList();
  }

  private static TornadoMeasure netBenefit(OneWay analysis) {
    return new TornadoMeasure(analysis.pooled().population().model(), PAIR, Measures.NET_BENEFIT);
  }

  private static List<String> codes(OneWay analysis) {
    analysis.warnings().forEach(warning -> warning.describe(Language.PT));
    return analysis.warnings().stream().map(Problem::code).toList();
  }

  @Test
  void rangesComeFromLimitsSharesOrTheDistribution() {
    OneWay analysis =
        run(
            model(
                """
                price: {value: 50, range: ±20%}
                gain: {distribution: "normal(mean=1, sd=0.5)"}
                spare: {value: 1, range: [0, 2]}
                known: 3
                """,
                ""));
    List<Swing> swings = analysis.pooled().ranked(netBenefit(analysis));
    assertThat(swings).extracting(Swing::name).containsExactly("gain", "price", "spare");
    assertThat(netBenefit(analysis).width(swings.get(0)))
        .isCloseTo(100 * 1.959963985, within(1e-6));
    assertThat(benefits(swings.get(1))).containsExactly(60.0, 50.0, 40.0);
    assertThat(swings)
        .extracting(s -> !s.otherBest().isEmpty())
        .containsExactly(true, false, false);
    assertThat(analysis.fixed()).containsExactly("known");
    assertThat(codes(analysis)).containsExactly("V202");
  }

  @Test
  void aDerivedParameterFollowsItsInputsAndHasItsOwnBar() {
    String parameters =
        """
        dose: {value: 10, range: [5, 20]}
        price: {value: 2 * dose, range: [0, 30]}
        gain: 1
        """;
    List<Swing> swings = run(model(parameters, "")).pooled().swings();
    assertThat(benefits(swings.get(0))).containsExactly(90.0, 80.0, 60.0);
    assertThat(benefits(swings.get(1))).containsExactly(100.0, 80.0, 70.0);
  }

  @Test
  void aParameterThatFollowsAStrategyLeavesOtherBarsAloneAndIsFlagged() {
    String parameters =
        """
        price: {value: 10, range: [5, 20]}
        gain: {value: 2 * treated, range: [1, 3]}
        """;
    OneWay analysis = run(model(parameters, ""));
    assertThat(benefits(analysis.pooled().swings().get(0))).containsExactly(195.0, 190.0, 180.0);
    assertThat(codes(analysis)).containsExactly("V206");
  }

  @Test
  void eachSubgroupMovesAroundItsOwnValue() {
    Model model =
        model(
            "price: {value: 10, range: ±50%}\ngain: 1",
            """
            subgroups:
              plain: {weight: 0.25}
              own: {weight: 0.25, set: {price: {value: 40, range: [20, 80]}}}
              doubled: {weight: 0.25, set: {price: 2 * price}}
              fixed: {weight: 0.25, set: {price: 30}}
            """);
    OneWay analysis = run(model);
    assertThat(benefits(analysis.panels().get(2).swings().get(0)))
        .containsExactly(80.0, 60.0, 20.0);
    Swing pooled = analysis.pooled().swings().get(0);
    assertThat(benefits(pooled))
        .containsExactly(100 - (5 + 20 + 10 + 30) / 4.0, 75.0, 100 - (15 + 80 + 30 + 30) / 4.0);
    assertThat(pooled.range()).isEmpty();
    assertThat(analysis.panels().get(4).swings()).isEmpty();
    assertThat(codes(analysis)).containsExactly("V203");
  }

  @Test
  void theOtherSharesOfADirichletRowMakeRoom() {
    OneWay analysis =
        run(
            model(
                "a: {value: 0.5, range: [0.2, 0.8]}\nprice: 100 * (a + b + c)\ngain: b",
                "joint: {row: {dirichlet: {a: 50, b: 30, c: 20}}}"));
    // The price stays 100, and b keeps three fifths of what a leaves.
    assertThat(benefits(analysis.pooled().swings().get(0))).containsExactly(-52.0, -70.0, -88.0);
  }

  @Test
  void anEndThatTheModelRefusesIsReported() {
    OneWay analysis = run(model("x: {value: 4, range: [-1, 9]}\nprice: sqrt(x)\ngain: 1", ""));
    Swing swing = analysis.pooled().swings().get(0);
    assertThat(swing.low().isSound()).isFalse();
    assertThat(netBenefit(analysis).width(swing)).isEqualTo(1);
    assertThat(analysis.warnings().get(0).sentence(Language.EN)).contains("x = -1", "sqrt(x)");
  }

  @Test
  void everyEndOfHepatitisAEqualsARunWithThatValueSet() {
    Model model = Models.example("hepatitis-a");
    for (Swing swing : run(model).pooled().swings()) {
      double high = swing.range().orElseThrow().high();
      Comparison alone = Evaluator.compare(Models.with(model, swing.name(), high), Work.quiet());
      assertThat(swing.high().matches(alone)).as(swing.name()).isTrue();
    }
  }
}
