package org.limiar.internal.data.prices;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.DateColumn;
import org.limiar.internal.data.table.SkippedLine;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.DataCodes;

/** Finds a monthly price index in a file of index numbers or monthly changes, long or wide. */
record PriceSeries(Field entry, DataTable table, List<DataRow> rows) {
  private static final Pattern CHANGE = Pattern.compile("var.{0,12}(mensal|nomes)|monthlychange");
  private static final Pattern INDEX =
      Pattern.compile("n.mero-?.ndice|indexnumber|^(indice|index)$");

  private enum Content {
    INDEX,
    MONTHLY_CHANGE,
    UNKNOWN
  }

  private record MonthCell(YearMonth month, Content holds, DataRow row, DataColumn column) {}

  PriceSeries {
    rows = rows.stream().filter(row -> row.kind() != DataRow.Kind.TOTAL).toList();
  }

  /** The price level of each month that has one, on any base. */
  NavigableMap<YearMonth, Double> levels() {
    List<MonthCell> points = points();
    String asked = entry.get("holds").choice();
    Content found =
        points.stream().map(MonthCell::holds).min(Content::compareTo).orElse(Content.UNKNOWN);
    Content holds = asked.isEmpty() ? found : Content.valueOf(asked.toUpperCase(Locale.ROOT));
    List<MonthCell> chosen = points.stream().filter(point -> point.holds == holds).toList();
    if (chosen.isEmpty()) {
      chosen = points.stream().filter(point -> point.holds == Content.UNKNOWN).toList();
    }
    NavigableMap<YearMonth, MonthCell> byMonth = new TreeMap<>();
    for (MonthCell point : holds == Content.UNKNOWN ? List.<MonthCell>of() : chosen) {
      if (!point.row.cell(point.column).isMissing() && byMonth.put(point.month, point) != null) {
        throw DataCodes.REPEATED_MONTH.exception(
            entry.position(), table.file(), point.month.toString());
      }
    }
    if (byMonth.isEmpty()) {
      throw DataCodes.NOT_A_PRICE_INDEX.exception(entry.position(), table.file());
    }
    NavigableMap<YearMonth, Double> levels = new TreeMap<>();
    if (holds == Content.MONTHLY_CHANGE) {
      levels.put(byMonth.firstKey().minusMonths(1), 1.0);
    }
    byMonth.forEach((month, point) -> levels.put(month, level(point, holds, levels)));
    return levels;
  }

  private double level(MonthCell point, Content holds, Map<YearMonth, Double> earlier) {
    double level = table.number(point.row, point.column);
    if (holds == Content.MONTHLY_CHANGE) {
      Double before = earlier.get(point.month.minusMonths(1));
      if (before == null) {
        throw DataCodes.MISSING_MONTH.exception(
            table.position(point.row), point.month.minusMonths(1).toString());
      }
      level = before * (1 + (point.row.text(point.column).endsWith("%") ? level : level / 100));
    }
    if (!(level > 0)) {
      throw DataCodes.PRICE_NOT_POSITIVE.exception(
          table.position(point.row), point.month.toString());
    }
    return level;
  }

  private List<MonthCell> points() {
    Field named = entry.get("column");
    List<DataColumn> values =
        named.isPresent() ? List.of(table.column(named)) : table.valueColumns();
    boolean wide = values.stream().anyMatch(column -> monthOf(column).isPresent());
    DataColumn dates = dateColumn();
    List<DateSpan> spans = wide ? List.of() : spans(dates);
    if (spans.stream()
        .anyMatch(span -> span.unit() == ChronoUnit.YEARS || span.unit() == ChronoUnit.WEEKS)) {
      throw DataCodes.NOT_MONTHLY.exception(entry.position(), table.file(), dates.label());
    }
    List<DataColumn> words =
        table.columns().stream().filter(column -> !column.holdsValues()).toList();
    // SIDRA names the variable in the title, unless it is in the rows or the header.
    Stream<String> skipped = table.skipped().stream().map(SkippedLine::text);
    Content titled = holds(skipped.filter(text -> text.matches("Vari.vel - .*")).toList());
    List<MonthCell> points = new ArrayList<>();
    for (DataColumn column : values) {
      Optional<YearMonth> month = monthOf(column);
      if (wide ? month.isEmpty() : column.equals(dates)) {
        continue;
      }
      Content headed = holds(List.of(column.label(), String.join(" ", column.parts())));
      for (int i = 0; i < rows.size(); i++) {
        DataRow row = rows.get(i);
        Content said =
            Collections.min(List.of(headed, titled, holds(words.stream().map(row::text).toList())));
        YearMonth when = wide ? month.orElseThrow() : YearMonth.from(spans.get(i).start());
        points.add(new MonthCell(when, said, row, column));
      }
    }
    return points;
  }

  /** IBGE's historical series gives the year and the month in two columns. */
  private List<DateSpan> spans(DataColumn dates) {
    List<DateSpan> joined =
        rows.stream()
            .flatMap(row -> DateSpan.of(row.label().replace(" / ", "/")).stream())
            .toList();
    return table.labelColumns().size() == 2 && joined.size() == rows.size()
        ? joined
        : DateColumn.read(table, rows, dates);
  }

  private DataColumn dateColumn() {
    Field key = entry.get("key");
    if (key.isPresent()) {
      return table.column(key);
    }
    return table.columns().stream()
        .filter(c -> !c.holdsValues() && !rows.isEmpty())
        .filter(c -> DateSpan.of(rows.get(0).text(c)).isPresent())
        .findFirst()
        .orElse(table.columns().get(0));
  }

  private static Optional<YearMonth> monthOf(DataColumn column) {
    return column.parts().stream()
        .flatMap(part -> DateSpan.of(part).stream())
        .filter(span -> span.unit() == ChronoUnit.MONTHS || span.unit() == ChronoUnit.DAYS)
        .filter(span -> span.start().getDayOfMonth() == 1)
        .map(span -> YearMonth.from(span.start()))
        .findFirst();
  }

  private static Content holds(List<String> texts) {
    List<String> keys = texts.stream().map(LabelText::key).toList();
    if (keys.stream().anyMatch(CHANGE.asPredicate())) {
      return Content.MONTHLY_CHANGE;
    }
    return keys.stream().anyMatch(INDEX.asPredicate()) ? Content.INDEX : Content.UNKNOWN;
  }
}
