package org.limiar.internal.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.PascalDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.distribution.RandomStream;
import org.limiar.internal.text.Position;

/** Against the distributions of Commons Statistics. */
class LikelihoodTest {
  private static final double MEAN = 12;
  private static final double SPREAD = 3;

  private static final Map<Likelihood, DiscreteDistribution> COUNTS =
      Map.of(
          Likelihood.POISSON, PoissonDistribution.of(MEAN),
          Likelihood.NEGATIVE_BINOMIAL, PascalDistribution.of(3, SPREAD / (SPREAD + MEAN)),
          Likelihood.BINOMIAL, BinomialDistribution.of(40, MEAN / 40));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 12, 25})
  void densitiesAndResiduals(int y) {
    Observation row = row(y);
    COUNTS.forEach(
        (likelihood, distribution) -> {
          assertThat(likelihood.constant(row) + likelihood.kernel(row, MEAN, SPREAD))
              .isCloseTo(distribution.logProbability(y), within(1e-11));
          double score = likelihood.residual(row, MEAN, SPREAD);
          assertThat(NormalDistribution.of(0, 1).cumulativeProbability(score))
              .isCloseTo(
                  distribution.cumulativeProbability(y) - distribution.probability(y) / 2,
                  within(1e-10));
        });
    assertThat(Likelihood.NORMAL.constant(row) + Likelihood.NORMAL.kernel(row, MEAN, SPREAD))
        .isCloseTo(NormalDistribution.of(MEAN, SPREAD).logDensity(y), within(1e-12));
  }

  @Test
  void drawsHaveTheMeanAndVarianceOfTheirLaw() {
    COUNTS.forEach(
        (likelihood, distribution) -> {
          RandomStream random = new RandomStream().at(1, 0);
          Distribution draws =
              new Distribution.Empirical(
                  DoubleStream.generate(() -> likelihood.draw(row(0), MEAN, SPREAD, random))
                      .limit(10_000)
                      .toArray());
          double sd = Math.sqrt(distribution.getVariance());
          assertThat(draws.mean()).isCloseTo(MEAN, within(4 * sd / 100));
          assertThat(draws.sd()).isCloseTo(sd, within(0.04 * sd));
        });
  }

  private static Observation row(double observed) {
    return new Observation("", Position.NOWHERE, 0, 0, observed, 40, Double.NaN);
  }
}
