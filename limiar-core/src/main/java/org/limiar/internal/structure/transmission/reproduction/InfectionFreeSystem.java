package org.limiar.internal.structure.transmission.reproduction;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.structure.transmission.BurnIn;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.Transmission.Event;
import org.limiar.internal.structure.transmission.Transmission.Flow;
import org.limiar.internal.structure.transmission.Transmission.Move;
import org.limiar.internal.structure.transmission.solver.Equations;
import org.limiar.internal.structure.transmission.solver.Integration;
import org.limiar.internal.structure.transmission.solver.Solver;

/** One strategy with no infections and no imported cases. A result is empty if it cannot run. */
final class InfectionFreeSystem {
  private final Solver solver;
  private final ParameterSets set;
  private final Work work;

  InfectionFreeSystem(Solver whole, BitSet infected, ParameterSets set, Work work) {
    this.set = set;
    this.work = work;
    Transmission model = whole.equations.model;
    Predicate<Move> harmless =
        move -> move.to() == Transmission.OUTSIDE || !infected.get(move.to());
    List<Flow> flows =
        model.flows().stream()
            .filter(flow -> !flow.isInfection() && harmless.test(flow.move()))
            .toList();
    List<Event> events =
        model.events().stream()
            .map(
                event ->
                    new Event(
                        event.position(),
                        event.timing(),
                        event.measure(),
                        event.moves().stream().filter(harmless).toList(),
                        event.set()))
            .toList();
    solver =
        Solver.of(
            whole.engineContext,
            new Equations(model.withFlows(flows).withEvents(events), whole.equations.sites));
  }

  /** The state {@code start} with the sizes that the burn-in leads to from {@code sizes}. */
  Optional<double[]> afterBurnIn(double[] sizes, double[] start) {
    BurnIn burnIn = new BurnIn(solver, set, work, sizes);
    try (Integration run = new Integration(solver, set, work)) {
      run.write(solver.equations.state, 0, start);
      burnIn.start(run, solver.equations);
      return reached(run);
    }
  }

  Optional<double[]> atHorizon(double[] start) {
    try (Integration run = new Integration(solver, set, work)) {
      run.write(solver.equations.state, 0, start);
      run.solve(0, solver.equations.model.horizon());
      return reached(run);
    }
  }

  private static Optional<double[]> reached(Integration run) {
    return run.fault(0).isPresent() ? Optional.empty() : Optional.of(run.state(0));
  }
}
