package org.limiar.internal.engine;

import java.util.Arrays;
import org.limiar.internal.model.Valuation;

/**
 * The Monte Carlo error of totals that are means over simulated patients. The patients are divided
 * into groups, the same under every strategy, and the groups' deviations are kept. Since these add
 * up as the totals do, errors are paired and right for any mix, tree, pool or difference.
 *
 * @param deviations by outcome and group, scaled so that their squares sum to the mean's variance
 */
public record SamplingError(int patients, double[][] deviations) implements StrategyRun.Additive {
  /** A relative difference this small comes from rounding, and is not sampling error. */
  private static final double ROUNDING = 1e-11;

  /** From each group's size, and its sum by outcome and group. One group gives NaN. */
  public static SamplingError of(int[] sizes, double[][] sums) {
    int patients = Arrays.stream(sizes).sum();
    double[][] deviations = new double[sums.length][sizes.length];
    for (int o = 0; o < sums.length; o++) {
      double mean = Arrays.stream(sums[o]).sum() / patients;
      for (int g = 0; g < sizes.length; g++) {
        double scale = Math.sqrt(sizes[g] / (patients * (sizes.length - 1.0)));
        double gap = sums[o][g] / sizes[g] - mean;
        deviations[o][g] = (Math.abs(gap) <= ROUNDING * Math.abs(mean) ? 0 : gap) * scale;
      }
    }
    return new SamplingError(patients, deviations);
  }

  /** Of a discounted total. */
  public double standardError(int outcome) {
    return norm(deviations[outcome]);
  }

  public double ofNetBenefit(Valuation valuation, double threshold) {
    double[] benefit = new double[deviations[0].length];
    for (int g = 0; g < benefit.length; g++) {
      int group = g;
      double[] own = Arrays.stream(deviations).mapToDouble(row -> row[group]).toArray();
      benefit[g] = valuation.netBenefit(own, threshold);
    }
    return norm(benefit);
  }

  /** The error of the difference between two strategies. */
  public SamplingError minus(SamplingError other) {
    double[][] paired = new double[deviations.length][deviations[0].length];
    for (int o = 0; o < paired.length; o++) {
      double[] own = deviations[o];
      double[] others = other.deviations[o];
      Arrays.setAll(paired[o], g -> own[g] - others[g]);
      if (norm(paired[o]) <= ROUNDING * norm(own)) {
        Arrays.fill(paired[o], 0);
      }
    }
    return new SamplingError(patients, paired);
  }

  @Override
  public SamplingError plus(double share, StrategyRun.Additive other) {
    return new SamplingError(
        patients, ArraySums.plus(deviations, share, ((SamplingError) other).deviations));
  }

  /** That of totals in which nothing is simulated. */
  @Override
  public SamplingError zero() {
    return new SamplingError(patients, new double[deviations.length][deviations[0].length]);
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
  }
}
