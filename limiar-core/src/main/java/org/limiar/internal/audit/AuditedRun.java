package org.limiar.internal.audit;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.run.ReportEvery;
import org.limiar.internal.analysis.run.RunResult;
import org.limiar.internal.analysis.scenarios.Subgroups;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Study;
import org.limiar.internal.read.Field;

/**
 * What {@code limiar run} finds. It is in this package because it uses the audit.
 *
 * @param audit of the rules that need no further run
 * @param subgroups empty if there are none, or if they are places, which may be thousands and have
 *     a command of their own
 */
public record AuditedRun(RunResult result, Audit audit, Optional<Subgroups> subgroups) {
  public static final Analysis<AuditedRun> ANALYSIS =
      Analysis.of("run", List.of(ReportEvery.OPTION), AuditedRun::plan);

  private static Plan<AuditedRun> plan(Subject subject, Field options) {
    Model model = ReportEvery.applied(subject.model(), options);
    Study study = model.study();
    boolean listsSubgroups = !study.subgroups().isEmpty() && study.places().rows().isEmpty();
    return work -> {
      RunResult result = RunResult.of(model, work);
      return new AuditedRun(
          result,
          Audit.quick(result.base(), work),
          listsSubgroups ? Optional.of(Subgroups.of(subject.model(), 0, work)) : Optional.empty());
    };
  }
}
