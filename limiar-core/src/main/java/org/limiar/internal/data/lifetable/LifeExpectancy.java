package org.limiar.internal.data.lifetable;

import java.util.List;

/** Life expectancy from hazards that are constant within each age band. */
final class LifeExpectancy {
  /** The years of age over which the rise of the hazard is measured. */
  private static final double SPAN = 10;

  private static final double STEP = 0.05;
  private static final int STEPS = 1200;

  /** The ages from {@code from} up to {@code to}. The hazard is infinite if everyone dies there. */
  record Band(double from, double to, double hazard) {
    double middle() {
      return (from + to) / 2;
    }

    /** The expectancy at the band's start, given that at its end. */
    double before(double later) {
      double width = to - from;
      if (Double.isInfinite(hazard)) {
        return width / 2;
      }
      double dying = -Math.expm1(-hazard * width);
      return (hazard == 0 ? width : dying / hazard) + (1 - dying) * later;
    }
  }

  private LifeExpectancy() {}

  /** At the start of each band, and then at the end of the last, where it is {@code remaining}. */
  static double[] of(List<Band> bands, double remaining) {
    double[] years = new double[bands.size() + 1];
    years[bands.size()] = remaining;
    for (int i = bands.size() - 1; i >= 0; i--) {
      years[i] = bands.get(i).before(years[i + 1]);
    }
    return years;
  }

  /**
   * At the end of the last band, if the hazard keeps rising exponentially (Gompertz's law) as in
   * the last ten years. A hazard that did not rise is kept constant. Not finite if the bands do not
   * tell.
   */
  static double extrapolated(List<Band> bands) {
    if (bands.size() < 2) {
      return Double.NaN;
    }
    Band last = bands.get(bands.size() - 1);
    if (Double.isInfinite(last.hazard)) {
      return last.before(0);
    }
    Band earlier =
        bands.stream()
            .filter(band -> band.middle() <= last.middle() - SPAN)
            .reduce((younger, older) -> older)
            .orElse(bands.get(0));
    double rise = Math.log(last.hazard / earlier.hazard) / (last.middle() - earlier.middle());
    if (earlier.hazard == 0 || last.hazard == 0) {
      return Double.NaN;
    }
    double slope = Math.max(0, rise);
    double years = 0;
    for (int step = STEPS; step >= 0; step--) {
      double from = last.to + step * STEP;
      double hazard = last.hazard * Math.exp(slope * (from + STEP / 2 - last.middle()));
      years = step == STEPS ? 1 / hazard : new Band(from, from + STEP, hazard).before(years);
    }
    return years;
  }
}
