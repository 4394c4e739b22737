package org.limiar.internal.structure.transmission;

import java.util.List;

/** Follows the greatest size that some compartments reach together. */
final class Peak {
  private static final int HALVINGS = 40;

  /** On a plateau, the peak stays where it was first reached rather than follow rounding. */
  private static final double NOISE = 1e-13;

  private final List<Integer> members;
  private double size = Double.NEGATIVE_INFINITY;
  private double time;

  Peak(List<Integer> members) {
    this.members = members;
  }

  Epidemic.Peak peak() {
    return new Epidemic.Peak(size, time);
  }

  void see(double at, double[] state) {
    offer(at, sum(state));
  }

  /** Looks inside a step, along the cubic that has the sizes and the slopes of its two ends. */
  void see(double from, double to, double[][] sizes, double[][] slopes) {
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
    if (value - size > NOISE * Math.abs(value)) {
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
