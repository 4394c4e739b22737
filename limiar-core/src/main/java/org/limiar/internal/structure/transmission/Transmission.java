package org.limiar.internal.structure.transmission;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Strata;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.TimeFrame;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * Compartments and the flows between them, as differential equations. Times are in {@code unit}s,
 * and strata are already written out.
 *
 * @param reportEvery the length of the periods of the timeline
 * @param burnIn how long the comparator runs before time 0, or {@link #UNTIL_SETTLED}
 * @param isStatic whether every strategy meets the comparator's force of infection
 */
public record Transmission(
    Position position,
    Period.Unit unit,
    double horizon,
    SolverMethod solver,
    double reportEvery,
    double burnIn,
    Strata strata,
    List<Compartment> compartments,
    List<Flow> flows,
    List<Event> events,
    Named named,
    Payments perYear,
    boolean isStatic)
    implements Structure {
  public static final String KEY = "transmission";
  public static final String TIME = "time";
  public static final double UNTIL_SETTLED = Double.POSITIVE_INFINITY;

  /** In place of a compartment: where births come from and deaths go. */
  public static final int OUTSIDE = -1;

  /** Bounds the memory of a timeline. */
  public static final int MOST_COMPARTMENT_PERIODS = 2_000_000;

  /** How the equations are solved. */
  public sealed interface SolverMethod extends Serializable {
    Position position();

    /** A solver whose error is at least sixteen times smaller. */
    SolverMethod finer();
  }

  /** The classical Runge-Kutta method. */
  public record Rk4(Position position, double step) implements SolverMethod {
    @Override
    public SolverMethod finer() {
      return new Rk4(position, step / 2);
    }
  }

  /** Dormand and Prince's 5(4) pair, with a relative tolerance for each step. */
  public record Adaptive(Position position, double tolerance) implements SolverMethod {
    public static final double USUAL = 1e-9;

    @Override
    public SolverMethod finer() {
      return new Adaptive(position, tolerance / 20);
    }
  }

  /** The {@code family} is the name without its strata. */
  public record Compartment(String name, String family, Position position, Formula start)
      implements Serializable {}

  /**
   * The compartments that the file lists for reproduction numbers, by index and in its order. An
   * empty list is left to inference.
   */
  public record Named(List<Integer> infected, List<Integer> infectionFree)
      implements Serializable {}

  /** Individuals who go between two compartments, each given by its index or {@link #OUTSIDE}. */
  public record Move(int from, int to, Formula amount, Payments pay) implements Serializable {}

  /** A move that goes on all the time. Its amount is per unit, and per head if so marked. */
  public record Flow(Position position, Move move, boolean perCapita, Kind kind)
      implements Serializable {
    /** What a flow means, where that matters. */
    public enum Kind {
      ORDINARY,
      INFECTION,
      AGEING
    }

    public boolean isInfection() {
      return kind == Kind.INFECTION;
    }
  }

  /** When an event happens: at {@code at}, and then {@code every} so often, up to {@code until}. */
  public record Timing(Formula at, @Nullable Formula every, @Nullable Formula until)
      implements Serializable {}

  /** Moves and changes of parameters that take no time. All start from the same sizes. */
  public record Event(
      Position position, Timing timing, Measure measure, List<Move> moves, Map<String, Formula> set)
      implements Serializable {
    /** What the amount of an event's moves is. */
    public enum Measure {
      /** Of those in the source. */
      SHARE,
      /** One stock, spread over all the sources in proportion to their sizes. */
      DOSES,
      /** Individuals in each move. */
      NUMBER
    }
  }

  @Override
  public boolean perPerson() {
    return false;
  }

  @Override
  public Set<String> names() {
    Set<String> names = new LinkedHashSet<>(List.of(TIME));
    names.addAll(compartmentNames());
    return names;
  }

  @Override
  public Set<String> constantNames() {
    return Set.of();
  }

  @Override
  public Optional<TimeFrame> timeFrame() {
    Map<String, List<Integer>> states = families();
    states.putAll(TimeFrame.indexed(compartmentNames()));
    return Optional.of(new TimeFrame(states, unit.toYears(horizon), KEY, "horizon", horizon));
  }

  @Override
  public Optional<Cycles> discreteTime() {
    return Optional.empty();
  }

  @Override
  public Transmission lasting(double length) {
    return new Transmission(
        position,
        unit,
        length,
        solver,
        reportEvery,
        burnIn,
        strata,
        compartments,
        flows,
        events,
        named,
        perYear,
        isStatic);
  }

  public List<String> compartmentNames() {
    return compartments.stream().map(Compartment::name).toList();
  }

  /** The indexes of each family's compartments; one without strata is a family of one. */
  public Map<String, List<Integer>> families() {
    Map<String, List<Integer>> families = new LinkedHashMap<>();
    for (int c = 0; c < compartments.size(); c++) {
      families.computeIfAbsent(compartments.get(c).family, family -> new ArrayList<>()).add(c);
    }
    return families;
  }

  /** A length of time as people would say it: in the largest unit of which it is a whole number. */
  public Period period(double length) {
    Period period = new Period(length, unit);
    for (Period.Unit other : Period.Unit.values()) {
      double amount = new Period(length, unit).in(other);
      if (Math.abs(amount - Math.rint(amount)) < 1e-9 * amount) {
        period = new Period(Math.rint(amount), other);
      }
    }
    return period;
  }

  /** How many periods of this length the horizon has; the last may be short. */
  double periodsOf(double length) {
    return Math.max(1, Math.ceil(horizon / length * (1 - 1e-10)));
  }

  /** The points of the timeline, from 0 to the horizon. */
  public double[] reportTimes() {
    double[] times = new double[(int) periodsOf(reportEvery) + 1];
    Arrays.setAll(times, k -> k == times.length - 1 ? horizon : k * reportEvery);
    return times;
  }

  /** With the step halved or the tolerance tightened, to see whether the results hold. */
  public Transmission finer() {
    return with(solver.finer());
  }

  Transmission with(SolverMethod other) {
    return with(other, reportEvery, flows, isStatic);
  }

  /** With periods of another length; the totals stay the same. */
  public Transmission reportingEvery(double length, Position askedAt) {
    if (periodsOf(length) * compartments.size() > MOST_COMPARTMENT_PERIODS) {
      throw TransmissionCodes.TOO_MANY_PERIODS.exception(askedAt, MOST_COMPARTMENT_PERIODS);
    }
    return with(solver, length, flows, isStatic);
  }

  public Transmission withFlows(List<Flow> others) {
    return with(solver, reportEvery, others, isStatic);
  }

  public Transmission withEvents(List<Event> others) {
    return new Transmission(
        position,
        unit,
        horizon,
        solver,
        reportEvery,
        burnIn,
        strata,
        compartments,
        flows,
        others,
        named,
        perYear,
        isStatic);
  }

  Transmission paying(Payments yearly) {
    return new Transmission(
        position,
        unit,
        horizon,
        solver,
        reportEvery,
        burnIn,
        strata,
        compartments,
        flows,
        events,
        named,
        yearly,
        isStatic);
  }

  /** With the flows that are infections held at the comparator's force. */
  public Transmission madeStatic() {
    return with(solver, reportEvery, flows, true);
  }

  private Transmission with(SolverMethod by, double every, List<Flow> all, boolean held) {
    return new Transmission(
        position,
        unit,
        horizon,
        by,
        every,
        burnIn,
        strata,
        compartments,
        all,
        events,
        named,
        perYear,
        held);
  }
}
