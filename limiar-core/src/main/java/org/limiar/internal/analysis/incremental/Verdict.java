package org.limiar.internal.analysis.incremental;

import org.limiar.internal.engine.Course;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.text.Figure;
import org.limiar.internal.compile.Inputs;
import java.util.stream.IntStream;
import java.util.List;
import org.limiar.internal.text.Message;
import org.limiar.internal.model.Model;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.text.Text;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.engine.Work;
/**
 * What a run concludes: each strategy against the comparator, and the one to choose.
 *
 * @param totals by strategy and outcome
 * @param threshold see {@link BaseCase#threshold}
 */
public record Verdict(Model model, List<double[]> totals, OptionalDouble threshold) {
  public static Verdict of(BaseCase base) {
    return new Verdict(
        base.model(), base.courses().stream().map(Course::totals).toList(), base.threshold());
  }

  /** Runs a model for its totals alone; throws its errors. */
  public static Verdict of(Model model, Work work) {
    OptionalDouble threshold =
        model.valuation().needsThreshold()
            ? Inputs.of(model).thresholds().stream().mapToDouble(Double::doubleValue).findFirst()
            : OptionalDouble.of(1);
    return new Verdict(model, ofTotals(model, work).totals, threshold);
}

/** Like {@link #of(Model, Work)}, but with no threshold, and so no choice. */
public static Verdict ofTotals(Model model, Work work) {
  Results results = Evaluator.of(model).evaluateAll(ParameterSets.BASE, work);
  return new Verdict(model, List.of(), OptionalDouble.empty()).with(results, 0);
}

  /** The same model's verdict for another set of inputs. */
  public Verdict with(Results results, int set) {
    return new Verdict(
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

  /** "dominant", "R$ 204.71 per QALY": where an increment stands, in a few words. */
  public Text standing(Increment increment) {
    Valuation valuation = model.valuation();
    String currency = model.about().currency();
    if (increment.relation() == Increment.Relation.SAME) {
      return Message.of("verdict.same");
    }
    if (!valuation.needsThreshold()) {
      double net = increment.netBenefit(1);
      return valuation.hasCost() || valuation.inMoney()
          ? Message.of("verdict.net", Figure.money(net, currency))
          : Message.of("verdict.gain", net, unit());
    }
    Figure ratio = Figure.money(increment.ratio().orElse(0), currency);
    return switch (increment.relation()) {
      case DOMINANT -> Message.of("verdict.dominant");
      case DOMINATED -> Message.of("verdict.dominated");
      case SAVES_AT_A_LOSS -> Message.of("verdict.saves", ratio, unit());
      default -> Message.of("verdict.price", ratio, unit());
    };
  }

  private Text unit() {
    Valuation valuation = model.valuation();
    Text label = Text.of(model.outcomes().get(valuation.effect()).label());
    return valuation.sign() < 0 ? Message.of("verdict.averted", label) : label;
  }
}
