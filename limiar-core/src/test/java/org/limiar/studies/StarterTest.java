package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.testing.Models;

/** Expected values are those of {@code reference/starter.mjs}. */
class StarterTest {
  @Test
  void matchesTheReferenceProgram() {
    BaseCase base = Models.run(Models.example("starter"));
    assertThat(base.totals(0)[0]).isCloseTo(549.520698, within(5e-7));
    assertThat(base.totals(0)[1]).isCloseTo(12.705184, within(5e-7));
    assertThat(base.totals(1)[0]).isCloseTo(1225.805211, within(5e-7));
    assertThat(base.totals(1)[1]).isCloseTo(12.751897, within(5e-7));
    assertThat(base.frontier().icer(1).orElseThrow()).isCloseTo(14477.39, within(0.005));
  }
}
