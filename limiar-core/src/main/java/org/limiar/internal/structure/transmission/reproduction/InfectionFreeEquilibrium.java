package org.limiar.internal.structure.transmission.reproduction;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.solver.BurnIn;
import org.limiar.internal.structure.transmission.solver.Transfer;

/**
 * Follows the population without its infection to where it settles, with time held at 0. The steps
 * are linearly implicit Euler steps that double in length (pseudo-transient continuation: Kelley
 * and Keyes, 1998), so centuries cost little and closed groups keep their size.
 *
 * @param free the compartments that may change, in order; the others stay as they start
 */
record InfectionFreeEquilibrium(FlowFunctions flows, List<Integer> free) {
  private static final int MOST_STEPS = 120;
  private static final double LONGEST_YEARS = 1_000;
  private static final double FIRST_YEARS = 1e-4;
  private static final double SETTLED = 1e-10;

  /** The last two states, which differ if the population goes on growing or shrinking. */
  List<double[]> from(double[] start) {
    double longest = flows.model.unit().fromYears(LONGEST_YEARS);
    double length = flows.model.unit().fromYears(FIRST_YEARS);
    double[] before = start;
    double[] state = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      Optional<double[]> next = step(state, length);
      if (next.isPresent()) {
        before = state;
        state = next.get();
        if (length == longest && BurnIn.leastSettled(flows.model, before, state, SETTLED) < 0) {
          break;
        }
      }
      length = next.isPresent() ? Math.min(longest, 2 * length) : length / 3;
    }
    return List.of(before, state);
  }

  /** Empty if the step is too long to keep every compartment at zero or above. */
  private Optional<double[]> step(double[] state, double length) {
    Jacobian now = flows.at(0, state, free, true);
    Predicate<Transfer> ordinary =
        transfer ->
            !flows.isInfection(transfer)
                && (transfer.to() == Transmission.OUTSIDE
                    || Collections.binarySearch(free, transfer.to()) >= 0);
    double[][] matrix = flows.net(free, ordinary, now::gradient, free.size());
    double[][] change = flows.net(free, ordinary, amount -> new double[] {now.value(amount)}, 1);
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] -= 1 / length;
    }
    DecompositionSolver solver = NextGeneration.decomposed(matrix);
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    double[] rates = Stream.of(change).mapToDouble(row -> row[0]).toArray();
    double[] decrease = solver.solve(new ArrayRealVector(rates)).toArray();
    double rounding = 1e-12 * free.stream().mapToDouble(c -> state[c]).sum();
    double[] next = state.clone();
    for (int i = 0; i < decrease.length; i++) {
      double size = state[free.get(i)] - decrease[i];
      if (!Double.isFinite(size) || size < -rounding) {
        return Optional.empty();
      }
      next[free.get(i)] = Math.max(0, size);
    }
    return Optional.of(next);
  }
}
