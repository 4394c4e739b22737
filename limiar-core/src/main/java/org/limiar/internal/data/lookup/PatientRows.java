package org.limiar.internal.data.lookup;

import java.util.Arrays;
import java.util.List;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.PatientCodes;

/** The columns of a table whose rows are patients, or kinds of patient. */
public final class PatientRows {
  private PatientRows() {}

  /** See {@link TableFiles#columns}. */
  public static List<double[]> read(DataTable table, Field entry, List<Field> wanted) {

    RowSelection selection = RowSelection.of(table, entry.get("where"));
    selection.report(entry, List.of());
    List<DataRow> rows = selection.rows();
    return wanted.stream().map(field -> column(table, rows, field)).toList();
  }

  private static double[] column(DataTable table, List<DataRow> rows, Field field) {
    Field name = field.isMapping() ? field.get("column") : field;
    DataColumn column = table.column(name);
    if (!field.has("equals")) {
      return rows.stream().mapToDouble(row -> table.number(row, column)).toArray();
    }
    Field equals = field.get("equals");
    String word = equals.name();
    double[] matches = new double[rows.size()];
    for (int i = 0; i < matches.length; i++) {
      DataRow row = rows.get(i);
      if (row.cell(column).isMissing()) {
        throw DataCodes.MISSING_VALUE.exception(
            table.position(row), row.label(), column.label(), row.text(column));
      }
      matches[i] = LabelText.same(row.text(column), word) ? 1 : 0;
    }
    if (Arrays.stream(matches).sum() == 0) {
      List<String> found = rows.stream().map(row -> row.text(column)).distinct().toList();
      equals.reject(PatientCodes.NO_SUCH_ROW, word, column.label(), LabelText.listed(found));
    }
    return matches;
  }
}
