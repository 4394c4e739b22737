package org.limiar.internal.analysis.calibration;

import org.limiar.internal.text.Position;

/**
 * Something to fit, between two bounds. The search sees it as a coordinate from 0 to 1, which runs
 * along the logarithm where it can, since that straightens the ridges that products make.
 */
public record FittedParameter(String name, Position position, double low, double high, Role role) {
  private static final double WIDE = 100;

  /** Whether it belongs to the model or to a target. */
  public enum Role {
    MODEL,
    /** A target's own: its reporting fraction or standard deviation. */
    TARGET,
    /** A target's dispersion, which has no upper limit where counts are Poisson. */
    DISPERSION
  }

  /** Whether, before the data, each order of magnitude is as likely as the next. */
  public boolean isLogarithmic() {
    return low > 0 && high >= WIDE * low * (1 - 1e-12);
  }

  double valueAt(double coordinate) {
    double value =
        low > 0
            ? low * Math.exp(coordinate * Math.log(high / low))
            : low + coordinate * (high - low);
    return Math.max(low, Math.min(high, value));
  }

  /** The logarithm of a coordinate's density before the data, less a constant. */
  double logPrior(double coordinate) {
    return low > 0 && !isLogarithmic() ? coordinate * Math.log(high / low) : 0;
  }

  /** The share of values, before the data, that lie below this one. */
  double shareBelow(double value) {
    return isLogarithmic()
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }
}
