package org.limiar.internal.kernel;

import java.util.Arrays;

/**
 * An exponential made of sums and products alone, which the JIT can vectorise; {@code Math.exp} it
 * cannot. From -2 to 16 its relative error is below 1e-14, and near 0 it is as exact as a double.
 * Elsewhere the caller falls back on {@code Math}. A lane's result depends on no other lane.
 */
final class QuickExp {
  private static final double LOWEST = -2;
  private static final double SPAN = 18;
  private static final double[] ZEROS = new double[1024];

  private QuickExp() {}

  static double exp(double x) {
    return band(x) == 0 ? near(x) : Math.exp(x);
  }

  /** {@code a^b}, given {@code x = b·ln a}. */
  static double power(double x, double a, double b) {
    return band(x) == 0 ? near(x) : Op.power(a, b);
  }

  /** Fills {@code out} where {@code x} is in range, and marks the other lanes for {@link #next}. */
  static void near(double[] x, double[] out, double[] marks, int n) {
    near(x, out, n);
    for (int i = 0; i < n; i++) {
      marks[i] = band(x[i]);
    }
  }

  /** The first marked lane from {@code from} on; {@code n} if there is none. */
  static int next(double[] marks, int from, int n) {
    for (int at = from; at < n; at += ZEROS.length) {
      int length = Math.min(ZEROS.length, n - at);
      int found = marks[at] != 0 ? 0 : Arrays.mismatch(marks, at, at + length, ZEROS, 0, length);
      if (found >= 0) {
        return at + found;
      }
    }
    return n;
  }

  private static void near(double[] x, double[] out, int n) {
    for (int i = 0; i < n; i++) {
      out[i] = series(x[i]);
    }
    for (int i = 0; i < n; i++) {
      out[i] = doubled(out[i]);
    }
  }

  private static double near(double x) {
    return doubled(series(x));
  }

  /** 0 within the range. */
  private static double band(double x) {
    return Math.floor((x - LOWEST) * (1 / SPAN));
  }

  /** exp(x / 128) - 1 by Taylor's series, in Estrin's order so that terms run in parallel. */
  private static double series(double x) {
    double y = x * (1.0 / 128);
    double y2 = y * y;
    double y4 = y2 * y2;
    double low = (1.0 / 2 + y * (1.0 / 6)) + y2 * (1.0 / 24 + y * (1.0 / 120));
    double high =
        (1.0 / 720 + y * (1.0 / 5040))
            + y2 * (1.0 / 40320 + y * (1.0 / 362880))
            + y4 * (1.0 / 3628800);
    return y + y2 * (low + y4 * high);
  }

  /** Squares 1 + e seven times, keeping the 1 apart so that small arguments lose no digits. */
  private static double doubled(double e) {
    double e2 = e * (e + 2);
    double e4 = e2 * (e2 + 2);
    double e8 = e4 * (e4 + 2);
    double e16 = e8 * (e8 + 2);
    double e32 = e16 * (e16 + 2);
    double e64 = e32 * (e32 + 2);
    return e64 * (e64 + 2) + 1;
  }
}
