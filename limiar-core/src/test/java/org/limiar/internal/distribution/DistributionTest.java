package org.limiar.internal.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DistributionTest {
  private static final int DRAWS = 100_000;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static List<Distribution> distributions() {
    return List.of(
        new Distribution.Beta(2, 98),
        new Distribution.Beta(0.3, 0.5),
        new Distribution.Beta(0.4, 30),
        new Distribution.Beta(9000, 1000),
        new Distribution.Gamma(0.2, 3),
        new Distribution.Gamma(1, 2),
        new Distribution.Gamma(12.7, 417),
        Distribution.Normal.of(-5, 0.2),
        new Distribution.Normal(1, 2, 0, INFINITY),
        new Distribution.Normal(0, 1, 5, 6),
        new Distribution.Normal(0, 1, 9, INFINITY),
        new Distribution.LogNormal(-0.7, 0.4),
        new Distribution.Uniform(2, 5),
        new Distribution.Triangular(1, 2, 7),
        new Distribution.Pert(1, 2, 7),
        new Distribution.Binomial(99, 1.0 / 11),
        new Distribution.Binomial(3, 0.9),
        new Distribution.Poisson(0.7),
        new Distribution.Poisson(400),
        new Distribution.Empirical(new double[] {3, 1, 4, 1, 5, 9, 2}));
  }

  /** Moments are closed forms; quantiles come from Commons Statistics, which draws nothing here. */
  @ParameterizedTest
  @MethodSource("distributions")
  void drawsHaveTheMomentsAndQuantilesOfTheirDistribution(Distribution distribution) {
    Sampler sampler = distribution.sampler();
    RandomStream generator = new RandomStream();
    long key = RandomStream.key(1, "x");
    double[] x = new double[DRAWS];
    Arrays.setAll(x, i -> sampler.draw(generator.at(key, i)));
    Distribution.Empirical seen = new Distribution.Empirical(x);
    assertThat(seen.mean())
        .isCloseTo(distribution.mean(), within(4 * distribution.sd() / Math.sqrt(DRAWS)));
    assertThat(seen.sd()).isCloseTo(distribution.sd(), within(0.03 * distribution.sd()));
    assertThat(
            Arrays.stream(x).allMatch(between(distribution.quantile(0), distribution.quantile(1))))
        .isTrue();
    for (double p : new double[] {0.001, 0.025, 0.25, 0.5, 0.75, 0.975, 0.999}) {
      double q = distribution.quantile(p);
      double noise = 4 * Math.sqrt(p * (1 - p) * DRAWS);
      assertThat((double) Arrays.stream(x).filter(v -> v < q).count())
          .isLessThan(p * DRAWS + noise);
      assertThat((double) Arrays.stream(x).filter(v -> v <= q).count())
          .isGreaterThan(p * DRAWS - noise);
    }
  }

  @Test
  void fitsMeetTheirInterval() {
    double[][] intervals = {{0.2, 0.4}, {1e-7, 3e-6}, {0.01, 0.99}, {0.9, 0.9999}, {0.499, 0.501}};
    for (String family : List.of("beta", "gamma", "normal", "lognormal")) {
      for (double[] limits : intervals) {
        Distribution distribution =
            Parameterisation.of(family, Set.of("low95", "high95"))
                .orElseThrow()
                .distribution(limits)
                .orElseThrow();
        assertThat(distribution.quantile(0.025)).isCloseTo(limits[0], within(1e-7 * limits[0]));
        assertThat(distribution.quantile(0.975)).isCloseTo(limits[1], within(1e-7 * limits[1]));
      }
    }
  }

  @Test
  void fitsMeetTheirMoments() {
    for (String family : List.of("beta", "gamma", "normal", "lognormal")) {
      Parameterisation form = Parameterisation.of(family, Set.of("mean", "sd")).orElseThrow();
      Distribution distribution = form.distribution(new double[] {0.3, 0.1}).orElseThrow();
      assertThat(distribution.mean()).isCloseTo(0.3, within(1e-12));
      assertThat(distribution.sd()).isCloseTo(0.1, within(1e-12));
    }
  }

  @Test
  void withNoSpreadAPossibleMeanIsCertain() {
    for (String family : List.of("beta", "gamma", "lognormal")) {
      Parameterisation form = Parameterisation.of(family, Set.of("mean", "sd")).orElseThrow();
      for (double mean : new double[] {0, 0.3, 1}) {
        Distribution distribution = form.distribution(new double[] {mean, 0}).orElseThrow();
        assertThat(distribution.draw(new RandomStream().at(7, 1))).isEqualTo(mean);
      }
      assertThat(form.distribution(new double[] {-1, 0})).isEmpty();
      assertThat(form.distribution(new double[] {0, 0.1})).isEmpty();
    }
  }

  @Test
  void tinyShapesGiveNumbers() {
    Sampler sampler = new Distribution.Beta(1e-4, 1e-4).sampler();
    RandomStream generator = new RandomStream();
    for (int i = 0; i < 1000; i++) {
      assertThat(sampler.draw(generator.at(7, i))).isBetween(0.0, 1.0);
    }
  }

  @Test
  void streamsOfNeighbouringNamesSeedsAndCountersAreUncorrelated() {
    RandomStream generator = new RandomStream();
    long key = RandomStream.key(1, "p1");
    long[][] others = {{RandomStream.key(1, "p2"), 0}, {RandomStream.key(2, "p1"), 0}, {key, 1}};
    for (long[] other : others) {
      double sum = 0;
      for (int i = 0; i < DRAWS; i++) {
        sum += generator.at(key, i).normal() * generator.at(other[0], i + other[1]).normal();
      }
      assertThat(Math.abs(sum)).isLessThan(4 * Math.sqrt(DRAWS));
    }
  }

  private static DoublePredicate between(double low, double high) {
    return value -> low <= value && value <= high;
  }
}
