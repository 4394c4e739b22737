package org.limiar.internal.analysis.psa;

import java.util.Arrays;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.model.Valuation;

/**
 * The results of equally likely draws, whichever tool made them. Arrays are never written to.
 *
 * @param totals by strategy, outcome and draw
 * @param costs the headline cost, by strategy and draw
 * @param gains the headline effect, signed so that more is better
 */
public record Sample(double[][][] totals, double[][] costs, double[][] gains) {

  public static Sample of(double[][][] totals, Valuation valuation) {
    double[] zeros =
        new double[valuation.hasCost() && valuation.hasEffect() ? 0 : totals[0][0].length];
    double[][] costs = new double[totals.length][];
    double[][] gains = new double[totals.length][];
    for (int s = 0; s < totals.length; s++) {
      costs[s] = valuation.hasCost() ? totals[s][valuation.cost()] : zeros;
      gains[s] = valuation.hasEffect() ? totals[s][valuation.effect()] : zeros;
      if (valuation.sign() < 0) {
        gains[s] = Arrays.stream(gains[s]).map(harm -> -harm).toArray();
      }
    }
    return new Sample(totals, costs, gains);
  }

  public int strategies() {
    return totals.length;
  }

  public int draws() {
    return costs[0].length;
  }

  /** Only two strategies, of which {@code against} comes first. */
  Sample pair(int strategy, int against) {
    return new Sample(
        new double[][][] {totals[against], totals[strategy]},
        new double[][] {costs[against], costs[strategy]},
        new double[][] {gains[against], gains[strategy]});
  }

  double netBenefit(int strategy, int draw, double threshold) {
    return threshold * gains[strategy][draw] - costs[strategy][draw];
  }

  public Increment increment(int strategy, int against, int draw) {
    return Increment.of(
        costs[strategy][draw], gains[strategy][draw], costs[against][draw], gains[against][draw]);
  }

  /** The incremental net benefit of each of the first {@code count} draws. */
  public double[] netGains(int strategy, int against, double threshold, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, draw -> increment(strategy, against, draw).netBenefit(threshold));
    return values;
  }

  /** The strategy of highest net benefit in a draw; the first, where several are equal. */
  int best(int draw, double threshold) {
    int best = 0;
    double most = netBenefit(0, draw, threshold);
    for (int s = 1; s < costs.length; s++) {
      double benefit = netBenefit(s, draw, threshold);
      best = benefit > most ? s : best;
      most = Math.max(most, benefit);
    }
    return best;
  }

  /** The least net benefit that differs from a strategy's only by rounding. */
  double tiedFrom(int strategy, int draw, double threshold) {
    double size = Math.abs(threshold * gains[strategy][draw]) + Math.abs(costs[strategy][draw]);
    return netBenefit(strategy, draw, threshold) - ValidityChecks.TOLERANCE * size;
  }
}
