package org.limiar.internal.structure.transmission.solver;

import java.util.Arrays;
import java.util.Map;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;

/** Interval arithmetic: what each node of a slice can be while time runs over a span. */
final class IntervalBounds {
  private final Subgraph slice;
  private final int clock;
  private final int[] moving;
  private final double[] low;
  private final double[] high;

  /** The {@code inputs} are all that the slice rests on but {@code time}. */
  IntervalBounds(Subgraph slice, Node time, Map<Node, Double> inputs) {
    this.slice = slice;
    clock = slice.place(time);
    moving =
        slice.nodes().stream()
            .filter(node -> node.variesByStep() && node != time)
            .mapToInt(slice::place)
            .toArray();
    low = slice.values(inputs);
    high = low.clone();
  }

  /** The values of some nodes at one time. */
  double[] at(double time, int[] places) {
    low[clock] = time;
    for (int place : moving) {
      low[place] = slice.apply(place, low);
    }
    double[] values = new double[places.length];
    Arrays.setAll(values, i -> low[places[i]] + 0.0);
    return values;
  }

  /** False if each of these nodes is sure to keep one value over the span. */
  boolean mayChange(double from, double to, int[] places) {
    low[clock] = from;
    high[clock] = to;
    for (int place : moving) {
      bound(place);
    }
    return Arrays.stream(places).anyMatch(place -> low[place] < high[place]);
  }

  private void bound(int place) {
    int[] of = slice.arguments(place);
    Op op = slice.nodes().get(place).op();
    if (op == Op.CALL) {
      // A table is monotone between two rows, and the rows are watched on their own.
      set(place, slice.apply(place, low), slice.apply(place, high));
    } else if (op == Op.SELECT) {
      select(place, of[0], of[1], of[2]);
    } else {
      boolean quick = op == Op.QUICK_POWER;
      corners(place, quick ? Op.POWER : op, of[quick ? 1 : 0], of[of.length - 1]);
    }
  }

  private void corners(int place, Op op, int a, int b) {
    set(place, op.apply(low[a], low[b], 0), op.apply(high[a], high[b], 0));
    include(place, op.apply(low[a], high[b], 0));
    include(place, op.apply(high[a], low[b], 0));
    includeTurns(place, op, a, b);
  }

  /** The values that an operation takes inside its arguments' ranges and not at their corners. */
  private void includeTurns(int place, Op op, int a, int b) {
    switch (op) {
      case ABS, POWER -> include(place, spansZero(a) ? op.apply(0, low[b], 0) : low[place]);
      case DIVIDE -> {
        if (spansZero(b)) {
          set(place, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
      }
      case EQUAL -> include(place, low[a] <= high[b] && low[b] <= high[a] ? 1 : 0);
      case SIN, COS -> {
        double shift = op == Op.SIN ? 0.5 : 0;
        double turn = Math.ceil(low[a] / Math.PI - shift);
        for (int i = 0; i < 2 && turn + i <= high[a] / Math.PI - shift; i++) {
          include(place, (turn + i) % 2 == 0 ? 1 : -1);
        }
      }
      default -> {}
    }
  }

  private void select(int place, int test, int yes, int no) {
    int likely = low[test] == 0 && high[test] == 0 ? no : yes;
    set(place, low[likely], high[likely]);
    if (low[test] <= 0 && high[test] >= 0) {
      include(place, low[no]);
      include(place, high[no]);
    }
  }

  private boolean spansZero(int place) {
    return low[place] < 0 && high[place] > 0;
  }

  private void set(int place, double a, double b) {
    low[place] = Math.min(a, b);
    high[place] = Math.max(a, b);
  }

  private void include(int place, double value) {
    low[place] = Math.min(low[place], value);
    high[place] = Math.max(high[place], value);
  }
}
