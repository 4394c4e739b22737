package org.limiar.internal.view.run;

import java.util.List;
import org.limiar.internal.analysis.incremental.BaseCase;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.study.AnalysisKind;
import org.limiar.internal.study.Option;
import org.limiar.internal.study.Subject;
import org.limiar.internal.view.transmission.ReportEvery;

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
    return work -> new RunView(subject, BaseCase.of(model, work)).output();
  }
}
