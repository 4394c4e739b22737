package org.limiar.internal.compile;

import org.apache.commons.numbers.gamma.Erfc;

/** Functions of probabilities that keep their precision in the tails. NaN outside their domains. */
final class ProbabilityFunctions {
  private ProbabilityFunctions() {}

  /** 1 - (1 - p)^ratio. */
  static double applyHazardRatio(double p, double ratio) {
    if (!areValid(p, ratio)) {
      return Double.NaN;
    }
    if (ratio == 0 || ratio == 1) {
      return ratio * p;
    }
    return -Math.expm1(ratio * Math.log1p(-p));
  }

  /** The probability whose odds are ratio times those of p. */
  static double applyOddsRatio(double p, double ratio) {
    if (!areValid(p, ratio)) {
      return Double.NaN;
    }
    if (ratio == 0 || ratio == 1) {
      return ratio * p;
    }
    return p * ratio / (1 - p + p * ratio);
  }

  static double logit(double p) {
    if (!(p > 0 && p < 1)) {
      return Double.NaN;
    }
    // Near one half the odds are near 1, where their logarithm would lose digits.
    return p < 0.25 ? Math.log(p / (1 - p)) : Math.log1p((2 * p - 1) / (1 - p));
  }

  static double invLogit(double x) {
    double odds = Math.exp(-Math.abs(x));
    return (x < 0 ? odds : 1) / (1 + odds);
  }

  static double normalCdf(double z) {
    return Erfc.value(-z / Math.sqrt(2)) / 2;
  }

  private static boolean areValid(double p, double ratio) {
    return p >= 0 && p <= 1 && ratio >= 0 && Double.isFinite(ratio);
  }
}
