package org.limiar.internal.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/** A distribution with valid numbers for its arguments. */
public sealed interface Distribution {
  double mean();

  double sd();

  /** The least value that a share {@code p} of the draws do not exceed. */
  double quantile(double p);

  /** Works out the constants once, for many draws. */
  Sampler sampler();

  default double draw(RandomStream generator) {
    return sampler().draw(generator);
  }

  /** Density proportional to x^(alpha-1) (1-x)^(beta-1). */
  record Beta(double alpha, double beta) implements Distribution {
    @Override
    public double mean() {
      return alpha / (alpha + beta);
    }

    @Override
    public double sd() {
      double size = alpha + beta;
      return Math.sqrt(alpha / size * (beta / size) / (size + 1));
    }

    @Override
    public double quantile(double p) {
      return BetaDistribution.of(alpha, beta).inverseCumulativeProbability(p);
    }

    @Override
    public Sampler sampler() {
      GammaSampler successes = new GammaSampler(alpha);
      GammaSampler failures = new GammaSampler(beta);
      if (Math.max(alpha, beta) < 1) {
        return g -> 1 / (1 + Math.exp(-successes.drawLog(g) + failures.drawLog(g)));
      }
      return g -> {
        double x = successes.draw(g);
        return x / (x + failures.draw(g));
      };
    }
  }

  /** Density proportional to x^(shape-1) exp(-x/scale). */
  record Gamma(double shape, double scale) implements Distribution {
    @Override
    public double mean() {
      return shape * scale;
    }

    @Override
    public double sd() {
      return Math.sqrt(shape) * scale;
    }

    @Override
    public double quantile(double p) {
      return scale * GammaDistribution.of(shape, 1).inverseCumulativeProbability(p);
    }

    @Override
    public Sampler sampler() {
      GammaSampler unit = new GammaSampler(shape);
      return g -> scale * unit.draw(g);
    }
  }

  /** A normal of mean {@code mu} and sd {@code sigma}, truncated to limits that may be infinite. */
  record Normal(double mu, double sigma, double min, double max) implements Distribution {

    /** If the limits keep less probability than this, rejection sampling would be slow. */
    private static final double LEAST_KEPT = 0.2;

    public static Normal of(double mean, double sd) {
      return new Normal(mean, sd, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public boolean isTruncated() {
      return sigma > 0 && (Double.isFinite(min) || Double.isFinite(max));
    }

    @Override
    public double mean() {
      return isTruncated() ? truncated().getMean() : mu;
    }

    @Override
    public double sd() {
      return isTruncated() ? Math.sqrt(truncated().getVariance()) : sigma;
    }

    @Override
    public double quantile(double p) {
      if (isTruncated()) {
        return truncatedQuantiles().applyAsDouble(p);
      }
      return sigma == 0 ? mu : NormalDistribution.of(mu, sigma).inverseCumulativeProbability(p);
    }

    @Override
    public Sampler sampler() {
      if (!isTruncated()) {
        return g -> mu + sigma * g.normal();
      }
      if (NormalDistribution.of(mu, sigma).probability(min, max) < LEAST_KEPT) {
        DoubleUnaryOperator tail = truncatedQuantiles();
        return g -> tail.applyAsDouble(g.uniform());
      }
      return g -> {
        double x;
        do {
          x = mu + sigma * g.normal();
        } while (x < min || x > max);
        return x;
      };
    }

    /** Probabilities near 1 lose their digits, so an upper tail is worked out as its mirror. */
    private DoubleUnaryOperator truncatedQuantiles() {
      if (min <= mu) {
        return truncated()::inverseCumulativeProbability;
      }
      TruncatedNormalDistribution mirror = new Normal(-mu, sigma, -max, -min).truncated();
      return p -> -mirror.inverseCumulativeProbability(1 - p);
    }

    private TruncatedNormalDistribution truncated() {
      return TruncatedNormalDistribution.of(mu, sigma, min, max);
    }
  }

  /** The exponential of a normal. */
  record LogNormal(double meanlog, double sdlog) implements Distribution {
    @Override
    public double mean() {
      return Math.exp(meanlog + sdlog * sdlog / 2);
    }

    @Override
    public double sd() {
      return mean() * Math.sqrt(Math.expm1(sdlog * sdlog));
    }

    @Override
    public double quantile(double p) {
      return Math.exp(Normal.of(meanlog, sdlog).quantile(p));
    }

    @Override
    public Sampler sampler() {
      return g -> Math.exp(meanlog + sdlog * g.normal());
    }
  }

  /** Flat between two limits. */
  record Uniform(double min, double max) implements Distribution {
    @Override
    public double mean() {
      return (min + max) / 2;
    }

    @Override
    public double sd() {
      return (max - min) / Math.sqrt(12);
    }

    @Override
    public double quantile(double p) {
      return Math.min(max, min + p * (max - min));
    }

    @Override
    public Sampler sampler() {
      return g -> quantile(g.uniform());
    }
  }

  /** Density rising in a straight line from {@code min} to {@code mode}, then falling. */
  record Triangular(double min, double mode, double max) implements Distribution {
    @Override
    public double mean() {
      return (min + mode + max) / 3;
    }

    @Override
    public double sd() {
      return Math.sqrt(((max - min) * (max - min) - (mode - min) * (max - mode)) / 18);
    }

    @Override
    public double quantile(double p) {
      return TriangularDistribution.of(min, mode, max).inverseCumulativeProbability(p);
    }

    @Override
    public Sampler sampler() {
      TriangularDistribution triangle = TriangularDistribution.of(min, mode, max);
      return g -> triangle.inverseCumulativeProbability(g.uniform());
    }
  }

  /** A beta stretched between two limits, with mean (min + 4·mode + max) / 6. */
  record Pert(double min, double mode, double max) implements Distribution {
    @Override
    public double mean() {
      return (min + 4 * mode + max) / 6;
    }

    @Override
    public double sd() {
      return (max - min) * unit().sd();
    }

    @Override
    public double quantile(double p) {
      return Math.min(max, min + (max - min) * unit().quantile(p));
    }

    @Override
    public Sampler sampler() {
      Sampler unit = unit().sampler();
      return g -> min + (max - min) * unit.draw(g);
    }

    private Beta unit() {
      return new Beta(1 + 4 * (mode - min) / (max - min), 1 + 4 * (max - mode) / (max - min));
    }
  }

  /** Successes in {@code n} trials. */
  record Binomial(int n, double p) implements Distribution {
    @Override
    public double mean() {
      return n * p;
    }

    @Override
    public double sd() {
      return Math.sqrt(n * p * (1 - p));
    }

    @Override
    public double quantile(double share) {
      return BinomialDistribution.of(n, p).inverseCumulativeProbability(share);
    }

    @Override
    public Sampler sampler() {
      if (sd() == 0) {
        return g -> mean();
      }
      double odds = p / (1 - p);
      int mode = (int) Math.min(n, (n + 1.0) * p);
      return new CountSampler(BinomialDistribution.of(n, p), mode, k -> (n - k) / (k + 1) * odds);
    }
  }

  /** A count of independent events. */
  record Poisson(double mean) implements Distribution {
    @Override
    public double sd() {
      return Math.sqrt(mean);
    }

    @Override
    public double quantile(double p) {
      return p == 1
          ? Double.POSITIVE_INFINITY
          : PoissonDistribution.of(mean).inverseCumulativeProbability(p);
    }

    @Override
    public Sampler sampler() {
      return new CountSampler(PoissonDistribution.of(mean), (int) mean, k -> mean / (k + 1));
    }
  }

  /** Values that were drawn elsewhere, all equally likely. */
  record Empirical(double[] values) implements Distribution {
    @Override
    public double mean() {
      return Arrays.stream(values).sum() / values.length;
    }

    @Override
    public double sd() {
      double mean = mean();
      return Math.sqrt(
          Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / values.length);
    }

    @Override
    public double quantile(double p) {
      double[] sorted = values.clone();
      Arrays.sort(sorted);
      return sorted[Math.max(0, (int) Math.ceil(p * sorted.length) - 1)];
    }

    @Override
    public Sampler sampler() {
      return g -> values[g.nextInt(values.length)];
    }
  }
}
