package org.limiar.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** Laws that have a given mean and standard deviation, or given 2.5% and 97.5% quantiles. */
final class Fits {
  private static final double TAIL = 0.025;
  private static final double Z = 1.959963984540054;
  private static final int MOST_EVALUATIONS = 500;

  /** The search for a shape stays within exp(±this). */
  private static final double REACH = 28;

  private Fits() {}

  static Law betaByMoments(double mean, double sd) {
    double size = mean * (1 - mean) / (sd * sd) - 1;
    return new Law.Beta(mean * size, (1 - mean) * size);
  }

  static Law gammaByMoments(double mean, double sd) {
    return new Law.Gamma(mean * mean / (sd * sd), sd * sd / mean);
  }

  static Law logNormalByMoments(double mean, double sd) {
    double variance = Math.log1p(sd * sd / (mean * mean));
    return new Law.LogNormal(Math.log(mean) - variance / 2, Math.sqrt(variance));
  }

  static Law.Normal normalByInterval(double low, double high) {
    return Law.Normal.of((low + high) / 2, (high - low) / (2 * Z));
  }

  static Law logNormalByInterval(double low, double high) {
    Law.Normal log = normalByInterval(Math.log(low), Math.log(high));
    return new Law.LogNormal(log.mu(), log.sigma());
  }

  /** The ratio of the two quantiles settles the shape. */
  static Law gammaByInterval(double low, double high) {
    double guess = 1 / Math.pow(normalByInterval(Math.log(low), Math.log(high)).sigma(), 2);
    double shape =
        shapeWhere(
            s -> {
              Law unit = new Law.Gamma(s, 1);
              return unit.quantile(TAIL) / unit.quantile(1 - TAIL) - low / high;
            },
            Math.max(0.1, guess));
    return new Law.Gamma(shape, high / new Law.Gamma(shape, 1).quantile(1 - TAIL));
  }

  /** Each alpha has one beta that meets the upper limit; the lower limit then picks the alpha. */
  static Law betaByInterval(double low, double high) {
    Law.Normal rough = normalByInterval(low, high);
    double odds = (1 - rough.mu()) / rough.mu();
    DoubleUnaryOperator betaOf =
        a -> shapeWhere(b -> TAIL - BetaDistribution.of(a, b).survivalProbability(high), a * odds);
    double alpha =
        shapeWhere(
            a -> TAIL - BetaDistribution.of(a, betaOf.applyAsDouble(a)).cumulativeProbability(low),
            (1 - rough.mu()) * Math.pow(rough.mu() / rough.sigma(), 2));
    return new Law.Beta(alpha, betaOf.applyAsDouble(alpha));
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
