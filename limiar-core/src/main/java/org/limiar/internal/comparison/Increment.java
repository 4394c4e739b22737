package org.limiar.internal.comparison;

import java.util.OptionalDouble;
import org.limiar.internal.model.Valuation;

/**
 * One strategy against another. Differences that are only rounding are 0.
 *
 * @param gain the difference in effect, signed so that more is better
 */
public record Increment(double cost, double gain) {
  /** Differences this small, as a share of the totals, are rounding. */
  static final double ROUNDING = 1e-12;

  /** Its quadrant of the cost-effectiveness plane. Only the last two have an ICER. */
  public enum Relation {
    SAME,
    DOMINANT,
    DOMINATED,
    /** More costly and better: worth it if the ratio is below the threshold. */
    GAINS_AT_A_COST,
    /** Cheaper and worse: worth it if the ratio is above the threshold. */
    SAVES_AT_A_LOSS
  }

  public static Increment of(double cost, double gain, double baseCost, double baseGain) {
    return new Increment(difference(cost, baseCost), difference(gain, baseGain));
  }

  public static Increment of(Valuation valuation, double[] totals, double[] base) {
    double cost = difference(valuation.costOf(totals), valuation.costOf(base));
    return new Increment(cost, difference(valuation.gainOf(totals), valuation.gainOf(base)));
  }

  public static double difference(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
  }

  public Relation relation() {
    if (cost == 0 && gain == 0) {
      return Relation.SAME;
    }
    if (cost <= 0 && gain >= 0) {
      return Relation.DOMINANT;
    }
    if (cost >= 0 && gain <= 0) {
      return Relation.DOMINATED;
    }
    return cost > 0 ? Relation.GAINS_AT_A_COST : Relation.SAVES_AT_A_LOSS;
  }

  /** The ICER; empty unless cost is traded for effect. */
  public OptionalDouble ratio() {
    return Math.signum(cost) * Math.signum(gain) > 0
        ? OptionalDouble.of(cost / gain)
        : OptionalDouble.empty();
  }

  public double netBenefit(double threshold) {
    return threshold * gain - cost;
  }

  /** The net benefit, or 0 if that is only rounding. */
  public double advantage(double threshold) {
    return difference(threshold * gain, cost);
  }
}
