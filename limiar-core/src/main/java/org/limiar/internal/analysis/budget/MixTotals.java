package org.limiar.internal.analysis.budget;

import java.util.List;
import org.limiar.internal.engine.ArraySums;

/**
 * What one mix of strategies brings about, undiscounted. Arrays are never written to.
 *
 * @param starting by strategy and year: the people who start on it
 * @param outcomes by outcome and year
 * @param lines by {@link BudgetImpact#lines line} of the cost and year
 */
public record MixTotals(double[][] starting, double[][] outcomes, double[][] lines) {
  /**
   * Follows each year's entrants from their own time 0.
   *
   * @param runs by strategy: the totals of one person who starts in the first year
   * @param shares by year, then strategy
   */
  static MixTotals of(List<MixTotals> runs, double[] people, double[][] shares) {
    int years = people.length;
    MixTotals sum =
        new MixTotals(
            new double[runs.size()][years],
            new double[runs.get(0).outcomes.length][years],
            new double[runs.get(0).lines.length][years]);
    for (int year = 0; year < years; year++) {
      for (int s = 0; s < runs.size(); s++) {
        double count = people[year] * shares[year][s];
        sum.starting[s][year] = count;
        addFrom(year, count, runs.get(s).outcomes, sum.outcomes);
        addFrom(year, count, runs.get(s).lines, sum.lines);
      }
    }
    return sum;
  }

  MixTotals plus(MixTotals other) {
    return new MixTotals(
        ArraySums.plus(starting, 1, other.starting),
        ArraySums.plus(outcomes, 1, other.outcomes),
        ArraySums.plus(lines, 1, other.lines));
  }

  private static void addFrom(int first, double count, double[][] each, double[][] sums) {
    for (int row = 0; row < sums.length; row++) {
      for (int year = first; year < sums[row].length; year++) {
        sums[row][year] += count * each[row][year - first];
      }
    }
  }
}
