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

class LawTest {
  private static final int DRAWS = 100_000;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static List<Law> laws() {
    return List.of(
        new Law.Beta(2, 98),
        new Law.Beta(0.3, 0.5),
        new Law.Beta(0.4, 30),
        new Law.Beta(9000, 1000),
        new Law.Gamma(0.2, 3),
        new Law.Gamma(1, 2),
        new Law.Gamma(12.7, 417),
        Law.Normal.of(-5, 0.2),
        new Law.Normal(1, 2, 0, INFINITY),
        new Law.Normal(0, 1, 5, 6),
        new Law.Normal(0, 1, 9, INFINITY),
        new Law.LogNormal(-0.7, 0.4),
        new Law.Uniform(2, 5),
        new Law.Triangular(1, 2, 7),
        new Law.Pert(1, 2, 7),
        new Law.Binomial(99, 1.0 / 11),
        new Law.Binomial(3, 0.9),
        new Law.Poisson(0.7),
        new Law.Poisson(400),
        new Law.Empirical(new double[] {3, 1, 4, 1, 5, 9, 2}));
  }

  /** Moments are closed forms; quantiles come from Commons Statistics, which draws nothing here. */
  @ParameterizedTest
  @MethodSource("laws")
  void drawsHaveTheMomentsAndQuantilesOfTheirLaw(Law law) {
    Sampler sampler = law.sampler();
    Generator generator = new Generator();
    long key = Generator.key(1, "x");
    double[] x = new double[DRAWS];
    Arrays.setAll(x, i -> sampler.draw(generator.at(key, i)));
    Law.Empirical seen = new Law.Empirical(x);
    assertThat(seen.mean()).isCloseTo(law.mean(), within(4 * law.sd() / Math.sqrt(DRAWS)));
    assertThat(seen.sd()).isCloseTo(law.sd(), within(0.03 * law.sd()));
    assertThat(Arrays.stream(x).allMatch(between(law.lowest(), law.highest()))).isTrue();
    for (double p : new double[] {0.001, 0.025, 0.25, 0.5, 0.75, 0.975, 0.999}) {
      double q = law.quantile(p);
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
        Law law =
            Form.of(family, Set.of("low95", "high95")).orElseThrow().law(limits).orElseThrow();
        assertThat(law.quantile(0.025)).isCloseTo(limits[0], within(1e-7 * limits[0]));
        assertThat(law.quantile(0.975)).isCloseTo(limits[1], within(1e-7 * limits[1]));
      }
    }
  }

  @Test
  void fitsMeetTheirMoments() {
    for (String family : List.of("beta", "gamma", "normal", "lognormal")) {
      Form form = Form.of(family, Set.of("mean", "sd")).orElseThrow();
      Law law = form.law(new double[] {0.3, 0.1}).orElseThrow();
      assertThat(law.mean()).isCloseTo(0.3, within(1e-12));
      assertThat(law.sd()).isCloseTo(0.1, within(1e-12));
    }
  }

  @Test
  void withNoSpreadAPossibleMeanIsCertain() {
    for (String family : List.of("beta", "gamma", "lognormal")) {
      Form form = Form.of(family, Set.of("mean", "sd")).orElseThrow();
      for (double mean : new double[] {0, 0.3, 1}) {
        Law law = form.law(new double[] {mean, 0}).orElseThrow();
        assertThat(law.draw(new Generator().at(7, 1))).isEqualTo(mean);
      }
      assertThat(form.law(new double[] {-1, 0})).isEmpty();
      assertThat(form.law(new double[] {0, 0.1})).isEmpty();
    }
  }

  @Test
  void tinyShapesGiveNumbers() {
    Sampler sampler = new Law.Beta(1e-4, 1e-4).sampler();
    Generator generator = new Generator();
    for (int i = 0; i < 1000; i++) {
      assertThat(sampler.draw(generator.at(7, i))).isBetween(0.0, 1.0);
    }
  }

  @Test
  void streamsOfNeighbouringNamesSeedsAndCountersAreUncorrelated() {
    Generator generator = new Generator();
    long key = Generator.key(1, "p1");
    long[][] others = {{Generator.key(1, "p2"), 0}, {Generator.key(2, "p1"), 0}, {key, 1}};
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
