package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Position;
import org.limiar.testing.Models;

/**
 * The dengue system against {@code reference/dengue.mjs}, and against R's deSolve 1.34 (RK4 with a
 * step of 0.1).
 */
class DengueTest {
  private static final Model DENGUE = Models.example("dengue");

  private static Model adaptive(Model model) {
    Transmission transmission = (Transmission) model.structure();
    return model.withStructure(
        transmission.with(
            new Transmission.Adaptive(Position.NOWHERE, Transmission.Adaptive.USUAL)));
  }

  @Test
  void theDailySeriesIsDeSolves() {
    Timeline timeline = Objects.requireNonNull(Epidemics.runs(DENGUE).get(1).timeline());
    Map<String, List<String>> deSolve = Models.reference("dengue_rk4_daily.csv");
    assertThat(timeline.times()).hasSize(366);
    for (int c = 0; c < timeline.states().size(); c++) {
      List<String> column = Objects.requireNonNull(deSolve.get(timeline.states().get(c)));
      for (int day = 0; day <= 365; day++) {
        double expected = Double.parseDouble(column.get(day));
        assertThat(timeline.occupancy()[c][day]).isCloseTo(expected, within(1e-9 * expected));
      }
    }
  }

  @Test
  void bothSolversGiveTheReferenceCosts() {
    for (Model model : List.of(DENGUE, adaptive(DENGUE))) {
      List<StrategyRun> runs = Epidemics.runs(model);
      assertThat(runs.get(0).totals()[0]).isCloseTo(70_703_460, withinPercentage(1e-5));
      assertThat(runs.get(1).totals()[0]).isCloseTo(105_129_199, withinPercentage(1e-5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, '', 75035.73, 35.9, 473529.83",
    "1, '', 3747.67, 54.2, 115937.35",
    "1, rate_0.1, 364.79, 44.7, 25644.83",
    "1, rate_0.2, 75.00, 44.8, 6605.29",
    "1, rate_0.5, 25.69, 45.6, 2363.19",
    "1, rate_1, 17.97, 45.7, 1660.75",
    "1, leak_0, 10, 0, 6.42",
    "1, leak_0.1, 10, 0, 58.15",
    "1, leak_0.25, 2008.42, 322.0, 106004.23",
    "1, leak_0.5, 26919.26, 77.7, 410255.16",
    "1, leak_0.75, 51867.02, 47.9, 458860.96",
    "1, leak_1, 75035.73, 35.9, 473529.83"
  })
  void theExampleGivesBothSweeps(
      int strategy, String scenario, double peak, double day, double cases) {
    Model whole = Models.inScenario(DENGUE, scenario);
    Model alone = whole.withStrategies(List.of(whole.strategies().get(strategy)));
    for (Model model : List.of(alone, adaptive(alone))) {
      StrategyRun run = Epidemics.runs(model).get(0);
      Epidemic.Peak found = Epidemics.epidemic(run).peak("Ih");
      assertThat(found.size()).isCloseTo(peak, within(Math.max(0.005, 1e-6 * peak)));
      assertThat(found.time()).isCloseTo(day, within(0.06));
      assertThat(run.totals()[1]).isCloseTo(cases, within(Math.max(0.005, 1e-6 * cases)));
    }
  }

  @Test
  void reproductionNumbersAreThoseOfTheHostVectorFormula() {
    double death = 1.0 / (71 * 365);
    double mosquitoes = 0.99 * 3 * (1 - 0.11 * 0.34 / (6 * 0.08)) * 0.08 / 0.11;
    double r0 = Math.sqrt(0.3 * 0.3 * mosquitoes / (0.11 * (1.0 / 3 + death)));
    double susceptibility = (death + 0.2 * 0.05) / (death + 0.05);
    List<StrategyRun> runs = Epidemics.runs(DENGUE);
    assertThat(Epidemics.reproduction(runs.get(0)).infectionFree()).isCloseTo(r0, within(1e-9));
    assertThat(Epidemics.reproduction(runs.get(1)).infectionFree())
        .isCloseTo(r0 * Math.sqrt(susceptibility), within(1e-9));
    assertThat(Epidemics.reproduction(runs.get(1)).infected()).containsExactly("Ih", "Im");
  }

  @Test
  void aLaneDoesNotDependOnItsBatchOrOnTheDetail() {
    for (Model model : List.of(DENGUE, adaptive(DENGUE))) {
      Evaluator evaluator = Evaluator.of(model, List.of("bites", "leak"));
      ParameterSets sets = new ParameterSets(new double[][] {{0.3, 0.8, 2}, {0.2, 0.9, 0}}, 3, 0);
      Results together = evaluator.evaluateAll(sets, Work.quiet());
      ParameterSets one = sets.slice(1, 2);
      assertThat(evaluator.evaluateAll(one, Work.quiet()).of(1, 0)).isEqualTo(together.of(1, 1));
      assertThat(evaluator.runs(one, Work.quiet()).get(1).totals()).isEqualTo(together.of(1, 1));
    }
  }
}
