package org.limiar.internal.structure.markov;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.TimeFrame;
import org.limiar.internal.text.Position;

/** States, and the moves between them in each cycle. */
public record Markov(
    Position position,
    Period cycle,
    int cycles,
    CycleCorrection counting,
    boolean allowUnbalanced,
    List<State> states,
    Patients patients)
    implements Structure {

  public static final String KEY = "markov";

  /**
   * A health state.
   *
   * @param row where its {@code to} is written
   * @param moves none if the state is absorbing
   * @param tunnel how many cycles of stay it tells apart; 0 if it is no tunnel
   */
  public record State(
      String name,
      Position position,
      Formula start,
      Position row,
      List<Move> moves,
      Payments perYear,
      Payments perCycle,
      Payments onEntry,
      boolean dead,
      int tunnel)
      implements Serializable {

    /** Whether its moves compete in time, so that none has a probability of its own. */
    public boolean hasCompetingMoves() {
      return moves.stream().anyMatch(move -> move.timing() != null);
    }
  }

  /**
   * A transition.
   *
   * @param probability may be {@code rest}; with a {@code timing}, it is only {@link
   *     MoveTiming#alone}
   * @param update the trackers' new values
   */
  public record Move(
      String target,
      Position position,
      Formula probability,
      Payments pay,
      @Nullable MoveTiming timing,
      Map<String, Formula> update)
      implements Serializable {

    public Move(String target, Position position, Formula probability, Payments pay) {
      this(target, position, probability, pay, null, Map.of());
    }
  }

  /** The Markov model that is the model's structure, or that its structure enters. */
  public static Optional<Markov> of(Model model) {
    if (model.structure() instanceof EntersMarkov outer) {
      return Optional.ofNullable(outer.markov());
    }
    return model.structure() instanceof Markov markov ? Optional.of(markov) : Optional.empty();
  }

  /** The model with a change to the Markov model that it has. */
  public static Model edited(Model model, UnaryOperator<Markov> change) {
    Markov changed = change.apply(of(model).orElseThrow());
    return model.withStructure(
        model.structure() instanceof EntersMarkov outer ? outer.withMarkov(changed) : changed);
  }

  @Override
  public boolean perPerson() {
    return true;
  }

  /** Without tunnels or clocks that reset, {@code stay} is free for other uses. */
  @Override
  public Set<String> names() {
    Set<String> names =
        new LinkedHashSet<>(List.of(Cycles.CYCLE, Cycles.TIME, Cycles.CYCLE_LENGTH));
    for (State state : states) {
      if (state.tunnel() > 0
          || state.moves().stream()
              .anyMatch(m -> m.timing() instanceof MoveTiming.ByCurve c && c.resets())) {
        names.add(Cycles.STAY);
      }
    }
    names.addAll(patients.names());
    return names;
  }

  /** How many stays a state tells apart within the horizon: 1 unless it is a tunnel. */
  public int positions(State state) {
    return Math.max(1, Math.min(state.tunnel(), cycles + 1));
  }

  public List<String> stateNames() {
    return states.stream().map(State::name).toList();
  }

  public Cycles time() {
    return new Cycles(cycle, cycles, counting);
  }

  /** The formulas that it works out in every cycle. */
  public List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>();
    for (State state : states) {
      for (Payments paid : List.of(state.perYear(), state.perCycle(), state.onEntry())) {
        formulas.addAll(paid.amounts().values());
      }
      for (Move move : state.moves()) {
        formulas.add(move.probability());
        formulas.addAll(move.pay().amounts().values());
        formulas.addAll(move.update().values());
      }
    }
    return formulas;
  }

  /** The time in years at the end of cycle {@code k}. */
  public double yearsAt(double k) {
    return cycle.times(k).years();
  }

  @Override
  public List<Change> changesFrom(Structure earlier) {
    if (!(earlier instanceof Markov was)
        || !was.patients.names().equals(patients.names())
        || !Set.copyOf(was.stateNames()).equals(Set.copyOf(stateNames()))) {
      return List.of();
    }
    List<Change> changes = new ArrayList<>();
    changes.add(new Change(Optional.empty(), () -> withStates(was.states)));
    for (State state : states) {
      changes.add(
          new Change(Optional.of(state.name()), () -> was.withState(state.name(), old -> state)));
    }
    return changes;
  }

  /** With a change to the state of this name. */
  public Markov withState(String name, UnaryOperator<State> change) {
    return withStates(
        states.stream().map(s -> s.name().equals(name) ? change.apply(s) : s).toList());
  }

  private Markov withStates(List<State> others) {
    return new Markov(position, cycle, cycles, counting, allowUnbalanced, others, patients);
  }

  @Override
  public Set<String> constantNames() {
    Set<String> names = new HashSet<>(List.of(Cycles.CYCLE_LENGTH));
    patients.attributes().forEach(attribute -> names.add(attribute.name()));
    return names;
  }

  @Override
  public Optional<TimeFrame> timeFrame() {
    return Optional.of(
        new TimeFrame(TimeFrame.indexed(stateNames()), yearsAt(cycles), KEY, "cycles", cycles));
  }

  @Override
  public Optional<Cycles> discreteTime() {
    return Optional.of(time());
  }

  @Override
  public int simulatedPatients() {
    return patients.number();
  }

  @Override
  public Optional<Structure> simulating(@Nullable Integer number, @Nullable Integer seed) {
    return Optional.of(
        withPatients(
            patients.with(
                Objects.requireNonNullElse(number, patients.number()),
                Objects.requireNonNullElse(seed, patients.seed()))));
  }

  @Override
  public Markov lasting(double count) {
    return new Markov(position, cycle, (int) count, counting, allowUnbalanced, states, patients);
  }

  public Markov withPatients(Patients others) {
    return new Markov(position, cycle, cycles, counting, allowUnbalanced, states, others);
  }
}
