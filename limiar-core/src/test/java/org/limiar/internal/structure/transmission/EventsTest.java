package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.limiar.internal.structure.transmission.Epidemics.epidemic;
import static org.limiar.internal.structure.transmission.Epidemics.last;
import static org.limiar.internal.structure.transmission.Epidemics.model;
import static org.limiar.internal.structure.transmission.Epidemics.run;
import static org.limiar.internal.structure.transmission.Epidemics.series;
import static org.limiar.internal.structure.transmission.Epidemics.underBothSolvers;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.testing.Models;

/** Events and changes by the clock, against what arithmetic gives. */
class EventsTest {
  private static final String TWO = "unit: day\nhorizon: 365\ncompartments: {S: 50, V: 0}\n";

  @Test
  void aHundredDosesForFiftyPeopleVaccinateFifty() {
    for (String yaml :
        underBothSolvers(TWO + "events: [{at: 3, from: S, to: V, doses: 100, pay: {cost: 4}}]\n")) {
      StrategyRun run = run(yaml);
      assertThat(last(run, "V")).isEqualTo(50);
      assertThat(last(run, "S")).isZero();
      assertThat(run.totals()[0]).isEqualTo(200);
      assertThat(epidemic(run).peak("V")).isEqualTo(new Epidemic.Peak(50, 3));
    }
  }

  @Test
  void dosesAreSharedAmongAllWhoAreEligible() {
    StrategyRun run =
        run(
            model(
                """
                unit: day
                horizon: 10
                compartments: {S: 30, R: 10, V: 0, W: 0}
                events: [{at: 1, from: [S, R], to: [V, W], doses: 20}]
                """));
    assertThat(List.of(last(run, "V"), last(run, "W"))).containsExactly(15.0, 5.0);
  }

  @Test
  void eventsAreHitExactlyAndPaidWhenTheyHappen() {
    String lines =
        TWO
            + """
            flows: [{from: V, per_capita: 0.01}]
            events:
              - {at: 10.03, every: 1 week, until: 24.03, from: S, to: V, share: 50%, pay: {cost: 1}}
              - {at: 0, every: 73, to: S, number: 0, pay: {cases: 1}}
              - {at: 73, every: 73, to: S, number: 2, pay: {cases: 1}}
            """;
    double vaccinated = 0;
    double cost = 0;
    for (int k = 0; k < 3; k++) {
      double moved = 25 / Math.pow(2, k);
      vaccinated += moved * Math.exp(-0.01 * (365 - 10.03 - 7 * k));
      cost += moved * Math.pow(1.1, -(10.03 + 7 * k) / 365.25);
    }
    for (String yaml : underBothSolvers(lines)) {
      StrategyRun run = run(yaml.replace("role: cost", "role: cost, discount: 10%"));
      assertThat(last(run, "V")).isCloseTo(vaccinated, withinPercentage(1e-6));
      assertThat(run.totals()[0]).isCloseTo(cost, within(1e-12));
      assertThat(run.totals()[1]).as("nothing happens at the horizon").isEqualTo(8);
      assertThat(series(run, "S")[74] - series(run, "S")[73]).isEqualTo(2);
    }
  }

  @Test
  void anEventChangesAParameterAndAllThatRestsOnIt() {
    String lines =
        TWO
            + """
            flows: [{from: S, per_capita: doubled}]
            events: [{at: 100, every: 100, set: {rate: rate / 2}}]
            """;
    for (String yaml : underBothSolvers(lines)) {
      StrategyRun run = run(yaml + "parameters: {rate: 0.004, doubled: 2 * rate}");
      assertThat(last(run, "S")).isCloseTo(50 * Math.exp(-(0.8 + 0.4 + 0.2 + 0.065)), within(1e-7));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "if(time < 30.01, 1, 0) | 30.01",
        "if(time >= 200 and time < 200.001, 1000, 0) | 1",
        "if(abs(time - 123.4) < 0.001, 500, 0) | 1",
        "if((time - 100) * (100.05 - time) > 0, 20, 0) | 1",
        "if(mod(time, 7) < 0.01, 100, 0) | 53",
        "if(cos(2 * pi * (time / 365 - 0.3)) > cos(2 * pi * 0.02 / 365), 25, 0) | 1",
        "max(0, 1 - 100 * abs(time - 50)) * 100 | 1",
        "pulse(time - 5) | 2",
        "round(time / 365) | 182.5",
        "max(time, 5) - time > 0 | 5"
      })
  void noPulseIsSteppedOver(String rate, double area) {
    String table = "tables: {pulse: {rows: {-5: 0, 77.7: 200, 77.71: 0}}}";
    for (String yaml : underBothSolvers(TWO + "flows: [{to: V, total: \"" + rate + "\"}]\n")) {
      assertThat(last(run(yaml + table), "V")).isCloseTo(area, withinPercentage(1e-4));
    }
  }

  @Test
  void theAdaptiveSolverFindsANarrowSmoothPulse() {
    StrategyRun run = run(model(TWO + "flows: [{to: V, total: exp(-((time - 211) / 0.01)^2)}]"));
    assertThat(last(run, "V")).isCloseTo(0.01 * Math.sqrt(Math.PI), withinPercentage(1e-4));
  }

  /** The area between two like logistic curves is the distance between their middles. */
  @Test
  void theAdaptiveSolverFindsACampaignWithLogisticEdges() {
    String rate = "1 / (1 + exp(200 * (211 - time))) - 1 / (1 + exp(200 * (211.25 - time)))";
    StrategyRun run = run(model(TWO + "flows: [{to: V, total: " + rate + "}]"));
    assertThat(last(run, "V")).isCloseTo(0.25, withinPercentage(1e-4));
  }

  @Test
  void aFlowThatStopsWhenItsSourceIsEmptyTakesNoMore() {
    StrategyRun run = run(model(TWO + "flows: [{from: S, to: V, total: \"if(S > 0, 100, 0)\"}]"));
    assertThat(last(run, "V")).isCloseTo(50, within(1e-7));
  }

  @Test
  void eachLaneHasItsOwnTimes() {
    String lines =
        TWO
            + """
            flows: [{to: V, total: "if(time < day / 2, 1, 0)", pay: {cases: 1}}]
            events: [{at: day, every: 200, from: S, to: V, share: 1}]
            per_year: {cost: 365.25 * S}
            """;
    double[] days = {0, 10.01, 300, 500, -1};
    for (String yaml : underBothSolvers(lines)) {
      Evaluator evaluator = Evaluator.of(Models.of(yaml + "parameters: {day: 1}"), List.of("day"));
      Results results =
          evaluator.evaluate(new ParameterSets(new double[][] {days}, 5, 0), Work.quiet());
      for (int lane = 0; lane < 4; lane++) {
        double[] expected = {50 * Math.min(365, days[lane]), days[lane] / 2};
        assertThat(results.of(0, lane)).containsExactly(expected, within(1e-7));
      }
      assertThat(results.isSound(4)).isFalse();
    }
  }
}
