package org.limiar.internal.app.analysis.herd;

import java.util.List;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.herd.HerdEffect;
import org.limiar.internal.analysis.run.ReportEvery;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.transmission.Transmission;

/** Static against dynamic: {@code limiar herd}. */
public final class HerdKind implements AnalysisKind {
  @Override
  public String name() {
    return "herd";
  }

  @Override
  public List<Option> options() {
    return List.of(ReportEvery.OPTION);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    Model model = ReportEvery.applied(subject.model(), options);
    Transmission system = HerdEffect.system(model);
    return work -> new HerdView(subject, system, HerdEffect.of(model, work)).output();
  }
}
