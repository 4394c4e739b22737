package org.limiar.internal.app.analysis;

import java.util.function.BiFunction;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.read.Field;

/**
 * An analysis as users meet it: how its result is shown, and where.
 *
 * @param exploresUncertainty whether a report counts it as an analysis of uncertainty
 */
public record AnalysisView<R>(
    Analysis<R> analysis,
    BiFunction<Subject, R, ResultView> view,
    Placement placement,
    boolean exploresUncertainty) {
  public static <R> AnalysisView<R> of(
      Analysis<R> analysis, BiFunction<Subject, R, ResultView> view, Placement placement) {
    return new AnalysisView<>(analysis, view, placement, false);
  }

  public AnalysisView<R> exploringUncertainty() {
    return new AnalysisView<>(analysis, view, placement, true);
  }

  Plan<AnalysisResult> plan(Subject subject, Field options) {
    Plan<R> plan = analysis.planner().plan(subject, options);
    return work -> new AnalysisResult(subject, view.apply(subject, plan.run(work)));
  }
}
