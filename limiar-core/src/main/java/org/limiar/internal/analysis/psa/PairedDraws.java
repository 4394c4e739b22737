package org.limiar.internal.analysis.psa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.comparison.Increment;

/**
 * One strategy against another, draw by draw.
 *
 * @param gain the difference in effect, signed so that more is better
 * @param quadrants the share of draws in each part of the plane
 * @param saving the share of draws in which the strategy costs less
 */
public record PairedDraws(
    int strategy,
    int against,
    Estimate cost,
    Estimate gain,
    Map<Increment.Relation, Double> quadrants,
    double saving,
    List<AtThreshold> byThreshold) {

  /**
   * The comparison at one threshold.
   *
   * @param probability the share of draws in which the strategy is the better; a tie counts half
   */
  public record AtThreshold(double threshold, Estimate netBenefit, double probability) {}

  static PairedDraws of(Sample sample, int strategy, int against, List<Double> thresholds) {
    double[] costs = differences(sample.costs()[strategy], sample.costs()[against]);
    double[] gains = differences(sample.gains()[strategy], sample.gains()[against]);
    int draws = costs.length;
    // Counts by the sign of the cost, then by the sign of the gain.
    int[] bySigns = new int[9];
    for (int draw = 0; draw < draws; draw++) {
      bySigns[3 * (int) Math.signum(costs[draw]) + (int) Math.signum(gains[draw]) + 4]++;
    }
    Map<Increment.Relation, Double> quadrants = new EnumMap<>(Increment.Relation.class);
    for (int signs = 0; signs < bySigns.length; signs++) {
      Increment quadrant = new Increment(signs / 3 - 1, signs % 3 - 1);
      quadrants.merge(quadrant.relation(), (double) bySigns[signs], Double::sum);
    }
    quadrants.replaceAll((relation, count) -> count / draws);
    Sample pair = sample.pair(strategy, against);
    double saving = (double) (bySigns[0] + bySigns[1] + bySigns[2]) / draws;
    List<AtThreshold> each =
        thresholds.stream().map(t -> atThreshold(pair, costs, gains, t)).toList();
    Map<Increment.Relation, Double> shares = Collections.unmodifiableMap(quadrants);
    return new PairedDraws(
        strategy, against, Estimate.of(costs), Estimate.of(gains), shares, saving, each);
  }

  PairedDraws withThreshold(int threshold, PairedDraws other) {
    List<AtThreshold> all = new ArrayList<>(byThreshold);
    all.set(threshold, other.byThreshold.get(0));
    return new PairedDraws(strategy, against, cost, gain, quadrants, saving, List.copyOf(all));
  }

  /** The increment of the means, whose ratio is the probabilistic ICER. */
  public Increment mean() {
    return new Increment(cost.mean(), gain.mean());
  }

  private static AtThreshold atThreshold(
      Sample pair, double[] costs, double[] gains, double threshold) {
    double[] benefits = new double[costs.length];
    long halves = 0;
    for (int draw = 0; draw < benefits.length; draw++) {
      benefits[draw] = threshold * gains[draw] - costs[draw];
      halves += pair.netBenefit(1, draw, threshold) >= pair.tiedFrom(0, draw, threshold) ? 1 : 0;
      halves += pair.netBenefit(0, draw, threshold) >= pair.tiedFrom(1, draw, threshold) ? 0 : 1;
    }
    return new AtThreshold(threshold, Estimate.of(benefits), halves / (2.0 * benefits.length));
  }

  private static double[] differences(double[] own, double[] other) {
    double[] differences = new double[own.length];
    for (int draw = 0; draw < own.length; draw++) {
      differences[draw] = Increment.difference(own[draw], other[draw]);
    }
    return differences;
  }
}
