package org.limiar.internal.structure.markov.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.engine.Clock;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Machine;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.markov.Markov;

/** Writes down one cohort's timeline as a machine runs it. */
final class TraceRecorder {
  /** A node whose value in cycle k goes to {@code row[k + shift]}. */
  private record Column(Node node, double[] row, int shift) {}

  private final List<Column> columns = new ArrayList<>();
  private final List<Node> first = new ArrayList<>();
  private final double[] zeros;
  private final Timeline timeline;
  private final List<Boolean> isDiscounted;

  TraceRecorder(Graph graph, Markov markov, Clock clock, Cohort cohort, int outcomes) {
    int states = cohort.states();
    zeros = new double[markov.cycles()];
    double[][] occupancy = new double[states][markov.cycles() + 1];
    double[][] entries = new double[states][];
    double[][][] discounted = new double[outcomes][states][];
    double[][][] undiscounted = new double[outcomes][states][];
    Clock.Weights plain = clock.weights(graph.constant(0));
    for (int s = 0; s < states; s++) {
      first.add(cohort.atFirst(s));
      columns.add(new Column(graph.snapshot(cohort.after(s)), occupancy[s], 0));
      entries[s] = row(graph, cohort.entries(s));
      for (int o = 0; o < outcomes; o++) {
        Node rate = cohort.discountRate(o);
        undiscounted[o][s] = row(graph, cohort.gain(o, plain, s, s + 1));
        discounted[o][s] =
            rate.is(0)
                ? undiscounted[o][s]
                : row(graph, cohort.gain(o, clock.weights(rate), s, s + 1));
      }
    }
    double[] times = new double[markov.cycles() + 1];
    Arrays.setAll(times, k -> k * markov.cycle().amount());
    timeline =
        new Timeline(
            markov.cycle().unit(),
            times,
            markov.stateNames(),
            occupancy,
            entries,
            discounted,
            undiscounted);
    isDiscounted =
        IntStream.range(0, outcomes).mapToObj(o -> !cohort.discountRate(o).is(0)).toList();
  }

  List<Node> nodes() {
    return Stream.concat(first.stream(), columns.stream().map(Column::node)).toList();
  }

  void start(Machine machine) {
    for (int s = 0; s < first.size(); s++) {
      timeline.occupancy()[s][0] = machine.lanes(first.get(s))[0];
    }
  }

  void record(Machine machine, int k) {
    for (Column column : columns) {
      column.row[k + column.shift] = machine.lanes(column.node)[0];
    }
  }

  StrategyRun run(double[] totals) {
    double[] undiscounted = new double[totals.length];
    Arrays.setAll(
        undiscounted,
        o -> isDiscounted.get(o) ? Arrays.stream(timeline.byPeriod(o, false)).sum() : totals[o]);
    return new StrategyRun(totals, undiscounted, new double[totals.length], timeline, List.of());
  }

  private double[] row(Graph graph, Node node) {
    if (node.is(0)) {
      return zeros;
    }
    double[] row = new double[zeros.length];
    columns.add(new Column(graph.snapshot(node), row, -1));
    return row;
  }
}
