package org.limiar.internal.analysis.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.threshold.SignProfile.Crossing;
import org.limiar.internal.analysis.threshold.SignProfile.Side;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** The advantage is a formula of x, whose roots are known in closed form. */
class ThresholdSearchTest {
  private static final StrategyPair PAIR = new StrategyPair(1, 0);

  private static Model model(String x, String saving) {
    return Models.of(
        """
        outcomes: {cost: {role: cost}}
        parameters: {x: %s}
        formulas: {saving: "%s"}
        strategies: {Old: {set: {saving: 0}}, New: {}}
        totals: {cost: 0 - saving}
        """
            .formatted(x, saving));
  }

  private static ThresholdSearch search(String x, String saving, double step) {
    return new ThresholdSearch(model(x, saving), "x", step, Work.quiet());
  }

  private static SignProfile between(String saving, double low, double high) {
    return search("1", saving, 0).between(low, high, PAIR, Criterion.COST);
  }

  private static double[] values(SignProfile profile) {
    return profile.crossings().stream().mapToDouble(Crossing::value).toArray();
  }

  private static HighestPrice highest(String saving) {
    return HighestPrice.of(model("10", saving), "x", PAIR, Criterion.COST, Work.quiet());
  }

  @Test
  void findsEveryCrossing() {
    SignProfile profile = between("sin(x)", 1, 10);
    assertThat(values(profile))
        .containsExactly(new double[] {Math.PI, 2 * Math.PI, 3 * Math.PI}, within(1e-9));
    assertThat(profile.stretches())
        .extracting(SignProfile.Stretch::side)
        .containsExactly(Side.BETTER, Side.WORSE, Side.BETTER, Side.WORSE);
    assertThat(profile.crossings()).noneMatch(Crossing::jump);
  }

  @Test
  void findsTwoCrossingsBetweenNeighboursOfTheScan() {
    assertThat(values(between("(x - 37.001) * (x - 37.002)", 0, 100)))
        .containsExactly(new double[] {37.001, 37.002}, within(1e-8));
  }

  @Test
  void findsCrossingsOfVeryDifferentSizes() {
    assertThat(values(between("(x - 0.001) * (x - 0.01) * (x - 5000)", 0, 10_000)))
        .containsExactly(new double[] {0.001, 0.01, 5000}, within(1e-10));
  }

  @Test
  void aRootOnTheScanOrAtAnEndIsOneCrossing() {
    assertThat(between("50 - x", 0, 100).crossings())
        .containsExactly(new Crossing(50, 50, Side.BETTER, Side.WORSE, false));
    assertThat(values(between("100 - x", 0, 100))).containsExactly(100);
    assertThat(values(between("x", 0, 100))).containsExactly(0);
  }

  @Test
  void touchingZeroIsNoCrossing() {
    assertThat(between("(x - 50)^2", 0, 100).crossings()).isEmpty();
    assertThat(between("1 + x", 0, 100).crossings()).isEmpty();
  }

  @Test
  void aJumpIsToldFromARoot() {
    assertThat(between("74.5 - floor(x)", 0, 90).crossings())
        .containsExactly(new Crossing(75, 75, Side.BETTER, Side.WORSE, true));
    assertThat(between("1 / (x - pi)", 0, 10).crossings().get(0).jump()).isTrue();
  }

  @Test
  void aTieOverAStretchIsReportedAsOne() {
    assertThat(between("max(0, x - 30)", 0, 100).stretches())
        .containsExactly(
            new SignProfile.Stretch(0, 30, Side.EQUAL),
            new SignProfile.Stretch(30, 100, Side.BETTER));
  }

  @Test
  void inStepsItGivesTheValuesOnEitherSide() {
    assertThat(search("1", "12345.6 - x", 1).between(0.5, 1e6, PAIR, Criterion.COST).crossings())
        .containsExactly(new Crossing(12345, 12346, Side.BETTER, Side.WORSE, false));
    assertThat(Models.errors(() -> search("1", "x", 1).between(0.2, 0.8, PAIR, Criterion.COST)))
        .extracting(Problem::code)
        .containsExactly("V102");
  }

  @Test
  void widensPastTheRangeButKeepsSharesBelowOne() {
    assertThat(
            values(
                search("{value: 2, range: [1, 3]}", "777 - x", 0).widening(PAIR, Criterion.COST)))
        .containsExactly(new double[] {777}, within(1e-7));
    assertThat(values(search("-2", "x - 30", 0).widening(PAIR, Criterion.COST)))
        .containsExactly(new double[] {30}, within(1e-8));
    SignProfile share = search("80%", "x - 1.3", 0).widening(PAIR, Criterion.COST);
    assertThat(share.stretches()).containsExactly(new SignProfile.Stretch(0, 1, Side.WORSE));
  }

  @Test
  void valuesThatTheModelRefusesAreNoCrossing() {
    ThresholdSearch search = search("1", "sqrt(5 - x) - 1", 0);
    SignProfile profile = search.between(0, 10, PAIR, Criterion.COST);
    assertThat(values(profile)).containsExactly(new double[] {4}, within(1e-9));
    assertThat(profile.stretches().get(2)).isEqualTo(new SignProfile.Stretch(5, 10, Side.INVALID));
    assertThat(
            search.warnings(
                profile, Optional.of(new InputRange("x", 1, 0, 10, InputRange.Basis.RANGE))))
        .extracting(Problem::code)
        .containsExactly("V210");
    assertThat(search.warnings(profile, Optional.empty())).isEmpty();
    assertThat(Models.errors(() -> search.between(6, 7, PAIR, Criterion.COST)))
        .extracting(Problem::code)
        .containsExactly("F130");
  }

  @Test
  void saysWhenCrossingsAreTooManyToPinDown() {
    ThresholdSearch search = search("1", "sin(1e9 * x)", 0);
    assertThat(search.warnings(search.between(1, 2, PAIR, Criterion.COST), Optional.empty()))
        .extracting(Problem::code)
        .containsExactly("V211");
  }

  @Test
  void theHighestPriceHoldsForLinesCurvesAndKinks() {
    assertThat(highest("90 - 2 * x").price()).isCloseTo(45, within(1e-9));
    assertThat(highest("900 - x^2").price()).isCloseTo(30, within(1e-7));
    assertThat(highest("90 - x - max(0, x - 50)").price()).isCloseTo(70, within(1e-7));
    assertThat(highest("-1 - x").acceptable()).isEqualTo(HighestPrice.Acceptable.NEVER);
    assertThat(highest("5").acceptable()).isEqualTo(HighestPrice.Acceptable.ALWAYS);
  }
}
