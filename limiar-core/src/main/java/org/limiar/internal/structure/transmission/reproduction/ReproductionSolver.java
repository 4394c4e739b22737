package org.limiar.internal.structure.transmission.reproduction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.structure.transmission.ReportingResolution;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Kind;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Reason;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Withheld;
import org.limiar.internal.structure.transmission.solver.Integration;
import org.limiar.internal.structure.transmission.solver.Solver;

/** The strategies' reproduction numbers for one set of parameters, each checked or withheld. */
public final class ReproductionSolver {
  private static final int MOST_POINTS = 400;

  /** Points × infected³: bounds the time that the effective number takes. */
  private static final double MOST_WORK = 1e7;

  private static final int LOOKS_FOR_INFECTIOUS = 12;

  /** The share of a number by which a guess about people's past may move it. */
  private static final double GUESS_SHOWS = 5e-3;

  private final List<Solver> solvers;
  private final ParameterSets set;
  private final Object graphLock;
  private final Work work;
  private final Transmission model;
  private final Map<List<Object>, InfectionFreeSystem> compiled = new HashMap<>();
  private final Map<Solver, FlowFunctions> snapshots = new HashMap<>();
  private final Map<List<Object>, Optional<double[]>> burntIn = new ConcurrentHashMap<>();

  /** The {@code graphLock} is held by whoever adds to the solvers' graph. */
  public ReproductionSolver(List<Solver> solvers, ParameterSets set, Object graphLock, Work work) {
    this.solvers = solvers;
    this.set = set;
    this.graphLock = graphLock;
    this.work = work;
    model = solvers.get(0).equations.model;
  }

  /** From a strategy's state at each point of the timeline. */
  public Optional<ReproductionNumbers> numbers(int arm, double[][] states) {
    return ReproductionNumbers.appliesTo(model)
        ? Optional.of(new Strategy(arm, states).numbers())
        : Optional.empty();
  }

  /** See {@link ReportingResolution#missesChanges}. */
  public boolean variesWithinPeriods(int arm, double[][] states) {
    Solver solver = solvers.get(arm);
    return ReportingResolution.missesChanges(
        snapshots(solver), solver.stops(0, model.horizon(), set, 0), states);
  }

  /** An event that repeats, other than one that only brings people in. */
  private static boolean isPulse(Transmission.Event event) {
    return event.timing().every() != null
        && (!event.set().isEmpty()
            || event.moves().stream().anyMatch(move -> move.from() != Transmission.OUTSIDE));
  }

  private InfectionFreeSystem uninfected(int arm, BitSet infected) {
    synchronized (graphLock) {
      return compiled.computeIfAbsent(
          List.of(arm, infected),
          key -> new InfectionFreeSystem(solvers.get(arm), infected, set, work));
    }
  }

  private FlowFunctions snapshots(Solver solver) {
    synchronized (graphLock) {
      return snapshots.computeIfAbsent(
          solver, key -> new FlowFunctions(solver.equations).with(solver.inputs(set, 0)));
    }
  }

  /** A number, or NaN and why. */
  private record Answer(double number, Optional<Withheld> withheld) {
    static Answer none(Reason reason, List<String> compartments) {
      return new Answer(Double.NaN, Optional.of(new Withheld(reason, compartments)));
    }
  }

  private final class Strategy {
    private final int arm;
    private final double[] times = model.reportTimes();
    private final double[][] states;
    private final FlowFunctions flows;
    private final CompartmentRoles roles;
    private final NextGeneration matrix;

    Strategy(int arm, double[][] states) {
      work.stopIfCancelled();
      this.arm = arm;
      this.states = states;
      flows = snapshots(solvers.get(arm));
      int[] looks =
          points(flows.restsOnTime() || !model.events().isEmpty() ? LOOKS_FOR_INFECTIOUS : 2);
      CompartmentLinks links =
          new CompartmentLinks(
              flows,
              timesOf(looks),
              Arrays.stream(looks).mapToObj(k -> states[k]).toArray(double[][]::new));
      try (Integration run = new Integration(solvers.get(arm), set, work)) {
        roles = new CompartmentRoles(model, links, run.state(0));
      }
      matrix = new NextGeneration(flows, links, roles);
    }

    ReproductionNumbers numbers() {
      // A later strategy with nobody infectious has stopped transmission, and its numbers are 0.
      Optional<Withheld> objection =
          arm == 0 && roles.infected.isEmpty()
              ? Optional.of(new Withheld(Reason.NO_INFECTIOUS, List.of()))
              : roles.objection();
      Answer equilibrium = new Answer(Double.NaN, objection);
      Answer horizon = equilibrium;
      if (objection.isEmpty()) {
        if (model.burnIn() > 0) {
          roles.learnFrom(this::atTimeZero);
        }
        double[] guess = roles.withoutInfection(false);
        Optional<double[]> start = atTimeZero(guess);
        Optional<double[]> other =
            roles.inDoubt().isEmpty()
                ? Optional.empty()
                : Optional.of(roles.withoutInfection(true));
        Optional<double[]> otherStart = other.flatMap(this::atTimeZero);
        equilibrium = agreed(this::atEquilibrium, start.orElse(guess), otherStart.or(() -> other));
        horizon =
            start
                .map(state -> agreed(this::atHorizon, state, otherStart))
                .orElse(Answer.none(Reason.NO_EQUILIBRIUM, List.of()));
      }
      Map<Kind, Withheld> withheld = new EnumMap<>(Kind.class);
      equilibrium.withheld.ifPresent(why -> withheld.put(Kind.INFECTION_FREE, why));
      horizon.withheld.ifPresent(why -> withheld.put(Kind.INFECTION_FREE_AT_HORIZON, why));
      // The effective number rests on the same infected compartments, but on nobody's past.
      Optional<Withheld> unsound =
          objection.or(
              () ->
                  withheld.values().stream()
                      .filter(why -> why.reason() == Reason.FAILED_CHECK)
                      .findFirst());
      int[] points =
          points((int) Math.min(MOST_POINTS, MOST_WORK / Math.pow(matrix.infected.size(), 3)));
      unsound.ifPresent(why -> withheld.put(Kind.EFFECTIVE, why));
      double[] effective = new double[points.length];
      for (int i = 0; i < points.length; i++) {
        Answer answer =
            unsound.isPresent()
                ? new Answer(Double.NaN, unsound)
                : unchecked(times[points[i]], states[points[i]]);
        effective[i] = answer.number;
        answer.withheld.ifPresent(why -> withheld.putIfAbsent(Kind.EFFECTIVE, why));
      }
      return new ReproductionNumbers(
          equilibrium.number,
          horizon.number,
          timesOf(points),
          effective,
          roles.names(roles.infected),
          roles.neverInfectedNames(),
          roles.recoveredNames(),
          flows.restsOnTime() || model.events().stream().anyMatch(ReproductionSolver::isPulse),
          Collections.unmodifiableMap(withheld));
    }

    /** After the comparator's burn-in, if there is one, without the infection. */
    private Optional<double[]> atTimeZero(double[] start) {
      return model.burnIn() == 0
          ? Optional.of(start)
          : burntIn.computeIfAbsent(
              List.of(roles.infected, Arrays.stream(start).boxed().toList()),
              key ->
                  uninfected(0, roles.infected)
                      .afterBurnIn(Arrays.copyOf(start, model.compartments().size()), start));
    }

    /** The answer from one start, unless another that is as likely gives a different one. */
    private Answer agreed(
        Function<double[], Answer> from, double[] start, Optional<double[]> other) {
      Answer answer = from.apply(start);
      if (answer.withheld.isPresent() || other.isEmpty()) {
        return answer;
      }
      double second = from.apply(other.get()).number;
      return Math.abs(second - answer.number) <= GUESS_SHOWS * answer.number + 1e-9
              && (second > 1) == (answer.number > 1)
          ? answer
          : Answer.none(Reason.UNKNOWN_HISTORY, roles.names(roles.inDoubt()));
    }

    private Answer atEquilibrium(double[] start) {
      List<Integer> free =
          IntStream.range(0, model.compartments().size())
              .filter(c -> !roles.infected.get(c))
              .boxed()
              .toList();
      List<double[]> last = new InfectionFreeEquilibrium(flows, free).from(start);
      double number = matrix.number(0, last.get(1));
      // A growing population has no equilibrium, but its shares may, and with them the number.
      boolean moving = Math.abs(number - matrix.number(0, last.get(0))) > 1e-6 * number + 1e-9;
      boolean extinct = !(number > 1e-6) && living(last.get(1)) < 1e-6 * living(start);
      return moving || extinct
          ? Answer.none(Reason.NO_EQUILIBRIUM, List.of())
          : checked(0, last.get(1));
    }

    private double living(double[] state) {
      return roles.neverInfected.stream().mapToDouble(c -> state[c]).sum();
    }

    private Answer atHorizon(double[] start) {
      return uninfected(arm, roles.infected)
          .atHorizon(start)
          .map(state -> checked(model.horizon(), state))
          .orElse(Answer.none(Reason.CANNOT_RUN, List.of()));
    }

    private Answer checked(double time, double[] reached) {
      double[] state = matrix.emptied(reached);
      Answer answer = unchecked(time, state);
      return answer.withheld.isPresent()
              || SimulatedIntroduction.confirms(matrix, time, state, answer.number)
          ? answer
          : Answer.none(Reason.FAILED_CHECK, SimulatedIntroduction.overlooked(matrix, time, state));
    }

    private Answer unchecked(double time, double[] state) {
      work.stopIfCancelled();
      double number = matrix.number(time, state);
      return Double.isFinite(number)
          ? new Answer(number, Optional.empty())
          : Answer.none(Double.isNaN(number) ? Reason.UNDEFINED : Reason.ENDLESS, List.of());
    }

    /** About so many points of the timeline, evenly spread, with both of its ends. */
    private int[] points(int wanted) {
      int count = Math.max(2, Math.min(wanted, times.length));
      return IntStream.range(0, count)
          .map(i -> (int) ((long) i * (times.length - 1) / (count - 1)))
          .toArray();
    }

    private double[] timesOf(int[] points) {
      return Arrays.stream(points).mapToDouble(k -> times[k]).toArray();
    }
  }
}
