package org.limiar.internal.analysis.calibration;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.distribution.RandomStream;

/**
 * How observations scatter about their mean μ. The negative binomial's variance is μ + μ²/k, where
 * the spread k is its dispersion; the normal's spread is its standard deviation.
 */
public enum Likelihood {
  POISSON,
  NEGATIVE_BINOMIAL,
  BINOMIAL,
  NORMAL;

  /** The least mean. With a mean of 0, one observed case would make every set impossible. */
  private static final double LEAST = 1e-12;

  /** A mean below this is truly negative, and not a rounding error. */
  private static final double NEGATIVE = -1e-6;

  /** Past this variance a count is drawn as a normal, whose error is then far below its spread. */
  private static final double LARGE = 1e6;

  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  public boolean isOfCounts() {
    return this != NORMAL;
  }

  /** Whether an observation can have this mean and spread. */
  boolean allows(Observation row, double mean, double spread) {
    return Double.isFinite(mean + spread)
        && spread > 0
        && (this == NORMAL || mean >= NEGATIVE)
        && (this != BINOMIAL || mean <= row.of() * (1 + 1e-9));
  }

  /** The part of the log-likelihood that depends on the data alone. */
  double constant(Observation row) {
    double y = row.observed();
    return switch (this) {
      case POISSON, NEGATIVE_BINOMIAL -> -Gamma.logGamma(y + 1);
      case BINOMIAL ->
          Gamma.logGamma(row.of() + 1) - Gamma.logGamma(y + 1) - Gamma.logGamma(row.of() - y + 1);
      case NORMAL -> -Math.log(2 * Math.PI) / 2;
    };
  }

  /** The rest of the log-likelihood. */
  double kernel(Observation row, double mean, double spread) {
    double y = row.observed();
    double mu = Math.max(LEAST, mean);
    return switch (this) {
      case POISSON -> y * Math.log(mu) - mu;
      case NEGATIVE_BINOMIAL ->
          (y == 0 ? 0 : Gamma.logGamma(y + spread) - Gamma.logGamma(spread))
              - spread * Math.log1p(mu / spread)
              - y * Math.log1p(spread / mu);
      case BINOMIAL ->
          y * Math.log(share(row, mean)) + (row.of() - y) * Math.log1p(-share(row, mean));
      case NORMAL -> -Math.log(spread) - (y - mean) * (y - mean) / (2 * spread * spread);
    };
  }

  /** The observation's quantile as a normal score; a count takes the middle of its step. */
  double residual(Observation row, double mean, double spread) {
    double y = row.observed();
    if (this == NORMAL) {
      return (y - mean) / spread;
    }
    double mu = Math.max(LEAST, mean);
    double below =
        y == 0
            ? 0
            : switch (this) {
              case POISSON -> Gamma.regularizedGammaQ(y, mu);
              case NEGATIVE_BINOMIAL -> Beta.regularizedBeta(spread / (spread + mu), spread, y);
              default -> Beta.regularizedBeta(1 - share(row, mean), row.of() - y + 1, y);
            };
    double middle = below + Math.exp(constant(row) + kernel(row, mean, spread)) / 2;
    return STANDARD.inverseCumulativeProbability(Math.max(LEAST, Math.min(1 - LEAST, middle)));
  }

  /** An observation that might have been made. */
  double draw(Observation row, double mean, double spread, RandomStream random) {
    double mu = Math.max(LEAST, mean);
    return switch (this) {
      case POISSON -> poisson(mu, random);
      case NEGATIVE_BINOMIAL ->
          poisson(new Distribution.Gamma(spread, mu / spread).draw(random), random);
      case BINOMIAL ->
          BinomialDistribution.of((int) row.of(), share(row, mean))
              .inverseCumulativeProbability(random.uniform());
      case NORMAL -> mean + spread * random.normal();
    };
  }

  private static double poisson(double mean, RandomStream random) {
    if (mean > LARGE) {
      return Math.rint(mean + Math.sqrt(mean) * random.normal());
    }
    return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
  }

  private static double share(Observation row, double mean) {
    return Math.max(LEAST, Math.min(1 - LEAST, mean / row.of()));
  }
}
