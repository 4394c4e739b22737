package org.limiar.internal.engine.transmission;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.limiar.internal.model.Transmission;

/**
 * Reproduction numbers as the spectral radius of F·V⁻¹, where F holds the derivatives of the flows
 * marked as infections and V those of the other flows among the infected.
 */
final class NextGeneration {
  private static final int MOST_COMPARTMENTS = 600;
  private static final int MOST_POINTS = 400;

  /** Points × infected³: bounds the time that the effective number takes. */
  private static final double MOST_WORK = 1e7;

  private static final int LOOKS_FOR_INFECTIOUS = 12;
  private static final int SQUARINGS = 44;

  private final Snapshots flows;
  private final double[] times;
  private final double[][] states;
  private final int compartments;

  /** For each compartment that follows on an infection, the susceptible one that leads to it. */
  private final Map<Integer, Integer> origins = new TreeMap<>();

  private final List<Integer> infected;

  private NextGeneration(Snapshots flows, double[][] states) {
    this.flows = flows;
    this.states = states;
    times = flows.model.reportTimes();
    compartments = flows.model.compartments().size();
    findOrigins();
    infected = leadingTo(infectious());
  }

  /** Whether a model has reproduction numbers that can be worked out. */
  static boolean appliesTo(Transmission model) {
    return !model.isStatic()
        && model.compartments().size() <= MOST_COMPARTMENTS
        && model.flows().stream().anyMatch(Transmission.Flow::isInfection);
  }

  /**
   * @param states at each point of the timeline
   * @param uninfected takes a state from time 0 to the horizon without any infections
   */
  static Reproduction of(Snapshots flows, double[][] states, UnaryOperator<double[]> uninfected) {
    NextGeneration matrix = new NextGeneration(flows, states);
    int[] points =
        matrix.points((int) Math.min(MOST_POINTS, MOST_WORK / Math.pow(matrix.infected.size(), 3)));
    return new Reproduction(
        matrix.infectionFree(),
        matrix.number(flows.model.horizon(), uninfected.apply(matrix.neverInfected())),
        Arrays.stream(points).mapToDouble(k -> matrix.times[k]).toArray(),
        Arrays.stream(points).mapToDouble(k -> matrix.number(matrix.times[k], states[k])).toArray(),
        matrix.infected.stream().map(c -> flows.model.compartments().get(c).name()).toList());
  }

  /** About so many points of the timeline, evenly spread, with both of its ends. */
  private int[] points(int wanted) {
    int count = Math.max(2, Math.min(wanted, times.length));
    return IntStream.range(0, count)
        .map(i -> (int) ((long) i * (times.length - 1) / (count - 1)))
        .toArray();
  }

  /** Walks on from each infection until people are susceptible again. */
  private void findOrigins() {
    Set<Integer> susceptible = new HashSet<>(Set.of(Transmission.OUTSIDE));
    Deque<Integer> waiting = new ArrayDeque<>();
    for (Transfer transfer : flows.transfers) {
      if (flows.isInfection(transfer)) {
        susceptible.add(transfer.from());
        if (origins.putIfAbsent(transfer.to(), transfer.from()) == null) {
          waiting.add(transfer.to());
        }
      }
    }
    while (!waiting.isEmpty()) {
      int from = waiting.remove();
      for (Transfer transfer : flows.transfers) {
        if (transfer.from() == from
            && !susceptible.contains(transfer.to())
            && origins.putIfAbsent(transfer.to(), Objects.requireNonNull(origins.get(from)))
                == null) {
          waiting.add(transfer.to());
        }
      }
    }
  }

  /** Those whose first member would cause infections, in some season or other. */
  private Set<Integer> infectious() {
    List<Integer> later = List.copyOf(origins.keySet());
    Set<Integer> found = new TreeSet<>();
    for (int k : points(LOOKS_FOR_INFECTIOUS)) {
      double[] naive = states[k].clone();
      for (int c = 0; c < compartments; c++) {
        naive[c] = origins.containsKey(c) ? 0 : Math.max(naive[c], 1);
      }
      Jacobian jacobian = flows.at(times[k], naive, later, false);
      for (Transfer transfer : flows.transfers) {
        double[] gradient = jacobian.gradient(transfer.amount());
        for (int j = 0; j < gradient.length && flows.isInfection(transfer); j++) {
          if (gradient[j] > 0) {
            found.add(later.get(j));
          }
        }
      }
    }
    return found;
  }

  /** The infectious, and the latent who may become so. */
  private List<Integer> leadingTo(Set<Integer> infectious) {
    Set<Integer> all = new TreeSet<>(infectious);
    for (int before = -1; all.size() > before; ) {
      before = all.size();
      for (Transfer transfer : flows.transfers) {
        if (!flows.isInfection(transfer)
            && all.contains(transfer.to())
            && origins.containsKey(transfer.from())) {
          all.add(transfer.from());
        }
      }
    }
    return List.copyOf(all);
  }

  /** The state at time 0, with the infected and the recovered susceptible again. */
  private double[] neverInfected() {
    double[] start = states[0].clone();
    origins.forEach(
        (compartment, origin) -> {
          int susceptible = origin;
          for (int i = 0; i < compartments && origins.containsKey(susceptible); i++) {
            susceptible = origins.get(susceptible);
          }
          start[compartment] -= states[0][compartment];
          start[susceptible] += states[0][compartment];
        });
    return start;
  }

  private double infectionFree() {
    List<Integer> free =
        IntStream.range(0, compartments).boxed().filter(c -> !infected.contains(c)).toList();
    if (free.isEmpty()) {
      return Double.NaN;
    }
    List<double[]> last = new InfectionFree(flows, free).from(neverInfected());
    double number = number(0, last.get(1));
    // A growing population has no equilibrium, but its shares may, and with them the number.
    return Math.abs(number - number(0, last.get(0))) <= 1e-6 * number + 1e-9 ? number : Double.NaN;
  }

  private double number(double time, double[] state) {
    int size = infected.size();
    if (size == 0 || Double.isNaN(state[0])) {
      return Double.NaN;
    }
    Jacobian held = flows.at(time, state, infected, false);
    double[][] newInfections = new double[size][size];
    for (Transfer transfer : flows.transfers) {
      int to = Collections.binarySearch(infected, transfer.to());
      for (int j = 0; j < size && to >= 0 && flows.isInfection(transfer); j++) {
        newInfections[to][j] += held.gradient(transfer.amount())[j];
      }
    }
    double[][] others =
        flows.net(infected, transfer -> !flows.isInfection(transfer), held::gradient, size);
    DecompositionSolver stays =
        new LUDecomposition(new Array2DRowRealMatrix(others, false), Double.MIN_NORMAL).getSolver();
    return stays.isNonSingular()
        ? spectralRadius(
            new Array2DRowRealMatrix(newInfections, false).multiply(stays.getInverse()))
        : Double.NaN;
  }

  /**
   * The limit of ‖Kⁿ‖^(1/n), by squaring. Unlike power iteration it converges for hosts and
   * vectors, who take turns, and for serotypes that are nearly alike.
   */
  private static double spectralRadius(RealMatrix matrix) {
    RealMatrix power = matrix;
    double logarithm = 0;
    for (int k = 0; k < SQUARINGS; k++) {
      double norm = power.getFrobeniusNorm();
      if (norm == 0 || !Double.isFinite(norm)) {
        return norm == 0 ? 0 : Double.NaN;
      }
      logarithm += Math.scalb(Math.log(norm), -k);
      power = power.scalarMultiply(1 / norm);
      power = power.multiply(power);
    }
    return Math.exp(logarithm);
  }
}
