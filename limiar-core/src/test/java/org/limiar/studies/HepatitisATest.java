package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.analysis.sweep.Measures;
import org.limiar.internal.analysis.threshold.Criterion;
import org.limiar.internal.analysis.threshold.HighestPrice;
import org.limiar.internal.analysis.threshold.SignProfile;
import org.limiar.internal.analysis.threshold.ThresholdSearch;
import org.limiar.internal.analysis.tornado.OneWay;
import org.limiar.internal.analysis.tornado.Swing;
import org.limiar.internal.analysis.tornado.TornadoMeasure;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.engine.Work;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Position;
import org.limiar.testing.Models;

/** Against Santos Jr. (2014), and against {@code reference/hepatitis-a.mjs}. */
class HepatitisATest {
  private static final double GDP = 19284.54;
  private static final Model BRAZIL = Models.example("hepatitis-a");
  private static final StrategyPair ONE_DOSE = new StrategyPair(1, 0);

  private static double icer(Model model, int strategy) {
    return Models.run(model).frontier().increment(strategy, 0).ratio().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"''", "north", "northeast", "central_west", "southeast", "south"})
  void noVaccinePays(String area) {
    assertThat(Models.run(Models.inScenario(BRAZIL, area)).frontier().best(3 * GDP)).isZero();
  }

  @Test
  void brazilsRatiosAreWithinAQuarterOfThePublishedOnes() {
    assertThat(icer(BRAZIL, 1) / 167_943).isBetween(0.75, 1.25);
    assertThat(icer(BRAZIL, 2) / 199_893).isBetween(0.75, 1.25);
  }

  /** Discounting by 5% a year, rather than by 5%/6 a cycle, would give 14.340. */
  @Test
  void qalysWithNoVaccineAreThePublishedOnes() {
    assertThat(Models.run(BRAZIL).totals(0)[1]).isCloseTo(14.188, within(0.01));
  }

  /** The study's ratios are lower still (see the README), but its verdict is the same. */
  @Test
  void bothSchedulesPayInTheScenarioWithNoImmunity() {
    Model model = Models.inScenario(BRAZIL, "no_immunity");
    assertThat(icer(model, 1)).isLessThan(icer(model, 2));
    assertThat(icer(model, 2)).isLessThan(3 * GDP);
  }

  @ParameterizedTest
  @CsvSource({"'', 163268.55, 244130.83", "north, 80988.42, 100946.76"})
  void ratiosMatchTheReferenceProgram(String area, double oneDose, double twoDoses) {
    Model model = Models.inScenario(BRAZIL, area);
    assertThat(icer(model, 1)).isCloseTo(oneDose, within(0.005));
    assertThat(icer(model, 2)).isCloseTo(twoDoses, within(0.005));
  }

  /** The reference program's second reading gives these figures to within 0.06%. */
  @Test
  void ratiosMatchWithWastageOnThePriceAloneAndYearlyDiscounting() {
    Model brazil = secondReading(BRAZIL, 0.7438);
    Model north = secondReading(Models.inScenario(BRAZIL, "north"), 0.7808);
    assertThat(icer(brazil, 1) / 160_337).isCloseTo(1, within(0.001));
    assertThat(icer(brazil, 2) / 239_323).isCloseTo(1, within(0.001));
    assertThat(icer(north, 1) / 79_629).isCloseTo(1, within(0.001));
    assertThat(icer(north, 2) / 98_897).isCloseTo(1, within(0.001));
  }

  private static Model secondReading(Model model, double coverage) {
    Model priced = Models.with(model, "dose_cost", coverage * (24.35 * 1.05 + 1.76));
    return Models.with(priced, "discount_rate", 6 * (Math.pow(1.05, 1.0 / 6) - 1));
  }

  @Test
  void onlyUnderReportingAndPriceChangeTheDecision() {
    Model model =
        BRAZIL.withMetadata(
            BRAZIL.metadata().withThresholds(List.of(Formula.of(3 * GDP, Position.NOWHERE))));
    assertThat(
            OneWay.of(model, OneWay.parameters(model), Optional.empty(), Work.quiet())
                .pooled()
                .ranked(new TornadoMeasure(model, ONE_DOSE, Measures.NET_BENEFIT)))
        .filteredOn(swing -> !swing.otherBest().isEmpty())
        .extracting(Swing::name)
        .containsExactly("under_reporting", "dose_price");
  }

  @ParameterizedTest
  @CsvSource({"1, 74, 1.87", "2, 41, 4.82", "3, 28, 7.78"})
  void thresholdsAreNearThePublishedOnes(int gdps, double underReporting, double price) {
    Criterion criterion = Criterion.netBenefit(gdps * GDP);
    SignProfile profile =
        new ThresholdSearch(BRAZIL, "under_reporting", 0, Work.quiet())
            .widening(ONE_DOSE, criterion);
    assertThat(profile.crossings()).hasSize(1);
    assertThat(profile.crossings().get(0).value() / underReporting).isBetween(0.75, 1.25);
    double highest =
        HighestPrice.of(BRAZIL, "dose_price", ONE_DOSE, criterion, Work.quiet()).price();
    assertThat(highest / price).isBetween(0.75, 1.25);
    assertThat(icer(Models.with(BRAZIL, "dose_price", highest), 1))
        .isCloseTo(gdps * GDP, within(0.01));
  }
}
