package org.limiar.internal.analysis.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.distribution.RandomStream;

/** A multivariate t with the mean and covariance of some points as its centre and scale. */
final class StudentT {
  private static final int FREEDOM = 6;

  private final double[] centre;
  private final double[][] root;
  private final double volume;

  StudentT(List<double[]> points) {
    int size = points.get(0).length;
    centre = new double[size];
    points.forEach(at -> Arrays.setAll(centre, i -> centre[i] + at[i] / points.size()));
    double[][] covariance = new double[size][size];
    for (double[] at : points) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          covariance[i][j] += (at[i] - centre[i]) * (at[j] - centre[j]) / points.size();
        }
      }
    }
    // Points may lie in a plane, or all be the same.
    for (int i = 0; i < size; i++) {
      covariance[i][i] += 1e-9 * covariance[i][i] + 1e-22;
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(covariance);
    root = new CholeskyDecomposition(matrix, 1e-9, 0).getL().getData();
    volume = IntStream.range(0, size).mapToDouble(i -> Math.log(root[i][i])).sum();
  }

  /** The coordinate along which the points spread most. */
  int widest() {
    return IntStream.range(0, root.length)
        .boxed()
        .max(Comparator.comparingDouble(i -> Arrays.stream(root[i]).map(x -> x * x).sum()))
        .orElseThrow();
  }

  double[] draw(RandomStream random) {
    double precision = new Distribution.Gamma(FREEDOM / 2.0, 2.0 / FREEDOM).draw(random);
    return scattered(centre, 1 / Math.sqrt(precision), random);
  }

  /** A normal draw about any point, with a multiple of this spread. */
  double[] scattered(double[] about, double scale, RandomStream random) {
    double[] to = about.clone();
    for (int j = 0; j < to.length; j++) {
      double step = scale * random.normal();
      for (int i = j; i < to.length; i++) {
        to[i] += root[i][j] * step;
      }
    }
    return to;
  }

  /** Less a constant that depends only on the number of coordinates. */
  double logDensity(double[] at) {
    double[] scores = new double[at.length];
    double distance = 0;
    for (int i = 0; i < at.length; i++) {
      double rest = at[i] - centre[i];
      for (int j = 0; j < i; j++) {
        rest -= root[i][j] * scores[j];
      }
      scores[i] = rest / root[i][i];
      distance += scores[i] * scores[i];
    }
    return -volume - (FREEDOM + at.length) / 2.0 * Math.log(1 + distance / FREEDOM);
  }
}
