package org.limiar.internal.data.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.text.code.DataCodes;

/** Reads a column of dates as a whole, since one cell alone may be ambiguous. */
public final class DateColumn {
  private static final Pattern YEAR_NUMBER =
      Pattern.compile("^" + DateSpan.YEAR + "[-/]?(\\d\\d)\\z");
  private static final Pattern SLASHED = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)(\\2\\d{4}.*)");

  private DateColumn() {}

  /**
   * The span of each of {@code rows}, or an error that names a cell. The heading tells whether
   * 202403 is a week or a month, and the whole column whether days or months come first.
   */
  public static List<DateSpan> read(DataTable table, List<DataRow> rows, DataColumn column) {
    boolean weeks = LabelText.key(column.label()).matches("se|(semana|week|epiweek|sem[^a-z]).*");
    List<String> labels = rows.stream().map(row -> DateSpan.plain(row.text(column))).toList();
    List<String> swapped =
        labels.stream().map(label -> SLASHED.matcher(label).replaceFirst("$3$2$1$4")).toList();
    List<DateSpan> dayFirst = leading(labels, weeks);
    List<DateSpan> monthFirst = swapped.equals(labels) ? dayFirst : leading(swapped, weeks);
    if (Math.max(dayFirst.size(), monthFirst.size()) < rows.size()) {
      DataRow row = rows.get(dayFirst.size());
      throw DataCodes.NOT_A_DATE.exception(table.position(row), row.text(column));
    }
    if (dayFirst.size() != monthFirst.size() || dayFirst.equals(monthFirst)) {
      return dayFirst.size() == rows.size() ? dayFirst : monthFirst;
    }
    // Series by month are dated the 1st; nothing else tells 01/02 from 02/01.
    return Stream.of(dayFirst, monthFirst)
        .filter(spans -> spans.stream().allMatch(span -> span.start().getDayOfMonth() == 1))
        .findFirst()
        .orElseThrow(
            () -> DataCodes.AMBIGUOUS_DATES.exception(table.position(rows.get(0)), column.label()));
  }

  /** The spans up to the first label that is not a date. */
  private static List<DateSpan> leading(List<String> labels, boolean weeks) {
    return labels.stream()
        .map(label -> YEAR_NUMBER.matcher(label).replaceFirst(weeks ? "$1-w$2" : "$1-$2"))
        .map(DateSpan::of)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }
}
