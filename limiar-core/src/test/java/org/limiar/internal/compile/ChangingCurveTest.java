package org.limiar.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.analysis.psa.PsaJob;
import org.limiar.internal.engine.Work;
import org.limiar.testing.Models;

/** The expected values are closed forms. */
class ChangingCurveTest {
  private static final String MODEL =
      """
      outcomes: {read: {}}
      curves:
        os: {family: exponential, rate: 0.2, unit: year, hazard_ratio: "%s"}
      strategies: {A: {}}
      markov:
        cycle: 1 year
        cycles: 20
        count: start
        %s
        states:
          Well: {start: 1, tunnel: 20, per_cycle: {read: "%s"}}
      """;
  private static final String WANING = "if(time < 2, 0.5, 1)";

  private static double survival(double years) {
    return Math.exp(-0.1 * Math.min(years, 2) - 0.2 * Math.max(years - 2, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "patients: 2", "patients: {number: 2, method: events}"})
  void aRatioActsOnlyFromThenOn(String patients) {
    for (double ahead : new double[] {0, 0.5, 30}) {
      assertThat(total(WANING, patients, "survival_at_year(os, time + " + ahead + ")"))
          .isCloseTo(
              IntStream.range(0, 20).mapToDouble(t -> survival(t + ahead)).sum(), within(1e-12));
    }
    assertThat(total(WANING, patients, "survival_at_year(os, 3)"))
        .isCloseTo(20 * survival(3), within(1e-12));
    assertThat(total(WANING, patients, "cycle_hazard(os, 2)")).isCloseTo(20 * 0.1, within(1e-12));
    assertThat(total(WANING, patients, "cycle_hazard(os, stay)"))
        .isCloseTo(2 * 0.1 + 18 * 0.2, within(1e-12));
  }

  @Test
  void aPatientsAttributeMaySetTheRatio() {
    String patients =
        "patients: {number: 3, attributes: {a: {distribution: 'uniform(min=0.4, max=0.6)'}}}";
    assertThat(total("if(time < 2, a, 1)", patients, "-log(survival_at_year(os, 3)) - 0.4 * a"))
        .isCloseTo(20 * 0.2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "if(stay < 3, 0.5, 1) | time | S112@11",
        "if(n > 0, 0.5, 1) | time | S112@11",
        "if(time < 2, 0.5, 1) | stay * cycle_length | S113@11"
      })
  void aPastThatIsNotKnownIsRefused(String ratio, String years, String code) {
    String patients = "patients: {number: 2, trackers: {n: 0}}";
    assertThat(
            Models.codes(MODEL.formatted(ratio, patients, "survival_at_year(os, " + years + ")")))
        .containsOnly(code);
  }

  @Test
  void everyDrawOfAPsaReadsTheCurveThatPeopleMoveBy() {
    String model =
        """
        outcomes: {moved: {}, read: {}}
        parameters:
          hr: {distribution: 'uniform(min=0.4, max=0.8)'}
          shape: {distribution: 'uniform(min=1.1, max=1.4)'}
          lasts: {distribution: 'uniform(min=2, max=6)'}
        curves:
          os:
            family: weibull
            shape: shape + (time >= 10) / 10
            scale: 200
            unit: month
            hazard_ratio: 1 - (1 - hr) * exp(-time / lasts)
        strategies: {A: {}}
        markov:
          cycle: 1 month
          cycles: 1200
          count: start
          states:
            Alive: {start: 0.5, per_year: {moved: 1}, to: {Dead: {curve: os, clock: forward}}}
            Ledger: {start: 0.5, per_year: {read: "survival_at_year(os, time)"}}
            Dead: {dead: true}
        """;
    double[][] draws =
        new PsaJob(Models.of(model), 200, 1, 200, Work.quiet()).chunk(0, Work.quiet());
    assertThat(draws[1]).containsExactly(draws[0], within(1e-10)).doesNotHaveDuplicates();
  }

  private static double total(String ratio, String patients, String read) {
    return Models.run(MODEL.formatted(ratio, patients, read)).runs().get(0).totals()[0];
  }
}
