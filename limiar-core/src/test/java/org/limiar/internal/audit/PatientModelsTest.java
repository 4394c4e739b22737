package org.limiar.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limiar.internal.audit.Audits.found;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PatientModelsTest {
  private static final String DEAD = "Dead: {dead: true}";

  private static List<String> simulated(String method, String... edits) {
    String patients =
        "  patients: {number: 400, method: " + method + ", trackers: {spells: 0}}\n  states:";
    return found(
        Stream.concat(Stream.of("  states:", patients), Stream.of(edits)).toArray(String[]::new));
  }

  @Test
  void aMoveThatRestsOnAPatientsHistoryIsPossible() {
    assertThat(
            simulated(
                "cycles",
                "Well: 0.6",
                "Well: {p: 0.6 / (1 + spells), update: {spells: spells + 1}}"))
        .noneMatch(code -> code.startsWith("A1"));
  }

  @Test
  void theDeadAreWatchedStayByStay() {
    assertThat(simulated("cycles", DEAD, "Dead: {dead: true, per_year: {cost: 9}}"))
        .contains("A102@25");
    assertThat(simulated("cycles", DEAD, "Dead: {dead: true, per_year: {cost: 9 * (stay == 1)}}"))
        .noneMatch(code -> code.startsWith("A1"));
  }

  @Test
  void aRateOfZeroIsNoMove() {
    String row = "{Well: 0.6, Dead: 0.1, Ill: rest}";
    assertThat(found(row, "{Well: {rate_per_year: 0}, Dead: {rate_per_year: 0.05}}"))
        .containsExactly("A108@21");
    assertThat(found(row, "{Well: {rate_per_year: 1}, Dead: {rate_per_year: 0.1}}")).isEmpty();
  }
}
