package org.limiar.internal.data.labels;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.table.Column;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.Row;
import org.limiar.internal.text.Spelling;
import org.limiar.internal.text.code.DataCodes;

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
  private static final String YEAR = "((?:1[89]|2[01])\\d\\d)";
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
  private static final Pattern YEAR_NUMBER = Pattern.compile(YEAR + "[-/]?(\\d\\d)");
  private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)(\\2\\d{4}.*)");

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
  public static DateSpan week(int year, int number) {
    LocalDate first =
        LocalDate.of(year, 1, 4).with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
    return new DateSpan(first.plusWeeks(number - 1L), ChronoUnit.WEEKS);
  }

  /** The 12 of "Semana 12", a label that gives no year. */
  public static OptionalInt weekNumber(String label) {
    Matcher week = ONLY_WEEK.matcher(plain(label));
    return week.matches() ? OptionalInt.of(Integer.parseInt(week.group(1))) : OptionalInt.empty();
  }

  /**
   * The span of each of {@code rows}, or an error that names a cell. The heading tells whether
   * 202403 is a week or a month, and the whole column whether days or months come first.
   */
  public static List<DateSpan> of(DataTable table, List<Row> rows, Column column) {
    boolean weeks = LabelText.key(column.label()).matches("se|(semana|week|epiweek|sem[^a-z]).*");
    List<String> labels = rows.stream().map(row -> plain(row.text(column))).toList();
    List<String> swapped =
        labels.stream().map(label -> SLASHED.matcher(label).replaceFirst("$3$2$1$4")).toList();
    List<DateSpan> dayFirst = leading(labels, weeks);
    List<DateSpan> monthFirst = swapped.equals(labels) ? dayFirst : leading(swapped, weeks);
    if (Math.max(dayFirst.size(), monthFirst.size()) < rows.size()) {
      Row row = rows.get(dayFirst.size());
      throw DataCodes.NOT_A_DATE.exception(table.position(row), row.text(column));
    }
    if (dayFirst.size() != monthFirst.size() || dayFirst.equals(monthFirst)) {
      return dayFirst.size() == rows.size() ? dayFirst : monthFirst;
    }
    // Series by month are dated the 1st; nothing else tells 01/02 from 02/01.
    return Stream.of(dayFirst, monthFirst)
        .filter(spans -> spans.stream().allMatch(span -> span.start.getDayOfMonth() == 1))
        .findFirst()
        .orElseThrow(
            () -> DataCodes.AMBIGUOUS_DATES.exception(table.position(rows.get(0)), column.label()));
  }

  /** The day after the span. */
  public LocalDate end() {
    return start.plus(1, unit);
  }

  /** The spans up to the first label that is none. */
  private static List<DateSpan> leading(List<String> labels, boolean weeks) {
    return labels.stream()
        .map(
            label ->
                of(
                    YEAR_NUMBER.matcher(label).matches()
                        ? YEAR_NUMBER.matcher(label).replaceFirst(weeks ? "$1-w$2" : "$1-$2")
                        : label))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  private static String plain(String label) {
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
    return 1
        + IntStream.range(0, MONTHS.size())
            .filter(i -> (" " + MONTHS.get(i)).contains(" " + start))
            .findFirst()
            .orElse(-1);
  }
}
