package org.limiar.internal.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Finds the parameters that make up for one another in a sample. */
final class Identifiability {
  /** The variance inflation factor at which the others explain 90% of a parameter's variance. */
  private static final double INFLATION = 10;

  /** The partial correlation from which another one is put in the same group. */
  private static final double PARTNERS = 0.8;

  private Identifiability() {}

  /** Pearson's, after each column is put on another scale; 0 for a column that never varies. */
  static double[][] correlations(double[][] columns, UnaryOperator<double[]> scale) {
    double[][] scaled = Stream.of(columns).map(scale).toArray(double[][]::new);
    double[][] matrix = new double[columns.length][columns.length];
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double r = new PearsonsCorrelation().correlation(scaled[i], scaled[j]);
        matrix[i][j] = Double.isNaN(r) ? 0 : r;
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Sums show among the values, products among their logarithms, and other pairs in the ranks. */
  static List<List<Integer>> groups(double[][] columns) {
    int[] group = IntStream.range(0, columns.length).toArray();
    List<UnaryOperator<double[]>> scales =
        List.of(values -> values, Identifiability::logarithms, new NaturalRanking()::rank);
    for (UnaryOperator<double[]> scale : scales) {
      RealMatrix matrix = MatrixUtils.createRealMatrix(correlations(columns, scale));
      RealMatrix ridge = MatrixUtils.createRealIdentityMatrix(group.length).scalarMultiply(1e-8);
      double[][] precision = MatrixUtils.inverse(matrix.add(ridge)).getData();
      for (int i = 0; i < group.length; i++) {
        for (int j = 0; j < group.length; j++) {
          double partial = precision[i][j] / Math.sqrt(precision[i][i] * precision[j][j]);
          if (precision[i][i] >= INFLATION && Math.abs(partial) >= PARTNERS) {
            int kept = group[i];
            int merged = group[j];
            Arrays.setAll(group, k -> group[k] == merged ? kept : group[k]);
          }
        }
      }
    }
    return Arrays.stream(group)
        .distinct()
        .mapToObj(g -> IntStream.range(0, group.length).filter(i -> group[i] == g).boxed().toList())
        .filter(members -> members.size() > 1)
        .toList();
  }

  private static double[] logarithms(double[] values) {
    return Arrays.stream(values).allMatch(value -> value > 0)
        ? Arrays.stream(values).map(Math::log).toArray()
        : values;
  }
}
