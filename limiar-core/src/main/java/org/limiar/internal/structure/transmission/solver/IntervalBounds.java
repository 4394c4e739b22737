package org.limiar.internal.structure.transmission.solver;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;

/** Interval arithmetic (Moore, 1966): the range of each node while time runs over a span. */
final class IntervalBounds {
  private final Subgraph subgraph;
  private final int clock;
  private final int[] moving;
  private final int[] watched;
  private final double[] low;
  private final double[] high;

  /** The {@code inputs} give every input but {@code time}. */
  IntervalBounds(Subgraph subgraph, Node time, Map<Node, Double> inputs, Set<Node> switches) {
    this.subgraph = subgraph;
    clock = subgraph.index(time);
    moving =
        subgraph.nodes().stream()
            .filter(node -> node.variesByStep() && node != time)
            .mapToInt(subgraph::index)
            .toArray();
    watched = switches.stream().mapToInt(subgraph::index).toArray();
    low = subgraph.values(inputs);
    high = low.clone();
  }

  /** The values of the switches at one time. Adding 0 turns -0 into 0. */
  double[] at(double time) {
    low[clock] = time;
    for (int index : moving) {
      low[index] = subgraph.apply(index, low);
    }
    double[] values = new double[watched.length];
    Arrays.setAll(values, i -> low[watched[i]] + 0.0);
    return values;
  }

  /** False if every switch is sure to keep one value over the span. */
  boolean mayChange(double from, double to) {
    low[clock] = from;
    high[clock] = to;
    for (int index : moving) {
      bound(index);
    }
    return Arrays.stream(watched).anyMatch(index -> low[index] < high[index]);
  }

  private void bound(int index) {
    int[] of = subgraph.arguments(index);
    Op op = subgraph.nodes().get(index).op();
    if (op == Op.CALL) {
      // A table is monotone between two rows, and the rows are watched on their own.
      set(index, subgraph.apply(index, low), subgraph.apply(index, high));
    } else if (op == Op.SELECT) {
      select(index, of[0], of[1], of[2]);
    } else {
      boolean quick = op == Op.QUICK_POWER;
      corners(index, quick ? Op.POWER : op, of[quick ? 1 : 0], of[of.length - 1]);
    }
  }

  private void corners(int index, Op op, int a, int b) {
    set(index, op.apply(low[a], low[b], 0), op.apply(high[a], high[b], 0));
    include(index, op.apply(low[a], high[b], 0));
    include(index, op.apply(high[a], low[b], 0));
    includeTurns(index, op, a, b);
  }

  /** The values that an operation takes inside its arguments' ranges and not at their corners. */
  private void includeTurns(int index, Op op, int a, int b) {
    switch (op) {
      case ABS, POWER -> include(index, spansZero(a) ? op.apply(0, low[b], 0) : low[index]);
      case DIVIDE -> {
        if (spansZero(b)) {
          set(index, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
      }
      case EQUAL -> include(index, low[a] <= high[b] && low[b] <= high[a] ? 1 : 0);
      case SIN, COS -> {
        double shift = op == Op.SIN ? 0.5 : 0;
        double turn = Math.ceil(low[a] / Math.PI - shift);
        for (int i = 0; i < 2 && turn + i <= high[a] / Math.PI - shift; i++) {
          include(index, (turn + i) % 2 == 0 ? 1 : -1);
        }
      }
      default -> {}
    }
  }

  private void select(int index, int test, int yes, int no) {
    int likely = low[test] == 0 && high[test] == 0 ? no : yes;
    set(index, low[likely], high[likely]);
    if (low[test] <= 0 && high[test] >= 0) {
      include(index, low[no]);
      include(index, high[no]);
    }
  }

  private boolean spansZero(int index) {
    return low[index] < 0 && high[index] > 0;
  }

  private void set(int index, double a, double b) {
    low[index] = Math.min(a, b);
    high[index] = Math.max(a, b);
  }

  private void include(int index, double value) {
    low[index] = Math.min(low[index], value);
    high[index] = Math.max(high[index], value);
  }
}
