package org.limiar.internal.analysis.budget;

import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;

/** Divides what a strategy's run pays, undiscounted, among the years after it begins. */
final class YearlyPayments {
  private YearlyPayments() {}

  /** What is paid at time 0 falls in the first year. */
  static double[] total(StrategyRun run, int outcome, int years) {
    Timeline timeline = run.timeline();
    double[] byYear =
        timeline == null
            ? new double[years]
            : byYear(timeline, timeline.byPeriod(outcome, false), years);
    byYear[0] += run.atStart()[outcome];
    return byYear;
  }

  static double[] atStart(StrategyRun run, int outcome, int years) {
    double[] byYear = new double[years];
    byYear[0] = run.atStart()[outcome];
    return byYear;
  }

  static double[] inState(StrategyRun run, int outcome, int state, int years) {
    Timeline timeline = run.timeline();
    return timeline == null
        ? new double[years]
        : byYear(timeline, timeline.undiscounted()[outcome][state], years);
  }

  /** A period that spans the turn of a year is divided by the time that it has in each. */
  private static double[] byYear(Timeline timeline, double[] byPeriod, int years) {
    double[] byYear = new double[years];
    for (int period = 0; period < byPeriod.length && timeline.yearsAt(period) < years; period++) {
      double from = timeline.yearsAt(period);
      double to = timeline.yearsAt(period + 1);
      for (int year = (int) from; year < years && (year < to || year == (int) from); year++) {
        double share =
            to > from ? (Math.min(to, year + 1) - Math.max(from, year)) / (to - from) : 1;
        byYear[year] += share * byPeriod[period];
      }
    }
    return byYear;
  }
}
