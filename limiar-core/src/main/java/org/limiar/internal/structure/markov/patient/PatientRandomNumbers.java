package org.limiar.internal.structure.markov.patient;

import org.limiar.internal.distribution.RandomStream;

/**
 * A patient's random numbers. Each is found from the patient's key and what it is for, so it is the
 * same under every strategy, on any thread.
 */
final class PatientRandomNumbers {
  /** What a number is for. The number for a cycle's move uses the cycle, counted from 1. */
  static final long START = 0;

  static final long ROW = -1;
  static final long EVENTS = -2;

  /** How many values {@link #bits} takes. */
  static final long RANGE = 1L << 53;

  private PatientRandomNumbers() {}

  static long bits(long patient, long use) {
    return RandomStream.key(patient, use) >>> 11;
  }

  /** From 0, and below 1. */
  static double uniform(long patient, long use) {
    return bits(patient, use) * 0x1p-53;
  }

  /** The sum of {@code count} weights for one lane; rounding may have left one just below 0. */
  static double total(double[][] weights, int first, int count, int lane) {
    double total = 0;
    for (int i = first; i < first + count; i++) {
      total += Math.max(0, weights[i][lane]);
    }
    return total;
  }

  /** Draws an index, from 0, in proportion to the weights, by inverting a uniform number. */
  static int choose(double[][] weights, int first, int count, int lane, double uniform) {
    double point = uniform * total(weights, first, count, lane);
    int chosen = 0;
    double sum = 0;
    for (int i = first; i < first + count - 1; i++) {
      sum += Math.max(0, weights[i][lane]);
      chosen += point >= sum ? 1 : 0;
    }
    return chosen;
  }
}
