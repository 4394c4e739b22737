package org.limiar.internal.structure.transmission.read;

import java.util.regex.Pattern;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Period;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.TransmissionCodes;

/** Reads a time of a transmission model: in its unit, or with a unit of its own. */
public final class TimeReader {
  private static final Pattern WITH_UNIT = Pattern.compile("[0-9][0-9.,/]* *\\p{L}+");

  private TimeReader() {}

  /** A length above zero, such as {@code 7} or {@code 1 week}, in {@code unit}s. */
  public static double length(Field field, Period.Unit unit, double absent) {
    double length = hasUnit(field) ? converted(field, unit) : field.number(absent);
    if (field.isPresent() && !hasUnit(field)) {
      field.unambiguous(field.parsed());
    }
    if (field.isPresent() && !(length > 0 && Double.isFinite(length))) {
      field.reject(TransmissionCodes.BAD_TIME, field.key());
      return absent;
    }
    return length;
  }

  /** A time that may rest on parameters. */
  static Formula formula(Field field, Period.Unit unit) {
    return hasUnit(field) ? Formula.of(converted(field, unit), field.valueAt()) : field.formula();
  }

  private static boolean hasUnit(Field field) {
    return WITH_UNIT.matcher(field.text()).matches();
  }

  private static double converted(Field field, Period.Unit unit) {
    if (field.text().matches("0 *\\p{L}+")) {
      return 0;
    }
    return field.period().in(unit);
  }
}
