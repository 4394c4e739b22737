package org.limiar.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** Draws a count by inversion, walking from the mode: about one step per standard deviation. */
final class CountSampler implements Sampler {
  private final int mode;
  private final double massAtMode;
  private final double upToMode;
  private final DoubleUnaryOperator ratio;

  /** The {@code ratio} at k is P(k + 1) / P(k). */
  CountSampler(DiscreteDistribution counts, int mode, DoubleUnaryOperator ratio) {
    this.mode = mode;
    this.ratio = ratio;
    massAtMode = counts.probability(mode);
    upToMode = counts.cumulativeProbability(mode);
  }

  @Override
  public double draw(RandomStream generator) {
    double beyond = generator.uniform() - upToMode;
    double mass = massAtMode;
    double k = mode;
    while (beyond > 0) {
      mass *= ratio.applyAsDouble(k);
      if (!(mass > 0)) {
        return k;
      }
      k++;
      beyond -= mass;
      if (beyond <= 0) {
        return k;
      }
    }
    while (k > 0 && mass > 0 && beyond + mass <= 0) {
      beyond += mass;
      k--;
      mass /= ratio.applyAsDouble(k);
    }
    return k;
  }
}
