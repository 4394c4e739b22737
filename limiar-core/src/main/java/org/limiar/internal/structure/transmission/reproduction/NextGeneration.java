package org.limiar.internal.structure.transmission.reproduction;

import static org.limiar.internal.structure.transmission.Transmission.OUTSIDE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.transmission.solver.Transfer;

/**
 * A reproduction number as the spectral radius of F·V⁻¹ (van den Driessche and Watmough, 2002). F
 * holds the derivatives of new infections by the infected, and V those of their other flows.
 */
final class NextGeneration {
  private static final int SQUARINGS = 44;

  final FlowFunctions flows;
  final List<Integer> infected;

  /** The flows that are new infections, by index. */
  private final BitSet newInfections = new BitSet();

  /** The infections that, where they happen with no infected contact, continue an old one. */
  private final BitSet relapses = new BitSet();

  NextGeneration(FlowFunctions flows, CompartmentLinks links, CompartmentRoles roles) {
    BitSet infected = roles.infected;
    this.flows = flows;
    this.infected = infected.stream().boxed().toList();
    BitSet susceptible = new BitSet();
    flows.transfers.stream().filter(flows::isInfection).forEach(t -> susceptible.set(t.from()));
    BitSet hosts = links.reachable(susceptible, link -> true);
    Set<Node> dependOnInfected = flows.dependingOn(this.infected);
    for (Transfer transfer : flows.transfers) {
      // A host's infection counts even without `infection: true`. A vector's does not: like a
      // reservoir, it is then part of the way from one host to the next.
      boolean unmarked =
          transfer.from() != OUTSIDE
              && transfer.to() != OUTSIDE
              && !infected.get(transfer.from())
              && infected.get(transfer.to())
              && hosts.get(transfer.to())
              && (dependOnInfected.contains(transfer.amount())
                  || roles.imports.get(transfer.counter()));
      relapses.set(
          transfer.counter(),
          flows.isInfection(transfer)
              && (infected.get(transfer.from()) || !roles.imports.get(transfer.counter())));
      newInfections.set(transfer.counter(), unmarked || flows.isInfection(transfer));
    }
  }

  boolean isNewInfection(Transfer transfer) {
    return newInfections.get(transfer.counter());
  }

  boolean isRelapse(Transfer transfer) {
    return relapses.get(transfer.counter());
  }

  /** Infinite if the infected would last or multiply without new infections; NaN if undefined. */
  double number(double time, double[] state) {
    int size = infected.size();
    if (size == 0) {
      return 0;
    }
    Jacobian jacobian = flows.at(time, state, infected, false);
    Jacobian withoutInfected =
        relapses.isEmpty() ? jacobian : flows.at(time, emptied(state), infected, false);
    double[][] gains = new double[size][size];
    double[][] others = flows.net(infected, t -> !isNewInfection(t), jacobian::gradient, size);
    for (Transfer transfer : flows.transfers) {
      if (isNewInfection(transfer)) {
        int to = Collections.binarySearch(infected, transfer.to());
        int from = Collections.binarySearch(infected, transfer.from());
        double[] gradient = jacobian.gradient(transfer.amount());
        for (int j = 0; j < size; j++) {
          if (j == from) {
            // Those infected anew leave their compartment, but did not cause that infection.
            others[j][j] -= gradient[j];
            if (to >= 0) {
              others[to][j] += withoutInfected.gradient(transfer.amount())[j];
            }
          } else if (to >= 0) {
            gains[to][j] += gradient[j];
          }
        }
      }
    }
    if (!isFinite(gains) || !isFinite(others)) {
      return Double.NaN;
    }
    int[] entries = entries(gains);
    return sojournTimes(others)
        .map(
            sojournTimes ->
                entries.length == 0 ? 0 : spectralRadius(reduced(entries, gains, sojournTimes)))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The rows of F that are not zero: the compartments that new infections enter. */
  static int[] entries(double[][] gains) {
    return IntStream.range(0, gains.length)
        .filter(i -> Arrays.stream(gains[i]).anyMatch(gain -> gain != 0))
        .toArray();
  }

  /** F·V⁻¹ among the {@link #entries} alone, which is smaller and has the same spectral radius. */
  static RealMatrix reduced(int[] entries, double[][] gains, RealMatrix sojournTimes) {
    int[] all = IntStream.range(0, gains.length).toArray();
    return new Array2DRowRealMatrix(gains, false)
        .getSubMatrix(entries, all)
        .multiply(sojournTimes.getSubMatrix(all, entries));
  }

  /** A copy with nobody infected. */
  double[] emptied(double[] state) {
    double[] emptied = state.clone();
    infected.forEach(c -> emptied[c] = 0);
    return emptied;
  }

  /** V⁻¹ from -V: the time spent in each compartment. Empty unless every stay comes to an end. */
  static Optional<RealMatrix> sojournTimes(double[][] change) {
    DecompositionSolver solver = decomposed(change);
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix sojournTimes = solver.getInverse().scalarMultiply(-1);
    for (int i = 0; i < change.length; i++) {
      // A closed loop is singular, which rounding may show as an enormous stay.
      double visits = -change[i][i] * sojournTimes.getEntry(i, i);
      if (!(Arrays.stream(sojournTimes.getRow(i)).sum() > 0 && visits < 1e12)) {
        return Optional.empty();
      }
    }
    return Optional.of(sojournTimes);
  }

  /** Only an exact zero pivot counts as singular, since rates may be tiny. */
  static DecompositionSolver decomposed(double[][] matrix) {
    return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL)
        .getSolver();
  }

  private static boolean isFinite(double[][] matrix) {
    return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }

  /**
   * Gelfand's formula, the limit of ‖Kⁿ‖^(1/n), by squaring. Unlike power iteration it converges
   * for hosts and vectors, whose generations alternate, and for serotypes that are nearly alike.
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
