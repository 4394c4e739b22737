package org.limiar.internal.app.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limiar.internal.app.analysis.calibration.Fits.CLOSED;
import static org.limiar.internal.app.analysis.calibration.Fits.codes;
import static org.limiar.internal.app.analysis.calibration.Fits.estimate;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.distribution.Distribution;

/** Fits and intervals against posteriors in closed form, and each warning against its cause. */
class PosteriorTest {
  private final Fits fits;

  PosteriorTest(@TempDir Path folder) {
    fits = new Fits(folder);
  }

  @Test
  void aShareHasItsBetaPosterior() {
    JsonNode fit = closed("{a: [0, 1]}", "formula: a, observed: 3, of: 20, likelihood: binomial");
    assertPosterior(fit, 0, 0.15, new Distribution.Beta(4, 18));
    assertThat(codes(fit)).isEmpty();
  }

  @Test
  void aRateHasItsGammaPosteriorUnderEitherPrior() {
    String target = "formula: a, observed: 6, of: 2, likelihood: poisson";
    assertPosterior(closed("{a: [0.25, 20]}", target), 0, 3, new Distribution.Gamma(7, 0.5));
    assertPosterior(closed("{a: [0.01, 20]}", target), 0, 3, new Distribution.Gamma(6, 0.5));
  }

  @Test
  void aLineHasTheEstimatesOfLeastSquares() {
    JsonNode fit =
        closed(
            "{a: [-50, 50], b: [-50, 50]}",
            "formula: a + b * x, by: x, rows: {1: 2, 2: 4, 3: 5, 4: 4, 5: 5}, sd: 1,"
                + " likelihood: normal");
    assertPosterior(fit, 0, 2.2, Distribution.Normal.of(2.2, Math.sqrt(1.1)));
    assertPosterior(fit, 1, 0.6, Distribution.Normal.of(0.6, Math.sqrt(0.1)));
    assertThat(fit.get("log_likelihood").asDouble())
        .isCloseTo(-1.2 - 2.5 * Math.log(2 * Math.PI), within(1e-7));
    double spearman = 6 / Math.PI * Math.asin(-3 / Math.sqrt(11) / 2);
    assertThat(fit.at("/parameters/0/correlation/b").asDouble()).isCloseTo(spearman, within(0.03));
    assertThat(codes(fit)).as("tied, but sharp").isEmpty();
  }

  @Test
  void aStandardDeviationCanBeFitted() {
    JsonNode fit =
        closed(
            "{a: [0, 10]}",
            "formula: a, rows: {i: 2, j: 4, k: 4, l: 4, m: 5, n: 5, o: 7, p: 9}, sd: [0.1, 20],"
                + " likelihood: normal");
    assertThat(estimate(fit, 0, "best")).isCloseTo(5, within(1e-3));
    assertThat(estimate(fit, 1, "best")).isCloseTo(2, within(1e-3));
  }

  @Test
  void aCurveIsAveragedOverEachBand() {
    JsonNode fit =
        closed(
            "{a: [0, 1]}",
            "formula: a * age^2, by: age, until: 11, sd: 0.01, likelihood: normal,"
                + " rows: {'<3': 1.5, '3 a 5 anos': 10.5, '6 e mais': 42}");
    assertThat(estimate(fit, 0, "best")).isCloseTo(0.5, within(1e-6));
    assertThat(codes(fit)).isEmpty();
  }

  @Test
  void bothOfTwoEqualPeaksAreSampled() {
    JsonNode fit =
        closed("{a: [-3, 3]}", "formula: a^2, observed: 4, sd: 0.05, likelihood: normal");
    assertThat(estimate(fit, 0, "low")).isCloseTo(-2, within(0.05));
    assertThat(estimate(fit, 0, "high")).isCloseTo(2, within(0.05));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Q203      | {a: [0.1, 2], b: [0.1, 2]}              | a * b     | 0.5, j: 0.5, k: 0.5
          Q203      | {a: [0, 2], b: [0, 2]}                  | a * b     | 0.5, j: 0.5, k: 0.5
          Q203      | {a: [0, 2], b: [0, 2], c: [0, 2]}       | a + b + c | 3, j: 3, k: 3
          Q202 Q203 | {a: [0.1, 2], b: [0.1, 2], c: [0.1, 2]} | a * b * c | 0.5
          Q204      | {a: [0, 1], b: [0, 1]}                  | a         | 0.5, j: 0.5
          Q205      | {a: [0, 1]}                             | a         | 1.02
          Q206      | {a: [0, 1]}                             | a         | 0.2, j: 0.8
          """)
  void eachDoubtIsRaisedByItsCauseAlone(String code, String fit, String formula, String rows) {
    String target = "formula: %s, rows: {i: %s}, sd: 0.02, likelihood: normal";
    assertThat(codes(closed(fit, target.formatted(formula, rows))))
        .containsExactly(code.split(" "));
  }

  @Test
  void aShapeThatIsMissedShowsInTheResiduals() {
    String rows =
        IntStream.range(0, 30).mapToObj(x -> x + ": " + x).collect(Collectors.joining(", "));
    String target = "formula: a + 0 * x, by: x, sd: 9, likelihood: normal, rows: {" + rows + "}";
    assertThat(codes(closed("{a: [0, 30]}", target))).containsExactly("Q207");
  }

  @Test
  void tooFewRunsAreOwnedUpTo() {
    String target = "t: {formula: a * b, observed: 0.5, sd: 0.001, likelihood: normal}";
    JsonNode fit = fits.json(CLOSED, "{a: [0, 9], b: [0, 9]}", target, "--runs", 2000);
    assertThat(fit.get("converged").asBoolean()).isFalse();
    assertThat(codes(fit)).contains("Q201");
  }

  private JsonNode closed(String fit, String target) {
    return fits.json(CLOSED, fit, "t: {" + target + "}");
  }

  /** A quantile of 3,000 independent draws is within 0.012 of its share, at four errors. */
  private static void assertPosterior(
      JsonNode fit, int parameter, double best, Distribution distribution) {
    assertThat(estimate(fit, parameter, "best")).isCloseTo(best, within(1e-3 * distribution.sd()));
    assertThat(estimate(fit, parameter, "low"))
        .isBetween(distribution.quantile(0.013), distribution.quantile(0.037));
    assertThat(estimate(fit, parameter, "median"))
        .isBetween(distribution.quantile(0.464), distribution.quantile(0.536));
    assertThat(estimate(fit, parameter, "high"))
        .isBetween(distribution.quantile(0.963), distribution.quantile(0.987));
  }
}
