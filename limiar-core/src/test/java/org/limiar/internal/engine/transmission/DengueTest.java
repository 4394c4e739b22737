package org.limiar.internal.engine.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.limiar.internal.engine.Course;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Transmission;
import org.limiar.internal.text.Position;
import org.limiar.testing.Models;

/** The dengue system against deSolve 1.34 and an independent recomputation of both sweeps. */
class DengueTest {
  private static Model adaptive(Model model) {
    Transmission transmission = (Transmission) model.structure();
    return model.withStructure(
        transmission.with(
            new Transmission.Adaptive(Position.NOWHERE, Transmission.Adaptive.USUAL)));
  }

  @Test
  void theDailySeriesIsDeSolves() {
    Timeline timeline =
        Objects.requireNonNull(Epidemics.courses(Models.shared("dengue")).get(1).timeline());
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
  void bothSolversGiveTheRecomputedCosts() {
    for (Model model : List.of(Models.shared("dengue"), adaptive(Models.shared("dengue")))) {
      List<Course> courses = Epidemics.courses(model);
      assertThat(courses.get(0).totals()[0]).isCloseTo(70_703_460, withinPercentage(1e-5));
      assertThat(courses.get(1).totals()[0]).isCloseTo(105_129_199, withinPercentage(1e-5));
    }
  }

  @Test
  void aLaneDoesNotDependOnItsBatchOrOnTheDetail() {
    for (Model model : List.of(Models.shared("dengue"), adaptive(Models.shared("dengue")))) {
      Evaluator evaluator = Evaluator.of(model, List.of("bites", "leak"));
      ParameterSets sets = new ParameterSets(new double[][] {{0.3, 0.8, 2}, {0.2, 0.9, 0}}, 3, 0);
      Results together = evaluator.evaluateAll(sets, Work.quiet());
      ParameterSets one = sets.slice(1, 2);
      assertThat(evaluator.evaluateAll(one, Work.quiet()).of(1, 0)).isEqualTo(together.of(1, 1));
      assertThat(evaluator.courses(one, Work.quiet()).get(1).totals()).isEqualTo(together.of(1, 1));
    }
  }
}
