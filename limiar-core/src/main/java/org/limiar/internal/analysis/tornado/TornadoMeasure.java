package org.limiar.internal.analysis.tornado;

import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.sweep.Measures;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;

/**
 * The result that a tornado shows for a pair of strategies.
 *
 * @param show net benefit, the ICER, or an outcome's name for the difference in it
 */
public record TornadoMeasure(Model model, StrategyPair pair, String show) {
  /** Net benefit where there is one; otherwise the cost, the effect or the first outcome. */
  static String usual(Model model, boolean hasThreshold) {
    Valuation valuation = model.valuation();
    if (valuation.hasNetBenefit() && hasThreshold && model.strategies().size() > 1) {
      return Measures.NET_BENEFIT;
    }
    int outcome = valuation.hasCost() ? valuation.cost() : Math.max(0, valuation.effect());
    return model.outcomeNames().get(outcome);
  }

  public boolean isRatio() {
    return show.equals(Measures.ICER) && outcome() < 0;
  }

  /** What can be drawn: an ICER only if the base case has one. */
  TornadoMeasure drawable(Comparison base) {
    return isRatio() && base.increment(pair).ratio().isEmpty()
        ? new TornadoMeasure(model, pair, usual(model, base.threshold().isPresent()))
        : this;
  }

  /** NaN where there is none. */
  public double of(Comparison comparison) {
    if (!comparison.isSound()) {
      return Double.NaN;
    }
    if (outcome() >= 0) {
      return comparison.difference(pair, outcome());
    }
    return isRatio()
        ? comparison.increment(pair).ratio().orElse(Double.NaN)
        : comparison.netBenefit(pair);
  }

  /**
   * Where a bar ends. On the way from the base case an ICER passes through 0 if the cost changes
   * sign, and through infinity if the gain does; if both do, any bar would mislead.
   */
  public double barEnd(Comparison end, Comparison base) {
    if (!isRatio() || !end.isSound()) {
      return of(end);
    }
    Increment from = base.increment(pair);
    Increment to = end.increment(pair);
    boolean costHolds = Math.signum(to.cost()) == Math.signum(from.cost());
    if (Math.signum(to.gain()) == Math.signum(from.gain())) {
      return costHolds ? of(end) : 0;
    }
    return costHolds ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /**
   * How far the result moves over the base case and the ends that the model can take. Infinite for
   * an ICER that has no bound between the ends.
   */
  public double width(Swing swing) {
    if (swing.sound().allMatch(end -> isUnmoved(end, swing.base()))) {
      return 0;
    }
    DoubleSummaryStatistics ends =
        swing
            .sound()
            .mapToDouble(end -> barEnd(end, swing.base()))
            .map(end -> Double.isNaN(end) ? Double.POSITIVE_INFINITY : end)
            .summaryStatistics();
    return ends.getMax() - ends.getMin();
  }

  /** A parameter may move both strategies alike, and leave only rounding in their difference. */
  private boolean isUnmoved(Comparison end, Comparison base) {
    Valuation valuation = model.valuation();
    IntStream shown =
        outcome() >= 0
            ? IntStream.of(outcome())
            : IntStream.of(valuation.cost(), valuation.effect());
    return end.matches(base, pair)
        || (end.threshold().equals(base.threshold())
            && shown.filter(o -> o >= 0).allMatch(o -> end.hasSameDifference(base, pair, o)));
  }

  /** The value at which the decision between the pair turns, if this result has one. */
  public OptionalDouble turningPoint(Comparison base) {
    if (outcome() >= 0 || pair.against() == StrategyPair.NOTHING) {
      return OptionalDouble.empty();
    }
    return isRatio() ? base.threshold() : OptionalDouble.of(0);
  }

  /** The index of the outcome that is shown; -1 for net benefit or the ICER. */
  public int outcome() {
    return model.outcomeNames().indexOf(show);
  }
}
