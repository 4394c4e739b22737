package org.limiar.internal.engine.transmission;

import java.util.Arrays;
import java.util.Optional;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Transmission;

/** What one strategy's reproduction numbers need, compiled once for any set of parameters. */
record Generations(Snapshots flows, Solver uninfected) {
  /** Empty if the model has no such numbers. */
  static Optional<Generations> of(Solver solver) {
    Equations equations = solver.equations;
    Transmission model = equations.model;
    if (!NextGeneration.appliesTo(model)) {
      return Optional.empty();
    }
    Transmission harmless =
        model.withFlows(model.flows().stream().filter(flow -> !flow.isInfection()).toList());
    return Optional.of(
        new Generations(
            new Snapshots(equations),
            Solver.of(solver.setting, new Equations(harmless, equations.sites))));
  }

  /** For one set, from its state at each point of the timeline. */
  Reproduction numbers(ParameterSets set, double[][] states) {
    return NextGeneration.of(
        flows.with(uninfected.inputs(set, 0)), states, start -> atHorizon(set, start));
  }

  /** NaN throughout if the model cannot run without its infection. */
  private double[] atHorizon(ParameterSets set, double[] start) {
    try (Run run = new Run(uninfected, set, Work.quiet())) {
      run.write(uninfected.equations.state, 0, start);
      run.solve(0, flows.model.horizon());
      return Arrays.stream(run.state(0))
          .map(size -> run.fault(0).isPresent() ? Double.NaN : size)
          .toArray();
    }
  }
}
