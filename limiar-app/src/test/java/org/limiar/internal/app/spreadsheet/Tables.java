package org.limiar.internal.app.spreadsheet;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.limiar.internal.data.table.Cell;
import org.limiar.internal.data.table.Column;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.Row;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** Reads small tables for tests. */
final class Tables {
  private Tables() {}

  static DataTable read(String text) {
    return read(text, TableOptions.DETECT);
  }

  static DataTable read(String text, TableOptions options) {
    return read(text.getBytes(StandardCharsets.UTF_8), options);
  }

  static DataTable read(byte[] bytes, TableOptions options) {
    return TableReader.read("table", bytes, options, Position.NOWHERE);
  }

  /** The value columns, then each row but the Total: {@code a,b | X 1 2.5 | Y 0 NA}. */
  static String summary(DataTable table) {
    List<Column> columns = table.valueColumns();
    StringBuilder text =
        new StringBuilder(columns.stream().map(Column::label).collect(Collectors.joining(",")));
    for (Row row : table.rows()) {
      text.append(" | ").append(row.label());
      for (Column column : columns) {
        Cell cell = row.cell(column);
        text.append(' ')
            .append(
                cell.isNumber()
                    ? BigDecimal.valueOf(cell.number()).stripTrailingZeros().toPlainString()
                    : cell.isMissing() ? "NA" : "?");
      }
    }
    return text.toString();
  }

  /** The first error as {@code CODE@line}. */
  static String error(Runnable step) {
    Problem problem = Models.errors(step).get(0);
    return problem.code() + "@" + problem.position().line();
  }
}
