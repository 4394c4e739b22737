package org.limiar.internal.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * A base case, with the further runs that it takes to show it in full.
 *
 * @param totalsByThreshold for each threshold, the totals by strategy when choices are made at it;
 *     empty if every threshold leads to the choices of the base case
 * @param inSubgroup runs one subgroup on request, for the details that pooling loses
 */
public record RunResult(
    BaseCase base,
    List<List<double[]>> totalsByThreshold,
    Function<Subgroup, BaseCase> inSubgroup) {
  public static RunResult of(Model model, Work work) {
    BaseCase base = BaseCase.of(model, work);
    List<List<double[]>> totals = ThresholdRuns.totals(base, work);
    return new RunResult(base, totals, subgroup -> run(base, subgroup, work));
  }

  public List<Problem> warnings() {
    List<Problem> warnings = new ArrayList<>(base.warnings());
    if (!totalsByThreshold.isEmpty()) {
      warnings.add(ThresholdRuns.warning(SensitivityCodes.FIRST_CHOICE_IN_TOTALS, base.model()));
    }
    return warnings;
  }

  private static BaseCase run(BaseCase pooled, Subgroup subgroup, Work work) {
    Model model = pooled.model().in(subgroup);
    return BaseCase.of(model, pooled.inputs(), Evaluator.of(model).runs(ParameterSets.BASE, work));
  }
}
