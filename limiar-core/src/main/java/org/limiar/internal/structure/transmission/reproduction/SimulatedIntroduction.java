package org.limiar.internal.structure.transmission.reproduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.solver.Transfer;

/**
 * Checks a reproduction number by following a few infections, brought into an infection-free state,
 * from generation to generation with time held fixed. It uses the flows' own formulas and no
 * derivatives, and follows every empty compartment through which infection comes back, whether or
 * not it was taken for infected.
 */
final class SimulatedIntroduction {
  private static final double TOLERANCE = 1e-4;

  /**
   * The introductions to try, as shares of the population: one may be too large to be linear, or so
   * small that rounding hides it.
   */
  private static final double[] SIZES = {1e-8, 1e-12, 1e-6, 1e-18};

  /** The mix of infections settles for 2 to this power generations before it is measured. */
  private static final int DOUBLINGS = 14;

  private static final int GENERATIONS = 4;

  private final NextGeneration matrix;
  private final FlowFunctions flows;
  private final double time;
  private final double[] state;
  private final double introducedSize;

  /** What flows without the introduction, such as imported cases. */
  private final double[] baseline;

  /** By compartment, what one more individual adds to each flow; only for empty compartments. */
  private final double[][] added;

  private final List<Integer> followed;

  /** By compartment, its index among the followed or -1. */
  private final int[] indexes;

  private SimulatedIntroduction(NextGeneration matrix, double time, double[] state, double share) {
    this.matrix = matrix;
    this.time = time;
    this.state = state;
    flows = matrix.flows;
    int size = flows.model.compartments().size();
    double population = Arrays.stream(state, 0, size).sum();
    introducedSize = share * (population > 0 ? population : 1);
    baseline = flows.amounts(time, state);
    added = new double[size][0];
    for (int c = 0; c < size; c++) {
      if (state[c] == 0) {
        double[] more = state.clone();
        more[c] = introducedSize;
        added[c] = extra(more);
      }
    }
    indexes = new int[size];
    Arrays.fill(indexes, -1);
    followed = new ArrayList<>();
    matrix.infected.forEach(this::follow);
    for (int before = -1; followed.size() > before; ) {
      before = followed.size();
      for (int c = 0; c < size; c++) {
        if (indexes[c] < 0 && bringsInfection(c)) {
          follow(c);
        }
      }
    }
  }

  /** Whether a small introduction grows by this factor in each generation. */
  static boolean confirms(NextGeneration matrix, double time, double[] state, double number) {
    return DoubleStream.of(SIZES)
        .map(share -> new SimulatedIntroduction(matrix, time, state, share).growth(number))
        .anyMatch(growth -> Math.abs(growth - number) <= TOLERANCE * number + 1e-9);
  }

  /** The compartments that pass the infection on, and yet were not taken for infected. */
  static List<String> overlooked(NextGeneration matrix, double time, double[] state) {
    return new SimulatedIntroduction(matrix, time, state, SIZES[0])
        .followed.stream()
            .skip(matrix.infected.size())
            .map(c -> matrix.flows.model.compartments().get(c).name())
            .toList();
  }

  private void follow(int compartment) {
    indexes[compartment] = followed.size();
    followed.add(compartment);
  }

  private int index(int compartment) {
    return compartment == Transmission.OUTSIDE ? -1 : indexes[compartment];
  }

  private boolean bringsInfection(int c) {
    for (int f = 0; f < added[c].length; f++) {
      Transfer transfer = flows.transfers.get(f);
      if (added[c][f] > 0
          && (isProgression(transfer, c) ? index(transfer.to()) >= 0 : transfer.from() != c)) {
        return true;
      }
    }
    return false;
  }

  /** Whether what a compartment adds to a flow carries an infection on, rather than starts one. */
  private boolean isProgression(Transfer transfer, int c) {
    return !matrix.isNewInfection(transfer) || (transfer.from() == c && matrix.isRelapse(transfer));
  }

  /** The factor from one generation to the next; {@code expected} only sets the scale. */
  private double growth(double expected) {
    int size = followed.size();
    if (size == 0) {
      return 0;
    }
    double[][] gains = new double[size][size];
    double[][] others = new double[size][size];
    for (int j = 0; j < size; j++) {
      double[] effects = added[followed.get(j)];
      for (int f = 0; f < effects.length; f++) {
        Transfer transfer = flows.transfers.get(f);
        int from = index(transfer.from());
        int to = index(transfer.to());
        boolean infection = !isProgression(transfer, followed.get(j));
        if (from >= 0 && (!infection || from == j)) {
          others[from][j] -= effects[f];
        }
        if (to >= 0 && !(infection && from == j)) {
          (infection ? gains : others)[to][j] += effects[f];
        }
      }
    }
    RealMatrix sojournTimes = NextGeneration.sojournTimes(others).orElse(null);
    if (sojournTimes == null) {
      return Double.NaN;
    }
    int[] entries = NextGeneration.entries(gains);
    if (entries.length == 0) {
      return 0;
    }
    RealMatrix step = NextGeneration.reduced(entries, gains, sojournTimes);
    double[] mix = stableMix(step.scalarMultiply(expected > 0 ? 1 / expected : 1));
    double[] introduced = new double[size];
    for (int i = 0; i < entries.length; i++) {
      introduced[entries[i]] = mix[i];
    }
    double[] present = sojournTimes.operate(introduced);
    double logarithm = 0;
    for (int generation = 0; generation < GENERATIONS; generation++) {
      double total = Arrays.stream(present).sum();
      if (total == 0) {
        return 0;
      }
      present =
          sojournTimes.operate(infections(Arrays.stream(present).map(x -> x / total).toArray()));
      logarithm += Math.log(Arrays.stream(present).sum());
    }
    return Math.exp(logarithm / GENERATIONS);
  }

  /** The dominant eigenvector. Adding the identity stops hosts and vectors from alternating. */
  private static double[] stableMix(RealMatrix step) {
    RealMatrix power = step.add(MatrixUtils.createRealIdentityMatrix(step.getRowDimension()));
    for (int k = 0; k < DOUBLINGS; k++) {
      power = power.scalarMultiply(1 / power.getFrobeniusNorm());
      power = power.multiply(power);
    }
    double[] everywhere = new double[step.getRowDimension()];
    Arrays.fill(everywhere, 1);
    return power.operate(everywhere);
  }

  /** The new infections that a few individuals, in these shares, cause by the full equations. */
  private double[] infections(double[] shares) {
    double[] sizes = state.clone();
    for (int j = 0; j < shares.length; j++) {
      sizes[followed.get(j)] += introducedSize * shares[j];
    }
    double[] extra = extra(sizes);
    double[] caused = new double[shares.length];
    for (Transfer transfer : flows.transfers) {
      int f = transfer.counter();
      int from = index(transfer.from());
      if (matrix.isNewInfection(transfer) && index(transfer.to()) >= 0) {
        double uncaused = from < 0 ? 0 : shares[from] * added[transfer.from()][f];
        caused[index(transfer.to())] += extra[f] - uncaused;
      }
    }
    return caused;
  }

  private double[] extra(double[] sizes) {
    double[] amounts = flows.amounts(time, sizes);
    Arrays.setAll(amounts, f -> (amounts[f] - baseline[f]) / introducedSize);
    return amounts;
  }
}
