package org.limiar.internal.structure.markov.audit;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.compile.Shares;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.AuditCodes;
import org.limiar.internal.text.code.ModelCodes;

/** A cohort is as large at every point of its trace as at the start. */
record Conservation(Markov markov) implements Rule<AuditedModel> {
  @Override
  public List<Finding> check(AuditedModel subject) {
    // Counting at the start of each cycle leaves the trace's last point out of every total.
    boolean atStart =
        subject.model().outcomes().stream()
            .filter(outcome -> outcome.parts().isEmpty())
            .allMatch(outcome -> outcome.countedIn(markov.time()) == CycleCorrection.START);
    int last = markov.cycles() - (atStart ? 1 : 0);
    int worst = 0;
    double drift = 0;
    for (int s = 0; s < subject.runs().size(); s++) {
      double own = drift(subject.runs().get(s).timeline(), last);
      if (Math.abs(own) > Math.abs(drift)) {
        worst = s;
        drift = own;
      }
    }
    // Each row may be off by the engine's tolerance in each cycle.
    if (Math.abs(drift) <= 2 * Shares.SUM_TOLERANCE * markov.cycles()) {
      return List.of();
    }
    double size = subject.population().orElse(1000);
    Figure count = Figure.significant(Math.abs(drift) * size, 3);
    Message people =
        Message.of(drift > 0 ? "audit.created" : "audit.lost", count, Figure.fixed(size, 0), last);
    Position cause =
        subject.raised().stream()
            .filter(problem -> problem.is(ModelCodes.SHARES_SUM))
            .map(Problem::position)
            .findFirst()
            .orElse(markov.position());
    return List.of(
        Finding.warning(AuditCodes.NOT_CONSERVED, "", cause, people)
            .within(Message.of("text.in_strategy", subject.model().strategyNames().get(worst))));
  }

  /** The largest change of the cohort's size from its size at the start. */
  private static double drift(@Nullable Timeline timeline, int last) {
    if (timeline == null) {
      return 0;
    }
    double[] sizes = new double[Math.min(last + 1, timeline.times().length)];
    for (double[] occupancy : timeline.occupancy()) {
      for (int point = 0; point < sizes.length; point++) {
        sizes[point] += occupancy[point];
      }
    }
    return Arrays.stream(sizes)
        .map(size -> size - sizes[0])
        .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
  }
}
