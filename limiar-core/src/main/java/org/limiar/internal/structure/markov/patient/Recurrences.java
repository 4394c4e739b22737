package org.limiar.internal.structure.markov.patient;

/**
 * The clock of each patient's wait from a state to itself, in cycles. Equal waits are counted and
 * not added up, so that the thousandth falls as exactly as the first.
 */
final class Recurrences {
  private final double[] since;
  private final double[] interval;
  private final int[] count;

  Recurrences(int capacity) {
    since = new double[capacity];
    interval = new double[capacity];
    count = new int[capacity];
  }

  void start(int patient, double time) {
    since[patient] = time;
    interval[patient] = 0;
    count[patient] = 0;
  }

  /** When the next one falls, if the wait keeps its present value. */
  double due(int patient, double wait) {
    return wait == interval[patient]
        ? since[patient] + (count[patient] + 1) * wait
        : since[patient] + count[patient] * interval[patient] + wait;
  }

  void happen(int patient, double wait, double time) {
    if (wait == interval[patient]
        && Math.abs(due(patient, wait) - time) < EventSimulator.ROUNDING) {
      count[patient]++;
    } else {
      start(patient, time);
      interval[patient] = wait;
    }
  }
}
