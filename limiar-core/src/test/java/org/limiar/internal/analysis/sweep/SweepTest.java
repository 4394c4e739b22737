package org.limiar.internal.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.limiar.internal.engine.Work;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** Expected values are closed forms. */
class SweepTest {
  private static final String MODEL =
      """
      outcomes: {cost: {role: cost}, deaths: {role: harm}}
      parameters: {price: 10, risk: 0.5, spare: 1, given: 1}
      strategies: {None: {set: {given: 0}}, Treat: {}}
      totals: {cost: given * sqrt(price)^2, deaths: risk * (1 - given / 2)}
      """;
  private static final String SUBGROUPS =
      "subgroups: {low: {weight: 0.75, set: {risk: 0.1}}, high: {weight: 0.25}}";

  private static Sweep sweep(String yaml, Dimension... dimensions) {
    return Sweep.of(Models.of(yaml), List.of(dimensions), Work.quiet());
  }

  private static Dimension dimension(String name, double... values) {
    return new Dimension(name, values);
  }

  private static double[][] measure(String yaml, String formula) {
    Sweep sweep = sweep(yaml, dimension("price", 4, 16));
    Map<String, Formula> formulas = new LinkedHashMap<>();
    formulas.put("saved", Formula.parse("averted(deaths)", Position.NOWHERE));
    formulas.put("it", Formula.parse(formula, Position.NOWHERE));
    return new Measures(Models.of(yaml), List.of("price"), formulas, 0, OptionalDouble.of(100))
        .of(sweep.points(), sweep.panels().get(0).results())[1];
  }

  @Test
  void stepsKeepTheirDecimalsAndBothEnds() {
    assertThat(Dimension.stepping("p", 1, 0.5, 0.1, Position.NOWHERE).values())
        .containsExactly(1, 0.9, 0.8, 0.7, 0.6, 0.5);
    assertThat(Dimension.between("p", 0, 0.3, 4).values()).containsExactly(0, 0.1, 0.2, 0.3);
  }

  @Test
  void subgroupsAreGivenOneByOneAndPooled() {
    Sweep sweep = sweep(MODEL + SUBGROUPS, dimension("price", 4, 16));
    assertThat(sweep.panels().stream().mapToDouble(p -> p.at(1).totals().get(1)[1]).toArray())
        .containsExactly(new double[] {0.1, 0.05, 0.25}, within(1e-15));
    assertThat(sweep.warnings()).isEmpty();
    assertThat(sweep(MODEL + SUBGROUPS, dimension("risk", 0.1, 0.2)).warnings())
        .extracting(Problem::code)
        .containsExactly("V205");
  }

  @Test
  void refusedPointsAndIdleParametersAreReported() {
    Sweep sweep = sweep(MODEL, dimension("price", -1, 4), dimension("risk", 0.1, 0.2));
    assertThat(sweep.panels().get(0).at(1).isSound()).isFalse();
    assertThat(sweep.warnings().get(0).sentence(Language.EN)).contains("2 of the 4", "price = -1");
    assertThat(sweep(MODEL, dimension("price", 1, 4), dimension("spare", 1, 2)).warnings())
        .extracting(Problem::code)
        .containsExactly("V202");
  }

  @Test
  void aGridPastTheLimitIsRefused() {
    Dimension wide = Dimension.between("price", 0, 1, 1000);
    assertThat(Models.errors(() -> sweep(MODEL, wide, Dimension.between("risk", 0, 1, 1000))))
        .extracting(Problem::code)
        .containsExactly("V101");
  }

  @Test
  void measuresSeeResultsOtherStrategiesAndInputs() {
    assertThat(measure(MODEL, "incremental(cost) / saved")[1]).containsExactly(16, 64);
    assertThat(measure(MODEL, "icer")[1]).containsExactly(16, 64);
    assertThat(measure(MODEL, "icer")[0][0]).isNaN();
    assertThat(measure(MODEL, "incremental(net_benefit)")[1]).containsExactly(21, 9);
    assertThat(measure(MODEL, "cost('Treat') + given * price")[0]).containsExactly(4, 16);
    assertThat(measure(MODEL, "cost('Treat') + given * price")[1]).containsExactly(8, 32);
  }

  @Test
  void wrongMeasuresAreRefused() {
    assertThat(Models.errors(() -> measure(MODEL, "costs")).get(0).describe(Language.EN))
        .contains("F110", "`cost`");
    assertThat(Models.errors(() -> measure(MODEL + SUBGROUPS, "deaths / risk")))
        .extracting(Problem::code)
        .containsExactly("V104");
  }
}
