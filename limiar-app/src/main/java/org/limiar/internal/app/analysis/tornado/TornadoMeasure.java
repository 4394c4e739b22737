package org.limiar.internal.app.analysis.tornado;

import java.util.OptionalDouble;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sweep.Measures;
import org.limiar.internal.analysis.tornado.Swing;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * The result that a tornado shows for a pair of strategies.
 *
 * @param show net benefit, the ICER, or an outcome's name for the difference in it
 * @param worth see {@link ComparisonOptions#worth}
 */
public record TornadoMeasure(Model model, StrategyPair pair, String show, OptionalDouble worth) {
  /** Net benefit where there is one; otherwise the cost, the effect or the first outcome. */
  static String usual(Model model, boolean hasThreshold) {
    Valuation valuation = model.valuation();
    if (valuation.hasCost()
        && valuation.hasEffect()
        && hasThreshold
        && model.strategies().size() > 1) {
      return Measures.NET_BENEFIT;
    }
    int outcome = valuation.hasCost() ? valuation.cost() : Math.max(0, valuation.effect());
    return model.outcomeNames().get(outcome);
  }

  boolean isRatio() {
    return show.equals(Measures.ICER) && outcome() < 0;
  }

  /** What can be drawn: an ICER only if the base case has one. */
  TornadoMeasure drawable(Comparison base) {
    return isRatio() && base.increment(pair).ratio().isEmpty()
        ? new TornadoMeasure(model, pair, usual(model, worth.isPresent()), worth)
        : this;
  }

  /** NaN where there is none. */
  public double of(Comparison trial) {
    if (!trial.isSound()) {
      return Double.NaN;
    }
    if (outcome() >= 0) {
      return trial.difference(pair, outcome());
    }
    Increment step = trial.increment(pair);
    return isRatio() ? step.ratio().orElse(Double.NaN) : step.netBenefit(worth.orElseThrow());
  }

  /**
   * Where a bar ends. On the way from the base case an ICER passes through 0 if the cost changes
   * sign, and through infinity if the gain does; if both do, no bar tells the truth.
   */
  double reach(Comparison end, Comparison base) {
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

  /** Infinite for an ICER that has no bound between the ends. */
  double width(Swing swing) {
    return swing.width(
        pair,
        trial -> {
          double reach = reach(trial, swing.base());
          return Double.isNaN(reach) ? Double.POSITIVE_INFINITY : reach;
        });
  }

  Text text(Comparison trial) {
    if (!trial.isSound()) {
      return Message.of("sensitivity.invalid");
    }
    return isRatio() ? new Wording(model).ratio(trial.increment(pair)) : amount(of(trial));
  }

  Figure amount(double value) {
    Wording wording = new Wording(model);
    return outcome() >= 0 ? wording.amount(outcome(), value) : wording.money(value);
  }

  Text label() {
    Wording wording = new Wording(model);
    if (outcome() >= 0) {
      Text name = wording.outcome(outcome());
      return pair.against() == StrategyPair.NOTHING
          ? name
          : Message.of("sensitivity.difference", name);
    }
    if (isRatio()) {
      return Message.of("view.icer");
    }
    return model.valuation().needsThreshold()
        ? Message.of("sensitivity.net_benefit_at", wording.perUnit(worth.orElseThrow()))
        : Message.of("view.net_benefit");
  }

  Text title() {
    Wording wording = new Wording(model);
    Text who = wording.strategy(pair.strategy());
    return pair.against() == StrategyPair.NOTHING
        ? who
        : Message.of("view.pair", who, wording.strategy(pair.against()));
  }

  public Axis axis() {
    return outcome() >= 0
        ? new Wording(model).axis(outcome(), label())
        : Axis.money(label(), model.metadata().currency());
  }

  /** The value at which the decision between the pair turns, if this result has one. */
  OptionalDouble turningPoint() {
    if (outcome() >= 0 || pair.against() == StrategyPair.NOTHING) {
      return OptionalDouble.empty();
    }
    return isRatio() ? worth : OptionalDouble.of(0);
  }

  private int outcome() {
    return model.outcomeNames().indexOf(show);
  }
}
