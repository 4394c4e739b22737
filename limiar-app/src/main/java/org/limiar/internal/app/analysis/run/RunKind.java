package org.limiar.internal.app.analysis.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.run.ReportEvery;
import org.limiar.internal.analysis.run.RunResult;
import org.limiar.internal.analysis.scenarios.Subgroups;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.analysis.scenarios.SubgroupsView;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;

/** The base case: {@code limiar run}. */
public final class RunKind implements AnalysisKind {
  @Override
  public String name() {
    return "run";
  }

  @Override
  public List<Option> options() {
    return List.of(ReportEvery.OPTION);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    Model model = ReportEvery.applied(subject.model(), options);
    Plan pooled = work -> new RunView(subject, RunResult.of(model, work)).output(work);
    // Places may be thousands, and have a command of their own.
    if (model.study().subgroups().isEmpty() || !model.study().places().rows().isEmpty()) {
      return pooled;
    }
    return work ->
        withSubgroups(
            subject,
            pooled.run(work),
            new SubgroupsView(subject, Subgroups.of(subject.model(), 0, work)));
  }

  private static Output withSubgroups(Subject subject, Output pooled, SubgroupsView each) {
    List<Section> sections = new ArrayList<>(pooled.document().sections());
    // After the verdict and the pooled results.
    sections.add(2, each.section());
    Map<String, Object> json = new LinkedHashMap<>(pooled.json());
    json.put("subgroups", each.subgroupsJson());
    return new Output(SubjectView.document(subject, sections), json);
  }
}
