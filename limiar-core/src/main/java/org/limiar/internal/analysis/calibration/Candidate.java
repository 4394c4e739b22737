package org.limiar.internal.analysis.calibration;

import java.util.Comparator;
import java.util.List;

/**
 * A parameter set as the search sees it.
 *
 * @param at a coordinate from 0 to 1 for each parameter
 * @param fit the log-likelihood; -∞ for an impossible set
 */
record Candidate(double[] at, double fit) {
  static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(point -> -point.fit);

  static List<double[]> points(List<Candidate> candidates) {
    return candidates.stream().map(Candidate::at).toList();
  }

  boolean isPossible() {
    return fit > Double.NEGATIVE_INFINITY;
  }
}
