package org.limiar.internal.model;

import java.util.List;
import java.util.function.Predicate;

/**
 * Which outcomes make the headline comparison. A model without a cost, or without an effect, is
 * compared as if that were 0 everywhere.
 *
 * @param cost the index of the first cost; -1 if there is none
 * @param effect the index of the first effect or harm, else of the first benefit; -1 if none
 * @param sign -1 if the effect is a harm, else 1
 * @param inMoney whether the effect is a benefit, which needs no threshold
 */
public record Valuation(int cost, int effect, int sign, boolean inMoney) {
  public static Valuation of(List<Outcome> outcomes) {
    int health = first(outcomes, Outcome::isHealth);
    int effect = health >= 0 ? health : first(outcomes, o -> o.role() == Outcome.Role.BENEFIT);
    int cost = first(outcomes, outcome -> outcome.role() == Outcome.Role.COST);
    int sign = effect < 0 ? 1 : outcomes.get(effect).sign();
    return new Valuation(cost, effect, sign, health < 0 && effect >= 0);
  }

  public boolean hasCost() {
    return cost >= 0;
  }

  public boolean hasEffect() {
    return effect >= 0;
  }

  /** Whether strategies can be ranked at all. */
  public boolean hasCostOrEffect() {
    return hasCost() || hasEffect();
  }

  public boolean hasNetBenefit() {
    return hasCost() && hasEffect();
  }

  /** Whether net benefit means anything only at a threshold; otherwise take 1 for it. */
  public boolean needsThreshold() {
    return hasNetBenefit() && !inMoney;
  }

  public double costOf(double[] totals) {
    return hasCost() ? totals[cost] : 0;
  }

  /** The effect, signed so that more is better. */
  public double gainOf(double[] totals) {
    return hasEffect() ? sign * totals[effect] : 0;
  }

  public double netBenefit(double[] totals, double threshold) {
    return threshold * gainOf(totals) - costOf(totals);
  }

  private static int first(List<Outcome> outcomes, Predicate<Outcome> wanted) {
    for (int o = 0; o < outcomes.size(); o++) {
      if (wanted.test(outcomes.get(o))) {
        return o;
      }
    }
    return -1;
  }
}
