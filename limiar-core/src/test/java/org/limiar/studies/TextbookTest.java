package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.CostBenefit;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.tree.RolledBackNode;
import org.limiar.testing.Models;

/**
 * The models of Briggs, Claxton and Sculpher (2006), and BCG. The reference programs are {@code
 * reference/hiv.mjs} and {@code reference/hip.mjs}.
 */
class TextbookTest {
  @Test
  void hivMatchesTheReferenceProgram() {
    BaseCase base = Models.run(Models.example("hiv"));
    assertThat(base.totals(0)[0]).isCloseTo(44613.850822, within(5e-7));
    assertThat(base.totals(0)[1]).isCloseTo(7.979173, within(5e-7));
    assertThat(base.totals(1)[0]).isCloseTo(50553.807559, within(5e-7));
    assertThat(base.totals(1)[1]).isCloseTo(8.925505, within(5e-7));
    assertThat(base.frontier().icer(1).orElseThrow()).isCloseTo(6276.8185, within(5e-5));
  }

  @Test
  void hivWithOtherCausesLosesTheTablesShareInEachYear() {
    Model model = Models.inScenario(Models.example("hiv"), "other_causes");
    double[] inA = Models.run(model).runs().get(0).timeline().occupancy()[0];
    double[] other = {.001, .001, .002, .003, .003, .005, .005, .006, .006, .007, .007};
    for (int year = 0; year < other.length; year++) {
      assertThat(inA[year + 1] / inA[year]).isCloseTo(0.721 - other[year], within(1e-12));
    }
  }

  /** The figures are those of R's heemod 1.1.0, with its method "beginning". */
  @Test
  void hivOverFiftyCyclesMatchesHeemod() {
    Model model = Models.with(Models.example("hiv"), "years_treated", 50);
    Markov markov = Markov.of(model).orElseThrow();
    BaseCase base =
        Models.run(
            model.withStructure(
                new Markov(
                    markov.position(),
                    markov.cycle(),
                    50,
                    CycleCorrection.START,
                    false,
                    markov.states(),
                    markov.patients())));
    double[] computed = {
      base.totals(0)[0],
      base.totals(0)[1],
      base.totals(1)[0],
      base.totals(1)[1],
      base.frontier().icer(1).orElseThrow()
    };
    double[] heemod = {49932.1457141, 9.08583853448, 93936.0803211, 17.7511080193, 5078.1957427};
    for (int i = 0; i < heemod.length; i++) {
      assertThat(computed[i]).isCloseTo(heemod[i], withinPercentage(1e-7));
    }
  }

  @Test
  void hipMatchesTheReferenceProgram() {
    BaseCase base = Models.run(Models.example("hip"));
    assertThat(base.totals(0)).containsExactly(new double[] {512.434658, 14.653190}, within(5e-7));
    assertThat(base.totals(1)).containsExactly(new double[] {610.311818, 14.697710}, within(5e-7));
    assertThat(base.frontier().icer(1).orElseThrow()).isCloseTo(2198.49, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "35, -482.73, -816.02", "45, -195.32, -788.71", "55, 871.79, -321.87",
    "65, 4717.71, 1944.73", "75, 18748.48, 10993.81", "85, 59157.17, 37834.35"
  })
  void hipByAgeAndSexMatchesTheReferenceProgram(int age, double women, double men) {
    for (int male = 0; male < 2; male++) {
      Model model = Models.with(Models.with(Models.example("hip"), "start_age", age), "male", male);
      Increment increment = Models.run(model).frontier().increment(1, 0);
      assertThat(increment.cost() / increment.gain())
          .isCloseTo(male == 1 ? men : women, within(0.005));
    }
  }

  /**
   * The tree of Evans (1997). The figures are those of R's rdecision, and each is a sum over five
   * paths: caffeine costs 1.32 + 0.379 × 0.297 × 1.32 + 0.621 × 0.08 × (63.16 + 0.002 × 1093).
   */
  @Test
  void migraineMatchesRdecision() {
    BaseCase base = Models.run(Models.example("migraine"));
    assertThat(base.totals(0)[0]).isCloseTo(4.71497244, within(5e-9));
    assertThat(base.totals(1)[0]).isCloseTo(22.05805736, within(5e-9));
    assertThat(base.frontier().icer(1).orElseThrow()).isCloseTo(29383.1345, within(5e-5));
    List<RolledBackNode.Route> routes =
        base.runs().get(1).detail(RolledBackNode.class).orElseThrow().routes();
    assertThat(routes.get(0).probability()).isCloseTo(0.331452, within(1e-12));
    assertThat(routes.stream().mapToDouble(r -> r.probability() * r.payoff()[0]).sum())
        .isCloseTo(22.05805736, within(5e-9));
  }

  @Test
  void bcgMatchesRuffinoNettoAndArantes() {
    BaseCase base = Models.run(Models.example("bcg"));
    assertThat(base.totals(0)[1]).isCloseTo(27000, within(1e-8));
    assertThat(base.totals(1)[1]).isCloseTo(17784, within(1e-8));
    assertThat(base.averted(1, 1)).isCloseTo(9216, within(1e-8));
    assertThat(base.frontier().status(0)).isEqualTo(Frontier.Status.DOMINATED);
    CostBenefit money = CostBenefit.of(base.model(), base.totals(1), base.totals(0));
    assertThat(money.spent()).isCloseTo(6_400_000, within(1e-6));
    assertThat(money.saved()).isCloseTo(9_216_000, within(1e-6));
    assertThat(money.savedPerUnitSpent().orElseThrow()).isCloseTo(1.44, within(1e-12));
  }

  @Test
  void gallstonesLiveAsLongAsTheFundamentalMatrixSays() {
    // 100.4 cycles to absorption; the trapezoid counts half of the first, and 0.99^1200 is left.
    double years = Models.run(Models.example("gallstones")).totals(0)[0];
    assertThat(years).isCloseTo((100.4 - 0.5) / 3, within(3e-4));
  }

  @Test
  void kindsOfAnalysisMatchTheMonograph() {
    BaseCase base =
        Models.run(
            """
            outcomes: {cost: {role: cost}, qaly: {role: effect}, years: {role: effect}, money: {role: benefit}}
            parameters: {price: 5000, life: 4.1, utility: 0.9, gain: 1000}
            strategies: {B: {}, A: {set: {price: 10000, life: 5.6, utility: 0.8, gain: 2000}}}
            totals: {cost: price, years: life, qaly: life * utility, money: gain}
            """);
    double[] b = base.totals(0);
    double[] a = base.totals(1);
    assertThat(base.frontier().icer(1).orElseThrow()).isCloseTo(6329, within(0.5));
    assertThat(Increment.of(a[0], a[2], b[0], b[2]).ratio().orElseThrow())
        .isCloseTo(3333, within(0.5));
    assertThat(CostBenefit.of(base.model(), a, b).spentPerUnitSaved()).hasValue(5);
  }
}
