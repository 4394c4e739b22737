package org.limiar.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.model.Model;
import org.limiar.testing.Models;
import org.limiar.testing.RandomCohort;

/** The engine's own trace is the reference for what the audit says of a cohort. */
class RandomModelsTest {
  @Test
  void aBalancedCohortIsConservedAndItsUnreachableStatesStayEmpty() {
    for (long seed = 0; seed < 25; seed++) {
      Model model = Models.of(new RandomCohort(seed).yaml());
      Audit audit = Audit.of(model, Work.quiet());
      assertThat(Audits.codes(audit))
          .as("seed %d", seed)
          .noneMatch(code -> code.matches("(M204|A101)@.*"));
      for (Finding finding : audit.findings()) {
        if (finding.problem().code().equals("A106")) {
          for (StrategyRun run : Models.run(model).runs()) {
            Timeline timeline = run.timeline();
            assertThat(timeline.occupancy()[timeline.states().indexOf(finding.about())])
                .containsOnly(0);
          }
        }
      }
    }
  }
}
