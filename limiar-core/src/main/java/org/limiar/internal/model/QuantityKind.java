package org.limiar.internal.model;

import java.util.Locale;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** What a number stands for, and so which values it can take. */
public enum QuantityKind implements Text {
  PROBABILITY(0, 1),
  RATE(0, Double.POSITIVE_INFINITY),
  /** Below 0 for a state that is worse than death. */
  UTILITY(Double.NEGATIVE_INFINITY, 1),
  /** Below 0 for a saving. */
  MONEY(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
  RATIO(0, Double.POSITIVE_INFINITY),
  COUNT(0, Double.POSITIVE_INFINITY),
  DURATION(0, Double.POSITIVE_INFINITY);

  /** Shares that add up to 1 may pass it in the last digit. */
  private static final double ROUNDING = 1e-9;

  private final double least;
  private final double most;

  QuantityKind(double least, double most) {
    this.least = least;
    this.most = most;
  }

  public boolean rulesOut(double value) {
    return value < least - ROUNDING || value > most + ROUNDING;
  }

  /** The closest value that it allows. */
  public double clamp(double value) {
    return Math.max(least, Math.min(most, value));
  }

  public boolean canHavePeriod() {
    return this == PROBABILITY || this == RATE || this == MONEY || this == COUNT;
  }

  /** As a model file has it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** "a probability is from 0 to 1". */
  public Text limits() {
    return Message.of("quantity.limits." + word());
  }

  @Override
  public String in(Language language) {
    return Message.of("quantity.kind." + word()).in(language);
  }
}
