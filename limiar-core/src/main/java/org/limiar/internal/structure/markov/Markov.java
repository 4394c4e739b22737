package org.limiar.internal.structure.markov;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Structure;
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

  /** The names that a Markov model gives to its formulas. */
  public static final String CYCLE = "cycle";

  public static final String TIME = "time";
  public static final String CYCLE_LENGTH = "cycle_length";
  public static final String STAY = "stay";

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

  @Override
  public boolean perPerson() {
    return true;
  }

  /** Without tunnels or clocks that reset, {@code stay} is free for other uses. */
  @Override
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(List.of(CYCLE, TIME, CYCLE_LENGTH));
    for (State state : states) {
      if (state.tunnel() > 0
          || state.moves().stream()
              .anyMatch(m -> m.timing() instanceof MoveTiming.ByCurve c && c.resets())) {
        names.add(STAY);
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

  /** The time in years at the end of cycle {@code k}. */
  public double yearsAt(double k) {
    return cycle.times(k).years();
  }

  public Markov withStates(List<State> others) {
    return new Markov(position, cycle, cycles, counting, allowUnbalanced, others, patients);
  }

  @Override
  public String lengthKey() {
    return "cycles";
  }

  @Override
  public double length() {
    return cycles;
  }

  @Override
  public Markov lasting(double count) {
    return new Markov(position, cycle, (int) count, counting, allowUnbalanced, states, patients);
  }

  public Markov withPatients(Patients others) {
    return new Markov(position, cycle, cycles, counting, allowUnbalanced, states, others);
  }
}
