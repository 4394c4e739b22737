package org.limiar.internal.structure.markov.cohort;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.engine.Work;
import org.limiar.testing.Models;

class TimeEqualitiesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 week   | mod(time, 3/12) == 0           | true
          1 week   | 0 != mod(age, 1)               | true
          1 week   | phase == 0                     | true
          1 week   | time == 0.5                    | true
          1 week   | age == 10                      | true
          1 week   | mod(cycle, 52/12) == 0         | true
          1 year   | mod(time, 1/12) == 0           | true
          2 years  | floor(age) == 10               | true
          1 month  | mod(time, 3/12) == 0           | false
          1 month  | mod(age, 1) == 5/12            | false
          1 month  | age == 10                      | false
          1 day    | mod(time * 365.25, 7) == 0     | false
          1 week   | mod(cycle, 13) == 1            | false
          1 week   | floor(age) == 10               | false
          1 week   | mod(floor(age), 2) == 0        | false
          1 week   | 2 * (time > 0.5) == 1          | false
          1 week   | time == 50.1                   | false
          1 week   | mod(time, 3/12) < cycle_length | false
          """)
  void warnsOnlyOfAMomentBetweenCycleStarts(String cycle, String test, boolean missed) {
    assertThat(run(cycle, test).warnings().stream().anyMatch(w -> w.code().equals("M210")))
        .isEqualTo(missed);
  }

  /** The last of 160 weeks starts at 3.05 years, so doses are due at 0, 0.25, ..., 3. */
  @Test
  void theSuggestedTestPaysEveryDose() {
    assertThat(run("1 week", "mod(time, 3/12) < cycle_length").totals(0)[0]).isEqualTo(13);
    assertThat(run("1 week", "time >= 0.5 and time < 0.5 + cycle_length").totals(0)[0])
        .isEqualTo(1);
  }

  private static BaseCase run(String cycle, String test) {
    String yaml =
        """
        outcomes: {cost: {role: cost}}
        formulas: {age: 9 + time, phase: "mod(time, 3/12)", dose: "%s"}
        strategies: {Only: {}}
        markov:
          cycle: %s
          cycles: 160
          states: {Well: {start: 1, per_cycle: {cost: dose}}}
        """;
    return BaseCase.of(Models.of(yaml.formatted(test, cycle)), Work.quiet());
  }
}
