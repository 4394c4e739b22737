package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.limiar.internal.distribution.RandomStream;

/**
 * Where chains may go next, learnt from earlier points and then fixed. A move is either the
 * difference of two of those points (ter Braak and Vrugt, 2008), or a fresh draw from a mixture
 * fitted to them, which is far quicker where it fits. The mixture has a part for all the points and
 * one for each of several cells, so that it follows a ridge that bends and peaks that lie apart.
 */
final class Proposals {
  private static final double SHARE_FRESH = 0.7;
  private static final double SHARE_WHOLE = 0.25;
  private static final double SHARE_HOPS = 0.1;
  private static final int MOST_HALVINGS = 4;
  private static final int POINTS_PER_COORDINATE = 30;

  private final List<double[]> past;
  private final StudentT whole;
  private final List<StudentT> cells = new ArrayList<>();

  /** The {@code logOdds} are those of the move back against this move. */
  record Move(double[] to, double logOdds) {}

  Proposals(List<Candidate> points) {
    past = Candidate.points(points);
    whole = new StudentT(past);
    divide(past, past.get(0).length == 1 ? 1 : MOST_HALVINGS);
  }

  Move from(double[] here, RandomStream random) {
    if (random.uniform() < SHARE_FRESH) {
      boolean wide = random.uniform() < SHARE_WHOLE;
      double[] to = (wide ? whole : cells.get(random.nextInt(cells.size()))).draw(random);
      return new Move(to, logDensity(here) - logDensity(to));
    }
    // Steps from the length that suits a normal down to a fiftieth of it.
    double shrink = Math.exp(-4 * Math.pow(random.uniform(), 2));
    double weight =
        random.uniform() < SHARE_HOPS ? 1 : shrink * 2.38 / Math.sqrt(2.0 * here.length);
    double[] a = past.get(random.nextInt(past.size()));
    double[] b = past.get(random.nextInt(past.size()));
    double[] to = whole.scattered(here, 0.01 * shrink, random);
    Arrays.setAll(to, i -> to[i] + weight * (a[i] - b[i]));
    return new Move(to, 0);
  }

  private void divide(List<double[]> points, int halvings) {
    StudentT cell = new StudentT(points);
    int half = points.size() / 2;
    if (halvings == 0 || half < POINTS_PER_COORDINATE * points.get(0).length) {
      cells.add(cell);
      return;
    }
    int along = cell.widest();
    List<double[]> sorted =
        points.stream().sorted(Comparator.comparingDouble(at -> at[along])).toList();
    divide(sorted.subList(0, half), halvings - 1);
    divide(sorted.subList(half, sorted.size()), halvings - 1);
  }

  private double logDensity(double[] at) {
    double base = whole.logDensity(at);
    double ratios = 0;
    for (StudentT cell : cells) {
      ratios += Math.exp(Math.min(700, cell.logDensity(at) - base));
    }
    return base + Math.log(SHARE_WHOLE + (1 - SHARE_WHOLE) * ratios / cells.size());
  }
}
