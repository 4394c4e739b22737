package org.limiar.internal.analysis.psa;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** Exact sample quantiles in linear time, interpolated as R and spreadsheets do by default. */
final class Quantiles {
  private static final int PILOT = 4096;

  private Quantiles() {}

  static double of(double[] values, double p) {
    double place = (values.length - 1) * p;
    if (values.length < 4 * PILOT) {
      return at(values.clone(), place);
    }
    // A pilot brackets the quantile, so that one pass leaves few values to select among.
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
    boolean bracketed = below <= place && place + 1 < below + count;
    return bracketed ? at(Arrays.copyOf(near, count), place - below) : at(values.clone(), place);
  }

  /** The value at a place, counted from 0, in the sorted order; it reorders the array. */
  private static double at(double[] values, double place) {
    int rank = (int) place;
    double lower = new KthSelector().select(values, null, rank);
    if (place == rank) {
      return lower;
    }
    double upper = values[rank + 1];
    for (int i = rank + 2; i < values.length; i++) {
      upper = values[i] < upper ? values[i] : upper;
    }
    return lower + (place - rank) * (upper - lower);
  }
}
