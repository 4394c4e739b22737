package org.limiar.internal.distribution;

import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/** A distribution with valid numbers for its arguments. */
public sealed interface Law {
  double mean();

  /** Density proportional to x^(alpha-1) (1-x)^(beta-1). */
  record Beta(double alpha, double beta) implements Law {
    @Override
    public double mean() {
      return alpha / (alpha + beta);
    }
  }

  /** Density proportional to x^(shape-1) exp(-x/scale). */
  record Gamma(double shape, double scale) implements Law {
    @Override
    public double mean() {
      return shape * scale;
    }
  }

  /** A normal of centre {@code mu} and spread {@code sd}, cut to limits that may be infinite. */
  record Normal(double mu, double sd, double min, double max) implements Law {
    @Override
    public double mean() {
      return sd == 0 || (Double.isInfinite(min) && Double.isInfinite(max))
          ? mu
          : TruncatedNormalDistribution.of(mu, sd, min, max).getMean();
    }
  }

  /** The exponential of a normal. */
  record LogNormal(double meanlog, double sdlog) implements Law {
    @Override
    public double mean() {
      return Math.exp(meanlog + sdlog * sdlog / 2);
    }
  }

  /** Flat between two limits. */
  record Uniform(double min, double max) implements Law {
    @Override
    public double mean() {
      return (min + max) / 2;
    }
  }

  /** Successes in {@code n} trials. */
  record Binomial(int n, double p) implements Law {
    @Override
    public double mean() {
      return n * p;
    }
  }
}
