package org.limiar.internal.analysis.psa;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Exact sample quantiles in linear time, interpolated as R and spreadsheets do by default. */
final class Quantiles {
  private static final int PILOT = 4096;

  private Quantiles() {}

  static double of(double[] values, double p) {
    double index = (values.length - 1) * p;
    if (values.length < 4 * PILOT) {
      return at(values.clone(), index);
    }
    // A pilot sample brackets the quantile, so few values remain (Floyd and Rivest, 1975).
    double[] pilot = Arrays.copyOf(values, PILOT);
    double margin = 4 * Math.sqrt(p * (1 - p) / PILOT);
    double from = at(pilot, Math.max(0, p - margin) * (PILOT - 1));
    double to = at(pilot, Math.min(1, p + margin) * (PILOT - 1));
    double[] near = new double[PILOT];
    int count = 0;
    int below = 0;
    for (double value : values) {
      if (value < from) {
        below++;
      } else if (value <= to) {
        near = count == near.length ? Arrays.copyOf(near, 2 * count) : near;
        near[count++] = value;
      }
    }
    boolean bracketed = below <= index && index + 1 < below + count;
    return bracketed ? at(Arrays.copyOf(near, count), index - below) : at(values.clone(), index);
  }

  /** The value at a fractional index of the sorted order; it reorders the array. */
  private static double at(double[] values, double index) {
    int rank = (int) index;
    double lower = new KthSelector().select(values, null, rank);
    if (index == rank) {
      return lower;
    }
    double upper = values[rank + 1];
    for (int i = rank + 2; i < values.length; i++) {
      upper = values[i] < upper ? values[i] : upper;
    }
    return lower + (index - rank) * (upper - lower);
  }
}
