package org.limiar.internal.data.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.data.grid.DetectedFormat;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.model.Origin.Fingerprint;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/**
 * A table as read from a user's file; see {@link TableReader}.
 *
 * @param source the file's name, and its text if it is a text file
 * @param columns all of them, label columns included
 * @param allRows in the file's order, the Total row included
 * @param warnings about how the file was read, to be passed on to the user
 */
public record DataTable(
    Source source,
    Fingerprint fingerprint,
    DetectedFormat detected,
    List<DataColumn> columns,
    List<DataRow> allRows,
    List<SkippedLine> skipped,
    List<Problem> warnings) {

  public String file() {
    return source.name();
  }

  public DataTable with(List<DataRow> rows, List<Problem> problems) {
    return new DataTable(source, fingerprint, detected, columns, rows, skipped, problems);
  }

  public DataTable withWarning(Optional<Problem> warning) {
    return with(allRows, Stream.concat(warnings.stream(), warning.stream()).toList());
  }

  public List<DataRow> totalRows() {
    return allRows.stream().filter(row -> row.kind() == DataRow.Kind.TOTAL).toList();
  }

  /** Data and subtotal rows: all but the Total row. */
  public List<DataRow> rows() {
    return allRows.stream().filter(row -> row.kind() != DataRow.Kind.TOTAL).toList();
  }

  /** The rows that can be added up. */
  public List<DataRow> dataRows() {
    return allRows.stream().filter(row -> row.kind() == DataRow.Kind.DATA).toList();
  }

  /** The columns of numbers, Total columns included. */
  public List<DataColumn> valueColumns() {
    return columns.stream().filter(DataColumn::holdsValues).toList();
  }

  /** Empty if the rows have no labels. */
  public List<DataColumn> labelColumns() {
    return columns.stream().filter(DataColumn::isLabel).toList();
  }

  public String labelHeading() {
    return labelColumns().stream().map(DataColumn::label).collect(Collectors.joining(" / "));
  }

  /** Whether the file names its columns. If not, their labels are their numbers from 1. */
  public boolean hasHeader() {
    return columns.stream().anyMatch(column -> !column.parts().isEmpty());
  }

  /**
   * The column called by the first of {@code names} that any is, whatever the case, accents and
   * spaces. A name that fits several is an error, unless it fits one to the letter.
   */
  public Optional<DataColumn> findColumn(String... names) {
    for (String name : names) {
      List<DataColumn> found =
          columns.stream().filter(column -> column.label().equals(name)).toList();
      if (found.isEmpty()) {
        found = columns.stream().filter(column -> LabelText.same(column.label(), name)).toList();
      }
      if (found.isEmpty()) {
        found = columns.stream().filter(column -> column.answersTo(name)).toList();
      }
      if (found.size() > 1) {
        throw DataCodes.AMBIGUOUS_COLUMN.exception(source.whole(), name, DataColumn.listed(found));
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  /** Like {@link #findColumn}, with an error at {@code askedAt} if there is none. */
  public DataColumn column(String name, Position askedAt) {
    Optional<DataColumn> found = findColumn(name);
    if (found.isEmpty()) {
      List<String> labels = columns.stream().map(DataColumn::label).toList();
      Problem error =
          DataCodes.UNKNOWN_COLUMN.error(askedAt, file(), name, DataColumn.listed(columns));
      throw error.suggesting(name, labels).exception();
    }
    return found.get();
  }

  public DataColumn column(String name) {
    return column(name, source.whole());
  }

  public DataColumn column(Field name) {
    return column(name.name(), name.valueAt());
  }

  /** The cell's number; a missing or text cell is an error that names it. */
  public double number(DataRow row, DataColumn column) {
    DataCell cell = row.cell(column);
    if (cell.isNumber()) {
      return cell.number();
    }
    Code code =
        cell.isMissing()
            ? DataCodes.MISSING_VALUE
            : cell.isUncalculated() ? InputCodes.UNCALCULATED_CELL : DataCodes.NOT_A_NUMBER;
    throw code.exception(position(row), row.label(), column.label(), cell.text());
  }

  /** The column's {@link #number} in each of the {@link #dataRows}. */
  public double[] numbers(DataColumn column) {
    return dataRows().stream().mapToDouble(row -> number(row, column)).toArray();
  }

  public Position position(DataRow row) {
    return source.at(row.line(), 0);
  }
}
