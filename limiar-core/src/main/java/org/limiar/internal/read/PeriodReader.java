package org.limiar.internal.read;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limiar.internal.model.Period;
import org.limiar.internal.text.Spelling;
import org.limiar.internal.text.code.YamlCodes;
import org.limiar.internal.yaml.Yaml;

/** Reads a length of time, in English or Portuguese. */
final class PeriodReader {
  private static final Pattern SHAPE = Pattern.compile("([-+*/()0-9., eE]*?) *(\\p{L}+)");
  private static final Map<Period.Unit, List<String>> WORDS =
      Map.of(
          Period.Unit.DAY, List.of("day", "days", "dia", "dias"),
          Period.Unit.WEEK, List.of("week", "weeks", "semana", "semanas"),
          Period.Unit.MONTH, List.of("month", "months", "mes", "meses"),
          Period.Unit.YEAR, List.of("year", "years", "ano", "anos"));
  private static final int LONGEST = 100;

  private PeriodReader() {}

  static Period read(Field field) {
    Period standIn = new Period(1, Period.Unit.YEAR);
    String text = field.name();
    if (text.isEmpty()) {
      return standIn;
    }
    Matcher parts = SHAPE.matcher(text);
    if (text.length() < LONGEST && parts.matches()) {
      Yaml written =
          parts.group(1).isEmpty() ? null : new Yaml.Scalar(parts.group(1), field.valueAt());
      for (Period.Unit unit : Period.Unit.values()) {
        if (WORDS.getOrDefault(unit, List.of()).contains(Spelling.fold(parts.group(2)))) {
          Field length = new Field(field.reading(), field.key(), field.position(), written);
          double amount = length.number(1);
          if (unit == Period.Unit.DAY && length.isPresent()) {
            length.unambiguous(length.parsed());
          }
          if (amount > 0) {
            return new Period(amount, unit);
          }
        }
      }
    }
    field.reject(YamlCodes.NOT_A_PERIOD, field.key(), text);
    return standIn;
  }
}
