package org.limiar.internal.structure.transmission;

import java.util.List;
import java.util.Objects;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;
import org.limiar.testing.Models;

/** Writes and runs small transmission models. */
final class Epidemics {
  private Epidemics() {}

  /** One strategy, the outcomes cost and cases, and these lines under {@code transmission}. */
  static String model(String transmission) {
    return "transmission:\n"
        + transmission.indent(2)
        + "outcomes: {cost: {role: cost}, cases: {role: harm}}\nstrategies: {Only: {}}\n";
  }

  static List<StrategyRun> runs(Model model) {
    return Evaluator.of(model).runs(ParameterSets.BASE, Work.quiet());
  }

  static StrategyRun run(String yaml) {
    return runs(Models.of(yaml)).get(0);
  }

  static Epidemic epidemic(StrategyRun run) {
    return run.detail(Epidemic.class).orElseThrow();
  }

  static ReproductionNumbers reproduction(StrategyRun run) {
    return epidemic(run).reproduction().get().orElseThrow();
  }

  /** The same lines under the adaptive solver, and under RK4 with a step that meets no event. */
  static List<String> underBothSolvers(String transmission) {
    return List.of(
        model(transmission), model(transmission + "solver: {method: rk4, step: 0.07}\n"));
  }

  static double[] series(StrategyRun run, String compartment) {
    Timeline timeline = Objects.requireNonNull(run.timeline());
    return timeline.occupancy()[timeline.states().indexOf(compartment)];
  }

  static double last(StrategyRun run, String compartment) {
    double[] series = series(run, compartment);
    return series[series.length - 1];
  }
}
