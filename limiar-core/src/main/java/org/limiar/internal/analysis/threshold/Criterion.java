package org.limiar.internal.analysis.threshold;

import org.limiar.internal.comparison.Increment;

/**
 * What makes one strategy better than another.
 *
 * @param threshold the willingness to pay; only net benefit uses it
 */
public record Criterion(Measure quantity, double threshold) {
  static final Criterion COST = new Criterion(Measure.COST, 0);
  static final Criterion EFFECT = new Criterion(Measure.EFFECT, 0);

  /** What is compared. */
  public enum Measure {
    NET_BENEFIT,
    COST,
    EFFECT
  }

  public static Criterion netBenefit(double threshold) {
    return new Criterion(Measure.NET_BENEFIT, threshold);
  }

  /** Above 0 where the strategy is the better one; 0 for a difference that is only rounding. */
  public double advantage(Increment increment) {
    return switch (quantity) {
      case NET_BENEFIT -> increment.advantage(threshold);
      case COST -> 0 - increment.cost();
      case EFFECT -> increment.gain();
    };
  }
}
