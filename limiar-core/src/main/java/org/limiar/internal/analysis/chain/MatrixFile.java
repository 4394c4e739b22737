package org.limiar.internal.analysis.chain;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.ChainCodes;

/** Reads a transition matrix from a table, with or without the states' names. */
public final class MatrixFile {
  private static final Pattern FRACTION = Pattern.compile("([0-9]{1,15}) */ *([1-9][0-9]{0,14})");

  private MatrixFile() {}

  /** A first row of fractions looks like a header to the table reader. */
  public static DataTable open(Path file, TableOptions options) {
    DataTable table = TableReader.read(file, options, Position.NOWHERE);
    return table.columns().stream().anyMatch(column -> FRACTION.matcher(column.label()).matches())
        ? TableReader.read(file, options.withHeaderRows(0), Position.NOWHERE)
        : table;
  }

  public static Chain read(DataTable table) {
    List<DataRow> rows = table.rows();
    List<DataColumn> columns = new ArrayList<>(table.columns());
    columns.removeIf(column -> column.role() == DataColumn.Role.TOTAL);
    // Whatever the names look like, a square matrix has room for them only in one more column.
    DataColumn names =
        columns.size() == rows.size() + 1 ? columns.remove(ofNames(rows, columns)) : null;
    if (rows.size() != columns.size() || rows.isEmpty()) {
      throw ChainCodes.NOT_SQUARE.exception(
          table.source().whole(), rows.size(), table.valueColumns().size());
    }
    if (rows.size() > Chain.MOST_STATES) {
      throw ChainCodes.TOO_MANY_STATES.exception(table.source().whole(), Chain.MOST_STATES);
    }
    List<String> states = new ArrayList<>();
    List<DataColumn> ordered = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      DataRow row = rows.get(i);
      String heading = table.hasHeader() ? columns.get(i).label() : Integer.toString(i + 1);
      String name = names != null ? row.text(names) : heading;
      Optional<DataColumn> own =
          names != null && table.hasHeader()
              ? columns.stream().filter(column -> column.answersTo(name)).findFirst()
              : Optional.of(columns.get(i));
      if (own.isEmpty() || states.contains(name)) {
        throw ChainCodes.ROW_WITHOUT_COLUMN.exception(table.position(row), name);
      }
      states.add(name);
      ordered.add(own.get());
    }
    double[][] p = new double[rows.size()][rows.size()];
    for (int i = 0; i < p.length; i++) {
      DataRow row = rows.get(i);
      Arrays.setAll(p[i], j -> probability(table, row, ordered.get(j)));
    }
    return Chain.checked(states, p, rows.stream().map(table::position).toList());
  }

  /** The first column, unless it holds probabilities and another holds only words. */
  private static int ofNames(List<DataRow> rows, List<DataColumn> columns) {
    if (rows.stream().anyMatch(row -> isWord(row.text(columns.get(0))))) {
      return 0;
    }
    return IntStream.range(0, columns.size())
        .filter(i -> rows.stream().allMatch(row -> isWord(row.text(columns.get(i)))))
        .findFirst()
        .orElse(0);
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && Character.isLetter(text.charAt(0));
  }

  private static double probability(DataTable table, DataRow row, DataColumn column) {
    Matcher fraction = FRACTION.matcher(row.cell(column).text());
    return fraction.matches()
        ? Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2))
        : table.number(row, column);
  }
}
