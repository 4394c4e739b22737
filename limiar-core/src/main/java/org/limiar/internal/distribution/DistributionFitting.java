package org.limiar.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.limiar.internal.distribution.Distribution.Beta;
import org.limiar.internal.distribution.Distribution.Gamma;
import org.limiar.internal.distribution.Distribution.LogNormal;
import org.limiar.internal.distribution.Distribution.Normal;

/**
 * Distributions that have a given mean and standard deviation, or given 2.5% and 97.5% quantiles.
 */
final class DistributionFitting {
  private static final double TAIL = 0.025;
  private static final double Z = 1.959963984540054;
  private static final int MAX_EVALUATIONS = 500;

  /** The search for a shape stays within exp(±this). */
  private static final double MAX_LOG_SHAPE = 28;

  private DistributionFitting() {}

  static Distribution betaByMoments(double mean, double sd) {
    double size = mean * (1 - mean) / (sd * sd) - 1;
    return new Beta(mean * size, (1 - mean) * size);
  }

  static Distribution gammaByMoments(double mean, double sd) {
    return new Gamma(mean * mean / (sd * sd), sd * sd / mean);
  }

  static Distribution logNormalByMoments(double mean, double sd) {
    double variance = Math.log1p(sd * sd / (mean * mean));
    return new LogNormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
  }

  static Normal normalByInterval(double low, double high) {
    return Normal.of((low + high) / 2, (high - low) / (2 * Z));
  }

  static Distribution logNormalByInterval(double low, double high) {
    Normal log = normalByInterval(Math.log(low), Math.log(high));
    return new LogNormal(log.mu(), log.sigma());
  }

  /** The ratio of the two quantiles settles the shape. */
  static Distribution gammaByInterval(double low, double high) {
    double guess = 1 / Math.pow(normalByInterval(Math.log(low), Math.log(high)).sigma(), 2);
    double shape =
        solveShape(
            s -> {
              Distribution unit = new Gamma(s, 1);
              return unit.quantile(TAIL) / unit.quantile(1 - TAIL) - low / high;
            },
            Math.max(0.1, guess));
    return new Gamma(shape, high / new Gamma(shape, 1).quantile(1 - TAIL));
  }

  /** Each alpha has one beta that meets the upper limit; the lower limit then picks the alpha. */
  static Distribution betaByInterval(double low, double high) {
    Normal rough = normalByInterval(low, high);
    double odds = (1 - rough.mu()) / rough.mu();
    DoubleUnaryOperator betaOf =
        a -> solveShape(b -> TAIL - BetaDistribution.of(a, b).survivalProbability(high), a * odds);
    double alpha =
        solveShape(
            a -> TAIL - BetaDistribution.of(a, betaOf.applyAsDouble(a)).cumulativeProbability(low),
            (1 - rough.mu()) * Math.pow(rough.mu() / rough.sigma(), 2));
    return new Beta(alpha, betaOf.applyAsDouble(alpha));
  }

  /** The root of an increasing function of a positive shape. Throws if there is none. */
  private static double solveShape(DoubleUnaryOperator increasing, double guess) {
    double from = Math.log(guess) - 0.5;
    double to = from + 1;
    while (from > -MAX_LOG_SHAPE && increasing.applyAsDouble(Math.exp(from)) > 0) {
      to = from;
      from -= 1;
    }
    while (to < MAX_LOG_SHAPE && increasing.applyAsDouble(Math.exp(to)) < 0) {
      from = to;
      to += 1;
    }
    if (!(to <= MAX_LOG_SHAPE)) {
      throw new IllegalArgumentException("the interval is too narrow");
    }
    return Math.exp(
        new BrentSolver(1e-14, 1e-13, 0)
            .solve(MAX_EVALUATIONS, log -> increasing.applyAsDouble(Math.exp(log)), from, to));
  }
}
