package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Probe;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.TransmissionCodes;

/** Says why a lane failed: when, in which compartment, and what to try. */
final class FailureDiagnosis {
  /** A compartment this many times the starting population has exploded. */
  private static final double EXPLODED = 1e9;

  private final Solver solver;
  private final Equations equations;
  private final Transmission model;
  private final SolverFault fault;
  private final Probe probe;

  /** For a run of one lane, which has stopped at its fault. */
  FailureDiagnosis(Solver solver, SolverFault fault, ParameterSets sets) {
    this.solver = solver;
    this.fault = fault;
    equations = solver.equations;
    model = equations.model;
    RungeKuttaStep step = solver.stepper.step;
    probe = solver.engineContext.probe(sets);
    probe.set(step.time, fault.time()).set(step.length, fault.length());
    probe.set(step.earliest, fault.window()[0]).set(step.latest, fault.window()[1]);
    for (int i = 0; i < fault.before().length; i++) {
      probe.set(equations.state.get(i), fault.before()[i]);
    }
    if (fault.event() != null) {
      probe.set(fault.event().time, fault.time());
    }
  }

  List<Problem> problems() {
    return switch (fault.kind()) {
      case TOO_MANY_STOPS ->
          inStrategy(
              TransmissionCodes.TOO_MANY_EVENTS.error(model.position(), StopTimes.MOST_STOPS));
      case UNSETTLED -> inStrategy(unsettled());
      case STUCK -> inStrategy(hasExploded() ? explosion() : stiffness());
      case INVALID -> invalid();
    };
  }

  private List<Problem> invalid() {
    if (hasExploded()) {
      return inStrategy(explosion());
    }
    List<ValidityChecks> stages =
        fault.event() != null ? List.of(fault.event().checks) : solver.stepper.step.checks;
    List<Problem> found = search(stages.get(0));
    int lowest = argMax(i -> -fault.after()[i]);
    if (found.isEmpty()
        && fault.after()[lowest] < 0
        && Arrays.stream(fault.after()).allMatch(Double::isFinite)) {
      return inStrategy(negative(lowest));
    }
    for (int stage = 1; stage < stages.size() && found.isEmpty(); stage++) {
      found = search(stages.get(stage));
    }
    return found.isEmpty() ? inStrategy(explosion()) : found;
  }

  private List<Problem> search(ValidityChecks checks) {
    List<Problem> found = new ArrayList<>();
    checks.search().at(probe, problem -> found.add(problem.within(when(fault.time()))));
    return found;
  }

  private Problem negative(int entry) {
    double share = fault.before()[entry] / (fault.before()[entry] - fault.after()[entry]);
    Text when = when(fault.time() + fault.length() * Math.max(0, Math.min(1, share)));
    int compartment = entry % equations.names.size();
    if (fault.event() != null) {
      return TransmissionCodes.NEGATIVE_SIZE
          .error(fault.event().event.position(), name(entry), when)
          .withHint(Message.of("transmission.hint_event"));
    }
    Optional<Transmission.Flow> drain =
        model.flows().stream()
            .filter(flow -> !flow.perCapita() && drains(flow, compartment))
            .findFirst();
    if (drain.isEmpty() && model.solver() instanceof Transmission.Rk4 rk4) {
      return TransmissionCodes.NEGATIVE_SIZE
          .error(rk4.position(), name(entry), when)
          .withHint(Message.of("transmission.hint_step", Figure.significant(rk4.step() / 10, 2)));
    }
    Position at = drain.map(Transmission.Flow::position).orElse(position(entry));
    return TransmissionCodes.NEGATIVE_SIZE.error(at, name(entry), when);
  }

  /** Whether a flow would go on taking from a compartment that is empty. */
  private boolean drains(Transmission.Flow flow, int compartment) {
    Transmission.Move move = flow.move();
    if (move.from() != compartment && move.to() != compartment) {
      return false;
    }
    List<Node> emptied = new ArrayList<>(equations.state);
    emptied.set(compartment, equations.graph.constant(0));
    CompileContext context =
        equations.context(
            0, solver.stepper.step.time, emptied, new ValidityChecks(equations.graph));
    double amount = probe.value(context.value(move.amount()));
    return move.from() == compartment ? amount > 0 : amount < 0;
  }

  private boolean hasExploded() {
    return Math.abs(fault.before()[largest()]) > EXPLODED * probe.value(equations.scale);
  }

  private Problem explosion() {
    int entry = largest();

    return TransmissionCodes.UNBOUNDED.error(position(entry), name(entry), when(fault.time()));
  }

  private Problem stiffness() {
    List<Node> errors = solver.stepper.step.errors();
    int entry =
        argMax(
            i ->
                Math.abs(probe.value(errors.get(i)))
                    / (Math.abs(fault.before()[i]) + Double.MIN_NORMAL));

    return TransmissionCodes.STIFF.error(position(entry), name(entry), when(fault.time()));
  }

  private Problem unsettled() {
    int entry = BurnIn.leastSettled(model, fault.before(), fault.after(), 0);
    return TransmissionCodes.NO_EQUILIBRIUM.error(position(entry), name(entry), fault.length());
  }

  private int largest() {
    return argMax(i -> Math.abs(fault.before()[i]));
  }

  /** The compartment's entry of the state for which a measure is greatest. */
  private int argMax(IntToDoubleFunction measure) {
    int best = 0;
    for (int i = 1; i < equations.state.size(); i++) {
      if (equations.isCompartment(i) && measure.applyAsDouble(i) > measure.applyAsDouble(best)) {
        best = i;
      }
    }
    return best;
  }

  private Position position(int entry) {
    return model.compartments().get(entry % equations.names.size()).position();
  }

  private String name(int entry) {
    return equations.names.get(entry % equations.names.size());
  }

  private Text when(double time) {
    String unit = model.unit().name().toLowerCase(Locale.ROOT);
    Message when = Message.of("transmission.at_" + unit, Figure.significant(time, 4));
    return time < 0 ? Message.of("transmission.in_burn_in", when) : when;
  }

  private List<Problem> inStrategy(Problem problem) {
    Problem placed = problem;
    for (Text circumstance : equations.contexts.get(0).context()) {
      placed = placed.within(circumstance);
    }
    return List.of(placed);
  }
}
