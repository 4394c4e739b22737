package org.limiar.internal.analysis.budget;

import java.util.Arrays;
import java.util.List;
import org.limiar.internal.engine.ArraySums;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.model.Model;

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
   * @param runs by strategy: the results of one person who starts in the first year
   * @param mix the shares, by year and strategy
   */
  static MixTotals of(
      Model model, List<StrategyRun> runs, List<CostLine> lines, double[] people, double[][] mix) {
    double[][] starting = new double[runs.size()][people.length];
    for (int s = 0; s < starting.length; s++) {
      for (int year = 0; year < people.length; year++) {
        starting[s][year] = people[year] * mix[year][s];
      }
    }
    int cost = model.valuation().cost();
    double[][] byOutcome = new double[model.outcomes().size()][];
    Arrays.setAll(
        byOutcome, o -> sum(new CostLine(CostLine.Kind.CATEGORY, o, ""), cost, runs, starting));
    double[][] byLine =
        lines.stream().map(line -> sum(line, cost, runs, starting)).toArray(double[][]::new);
    return new MixTotals(starting, byOutcome, byLine);
  }

  MixTotals plus(MixTotals other) {
    return new MixTotals(
        ArraySums.plus(starting, 1, other.starting),
        ArraySums.plus(outcomes, 1, other.outcomes),
        ArraySums.plus(lines, 1, other.lines));
  }

  private static double[] sum(
      CostLine line, int cost, List<StrategyRun> runs, double[][] starting) {
    double[] sum = new double[starting[0].length];
    List<double[]> each = runs.stream().map(run -> line.byYear(run, cost, sum.length)).toList();
    for (int entry = 0; entry < sum.length; entry++) {
      for (int s = 0; s < starting.length; s++) {
        for (int year = entry; year < sum.length; year++) {
          sum[year] += starting[s][entry] * each.get(s)[year - entry];
        }
      }
    }
    return sum;
  }
}
