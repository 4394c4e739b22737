package org.limiar.internal.analysis.calibration;

import static org.limiar.internal.format.Type.Scalar.NUMBER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.data.lookup.RowSelection;
import org.limiar.internal.data.lookup.SummedColumns;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.DateColumn;
import org.limiar.internal.format.Keys;
import org.limiar.internal.model.Origin;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.WrittenNumber;
import org.limiar.internal.text.code.CalibrationCodes;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.YamlCodes;
import org.limiar.internal.yaml.Yaml;

/**
 * A target's rows, from the model file or a data file. Numbers are read only on request, so that a
 * missing cell outside the window does no harm.
 *
 * @param dates of each row; asked for only where the keys should be dates
 */
record TargetRows(
    List<Entry> entries,
    Supplier<List<DateSpan>> dates,
    boolean hasOwnSd,
    Optional<Origin.Fingerprint> file) {

  static final Keys ROW =
      Keys.of("row")
          .required("observed", NUMBER)
          .key("of", NUMBER)
          .key("sd", NUMBER)
          .implying("observed");

  /** The {@code number} is the label's, or NaN; {@code values} gives observed, of and sd. */
  record Entry(String label, double number, Position position, Supplier<double[]> values) {
    Observation covering(double from, double to) {
      double[] read = values.get();
      return new Observation(label, position, from, to, read[0], read[1], read[2]);
    }
  }

  static TargetRows inline(Field target) {
    List<Entry> entries = new ArrayList<>();
    for (Field row : target.get("rows").entries()) {
      Field observed = row.isMapping() ? row.allow(ROW).need("observed") : row;
      double[] values = {
        number(observed, 0),
        number(row.has("of") ? row.get("of") : target.get("of"), 1),
        row.get("sd").number(Double.NaN)
      };
      Yaml key = new Yaml.Scalar(row.key(), row.position());
      Field label = new Field(row.reading(), row.key(), row.position(), key);
      double number = WrittenNumber.of(row.key()).isPresent() ? number(label, 0) : Double.NaN;
      entries.add(new Entry(row.key(), number, row.position(), () -> values));
    }
    if (!target.has("rows")) {
      double[] values = {
        number(target.get("observed"), 0), number(target.get("of"), 1), Double.NaN
      };
      entries.add(new Entry("", Double.NaN, target.get("observed").valueAt(), () -> values));
    }
    return new TargetRows(
        entries, () -> entries.stream().map(TargetRows::date).toList(), false, Optional.empty());
  }

  static TargetRows inFile(DataFiles files, Field target, boolean keyed) {
    DataTable table = files.read(target);
    RowSelection selection = RowSelection.of(table, target.get("where"));
    List<DataRow> rows = selection.rows();
    List<DataColumn> observed = summed(table, target.get("observed"));
    selection.report(target, observed);
    Optional<DataColumn> key = keyed ? Optional.of(key(table, target)) : Optional.empty();
    Optional<DataColumn> of = heading(table, target.get("of"));
    Optional<DataColumn> sd = heading(table, target.get("sd"));
    double everyOf = of.isPresent() ? 1 : constant(table, target.get("of"));
    List<Entry> entries = new ArrayList<>();
    for (DataRow row : rows) {
      Supplier<double[]> values =
          () ->
              new double[] {
                observed.stream().mapToDouble(column -> table.number(row, column)).sum(),
                of.map(column -> table.number(row, column)).orElse(everyOf),
                sd.map(column -> table.number(row, column)).orElse(Double.NaN)
              };
      String label = key.map(row::text).orElse(row.label());
      double number = key.map(column -> row.cell(column).number()).orElse(Double.NaN);
      entries.add(new Entry(label, number, table.position(row), values));
    }
    Supplier<List<DateSpan>> dates = () -> DateColumn.read(table, rows, key.orElseThrow());
    return new TargetRows(entries, dates, sd.isPresent(), Optional.of(table.fingerprint()));
  }

  private static List<DataColumn> summed(DataTable table, Field names) {
    List<DataColumn> columns =
        names.list().stream()
            .flatMap(c -> SummedColumns.named(table, c).stream())
            .distinct()
            .toList();
    if (columns.isEmpty()) {
      names.reject(YamlCodes.EMPTY, names.key());
    }
    for (DataColumn column : columns) {
      if (names.list().size() > 1 && columns.size() > 1 && column.role() == DataColumn.Role.TOTAL) {
        names.reject(CalibrationCodes.TOTAL_ADDED, column.label());
      }
    }
    return columns;
  }

  private static DataColumn key(DataTable table, Field target) {
    if (target.has("key")) {
      return column(table, target.get("key"));
    }
    if (table.labelColumns().size() != 1) {
      throw CalibrationCodes.UNCLEAR_KEY_COLUMN.exception(target.position(), table.source().name());
    }
    return table.labelColumns().get(0);
  }

  private static DataColumn column(DataTable table, Field name) {
    return table.column(name.name(), name.valueAt());
  }

  /** The column that a key names, unless it is a number for all rows. */
  private static Optional<DataColumn> heading(DataTable table, Field field) {
    return field.value() instanceof Yaml.Scalar && table.hasHeader()
        ? table.findColumn(field.text())
        : Optional.empty();
  }

  private static double constant(DataTable table, Field of) {
    if (of.isPresent() && WrittenNumber.of(of.text()).isEmpty()) {
      // Not a number, so it was meant as a heading: this says which there are.
      column(table, of);
    }
    return number(of, 1);
  }

  /** Reads it as an amount, because {@code 3.898} may be a count with a thousands separator. */
  private static double number(Field field, double absent) {
    return field.isPresent() && field.number(absent) > 0 ? field.amount() : field.number(absent);
  }

  private static DateSpan date(Entry entry) {
    return DateSpan.of(entry.label())
        .orElseThrow(() -> DataCodes.NOT_A_DATE.exception(entry.position(), entry.label()));
  }
}
