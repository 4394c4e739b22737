package org.limiar.internal.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.limiar.testing.Models;
import org.limiar.testing.TimeFormulas;

/** The expected values are those of exact fractions. */
class RoundingTest {
  static List<String> cycles() {
    return TimeFormulas.CYCLES;
  }

  @ParameterizedTest
  @MethodSource("cycles")
  void everyMarkovEngineGivesWhatFractionsWould(String cycle) {
    assertThat(totals(TimeFormulas.model(cycle, 20_000, "")))
        .containsExactly(TimeFormulas.exact(20_000), within(0.01));
    for (String method : List.of("cycles", "events")) {
      String patients = "patients: {number: 2, method: %s}".formatted(method);
      assertThat(totals(TimeFormulas.model(cycle, 600, patients)))
          .containsExactly(TimeFormulas.exact(600), within(0.01));
    }
  }

  @Test
  void staysInATunnelAreFoldedExactly() {
    assertThat(
            totals(
                """
                outcomes: {doses: {}, late: {}}
                strategies: {A: {}}
                markov:
                  cycle: 1 month
                  cycles: 120
                  count: start
                  states:
                    Well:
                      start: 1
                      tunnel: 120
                      per_cycle:
                        doses: mod(stay * cycle_length, 4/12) == 0
                        late: stay * cycle_length - 5/12 >= 0
                """))
        .containsExactly(30, 116);
  }

  @Test
  void anEpidemicsEventsMeetTheirTimes() {
    assertThat(
            totals(
                """
                outcomes: {doses: {}, years: {}}
                strategies: {A: {}}
                transmission:
                  unit: year
                  horizon: 5.95
                  compartments: {S: 1, V: 0}
                  flows: []
                  per_year: {years: "mod(floor(time * 10) / 10, 0.3) == 0"}
                  events:
                    - {at: 0, every: 0.1, from: S, to: V, number: 0.01, pay: {doses: "100 * (mod(time, 0.3) == 0)"}}
                """))
        .containsExactly(new double[] {20, 2}, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1e-12 > 0 | 1",
        "1e-300 * 3 > 1e-300 * 2 | 1",
        "1e15 + 1 > 1e15 | 1",
        "1 + 1e-14 == 1 | 0",
        "1 - 0.99999999999999 > 0 | 1",
        "5 < 1 / 0 | 1",
        "floor(1 - 1e-14) | 0",
        "ceil(1e-200 / 3) | 1",
        "floor(1e15 + 0.5) - 1e15 | 0",
        "mod(1e15 + 1, 2) | 1",
        "0.1 + 0.2 == 0.3 | 1",
        "floor(0.3 / 0.1) | 3",
        "mod(0.3, 0.1) | 0",
        "round(1.005 * 100) | 101"
      })
  void otherNumbersKeepAllButTheirLastBits(String formula, double expected) {
    String model = "outcomes: {x: {}}\nstrategies: {A: {}}\ntotals: {x: \"%s\"}";
    assertThat(totals(model.formatted(formula))).containsExactly(expected);
  }

  private static double[] totals(String yaml) {
    return Models.run(yaml).runs().get(0).totals();
  }
}
