package org.limiar.internal.data.lookup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.RowKinds;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.DataCodes;

/**
 * The rows of a table that a model's entry uses, and those that are left out automatically.
 *
 * @param sums the Total and subtotal rows among those that {@code where} keeps
 * @param stateless rows that a {@code where} by state could not place in any
 */
public record RowSelection(
    DataTable table, List<DataRow> rows, List<DataRow> sums, List<DataRow> stateless) {
  private static final int SHOWN = 5;
  private static final double ROUNDING = 1e-4;

  /** Where {@code where} keeps only sums, as {@code Sexo: Total} does, they are the data. */
  public static RowSelection of(DataTable table, Field where) {
    RowFilter.Filtered filtered = RowFilter.apply(table, where);
    List<DataRow> kept = filtered.kept();
    if (where.isPresent() && data(kept).isEmpty()) {
      kept = RowKinds.of(table.columns(), kept).rows();
    }
    List<DataRow> sums = kept.stream().filter(row -> row.kind() != DataRow.Kind.DATA).toList();
    return new RowSelection(table, data(kept), sums, data(filtered.stateless()));
  }

  /** Tells the user of the rows left out, with what they hold in these columns. */
  public void report(Field entry, List<DataColumn> columns) {
    List<DataRow> subtotals =
        sums.stream().filter(row -> row.kind() == DataRow.Kind.SUBTOTAL).toList();
    note(entry, DataCodes.SUBTOTALS_LEFT_OUT, subtotals, columns);
    note(entry, DataCodes.ROWS_WITHOUT_STATE, stateless, columns);
    mismatch(columns).ifPresent(entry.problems()::add);
  }

  private void note(Field entry, Code code, List<DataRow> left, List<DataColumn> columns) {
    if (!left.isEmpty()) {
      List<Text> listed = listed(left, columns);
      entry.problems().add(code.note(entry.position(), left.size(), table.file(), listed));
    }
  }

  /** A warning for the first of these columns whose counts do not add up to its Total. */
  Optional<Problem> mismatch(List<DataColumn> columns) {
    List<DataRow> totals = table.totalRows();
    if (totals.isEmpty()) {
      // As "Total / 2020", where one year is kept.
      totals =
          sums.stream().filter(row -> RowKinds.isTotal(row.label().split(" / ", -1)[0])).toList();
    }
    for (DataColumn column : totals.isEmpty() ? List.<DataColumn>of() : columns) {
      double total = DataRow.total(totals, column);
      double[] own = rows.stream().mapToDouble(row -> row.numberOrZero(column)).toArray();
      double sum = Arrays.stream(own).sum();
      // The Total of a rate or a mean lies among its rows; estimates are rounded one by one.
      boolean counts =
          Arrays.stream(own).allMatch(value -> value % 1 == 0 && value >= 0 && value <= total)
              && Arrays.stream(own).anyMatch(value -> value < total);
      double all = DataRow.sum(table.rows(), List.of(column));
      boolean above = sum - total > Math.min(own.length / 2.0, total * ROUNDING);
      boolean below =
          sums.size() <= 1 && total - all > Math.max(own.length / 2.0, total * ROUNDING);
      if (counts && (above || below)) {
        Code code = above ? DataCodes.ABOVE_TOTAL : DataCodes.BELOW_TOTAL;
        Position at = table.position(totals.get(0));
        return Optional.of(
            code.warning(at, column.label(), Figure.of(above ? sum : all), Figure.of(total)));
      }
    }
    return Optional.empty();
  }

  public List<Text> listed(List<DataRow> left, List<DataColumn> columns) {
    List<Text> shown = new ArrayList<>();
    for (DataRow row : left.subList(0, Math.min(SHOWN, left.size()))) {
      shown.add(
          columns.isEmpty()
              ? Text.of(LabelText.listed(List.of(name(row))))
              : Message.of(
                  "data.holding", name(row), Figure.of(DataRow.sum(List.of(row), columns))));
    }
    if (left.size() > SHOWN) {
      shown.add(Message.of("data.more", left.size() - SHOWN));
    }
    return shown;
  }

  /** The row's label and its first column of text, since the label may be only a code. */
  public String name(DataRow row) {
    Stream<DataColumn> words =
        table.columns().stream().filter(c -> c.role() == DataColumn.Role.TEXT);
    return (row.label() + " " + words.findFirst().map(row::text).orElse("")).strip();
  }

  private static List<DataRow> data(List<DataRow> rows) {
    return rows.stream().filter(row -> row.kind() == DataRow.Kind.DATA).toList();
  }
}
