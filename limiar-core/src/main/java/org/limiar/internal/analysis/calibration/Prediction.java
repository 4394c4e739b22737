package org.limiar.internal.analysis.calibration;

/**
 * What a model expects of one target's observations.
 *
 * @param means by observation and set; NaN for a set that the model cannot take
 * @param spreads by set
 */
record Prediction(Target target, double[][] means, double[] spreads) {
  double spread(int row, int set) {
    double own = target.observations().get(row).sd();
    return Double.isNaN(own) ? spreads[set] : own;
  }

  boolean allows(int row, int set) {
    return target
        .likelihood()
        .allows(target.observations().get(row), means[row][set], spread(row, set));
  }

  /** The log-likelihood of a set, less {@link Likelihood#constant}s; -∞ if it is impossible. */
  double kernel(int set) {
    double sum = 0;
    for (int row = 0; row < means.length; row++) {
      if (!allows(row, set)) {
        return Double.NEGATIVE_INFINITY;
      }
      Observation observation = target.observations().get(row);
      sum += target.likelihood().kernel(observation, means[row][set], spread(row, set));
    }
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }
}
