package org.limiar.internal.analysis.budget;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;

/**
 * One of the parts into which a budget divides the headline cost.
 *
 * @param index of the outcome or the state; unused for {@link Kind#AT_START}
 */
public record CostLine(Kind kind, int index, String name) {
  /** A cost that is a sum is divided by category; any other by where it is paid. */
  public enum Kind {
    CATEGORY,
    AT_START,
    STATE
  }

  static List<CostLine> of(Model model, Optional<Timeline> timeline) {
    Outcome cost = model.outcomes().get(model.valuation().cost());
    List<CostLine> lines = new ArrayList<>();
    if (cost.parts().size() > 1 || timeline.isEmpty()) {
      for (String part : cost.parts().isEmpty() ? List.of(cost.name()) : cost.parts()) {
        lines.add(new CostLine(Kind.CATEGORY, model.outcomeNames().indexOf(part), part));
      }
      return lines;
    }
    lines.add(new CostLine(Kind.AT_START, 0, ""));
    for (String state : timeline.get().states()) {
      lines.add(new CostLine(Kind.STATE, lines.size() - 1, state));
    }
    return lines;
  }

  /** What a run pays in this line, undiscounted, in each year after it begins. */
  double[] byYear(StrategyRun run, int cost, int years) {
    int outcome = kind == Kind.CATEGORY ? index : cost;
    double[] byYear = new double[years];
    Timeline timeline = run.timeline();
    if (timeline != null && kind == Kind.CATEGORY) {
      spread(timeline, timeline.byPeriod(outcome, false), byYear);
    } else if (timeline != null && kind == Kind.STATE) {
      spread(timeline, timeline.undiscounted()[outcome][index], byYear);
    }
    if (kind != Kind.STATE) {
      byYear[0] += run.atStart()[outcome];
    }
    return byYear;
  }

  /** A period that spans the turn of a year is divided by the time that it has in each. */
  private static void spread(Timeline timeline, double[] byPeriod, double[] byYear) {
    int years = byYear.length;
    for (int period = 0; period < byPeriod.length && timeline.yearsAt(period) < years; period++) {
      double from = timeline.yearsAt(period);
      double to = timeline.yearsAt(period + 1);
      for (int year = (int) from; year < years && (year < to || year == (int) from); year++) {
        double inYear = Math.min(to, year + 1) - Math.max(from, year);
        byYear[year] += (to > from ? inYear / (to - from) : 1) * byPeriod[period];
      }
    }
  }
}
