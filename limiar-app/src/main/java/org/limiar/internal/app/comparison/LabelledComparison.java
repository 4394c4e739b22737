package org.limiar.internal.app.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * Strategies with their costs and effects, ready to be shown: from a model, or from a plain table.
 *
 * @param effects as they are counted, so that a harm is positive
 * @param thresholds the first is the headline
 */
public record LabelledComparison(
    List<Text> names,
    double[] costs,
    double[] effects,
    Valuation valuation,
    String effectLabel,
    String currency,
    List<Double> thresholds,
    Frontier frontier) {

  /** From each strategy's totals. */
  public static LabelledComparison of(Model model, List<double[]> totals, List<Double> thresholds) {
    Valuation valuation = model.valuation();
    return new LabelledComparison(
        new Wording(model).strategies(),
        totals.stream().mapToDouble(valuation::costOf).toArray(),
        totals.stream().mapToDouble(t -> valuation.sign() * valuation.gainOf(t)).toArray(),
        valuation,
        valuation.hasEffect() ? model.outcomes().get(valuation.effect()).label() : "",
        model.metadata().currency(),
        valuation.needsThreshold() ? thresholds : List.of(),
        Frontier.of(valuation, totals));
  }

  public static LabelledComparison of(BaseCase base) {
    List<double[]> totals = base.runs().stream().map(StrategyRun::totals).toList();
    return of(base.model(), totals, base.inputs().thresholds());
  }

  public int size() {
    return names.size();
  }

  public Figure money(double amount) {
    return Figure.money(amount, currency);
  }

  public Text effectHeading() {
    return Wording.customary(effectLabel, "");
  }

  /** "QALYs gained", "Cases averted". */
  public Text gainHeading() {
    return Message.of(valuation.sign() > 0 ? "view.gain" : "view.reduction", effectHeading());
  }

  public Text unit() {
    return Wording.unit(effectLabel, valuation.sign());
  }

  public Text perUnit(double threshold) {
    return Message.of("view.per", Figure.roundMoney(threshold, currency), unit());
  }

  /** An effect, with enough decimals to show three digits of the strategies' spread. */
  public Figure effect(double value) {
    if (valuation.inMoney()) {
      return money(value);
    }
    double size = Arrays.stream(effects).map(Math::abs).max().orElse(0);
    double spread = Arrays.stream(effects).map(e -> Math.abs(e - effects[0])).max().orElse(0);
    double shown = spread > 1e-9 * size ? spread : size;
    int decimals = shown == 0 ? 0 : 2 - (int) Math.floor(Math.log10(shown));
    return Figure.fixed(value, Math.max(size >= 1000 ? 2 : 3, Math.min(12, decimals)));
  }

  /** The strategy to choose; empty if that takes a threshold and there is none. */
  public OptionalInt best() {
    if (!thresholds.isEmpty()) {
      return OptionalInt.of(frontier.best(thresholds.get(0)));
    }
    return !valuation.needsThreshold() || frontier.members().size() == 1
        ? OptionalInt.of(frontier.best(1))
        : OptionalInt.empty();
  }

  /** The strategy that a summary sets against the comparator: the best, or else the second. */
  public int featured() {
    return Math.max(1, best().orElse(1));
  }

  public double netBenefit(int strategy, double threshold) {
    return threshold * valuation.sign() * effects[strategy] - costs[strategy];
  }

  /** Cost per unit of effect, against nothing at all; NaN for a harm. */
  public double averageRatio(int strategy) {
    return valuation.sign() > 0 && effects[strategy] != 0
        ? costs[strategy] / effects[strategy]
        : Double.NaN;
  }
}
