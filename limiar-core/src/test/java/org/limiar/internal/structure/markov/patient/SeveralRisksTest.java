package org.limiar.internal.structure.markov.patient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limiar.internal.structure.markov.patient.PatientEngineTest.assertAgrees;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.testing.Models;

/** Expected values are the closed forms of competing exponential risks. */
class SeveralRisksTest {
  private static final String RISKS =
      "[{curve: cancer, clock: forward, pay: {first: 1}}, {rate_per_year: 0.02, pay: {second: 1}}]";

  /** The share who leave in ten years, divided by the sum of the hazards. */
  private static final double PER_HAZARD = -Math.expm1(-10 * 0.15) / 0.15;

  private static String model(String risks, String patients) {
    return """
        outcomes: {first: {role: cost}, second: {role: effect}}
        curves: {cancer: {family: exponential, rate: 0.1, unit: year}}
        strategies: {A: {}}
        markov:
          cycle: 1 year
          cycles: 10
          states:
            Ill: {start: 1, to: {Dead: %s, Cured: {rate_per_year: 0.03}}}
            Cured: {}
            Dead: {dead: true}
          %s
        """
        .formatted(risks, patients);
  }

  @Test
  void hazardsAddInACohortAndEachRiskPaysForItsOwn() {
    StrategyRun run = Models.run(model(RISKS, "")).runs().get(0);
    assertThat(run.totals())
        .containsExactly(new double[] {0.1 * PER_HAZARD, 0.02 * PER_HAZARD}, within(1e-12));
    assertThat(run.timeline().occupancy()[2][10]).isCloseTo(0.12 * PER_HAZARD, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"cycles", "events"})
  void hazardsAddForPatients(String method) {
    String patients = "patients: {number: 40000, method: %s}".formatted(method);
    assertAgrees(
        Models.run(model(RISKS, patients)).runs().get(0), 0.1 * PER_HAZARD, 0.02 * PER_HAZARD);
  }

  @Test
  void risksThatRecurAreIndependent() {
    String yaml =
        model(RISKS, "patients: {number: 40000, method: events}").replace("{Dead: [", "{Ill: [");
    double years = -Math.expm1(-10 * 0.03) / 0.03;
    assertAgrees(Models.run(yaml).runs().get(0), 0.1 * years, 0.02 * years);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [0.1, {rate_per_year: 1}] | S130
          [{p: 0.1}, {rate_per_year: 1}] | S130
          [{after_years: 2}, {rate_per_year: 1}] | S130
          [[{rate_per_year: 1}]] | S130
          [{curve: cancer}, {rate_per_year: 1}] | S122
          [{curve: cancer, clock: forward, rate_per_year: 1}] | S121
          [{rate_per_year: 1}, {rate_per_year: -0.5}] | S123
          """)
  void refuses(String risks, String code) {
    assertThat(Models.codes(model(risks, ""))).singleElement().asString().startsWith(code);
  }
}
