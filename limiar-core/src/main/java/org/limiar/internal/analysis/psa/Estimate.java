package org.limiar.internal.analysis.psa;

/**
 * A summary of one quantity's draws.
 *
 * @param sd NaN for a single draw, like {@code se}
 * @param se the Monte Carlo error of the mean
 * @param low the 2.5% quantile
 * @param high the 97.5% quantile
 */
public record Estimate(double mean, double sd, double se, double low, double high) {
  static final double TAIL = 0.025;

  public static Estimate of(double[] values) {
    Moments moments = Moments.of(values);
    double low = moments.sd() > 0 ? Quantiles.of(values, TAIL) : values[0];
    double high = moments.sd() > 0 ? Quantiles.of(values, 1 - TAIL) : values[0];
    return new Estimate(moments.mean(), moments.sd(), moments.se(), low, high);
  }
}
