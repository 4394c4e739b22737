package org.limiar.internal.data.lookup;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.data.labels.AgeBand;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.code.DataCodes;

/** Finds the columns that a model asks to add up: by heading, by age band or by a run of years. */
public final class SummedColumns {
  private static final Pattern YEARS =
      Pattern.compile("((?:19|20)\\d\\d) ?(?:[-–—:]|\\.\\.|a|até|to) ?((?:19|20)\\d\\d)");

  private SummedColumns() {}

  /**
   * The column with this heading. Failing that, those of each year or month of "2019-2023", or
   * those whose age bands make up "10-19". A group may come first, as in "Homens / 10-19".
   */
  public static List<DataColumn> named(DataTable table, Field heading) {
    String written = heading.name();
    Optional<DataColumn> literal = table.findColumn(written);
    if (literal.isPresent()) {
      return List.of(literal.get());
    }
    int cut = written.lastIndexOf(" / ");
    String span = cut < 0 ? written : written.substring(cut + " / ".length());
    List<DataColumn> among =
        table.valueColumns().stream()
            .filter(column -> cut < 0 || isUnder(column, written.substring(0, cut)))
            .toList();
    Matcher years = YEARS.matcher(span);
    if (years.matches() && years.group(1).compareTo(years.group(2)) <= 0) {
      return years(table, among, years, heading);
    }
    return AgeBand.of(span)
        .flatMap(band -> tiling(among, band, heading))
        .orElseGet(() -> List.of(table.column(heading)));
  }

  /** Whether their sum would count someone twice. */
  public static boolean overlap(List<DataColumn> columns) {
    for (int i = 0; i < columns.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (overlap(columns.get(i), columns.get(j))) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean overlap(DataColumn one, DataColumn other) {
    boolean totalAndPart = one.isTotal() != other.isTotal();
    Optional<AgeBand> a = ages(one);
    Optional<AgeBand> b = ages(other);
    if (a.isPresent() && b.isPresent()) {
      boolean apart = a.get().to() <= b.get().from() || b.get().to() <= a.get().from();
      boolean alike = AgeBand.group(one.label()).equals(AgeBand.group(other.label()));
      return !apart && (totalAndPart || alike);
    }
    return one.equals(other) || totalAndPart;
  }

  private static boolean isUnder(DataColumn column, String group) {
    return Pattern.compile(" / ").splitAsStream(group).allMatch(column::answersTo);
  }

  private static List<DataColumn> years(
      DataTable table, List<DataColumn> among, Matcher years, Field heading) {
    for (DataColumn column : among) {
      Matcher own = YEARS.matcher(column.label());
      if (own.matches()
          && own.group(1).equals(years.group(1))
          && own.group(2).equals(years.group(2))) {
        return List.of(column);
      }
    }
    List<DataColumn> found = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    Map<DataColumn, String> months = new HashMap<>();
    among.forEach(column -> month(column).ifPresent(month -> months.put(column, month)));
    int last = Integer.parseInt(years.group(2));
    for (int year = Integer.parseInt(years.group(1)); year <= last; year++) {
      String name = String.valueOf(year);
      List<DataColumn> own =
          among.stream().filter(c -> c.answersTo(name) && !months.containsKey(c)).toList();
      Map<String, List<DataColumn>> periods = new TreeMap<>();
      if (own.isEmpty() && months.values().stream().anyMatch(month -> month.startsWith(name))) {
        for (int month = 1; month <= 12; month++) {
          String wanted = YearMonth.of(year, month).toString();
          periods.put(wanted, among.stream().filter(c -> wanted.equals(months.get(c))).toList());
        }
      } else {
        periods.put(name, own);
      }
      for (var period : periods.entrySet()) {
        if (period.getValue().size() > 1) {
          throw ambiguous(heading, period.getValue());
        } else if (period.getValue().isEmpty()) {
          missing.add(period.getKey());
        }
        found.addAll(period.getValue());
      }
    }
    if (!missing.isEmpty()) {
      String present = DataColumn.listed(table.valueColumns());
      throw DataCodes.MISSING_YEAR.exception(
          heading.valueAt(), table.file(), LabelText.listed(missing), heading.name(), present);
    }
    return found;
  }

  /** As "2019-01", from a heading such as "2019/Jan", or "Jan" under "2019". */
  private static Optional<String> month(DataColumn column) {
    List<String> parts = column.parts();
    Stream<String> pairs =
        IntStream.range(1, parts.size()).mapToObj(i -> parts.get(i - 1) + "/" + parts.get(i));
    return Stream.concat(parts.stream(), pairs)
        .flatMap(text -> DateSpan.of(text).stream())
        .filter(span -> span.unit() == ChronoUnit.MONTHS)
        .map(span -> YearMonth.from(span.start()).toString())
        .findFirst();
  }

  /** The columns whose bands together make exactly this band; empty if there are none. */
  private static Optional<List<DataColumn>> tiling(
      List<DataColumn> among, AgeBand band, Field heading) {
    Map<DataColumn, AgeBand> bands = new HashMap<>();
    among.forEach(column -> ages(column).ifPresent(own -> bands.put(column, own)));
    List<DataColumn> found = new ArrayList<>();
    for (double from = band.from(); from < band.to(); ) {
      double start = from;
      double end =
          bands.values().stream()
              .filter(own -> own.from() == start && own.to() <= band.to())
              .mapToDouble(AgeBand::to)
              .max()
              .orElse(start);
      AgeBand widest = new AgeBand(start, end);
      List<DataColumn> next = among.stream().filter(c -> widest.equals(bands.get(c))).toList();
      if (next.size() > 1) {
        throw ambiguous(heading, next);
      }
      if (next.isEmpty()) {
        return Optional.empty();
      }
      found.addAll(next);
      from = end;
    }
    return Optional.of(found);
  }

  /** The band may be in any row of the heading: "10 a 14 anos / Homens". */
  private static Optional<AgeBand> ages(DataColumn column) {
    Stream<AgeBand> parts = column.parts().stream().flatMap(part -> AgeBand.of(part).stream());
    return AgeBand.of(column.label()).or(() -> parts.reduce((upper, lower) -> lower));
  }

  private static ProblemException ambiguous(Field heading, List<DataColumn> fitting) {
    return DataCodes.AMBIGUOUS_COLUMN.exception(
        heading.valueAt(), heading.name(), DataColumn.listed(fitting));
  }
}
