package org.limiar.internal.app.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.model.Period;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Charts of a base case over time. A strategy that has no timeline is left out. */
public record TimeCharts(BaseCase base) {
  private static final int MOST_TRACES = 6;
  private static final int MOST_CURVES = 12;
  private static final int MOST_STATES = 10;
  private static final int MOST_POINTS = 600;

  /** The strategies that have a timeline. */
  public List<Integer> timed() {
    return IntStream.range(0, base.runs().size())
        .filter(s -> base.runs().get(s).timeline() != null)
        .boxed()
        .toList();
  }

  /**
   * For each strategy, the cohort's share in each state. State {@code dead}, or none if -1, is
   * grey.
   */
  public List<Chart> traces(int dead) {
    return timed().stream().limit(MOST_TRACES).map(s -> trace(s, dead)).toList();
  }

  /** An outcome's discounted running total, with a line for each strategy. */
  public Chart cumulative(int outcome) {
    List<Integer> timed = timed();
    Wording words = new Wording(base.model());
    List<Layer> lines = new ArrayList<>();
    for (int s : timed.subList(0, Math.min(timed.size(), MOST_CURVES))) {
      double[] running = thinned(base.runs().get(s).cumulative(outcome, true));
      lines.add(Layer.line(words.strategy(s), s, times(timeline(s)), running));
    }
    return Chart.of(
        outcome == base.model().valuation().cost() ? "cumulative_cost" : "cumulative_effect",
        Message.of("run.cumulative", words.outcome(outcome)),
        axis(timeline(timed.get(0))),
        words.axis(outcome, words.outcome(outcome)),
        lines);
  }

  /** The fullest states in the file's order, with any others as one. */
  private Chart trace(int strategy, int dead) {
    Timeline timeline = timeline(strategy);
    double[][] occupancy = timeline.occupancy();
    double[] mass = Stream.of(occupancy).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    Set<Integer> shown =
        IntStream.range(0, mass.length)
            .boxed()
            .sorted(Comparator.comparingDouble(state -> -mass[state]))
            .limit(MOST_STATES)
            .collect(Collectors.toSet());
    double[] times = times(timeline);

    double[] others = new double[times.length];
    List<Layer> areas = new ArrayList<>();
    for (int state = 0; state < mass.length; state++) {
      double[] shares = thinned(occupancy[state]);
      if (shown.contains(state)) {
        int colour = state == dead && mass.length <= MOST_STATES ? Layer.NEUTRAL : areas.size();
        areas.add(Layer.area(Text.of(timeline.states().get(state)), colour, times, shares));
      } else {
        Arrays.setAll(others, k -> others[k] + shares[k]);
      }
    }
    if (mass.length > MOST_STATES) {
      areas.add(Layer.area(Message.of("run.other_states"), Layer.NEUTRAL, times, others));
    }
    return Chart.of(
        "trace_" + (strategy + 1),
        Message.of("run.trace", new Wording(base.model()).strategy(strategy)),
        axis(timeline),
        Axis.percent(Message.of("run.share_of_cohort")).between(0, 1),
        areas);
  }

  /** The time axis: years, unless the horizon is short. */
  private static Axis axis(Timeline timeline) {
    return Axis.plain(shownUnit(timeline).heading())
        .between(0, times(timeline)[times(timeline).length - 1]);
  }

  /** The points of {@link #axis}, thinned like {@link #thinned}. */
  private static double[] times(Timeline timeline) {
    return thinned(
        shownUnit(timeline) == timeline.unit()
            ? timeline.times()
            : Arrays.stream(timeline.times()).map(timeline.unit()::toYears).toArray());
  }

  /** No more points than a chart can show, the first and last among them. */
  private static double[] thinned(double[] values) {
    int count = Math.min(values.length, MOST_POINTS);
    return IntStream.range(0, count)
        .mapToDouble(i -> values[(int) ((long) i * (values.length - 1) / Math.max(1, count - 1))])
        .toArray();
  }

  private static Period.Unit shownUnit(Timeline timeline) {
    return timeline.yearsAt(timeline.periods()) > 3 ? Period.Unit.YEAR : timeline.unit();
  }

  private Timeline timeline(int strategy) {
    return Objects.requireNonNull(base.runs().get(strategy).timeline());
  }
}
