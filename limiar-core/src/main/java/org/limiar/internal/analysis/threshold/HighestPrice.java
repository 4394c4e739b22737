package org.limiar.internal.analysis.threshold;

import java.util.stream.IntStream;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.analysis.threshold.SignProfile.Side;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;

/**
 * The highest price at which a strategy is still at least as good as another.
 *
 * @param price NaN unless it is acceptable {@link Acceptable#UP_TO} a price
 */
public record HighestPrice(Acceptable acceptable, double price) {
  private static final double STRAIGHT = 1e-9;

  /** At which prices the strategy is acceptable. */
  public enum Acceptable {
    UP_TO,
    /** Not even for free. */
    NEVER,
    /** At the highest price tried, which is a million times the base one if the model takes it. */
    ALWAYS
  }

  /**
   * Takes two batches of four sets if the result is a straight line in the price, as it nearly
   * always is, and a full search otherwise. Throws if the model takes no price.
   */
  public static HighestPrice of(
      Model model, String name, StrategyPair pair, Criterion criterion, Work work) {
    ThresholdSearch search = new ThresholdSearch(model, name, 0, work);
    double base = Math.abs(VariedInputs.baseValue(model, name).orElse(1));
    double unit = base > 0 ? base : 1;
    double[] x = {0, unit / 3, unit, 2 * unit};
    double[] y = search.advantages(x, pair, criterion);
    double slope = (y[3] - y[0]) / x[3];
    if (slope < 0 && onLine(x, y, y[0], slope)) {
      if (y[0] < 0) {
        return new HighestPrice(Acceptable.NEVER, Double.NaN);
      }
      double root = y[0] / -slope;
      double[] around = {root / 2, root, root * 1.01, root * 2};
      if (onLine(around, search.advantages(around, pair, criterion), y[0], slope)) {
        return new HighestPrice(Acceptable.UP_TO, root);
      }
    }
    return of(search.widening(pair, criterion));
  }

  /** From a search over prices. */
  private static HighestPrice of(SignProfile profile) {
    HighestPrice highest = new HighestPrice(Acceptable.NEVER, Double.NaN);
    double acceptable = Double.NaN;
    for (SignProfile.Stretch stretch : profile.stretches()) {
      if (stretch.side() == Side.BETTER || stretch.side() == Side.EQUAL) {
        acceptable = stretch.to();
        highest = new HighestPrice(Acceptable.ALWAYS, Double.NaN);
      } else if (stretch.side() == Side.WORSE && !Double.isNaN(acceptable)) {
        highest = new HighestPrice(Acceptable.UP_TO, acceptable);
      }
    }
    return highest;
  }

  private static boolean onLine(double[] x, double[] y, double intercept, double slope) {
    double size = Math.abs(intercept) + Math.abs(slope * x[x.length - 1]);
    return IntStream.range(0, x.length)
        .allMatch(i -> Math.abs(y[i] - intercept - slope * x[i]) <= STRAIGHT * size);
  }
}
