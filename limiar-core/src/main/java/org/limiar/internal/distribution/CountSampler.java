package org.limiar.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/**
 * Draws a count by inversion, searching outwards from the mode (Devroye 1986). A draw takes about
 * one step per standard deviation.
 */
final class CountSampler implements Sampler {
  private final int mode;
  private final double massAtMode;
  private final double cumulativeAtMode;
  private final DoubleUnaryOperator ratio;

  /** The {@code ratio} at k is P(k + 1) / P(k). */
  CountSampler(DiscreteDistribution counts, int mode, DoubleUnaryOperator ratio) {
    this.mode = mode;
    this.ratio = ratio;
    massAtMode = counts.probability(mode);
    cumulativeAtMode = counts.cumulativeProbability(mode);
  }

  @Override
  public double draw(RandomStream generator) {
    double remaining = generator.uniform() - cumulativeAtMode;
    double mass = massAtMode;
    double k = mode;
    while (remaining > 0) {
      mass *= ratio.applyAsDouble(k);
      if (!(mass > 0)) {
        return k;
      }
      k++;
      remaining -= mass;
      if (remaining <= 0) {
        return k;
      }
    }
    while (k > 0 && mass > 0 && remaining + mass <= 0) {
      remaining += mass;
      k--;
      mass /= ratio.applyAsDouble(k);
    }
    return k;
  }
}
