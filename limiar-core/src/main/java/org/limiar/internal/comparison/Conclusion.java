package org.limiar.internal.comparison;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;

/**
 * What a run concludes: each strategy against the comparator, and the one to choose.
 *
 * @param totals by strategy and outcome
 * @param threshold see {@link BaseCase#threshold}
 */
public record Conclusion(Model model, List<double[]> totals, OptionalDouble threshold) {
  public static Conclusion of(BaseCase base) {
    return new Conclusion(
        base.model(), base.runs().stream().map(StrategyRun::totals).toList(), base.threshold());
  }

  /** Runs a model for its totals alone; throws its errors. */
  public static Conclusion of(Model model, Work work) {
    OptionalDouble threshold =
        model.valuation().needsThreshold()
            ? Inputs.of(model).thresholds().stream().mapToDouble(Double::doubleValue).findFirst()
            : OptionalDouble.of(1);
    return new Conclusion(model, ofTotals(model, work).totals, threshold);
  }

  /** Like {@link #of(Model, Work)}, but with no threshold, and so no choice. */
  public static Conclusion ofTotals(Model model, Work work) {
    Results results = Evaluator.of(model).evaluateAll(ParameterSets.BASE, work);
    return new Conclusion(model, List.of(), OptionalDouble.empty()).with(results, 0);
  }

  /** The same model's verdict for another set of inputs. */
  public Conclusion with(Results results, int set) {
    return new Conclusion(
        model,
        IntStream.range(0, results.strategies()).mapToObj(s -> results.of(s, set)).toList(),
        threshold);
  }

  /** Against the comparator. */
  public Increment increment(int strategy) {
    return Increment.of(model.valuation(), totals.get(strategy), totals.get(0));
  }

  /** The strategy of highest net benefit; empty without a threshold or without a choice. */
  public OptionalInt best() {
    return threshold.isPresent() && totals.size() > 1
        ? OptionalInt.of(Frontier.of(model.valuation(), totals).best(threshold.getAsDouble()))
        : OptionalInt.empty();
  }
}
