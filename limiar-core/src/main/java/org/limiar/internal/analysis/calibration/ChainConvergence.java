package org.limiar.internal.analysis.calibration;

import java.util.Arrays;

/**
 * How well chains agree on one parameter.
 *
 * @param rHat the ratio of Gelman and Rubin (1992), with each chain split in two: 1 when they agree
 * @param effective how many independent draws would give as good a mean
 */
public record ChainConvergence(double rHat, double effective) {
  private static final double MOST_R_HAT = 1.05;

  /** From values that come step after step, with one for each chain in a step. */
  static ChainConvergence of(double[] values, int chains) {
    int length = values.length / chains / 2;
    double[] means = new double[2 * chains];
    for (int i = 0; i < 2 * length * chains; i++) {
      means[half(i, chains, length)] += values[i] / length;
    }
    double within = 0;
    for (int i = 0; i < 2 * length * chains; i++) {
      within += Math.pow(values[i] - means[half(i, chains, length)], 2);
    }
    within /= means.length * (length - 1.0);
    double mean = Arrays.stream(means).average().orElseThrow();
    double between =
        Arrays.stream(means).map(m -> (m - mean) * (m - mean)).sum() / (means.length - 1);
    double variance = within * (length - 1) / length + between;
    return new ChainConvergence(
        Math.sqrt(variance / within), Math.min(values.length, means.length * variance / between));
  }

  boolean isEnough() {
    return rHat <= MOST_R_HAT;
  }

  private static int half(int index, int chains, int length) {
    return index % chains + (index / chains < length ? 0 : chains);
  }
}
