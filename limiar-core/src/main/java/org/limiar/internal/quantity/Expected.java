package org.limiar.internal.quantity;

/**
 * What a structure takes a formula for.
 *
 * @param years the period of the probability, rate or amount; NaN if any will do
 */
public record Expected(Role role, double years) {
  /** For a payment that is made once, and whatever else has no period. */
  public static final Expected ANYTHING = new Expected(Role.AMOUNT, Double.NaN);

  /** The probability of a branch or a share of a group, which no clock governs. */
  public static final Expected SHARE = new Expected(Role.PROBABILITY, Double.NaN);

  static final Expected ANY_RATE = new Expected(Role.RATE, Double.NaN);

  /** What is done with the number. */
  public enum Role {
    PROBABILITY,
    RATE,
    AMOUNT
  }

  public static Expected probability(double years) {
    return new Expected(Role.PROBABILITY, years);
  }

  public static Expected rate(double years) {
    return new Expected(Role.RATE, years);
  }

  public static Expected amount(double years) {
    return new Expected(Role.AMOUNT, years);
  }
}
