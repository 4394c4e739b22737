package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/** States, and the moves between them in each cycle. */
public record Markov(
    Position position,
    Period cycle,
    int cycles,
    Counting counting,
    boolean allowUnbalanced,
    List<State> states)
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
      implements Serializable {}

  /** A transition, with a probability that may be {@code rest}. */
  public record Move(String target, Position position, Formula probability, Payments pay)
      implements Serializable {}

  @Override
  public boolean perPerson() {
    return true;
  }

  /** Where no state is a tunnel, {@code stay} is free for other uses. */
  @Override
  public Set<String> names() {
    return states.stream().anyMatch(state -> state.tunnel() > 0)
        ? Set.of(CYCLE, TIME, CYCLE_LENGTH, STAY)
        : Set.of(CYCLE, TIME, CYCLE_LENGTH);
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
    return new Markov(position, cycle, cycles, counting, allowUnbalanced, others);
  }

  public Markov withCycles(int count) {
    return new Markov(position, cycle, count, counting, allowUnbalanced, states);
  }
}
