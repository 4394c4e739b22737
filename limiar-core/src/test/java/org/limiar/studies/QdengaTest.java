package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;
import org.limiar.testing.Project;

/**
 * Expected values are those that Vasconcelos (2025) publishes, or that {@code reference/qdenga.mjs}
 * prints.
 */
class QdengaTest {
  @ParameterizedTest
  @CsvSource({
    "0, 987.644818, 10.552729, 1605.417970, 14.678554",
    "1, 856.868777, 11.023704, 999.351616, 15.424488",
    "2, 908.525313, 10.837669, 1238.747826, 15.129844"
  })
  void matchesTheReferenceTotals(
      int strategy, double cost, double qaly, double plainCost, double plainQaly) {
    StrategyRun run = Models.run(Models.example("qdenga")).runs().get(strategy);
    assertThat(run.totals()).containsExactly(new double[] {cost, qaly}, within(5e-7));
    assertThat(run.undiscounted())
        .containsExactly(new double[] {plainCost, plainQaly}, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "balanced, 986.441679, 10.535964, 856.868777, 11.023704,",
    "death_once, 666.634820, 10.535964, 766.478414, 11.023704, 204.71",
    "'', 144.415232, 11.148652, 662.737088, 11.300992, 3402.41"
  })
  void matchesEachCorrection(
      String scenario, double cost, double qaly, double newCost, double newQaly, Double icer) {
    BaseCase base = Models.run(Models.inScenario(Models.example("qdenga-corrected"), scenario));
    assertThat(base.totals(0)).containsExactly(new double[] {cost, qaly}, within(5e-7));
    assertThat(base.totals(1)).containsExactly(new double[] {newCost, newQaly}, within(5e-7));
    Increment increment = base.frontier().increment(1, 0);
    if (icer == null) {
      assertThat(increment.relation()).isEqualTo(Increment.Relation.DOMINANT);
    } else {
      assertThat(increment.ratio().orElseThrow()).isCloseTo(icer, within(0.005));
    }
  }

  @Test
  void createsThePeopleThatThePublishedRowCreates() {
    BaseCase base = Models.run(Models.example("qdenga"));
    double[][] trace = base.runs().get(0).timeline().occupancy();
    // The published trace has 16 rows: the starts of the cycles.
    double people = 29673 * Stream.of(trace).mapToDouble(state -> state[15]).sum();
    assertThat(people - 29673).isCloseTo(191, within(0.5));
    assertThat(base.warnings()).singleElement().extracting(Problem::code).isEqualTo("M204");
  }

  @Test
  void accumulatesAsPublished() {
    BaseCase base = Models.run(Models.example("qdenga"));
    StrategyRun none = base.runs().get(0);
    assertThat(none.cumulative(0, true)[2]).isCloseTo(13.15, within(0.005));
    assertThat(none.cumulative(1, true)[2]).isCloseTo(1.939, within(0.0005));
    assertThat(none.cumulative(0, true)[12]).isCloseTo(618.52, within(0.005));
    assertThat(none.cumulative(1, true)[12]).isCloseTo(8.759, within(0.0005));
    assertThat(base.breakEvenYear(1)).hasValue(15);
  }

  @Test
  void breaksEvenInYearTwelveWithThePriceSpreadAsPublished() throws IOException {
    String instalment = "      per_cycle: {cost: spread * course_price / 16 * 1.05^time}\n";
    String spread =
        Files.readString(Project.example("qdenga/model.yaml"))
            .replace("format: 1", "formulas: {spread: 0}")
            .replace("    upfront: {cost: course_price}\n    set:", "    set:\n      spread: 1")
            .replace("      per_year:", instalment + "      per_year:");
    BaseCase base = Models.run(spread);
    assertThat(base.totals(1)[0]).isCloseTo(856.868777, within(5e-7));
    assertThat(base.breakEvenYear(1)).hasValue(12);
  }
}
