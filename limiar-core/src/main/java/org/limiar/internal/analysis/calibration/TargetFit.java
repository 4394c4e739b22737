package org.limiar.internal.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.distribution.RandomStream;
import org.limiar.internal.engine.MachineOutputs;

/**
 * How a calibrated model meets one target. Arrays are by observation.
 *
 * @param fitted the means at the best fit
 * @param low with {@code high}, where 95% of new observations would fall, over the sampled sets
 * @param residuals at the best fit, as normal scores
 */
public record TargetFit(
    Target target,
    double logLikelihood,
    double[] fitted,
    double[] low,
    double[] high,
    double[] residuals) {

  /** The {@code best} holds one set, and the {@code sampled} a batch each. */
  static TargetFit of(Prediction best, List<Prediction> sampled, RandomStream random) {
    Target target = best.target();
    Likelihood likelihood = target.likelihood();
    int rows = target.observations().size();
    double[] fitted = MachineOutputs.first(best.means());
    double[] low = new double[rows];
    double[] high = new double[rows];
    double[] residuals = new double[rows];
    double logLikelihood = best.kernel(0);
    for (int row = 0; row < rows; row++) {
      Observation observation = target.observations().get(row);
      DoubleStream.Builder drawn = DoubleStream.builder();
      for (Prediction batch : sampled) {
        for (int set = 0; set < batch.spreads().length; set++) {
          double mean = batch.means()[row][set];
          drawn.add(likelihood.draw(observation, mean, batch.spread(row, set), random));
        }
      }
      Distribution replicas = new Distribution.Empirical(drawn.build().toArray());
      low[row] = replicas.quantile(0.025);
      high[row] = replicas.quantile(0.975);
      residuals[row] = likelihood.residual(observation, fitted[row], best.spread(row, 0));
      logLikelihood += likelihood.constant(observation);
    }
    return new TargetFit(target, logLikelihood, fitted, low, high, residuals);
  }

  public double observed(int row) {
    return target.observations().get(row).observed();
  }

  /** How many observations lie within the band. */
  public int covered() {
    IntPredicate isCovered = row -> low[row] <= observed(row) && observed(row) <= high[row];
    return (int) IntStream.range(0, fitted.length).filter(isCovered).count();
  }

  /**
   * The chance of residuals this large if the model were right, by the chi-squared distribution.
   */
  public double pValue() {
    double squares = Arrays.stream(residuals).map(z -> z * z).sum();
    double freedom = residuals.length;
    return Double.isFinite(squares) ? Gamma.regularizedGammaQ(freedom / 2, squares / 2) : 0;
  }

  /** Of each residual with the next, about 0: near 1 where the model misses the data's shape. */
  public double autocorrelation() {
    double products = 0;
    double squares = 0;
    for (int row = 0; row < residuals.length; row++) {
      products += row == 0 ? 0 : residuals[row] * residuals[row - 1];
      squares += residuals[row] * residuals[row];
    }
    // Residuals far smaller than chance makes them are not taken to show a pattern.
    return products / Math.max(squares, residuals.length / 2.0);
  }
}
