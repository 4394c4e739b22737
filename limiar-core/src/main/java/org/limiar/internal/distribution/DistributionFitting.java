package org.limiar.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** Laws that have a given mean and standard deviation, or given 2.5% and 97.5% quantiles. */
final class DistributionFitting {
  private static final double TAIL = 0.025;
  private static final double Z = 1.959963984540054;
  private static final int MOST_EVALUATIONS = 500;

  /** The search for a shape stays within exp(±this). */
  private static final double REACH = 28;

  private DistributionFitting() {}

  static Distribution betaByMoments(double mean, double sd) {
    double size = mean * (1 - mean) / (sd * sd) - 1;
    return new Distribution.Beta(mean * size, (1 - mean) * size);
  }

  static Distribution gammaByMoments(double mean, double sd) {
    return new Distribution.Gamma(mean * mean / (sd * sd), sd * sd / mean);
  }

  static Distribution logNormalByMoments(double mean, double sd) {
    double variance = Math.log1p(sd * sd / (mean * mean));
    return new Distribution.LogNormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
  }

  static Distribution.Normal normalByInterval(double low, double high) {
    return Distribution.Normal.of((low + high) / 2, (high - low) / (2 * Z));
  }

  static Distribution logNormalByInterval(double low, double high) {
    Distribution.Normal log = normalByInterval(Math.log(low), Math.log(high));
    return new Distribution.LogNormal(log.mu(), log.sigma());
  }

  /** The ratio of the two quantiles settles the shape. */
  static Distribution gammaByInterval(double low, double high) {
    double guess = 1 / Math.pow(normalByInterval(Math.log(low), Math.log(high)).sigma(), 2);
    double shape =
        shapeWhere(
            s -> {
              Distribution unit = new Distribution.Gamma(s, 1);
              return unit.quantile(TAIL) / unit.quantile(1 - TAIL) - low / high;
            },
            Math.max(0.1, guess));
    return new Distribution.Gamma(
        shape, high / new Distribution.Gamma(shape, 1).quantile(1 - TAIL));
  }

  /** Each alpha has one beta that meets the upper limit; the lower limit then picks the alpha. */
  static Distribution betaByInterval(double low, double high) {
    Distribution.Normal rough = normalByInterval(low, high);
    double odds = (1 - rough.mu()) / rough.mu();
    DoubleUnaryOperator betaOf =
        a -> shapeWhere(b -> TAIL - BetaDistribution.of(a, b).survivalProbability(high), a * odds);
    double alpha =
        shapeWhere(
            a -> TAIL - BetaDistribution.of(a, betaOf.applyAsDouble(a)).cumulativeProbability(low),
            (1 - rough.mu()) * Math.pow(rough.mu() / rough.sigma(), 2));
    return new Distribution.Beta(alpha, betaOf.applyAsDouble(alpha));
  }

  /** The root of a rising function of a positive shape; an IllegalArgumentException if none. */
  private static double shapeWhere(DoubleUnaryOperator rising, double guess) {
    double from = Math.log(guess) - 0.5;
    double to = from + 1;
    while (from > -REACH && rising.applyAsDouble(Math.exp(from)) > 0) {
      to = from;
      from -= 1;
    }
    while (to < REACH && rising.applyAsDouble(Math.exp(to)) < 0) {
      from = to;
      to += 1;
    }
    if (!(to <= REACH)) {
      throw new IllegalArgumentException("the interval is too narrow");
    }
    return Math.exp(
        new BrentSolver(1e-14, 1e-13, 0)
            .solve(MOST_EVALUATIONS, log -> rising.applyAsDouble(Math.exp(log)), from, to));
  }
}
