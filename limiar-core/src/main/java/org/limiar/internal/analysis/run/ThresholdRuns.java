package org.limiar.internal.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.PsaCodes;

/**
 * A tree's {@code choose} takes the best branch at the first threshold, so a statement about
 * another threshold needs a run that chooses there. A model with no such choice is not run again.
 */
public final class ThresholdRuns {
  private ThresholdRuns() {}

  /** See {@link RunResult#totalsByThreshold}. */
  static List<List<double[]>> totals(BaseCase base, Work work) {
    Model model = base.model();
    if (!model.choosesByThreshold()) {
      return List.of();
    }
    List<Comparison> all = new ArrayList<>(List.of(base.comparison()));
    for (Formula threshold : laterThresholds(model)) {
      all.add(Evaluator.compare(model.choosingAt(threshold), work));
    }
    boolean same = all.stream().allMatch(all.get(0)::matches);
    return same ? List.of() : all.stream().map(Comparison::totals).toList();
  }

  /** A warning of this code, given the first threshold, if a listed one leads to other choices. */
  public static Optional<Problem> warning(Code code, Model model, Work work) {
    return warning(code, model, laterThresholds(model), work);
  }

  /**
   * Likewise for curves from 0 to {@code highest}. Net benefits are straight lines in the
   * threshold, so a choice that is best at both ends is best between them.
   */
  public static Optional<Problem> curveWarning(Model model, double highest, Work work) {
    List<Formula> ends =
        List.of(Formula.of(0, Position.NOWHERE), Formula.of(highest, Position.NOWHERE));
    return warning(PsaCodes.FIRST_CHOICE_KEPT, model, ends, work);
  }

  private static Optional<Problem> warning(
      Code code, Model model, List<Formula> others, Work work) {
    if (!model.choosesByThreshold() || others.isEmpty()) {
      return Optional.empty();
    }
    Comparison first = Evaluator.compare(model, work);
    boolean same =
        others.stream().allMatch(t -> first.matches(Evaluator.compare(model.choosingAt(t), work)));
    return same ? Optional.empty() : Optional.of(warning(code, model));
  }

  /** For a model that is known to choose otherwise at another threshold. */
  static Problem warning(Code code, Model model) {
    return code.warning(
        model.structure().firstChoice().orElseThrow(), Inputs.of(model).thresholds().get(0));
  }

  private static List<Formula> laterThresholds(Model model) {
    return model.metadata().thresholds().stream().skip(1).toList();
  }
}
