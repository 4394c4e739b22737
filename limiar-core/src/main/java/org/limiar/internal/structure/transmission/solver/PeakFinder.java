package org.limiar.internal.structure.transmission.solver;

import java.util.List;
import org.limiar.internal.structure.transmission.Epidemic;

/** Finds the greatest size that some compartments reach together. */
final class PeakFinder {
  private static final int HALVINGS = 40;

  /** On a plateau, the peak stays where it was first reached rather than follow rounding. */
  private static final double ROUNDING = 1e-13;

  private final List<Integer> members;
  private double size = Double.NEGATIVE_INFINITY;
  private double time;

  PeakFinder(List<Integer> members, double[] start) {
    this.members = members;
    offer(0, sum(start));
  }

  Epidemic.Peak peak() {
    return new Epidemic.Peak(size, time);
  }

  /** Looks inside a step, by bisection on the slope of the cubic Hermite interpolant. */
  void observe(double from, double to, double[][] sizes, double[][] slopes) {
    double first = sum(sizes[0]);
    double rise = sum(sizes[1]) - first;
    double a = sum(slopes[0]) * (to - from);
    double b = sum(slopes[1]) * (to - from);
    offer(from, first);
    if (a > 0 && b < 0) {
      double square = 3 * rise - 2 * a - b;
      double cube = a + b - 2 * rise;
      double s = 0.5;
      for (int i = 2; i < HALVINGS; i++) {
        s += Math.copySign(Math.scalb(1.0, -i), a + s * (2 * square + 3 * cube * s));
      }
      offer(from + s * (to - from), first + s * (a + s * (square + s * cube)));
    }
    offer(to, first + rise);
  }

  private void offer(double at, double value) {
    if (value - size > ROUNDING * Math.abs(value)) {
      size = value;
      time = at;
    }
  }

  private double sum(double[] values) {
    double sum = 0;
    for (int member : members) {
      sum += values[member];
    }
    return sum;
  }
}
