package org.limiar.internal.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.limiar.internal.distribution.Generator;
import org.limiar.internal.distribution.Law;

/**
 * Where chains may go next, learnt from earlier points and then fixed. A move is either the
 * difference of two of those points (ter Braak and Vrugt), which follows ridges and hops between
 * peaks, or a fresh draw from a Student t fitted to them, which is far quicker where it fits.
 */
final class Proposals {
  private static final int FREEDOM = 6;
  private static final double SHARE_FRESH = 0.5;
  private static final double SHARE_HOPS = 0.1;

  private final double[][] past;
  private final double[] centre;
  private final double[][] root;

  /** The {@code logOdds} are those of the move back against this move. */
  record Move(double[] to, double logOdds) {}

  Proposals(List<Point> points) {
    past = points.stream().map(Point::at).toArray(double[][]::new);
    int size = past[0].length;
    centre = new double[size];
    Arrays.setAll(centre, i -> Stream.of(past).mapToDouble(at -> at[i]).sum() / past.length);
    RealMatrix covariance =
        past.length > 1
            ? new Covariance(past).getCovarianceMatrix()
            : MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      covariance.addToEntry(i, i, 1e-9 * covariance.getEntry(i, i) + 1e-22);
    }
    root = new CholeskyDecomposition(covariance, 1e-9, 0).getL().getData();
  }

  Move from(double[] here, Generator random) {
    if (random.uniform() < SHARE_FRESH) {
      double scale = 1 / Math.sqrt(new Law.Gamma(FREEDOM / 2.0, 2.0 / FREEDOM).draw(random));
      double[] to = scattered(centre, scale, random);
      return new Move(to, logDensity(here) - logDensity(to));
    }
    // Steps from the length that suits a normal down to a fiftieth of it, for ridges that bend.
    double shrink = Math.exp(-4 * Math.pow(random.uniform(), 2));
    double weight =
        random.uniform() < SHARE_HOPS ? 1 : shrink * 2.38 / Math.sqrt(2.0 * here.length);
    double[] a = past[random.nextInt(past.length)];
    double[] b = past[random.nextInt(past.length)];
    double[] to = scattered(here, 0.01 * shrink, random);
    Arrays.setAll(to, i -> to[i] + weight * (a[i] - b[i]));
    return new Move(to, 0);
  }

  private double[] scattered(double[] about, double scale, Generator random) {
    double[] to = about.clone();
    for (int j = 0; j < to.length; j++) {
      double step = scale * random.normal();
      for (int i = j; i < to.length; i++) {
        to[i] += root[i][j] * step;
      }
    }
    return to;
  }

  private double logDensity(double[] at) {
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
    return -(FREEDOM + at.length) / 2.0 * Math.log1p(distance / FREEDOM);
  }
}
