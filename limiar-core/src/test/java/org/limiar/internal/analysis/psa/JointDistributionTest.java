package org.limiar.internal.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

class JointDistributionTest {
  private static final String REST = "\nstrategies: {A: {}}\ntotals: {cost: a}";
  private static final String TWO = "parameters: {a: 1, b: 2}\njoint:\n  g: ";

  @Test
  void aMultivariateNormalHasItsMeansAndCovariances() {
    Psa psa = Psas.run(TWO + "{parameters: [a, b], covariance: [[4, -3], [-3, 9]]}" + REST, 40_000);
    double[] a = Psas.drawn(psa, "a");
    double[] b = Psas.drawn(psa, "b");
    assertThat(Estimate.of(b).mean()).isCloseTo(2, within(0.06));
    assertThat(Estimate.of(a).sd()).isCloseTo(2, within(0.03));
    assertThat(Estimate.of(b).sd()).isCloseTo(3, within(0.045));
    assertThat(new Covariance().covariance(a, b)).isCloseTo(-3, within(0.14));
  }

  /** A Gaussian copula has the rank correlation (6/π)·asin(r/2). */
  @Test
  void aCorrelationKeepsEachDistribution() {
    String yaml =
        """
        parameters:
          a: {distribution: "beta(alpha=2, beta=8)"}
          b: {distribution: "lognormal(mean=5, sd=2)"}
        joint:
          g: {parameters: [a, b], correlation: R}
        """
            + REST;
    Psa psa = Psas.run(yaml.replace("R}", "0.6}"), 4000);
    Estimate a = Estimate.of(Psas.drawn(psa, "a"));
    Estimate b = Estimate.of(Psas.drawn(psa, "b"));
    assertThat(a.mean()).isCloseTo(0.2, within(4 * a.se()));
    assertThat(b.mean()).isCloseTo(5, within(4 * b.se()));
    assertThat(ranks(psa)).isCloseTo(6 / Math.PI * Math.asin(0.3), within(0.04));
    assertThat(ranks(Psas.run(yaml.replace("R}", "-1}"), 100))).isCloseTo(-1, within(1e-12));
  }

  /** A share has mean a/n and variance a(n - a)/(n²(n + 1)). */
  @Test
  void aDirichletRowSumsToOneAndHasBetaShares() {
    for (double size : new double[] {10, 0.01}) {
      String row =
          "parameters: {n: "
              + size
              + "}\njoint:\n  g: {dirichlet: {a: 0.2 * n, b: 0.3 * n, c: 0.5 * n}}";
      Psa psa = Psas.run(row + "\nstrategies: {A: {}}\ntotals: {cost: a, qaly: a + b + c}", 20_000);
      Estimate a = psa.summary().totals().get(0).get(0);
      assertThat(a.mean()).isCloseTo(0.2, within(4 * a.se()));
      assertThat(a.sd()).isCloseTo(Math.sqrt(0.16 / (size + 1)), within(0.03 * a.sd()));
      assertThat(Arrays.stream(psa.sample().gains()[0]).allMatch(sum -> Math.abs(sum - 1) < 1e-11))
          .isTrue();
      assertThat(Models.run(psa.model()).totals(0)[0]).isCloseTo(0.2, within(1e-15));
    }
  }

  @Test
  void aScenarioMayDrawParametersTogetherAndFixingOneLeavesTheOthers() {
    Model model =
        Psas.model(
            "parameters: {a: 1, b: 2}\nscenarios:\n  s: {set: {joint: {g: {parameters: [a, b], covariance: [[4, 3], [3, 9]]}}}}"
                + REST);
    Model joined = Models.inScenario(model, "s");
    assertThat(Psas.drawn(Psas.run(Models.with(joined, "a", 0), 50), "b"))
        .isEqualTo(Psas.drawn(Psas.run(joined, 50), "b"));
  }

  @Test
  void wrongGroupsAreRefused() {
    Map<String, String> codes =
        Map.of(
            "{parameters: [a, b]}", "U110",
            "{parameters: [a, a], covariance: [[1, 0], [0, 1]]}", "U111",
            "{parameters: [a, b], correlation: 0.5}", "U112",
            "{dirichlet: {a: 3}}", "U114",
            "{parameters: [a, b], covariance: [[1], [0.5, 1]]}", "U115",
            "{parameters: [a, b], covariance: [[1, 0], [0.5, 1]]}", "U116",
            "{parameters: [a, b], covariance: [[1, 2], [2, 1]]}", "U117",
            "{dirichlet: {a: 100 * a, b: 5}}", "U118",
            "{parameters: [a, z], covariance: [[1, 0], [0, 1]]}", "M101");
    codes.forEach(
        (group, code) ->
            assertThat(Models.errors(() -> Psas.model(TWO + group + REST)))
                .extracting(Problem::code)
                .containsExactly(code));
    String disagreeing =
        TWO.replace("a: 1", "a: {distribution: 'normal(mean=1, sd=4)'}")
            + "{parameters: [a, b], covariance: [[4, 0], [0, 1]]}";
    assertThat(Models.errors(() -> Psas.model(disagreeing + REST)))
        .extracting(Problem::code)
        .containsExactly("U113");
  }

  private static double ranks(Psa psa) {
    return new SpearmansCorrelation().correlation(Psas.drawn(psa, "a"), Psas.drawn(psa, "b"));
  }
}
