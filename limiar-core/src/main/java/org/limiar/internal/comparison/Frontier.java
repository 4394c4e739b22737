package org.limiar.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.limiar.internal.model.Valuation;

/**
 * The incremental analysis of any number of strategies. The frontier is the set of those that have
 * the highest net benefit at some threshold.
 */
public final class Frontier {
  /** Where a strategy stands. */
  public enum Status {
    FRONTIER,
    /** Another costs no more and gives no less. */
    DOMINATED,
    /** A mix of two others costs less and gives as much. */
    EXTENDEDLY_DOMINATED;

    /** As in JSON and CSV. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final double[] costs;
  private final double[] gains;
  private final Status[] statuses;
  private final List<Integer> members = new ArrayList<>();

  /** Gains are effects signed so that more is better. */
  public Frontier(double[] costs, double[] gains) {
    this.costs = snapped(costs);
    this.gains = snapped(gains);
    statuses = new Status[costs.length];
    Arrays.fill(statuses, Status.FRONTIER);
    for (int next : byCost()) {
      add(next);
    }
  }

  /** From each strategy's totals. */
  public static Frontier of(Valuation valuation, List<double[]> totals) {
    return new Frontier(
        totals.stream().mapToDouble(valuation::costOf).toArray(),
        totals.stream().mapToDouble(valuation::gainOf).toArray());
  }

  public int size() {
    return costs.length;
  }

  /** All strategies, cheapest first. */
  public List<Integer> byCost() {
    return IntStream.range(0, costs.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(s -> costs[s]).thenComparingDouble(s -> -gains[s]))
        .toList();
  }

  /** Those on the frontier, cheapest first; of identical ones, only the first. */
  public List<Integer> members() {
    return List.copyOf(members);
  }

  public Status status(int strategy) {
    return statuses[strategy];
  }

  /** The strategy before this one on the frontier. */
  public OptionalInt previous(int strategy) {
    int index = members.indexOf(strategy);
    return index > 0 ? OptionalInt.of(members.get(index - 1)) : OptionalInt.empty();
  }

  /** Against {@link #previous}. */
  public OptionalDouble icer(int strategy) {
    int index = members.indexOf(strategy);
    return index > 0 ? increment(strategy, members.get(index - 1)).ratio() : OptionalDouble.empty();
  }

  public Increment increment(int strategy, int against) {
    return new Increment(costs[strategy] - costs[against], gains[strategy] - gains[against]);
  }

  /** The strategy of highest net benefit; an ICER equal to the threshold is accepted. */
  public int best(double threshold) {
    int best = members.get(0);
    for (int member : members) {
      OptionalDouble icer = icer(member);
      if (icer.isPresent() && Increment.difference(icer.getAsDouble(), threshold) <= 0) {
        best = member;
      }
    }
    return best;
  }

  /** Takes strategies cheapest first, and keeps their lower convex hull (Andrew's algorithm). */
  private void add(int next) {
    if (!members.isEmpty()) {
      Increment step = increment(next, last(1));
      if (step.gain() <= 0) {
        boolean same = step.relation() == Increment.Relation.SAME;
        statuses[next] = same ? Status.FRONTIER : Status.DOMINATED;
        return;
      }
    }
    while (members.size() > 1 && liesAbove(last(1), last(2), next)) {
      int beaten = members.remove(members.size() - 1);
      for (int s = 0; s < costs.length; s++) {
        if (costs[s] == costs[beaten] && gains[s] == gains[beaten]) {
          statuses[s] = Status.EXTENDEDLY_DOMINATED;
        }
      }
    }
    members.add(next);
  }

  private int last(int fromEnd) {
    return members.get(members.size() - fromEnd);
  }

  /** Whether {@code middle} costs more than the line between the others, by more than rounding. */
  private boolean liesAbove(int middle, int low, int high) {
    double slope = (costs[high] - costs[low]) / (gains[high] - gains[low]);
    double excess = costs[middle] - costs[low] - slope * (gains[middle] - gains[low]);
    double size =
        Math.max(Math.abs(costs[low]), Math.abs(costs[high]))
            + slope * Math.max(Math.abs(gains[low]), Math.abs(gains[high]));
    return excess > Increment.ROUNDING / 100 * size;
  }

  /** Makes values that differ only by rounding equal. */
  private static double[] snapped(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] snapped = sorted.clone();
    for (int i = 1; i < sorted.length; i++) {
      if (Increment.difference(sorted[i], snapped[i - 1]) == 0) {
        snapped[i] = snapped[i - 1];
      }
    }
    return Arrays.stream(values).map(v -> snapped[Arrays.binarySearch(sorted, v)] + 0.0).toArray();
  }
}
