package org.limiar.internal.analysis.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.limiar.internal.text.code.ChainCodes;

/**
 * How a chain leaves its transient states (Kemeny and Snell, 1960). Rows are by transient state.
 *
 * @param visits the fundamental matrix N = (I - Q)^-1
 * @param steps the expected number until a recurrent class is reached
 * @param probabilities of ending in each of the {@code ends}
 */
public record Absorption(
    List<Integer> transients,
    List<CommunicatingClass> ends,
    double[][] visits,
    double[] steps,
    double[][] probabilities) {

  /** Everyone must end somewhere; a larger gap means that the inversion lost its digits. */
  private static final double TOLERANCE = 1e-6;

  /** Empty if no state is transient. */
  static Optional<Absorption> of(Chain chain, List<CommunicatingClass> classes) {
    List<Integer> transients =
        classes.stream().filter(c -> !c.recurrent()).flatMap(c -> c.states().stream()).toList();
    if (transients.isEmpty()) {
      return Optional.empty();
    }
    RealMatrix leaving = MatrixUtils.createRealMatrix(leaving(chain, transients));
    DecompositionSolver solver = new LUDecomposition(leaving, Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      throw ChainCodes.SINGULAR.exception(chain.position());
    }
    double[][] visits = solver.getInverse().getData();
    List<CommunicatingClass> ends = classes.stream().filter(CommunicatingClass::recurrent).toList();
    double[][] exits = new double[transients.size()][ends.size()];
    for (int i = 0; i < exits.length; i++) {
      double[] row = chain.p()[transients.get(i)];
      Arrays.setAll(
          exits[i], end -> ends.get(end).states().stream().mapToDouble(j -> row[j]).sum());
    }
    RealMatrix fundamental = MatrixUtils.createRealMatrix(visits);
    double[][] probabilities = fundamental.multiply(MatrixUtils.createRealMatrix(exits)).getData();
    if (!Arrays.stream(sums(probabilities)).allMatch(sum -> Math.abs(sum - 1) < TOLERANCE)) {
      throw ChainCodes.SINGULAR.exception(chain.position());
    }
    return Optional.of(new Absorption(transients, ends, visits, sums(visits), probabilities));
  }

  /** I - Q. The diagonal is the sum of the exits, which keeps its digits when they are small. */
  private static double[][] leaving(Chain chain, List<Integer> transients) {
    double[][] matrix = new double[transients.size()][];
    for (int i = 0; i < matrix.length; i++) {
      int from = transients.get(i);
      double[] row = chain.p()[from];
      matrix[i] = transients.stream().mapToDouble(to -> -row[to]).toArray();
      matrix[i][i] =
          IntStream.range(0, row.length).filter(j -> j != from).mapToDouble(j -> row[j]).sum();
    }
    return matrix;
  }

  private static double[] sums(double[][] rows) {
    return Stream.of(rows).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
  }
}
