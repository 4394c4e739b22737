package org.limiar.internal.app.analysis.run;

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
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Traces and cumulative curves, with the tidy data behind them. */
public record TimelineView(BaseCase base) {
  private static final int MOST_TRACES = 6;
  private static final int MOST_CURVES = 12;
  private static final int MOST_STATES = 10;
  private static final int MOST_POINTS = 600;

  public Section section() {
    List<Block> blocks = new ArrayList<>(List.of(totals()));
    List<Integer> timed =
        IntStream.range(0, base.runs().size())
            .filter(s -> base.runs().get(s).timeline() != null)
            .boxed()
            .toList();
    if (!timed.isEmpty()) {
      Valuation valuation = base.model().valuation();
      IntStream.of(valuation.cost(), valuation.effect())
          .filter(o -> o >= 0)
          .forEach(o -> blocks.add(cumulative(o, timed)));
      if (base.model().markov().isPresent()) {
        timed.stream().limit(MOST_TRACES).forEach(s -> blocks.add(trace(s)));
      }
      blocks.add(
          Dataset.of(
              "trace",
              List.of("strategy", "cycle", "years", "state", "occupancy"),
              out -> timed.forEach(s -> traceRows(s, out))));
      blocks.add(
          Dataset.of(
              "outcomes_by_cycle",
              List.of(
                  "strategy", "cycle", "years", "state", "outcome", "discounted", "undiscounted"),
              out -> IntStream.range(0, base.runs().size()).forEach(s -> outcomeRows(s, out))));
    }
    return Section.of(Message.of("run.over_time"), blocks).reportOnly();
  }

  /** The time axis: years, unless the horizon is short. */
  public static Axis axis(Timeline timeline) {
    return Axis.plain(shownUnit(timeline).heading())
        .between(0, times(timeline)[times(timeline).length - 1]);
  }

  /** The points of {@link #axis}, thinned like {@link #thinned}. */
  public static double[] times(Timeline timeline) {
    return thinned(
        shownUnit(timeline) == timeline.unit()
            ? timeline.times()
            : Arrays.stream(timeline.times()).map(timeline.unit()::toYears).toArray());
  }

  /** No more points than a chart can show, the first and last among them. */
  public static double[] thinned(double[] values) {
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

  private Chart cumulative(int outcome, List<Integer> timed) {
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
  private Chart trace(int strategy) {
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
    int firstDead =
        base.model().markov().orElseThrow().states().stream()
            .map(Markov.State::dead)
            .toList()
            .indexOf(true);
    double[] others = new double[times.length];
    List<Layer> areas = new ArrayList<>();
    for (int state = 0; state < mass.length; state++) {
      double[] shares = thinned(occupancy[state]);
      if (shown.contains(state)) {
        int colour =
            state == firstDead && mass.length <= MOST_STATES ? Layer.NEUTRAL : areas.size();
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

  private Dataset totals() {
    Model model = base.model();
    return Dataset.of(
        "totals",
        List.of("strategy", "outcome", "discounted", "undiscounted"),
        out -> {
          for (int s = 0; s < base.runs().size(); s++) {
            StrategyRun run = base.runs().get(s);
            for (int o = 0; o < model.outcomes().size(); o++) {
              out.row(
                  name(s), model.outcomes().get(o).name(), run.totals()[o], run.undiscounted()[o]);
            }
          }
        });
  }

  private void traceRows(int strategy, Dataset.Sink out) {
    Timeline timeline = timeline(strategy);
    for (int k = 0; k <= timeline.periods(); k++) {
      for (int state = 0; state < timeline.states().size(); state++) {
        out.row(
            name(strategy),
            k,
            timeline.yearsAt(k),
            timeline.states().get(state),
            timeline.occupancy()[state][k]);
      }
    }
  }

  /** What is paid at time 0 is cycle 0, in no state, so that the rows add up to the totals. */
  private void outcomeRows(int strategy, Dataset.Sink out) {
    StrategyRun run = base.runs().get(strategy);
    Timeline timeline = run.timeline();
    List<String> outcomes = base.model().outcomeNames();
    for (int o = 0; o < outcomes.size(); o++) {
      out.row(name(strategy), 0, 0, null, outcomes.get(o), run.atStart()[o], run.atStart()[o]);
    }
    for (int k = 0; timeline != null && k < timeline.periods(); k++) {
      for (int state = 0; state < timeline.states().size(); state++) {
        for (int o = 0; o < outcomes.size(); o++) {
          out.row(
              name(strategy),
              k + 1,
              timeline.yearsAt(k + 1),
              timeline.states().get(state),
              outcomes.get(o),
              timeline.discounted()[o][state][k],
              timeline.undiscounted()[o][state][k]);
        }
      }
    }
  }

  private String name(int strategy) {
    return base.model().strategies().get(strategy).name();
  }
}
