package org.limiar.internal.data.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.limiar.internal.data.grid.Symbols;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.Magnitudes;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.DataCodes;

/**
 * Makes a model's table of a file's numbers as they stand: by row, by two columns, or by row and
 * column.
 */
public final class Lookups {

  private final Field entry;
  private final DataTable table;
  private final List<DataRow> rows;
  private final List<DataColumn> keys;
  private final List<DataColumn> columns;

  /** The columns whose sum is the only value of a row; empty if each gives its own. */
  private final List<DataColumn> added;

  public Lookups(Field entry, DataTable table, List<DataRow> rows) {
    this.entry = entry;
    this.table = table;
    this.rows = rows;
    keys = keyColumns();
    List<DataColumn> grouped = valueColumns();
    Field named = entry.get("column");
    added = grouped.isEmpty() ? SummedColumns.named(table, named) : List.of();
    columns = grouped.isEmpty() ? added.subList(0, 1) : grouped;
  }

  /** What the file's numbers are divided by. */
  public static double per(Field entry, double absent) {
    Field per = entry.get("per");
    // Nobody means "per 100" by 100.000.
    if (per.text().matches("1(00?)?([., ]000)+")) {
      return Double.parseDouble(per.text().replaceAll("\\D", ""));
    }
    double divisor = per.number(absent);
    if (!(divisor > 0)) {
      throw DataCodes.PER_NOT_POSITIVE.exception(per.valueAt());
    }
    return divisor;
  }

  public FileTable build() {
    boolean wide = columns.size() > 1;
    if (Math.max(1, keys.size()) + (wide ? 1 : 0) > 2) {
      throw DataCodes.TOO_MANY_KEYS.exception(
          entry.position(), entry.key(), DataColumn.listed(keys));
    }
    List<KeyAxis> axes = axes(wide);
    List<Map<String, Integer>> indices = axes.stream().map(Lookups::indices).toList();
    double per = per(entry, 1);
    FileTable.Builder builder = new FileTable.Builder(entry, table, axes);
    for (int r = 0; r < rows.size(); r++) {
      DataRow row = rows.get(r);
      int index = keys.isEmpty() ? r : 0;
      for (int k = 0; k < keys.size(); k++) {
        Map<String, Integer> along = indices.get(k);
        index = index * along.size() + Objects.requireNonNull(along.get(row.text(keys.get(k))));
      }
      for (int c = 0; c < columns.size(); c++) {
        List<DataColumn> cells = added.isEmpty() ? List.of(columns.get(c)) : added;
        double sum = 0;
        DataColumn blamed = cells.get(0);
        for (DataColumn cell : cells) {
          sum += row.cell(cell).number();
          blamed = row.cell(cell).isNumber() ? blamed : cell;
        }
        builder.put(index * columns.size() + c, sum / per, row, blamed);
      }
    }
    Magnitudes.check(entry, table, added.isEmpty() ? columns : added, false);
    return builder.build();
  }

  private List<KeyAxis> axes(boolean wide) {
    List<KeyAxis> axes = new ArrayList<>(keys.stream().map(this::axis).toList());
    List<String> across = columns.stream().map(this::withoutGroup).toList();
    if (keys.isEmpty()) {
      boolean square = wide && rows.size() == columns.size();
      axes.add(KeyAxis.byPosition(square ? across : rows.stream().map(DataRow::label).toList()));
    }
    if (wide) {
      boolean numbered = keys.isEmpty() || !table.hasHeader();
      axes.add(numbered ? KeyAxis.byPosition(across) : KeyAxis.detect(across, KeyAxis::number));
    }
    String by = entry.get("by").choice();
    boolean matrix =
        axes.size() == 2 && !keys.isEmpty() && axes.get(0).labels().equals(axes.get(1).labels());
    if (by.equals("age")) {
      return axes.stream().map(axis -> KeyAxis.detect(axis.labels(), KeyAxis::number)).toList();
    }
    if (by.equals("position") || (matrix && isUnmistakable(axes.get(0)))) {
      return axes.stream().map(axis -> KeyAxis.byPosition(axis.labels())).toList();
    }
    // In a matrix by age, 2 may be an age or the second band: the user must say.
    return matrix && axes.get(0).kind() != KeyAxis.KeyType.MUNICIPALITY
        ? axes.stream().map(KeyAxis::labelsOnly).toList()
        : axes;
  }

  private static boolean isUnmistakable(KeyAxis axis) {
    return axis.kind() == KeyAxis.KeyType.NONE
        || IntStream.range(0, axis.labels().size())
            .allMatch(i -> KeyAxis.number(axis.labels().get(i)) == i + 1);
  }

  private KeyAxis axis(DataColumn key) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (DataRow row : rows) {
      String label = row.text(key);
      numbers.put(label, Symbols.isZero(label) ? Double.NaN : row.cell(key).number());
    }
    return KeyAxis.detect(
        List.copyOf(numbers.keySet()), label -> numbers.getOrDefault(label, Double.NaN));
  }

  private static Map<String, Integer> indices(KeyAxis axis) {
    Map<String, Integer> indices = new HashMap<>();
    IntStream.range(0, axis.labels().size()).forEach(i -> indices.put(axis.labels().get(i), i));
    return indices;
  }

  /** By default the label columns, less those that {@code where} has fixed. */
  private List<DataColumn> keyColumns() {
    if (entry.has("key")) {
      return entry.get("key").list().stream().map(table::column).toList();
    }
    List<DataColumn> labels = table.labelColumns();
    if (labels.isEmpty()
        && table.hasHeader()
        && !entry.has("by")
        && !entry.has("labels")
        && rows.size() != table.columns().size()
        && table.columns().size() > 1) {
      throw DataCodes.UNCLEAR_KEY_COLUMN.exception(
          entry.position(), entry.key(), table.columns().get(0).label());
    }
    List<DataColumn> varying =
        labels.stream()
            .filter(column -> rows.stream().map(row -> row.text(column)).distinct().count() > 1)
            .toList();
    return varying.isEmpty() ? labels.stream().limit(1).toList() : varying;
  }

  /** Those under a named heading, or all; empty if {@code column} names a single value. */
  private List<DataColumn> valueColumns() {
    Field named = entry.get("column");
    List<DataColumn> all =
        table.valueColumns().stream().filter(column -> !keys.contains(column)).toList();
    if (named.isPresent()) {
      List<DataColumn> grouped =
          all.stream().filter(column -> !withoutGroup(column).equals(column.label())).toList();
      return grouped.size() > 1 ? grouped : List.of();
    }
    if (all.isEmpty()) {
      throw DataCodes.NO_NUMBERS.exception(entry.position(), table.file());
    }
    return all;
  }

  /** "0 a 4 anos" for "Homens / 0 a 4 anos", where {@code column} is "Homens". */
  private String withoutGroup(DataColumn column) {
    int cut = column.label().lastIndexOf(" / ");
    return cut >= 0 && LabelText.same(column.label().substring(0, cut), entry.get("column").text())
        ? column.label().substring(cut + " / ".length())
        : column.label();
  }
}
