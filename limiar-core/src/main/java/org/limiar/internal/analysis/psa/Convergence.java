package org.limiar.internal.analysis.psa;

import java.util.Arrays;
import java.util.Optional;

/**
 * A mean and its 95% Monte Carlo interval after more and more of the draws. It is that of a
 * strategy's net benefit over the comparator, or of its added cost where there is no threshold.
 *
 * @param strategy the best, or the second if the comparator is best
 */
public record Convergence(
    int strategy, double[] draws, double[] mean, double[] low, double[] high) {
  private static final int POINTS = 100;
  private static final double Z = 1.96;

  static Convergence of(Sample sample, SampleSummary summary) {
    Optional<Decision> decision = summary.decisions().stream().findFirst();
    int strategy = Math.max(1, decision.map(Decision::best).orElse(1));
    double[] values =
        sample.netGains(strategy, 0, decision.map(Decision::threshold).orElse(0.0), sample.draws());
    if (decision.isEmpty()) {
      Arrays.setAll(values, draw -> -values[draw]);
    }
    int points = Math.max(1, Math.min(POINTS, values.length / 2));
    double[] draws = new double[points];
    double[] mean = new double[points];
    double[] low = new double[points];
    double[] high = new double[points];
    Moments moments = new Moments(values[0]);
    for (int k = 0, from = 0; k < points; k++) {
      int to = (int) ((k + 1L) * values.length / points);
      moments.add(values, from, to);
      draws[k] = to;
      mean[k] = moments.mean();
      low[k] = moments.mean() - Z * moments.se();
      high[k] = moments.mean() + Z * moments.se();
      from = to;
    }
    return new Convergence(strategy, draws, mean, low, high);
  }
}
