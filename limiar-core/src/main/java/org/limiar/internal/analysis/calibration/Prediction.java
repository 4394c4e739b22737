package org.limiar.internal.analysis.calibration;

import java.util.Optional;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.CalibrationCodes;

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

  private boolean allows(int row, int set) {
    Observation observation = target.observations().get(row);
    return target.likelihood().allows(observation, means[row][set], spread(row, set));
  }

  /** Why the first set is impossible; empty if it is not. */
  Optional<Problem> error() {
    for (int row = 0; row < means.length; row++) {
      if (!allows(row, 0)) {
        double value = means[row][0] / target.observations().get(row).of();
        Code ofMean =
            Double.isFinite(value)
                ? CalibrationCodes.OUTSIDE_LIKELIHOOD
                : CalibrationCodes.NO_PREDICTION;
        Code code = spread(row, 0) > 0 ? ofMean : CalibrationCodes.BAD_DISPERSION;
        return Optional.of(code.error(target.position(), target.name(), value));
      }
    }
    return Optional.empty();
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
