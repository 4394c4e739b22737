package org.limiar.internal.model;

import java.io.Serializable;
import java.util.Locale;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A length of time. */
public record Period(double amount, Unit unit) implements Text, Serializable {
  /** A month is a twelfth of a year, and a year 365.25 days. */
  public enum Unit {
    DAY(1),
    WEEK(7),
    MONTH(365.25 / 12),
    YEAR(365.25);

    private final double days;

    Unit(double days) {
      this.days = days;
    }

    /** Divides last, so that twelve months are exactly one year. */
    public double toYears(double amount) {
      return amount * days / YEAR.days;
    }

    public double fromYears(double years) {
      return years * YEAR.days / days;
    }

    /** "Day", "Year": a heading for an axis or a column. */
    public Text heading() {
      return Message.of("model." + name().toLowerCase(Locale.ROOT));
    }
  }

  public double years() {
    return unit.toYears(amount);
  }

  /** This length in another unit. */
  public double in(Unit other) {
    return other == unit ? amount : amount * unit.days / other.days;
  }

  /** The length of {@code count} such periods. */
  public Period times(double count) {
    return new Period(amount * count, unit);
  }

  @Override
  public String in(Language language) {
    return Message.of("model." + unit.name().toLowerCase(Locale.ROOT) + "s", amount).in(language);
  }
}
