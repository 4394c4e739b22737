package org.limiar.internal.data.labels;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.text.Spelling;

/**
 * A label read as a day, an epidemiological week, a month or a year.
 *
 * @param unit {@code DAYS}, {@code WEEKS}, {@code MONTHS} or {@code YEARS}
 */
public record DateSpan(LocalDate start, ChronoUnit unit) {
  private static final List<String> MONTHS =
      List.of(
          "janeiro january",
          "fevereiro february",
          "marco march",
          "abril april",
          "maio may",
          "junho june",
          "julho july",
          "agosto august",
          "setembro september",
          "outubro october",
          "novembro november",
          "dezembro december");
  public static final String YEAR = "((?:1[89]|2[01])\\d\\d)";
  private static final String GAP = "(?: de |\\.?[-/ ]|\\.)";
  private static final String MONTH = "(\\d\\d?|[a-z\uFFFD]{3,9})";
  private static final String TIME = "(?:[ t]\\d\\d?:\\d\\d.*)?";
  private static final String WEEK =
      "(?:semana(?: epidemiologica)?|sem\\.?|se|week|s|w) ?(\\d\\d?)";
  private static final Pattern ONLY_YEAR = Pattern.compile(YEAR);
  private static final Pattern YEAR_FIRST =
      Pattern.compile(YEAR + GAP + MONTH + "(?:" + GAP + "(\\d\\d?)" + TIME + ")?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?:(\\d\\d?)" + GAP + ")?" + MONTH + GAP + YEAR + TIME);
  private static final Pattern SHORT_YEAR = Pattern.compile("([a-z]{3})\\.?[-/](\\d\\d)");
  private static final Pattern YEAR_WEEK = Pattern.compile(YEAR + "[-/ ]?" + WEEK);
  private static final Pattern WEEK_YEAR = Pattern.compile(WEEK + GAP + YEAR);
  private static final Pattern ONLY_WEEK = Pattern.compile(WEEK);

  /** As in spreadsheets, "jan/49" is in 2049 and "jan/50" in 1950. */
  private static final int CENTURY_TURN = 50;

  /**
   * Reads "2024-04-14", "14/04/2024", "2008/Jan", "março 2015", "08/2024", "2024-W21" or "2024".
   */
  public static Optional<DateSpan> of(String label) {
    try {
      return Optional.ofNullable(parse(plain(label)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** Weeks run from Sunday, and the first is the one with four days or more in January. */
  private static DateSpan week(int year, int number) {
    LocalDate first =
        LocalDate.of(year, 1, 4).with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
    return new DateSpan(first.plusWeeks(number - 1L), ChronoUnit.WEEKS);
  }

  /** The 12 of "Semana 12", a label that gives no year. */
  public static OptionalInt weekNumber(String label) {
    Matcher week = ONLY_WEEK.matcher(plain(label));
    return week.matches() ? OptionalInt.of(Integer.parseInt(week.group(1))) : OptionalInt.empty();
  }

  /** The day after the span. */
  public LocalDate end() {
    return start.plus(1, unit);
  }

  /** The label in lower case, without accents or indent. */
  public static String plain(String label) {
    return Spelling.fold(label.substring(Place.indent(label))).strip();
  }

  private static @Nullable DateSpan parse(String text) {
    Matcher parts = ONLY_YEAR.matcher(text);
    if (parts.matches()) {
      return new DateSpan(LocalDate.of(Integer.parseInt(text), 1, 1), ChronoUnit.YEARS);
    }
    if (parts.usePattern(YEAR_WEEK).matches()) {
      return checkedWeek(parts.group(1), parts.group(2));
    }
    if (parts.usePattern(WEEK_YEAR).matches()) {
      return checkedWeek(parts.group(2), parts.group(1));
    }
    if (parts.usePattern(YEAR_FIRST).matches()) {
      return date(Integer.parseInt(parts.group(1)), parts.group(2), parts.group(3));
    }
    if (parts.usePattern(YEAR_LAST).matches()) {
      return date(Integer.parseInt(parts.group(3)), parts.group(2), parts.group(1));
    }
    if (parts.usePattern(SHORT_YEAR).matches()) {
      int year = Integer.parseInt(parts.group(2));
      return date(year + (year < CENTURY_TURN ? 2000 : 1900), parts.group(1), null);
    }
    return null;
  }

  private static @Nullable DateSpan checkedWeek(String yearText, String numberText) {
    int year = Integer.parseInt(yearText);
    int number = Integer.parseInt(numberText);
    DateSpan week = week(year, number);
    return number > 0 && week.start.isBefore(week(year + 1, 1).start) ? week : null;
  }

  private static DateSpan date(int year, String month, @Nullable String day) {
    return new DateSpan(
        LocalDate.of(year, month(month), day == null ? 1 : Integer.parseInt(day)),
        day == null ? ChronoUnit.MONTHS : ChronoUnit.DAYS);
  }

  /** From a number, a name or its first letters; 0 if it is none. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    String start = text.replace('\uFFFD', 'c');
    IntPredicate fits = month -> (" " + MONTHS.get(month - 1)).contains(" " + start);
    return IntStream.rangeClosed(1, MONTHS.size()).filter(fits).findFirst().orElse(0);
  }
}
