package org.limiar.internal.data.grid;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.InputCodes;

/**
 * A grid, with what someone who looks at the sheet would not see.
 *
 * @param hiddenRows numbers from 1, in order, of the hidden rows that hold something
 * @param hiddenColumns numbers from 0 of the hidden columns that hold something
 * @param uncalculated formulas that were saved without their results
 * @param doubtfulZeros formulas whose saved 0 may only hold the place of a result
 */
public record GridSheet(
    Grid grid,
    boolean hidden,
    List<Integer> hiddenRows,
    List<Integer> hiddenColumns,
    List<Address> uncalculated,
    List<Address> doubtfulZeros) {
  private static final int MOST_LISTED = 8;

  /** Rows count from 1 and columns from 0. */
  public record Address(int row, int column) {
    static String letters(int column) {
      return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    @Override
    public String toString() {
      return letters(column) + row;
    }
  }

  /** A grid that hides nothing. */
  static GridSheet of(Grid grid) {
    return new GridSheet(grid, false, List.of(), List.of(), List.of(), List.of());
  }

  GridSheet with(Grid other) {
    return new GridSheet(other, hidden, hiddenRows, hiddenColumns, uncalculated, doubtfulZeros);
  }

  /** What to tell whoever uses the rows from {@code first} to {@code last}. */
  List<Problem> warnings(int first, int last, Source source) {
    List<Problem> warnings = new ArrayList<>();
    Position at = source.whole();
    if (hidden) {
      warnings.add(InputCodes.HIDDEN_SHEET.warning(at, grid.name()));
    }
    List<Integer> rows = hiddenRows.stream().filter(row -> row >= first && row <= last).toList();
    warn(InputCodes.HIDDEN_ROWS, rows, at, warnings);
    List<String> columns =
        hiddenColumns.stream()
            .filter(column -> isFilled(column, first, last))
            .map(Address::letters)
            .toList();
    warn(InputCodes.HIDDEN_COLUMNS, columns, at, warnings);
    // Wherever they are: a row that holds only such formulas may have been taken for a note.
    warn(InputCodes.UNCALCULATED_FORMULAS, uncalculated, at, warnings);
    List<Address> zeros =
        doubtfulZeros.stream().filter(cell -> cell.row() >= first && cell.row() <= last).toList();
    warn(InputCodes.DOUBTFUL_ZEROS, zeros, at, warnings);
    return warnings;
  }

  private boolean isFilled(int column, int first, int last) {
    return grid.lines().stream()
        .filter(line -> line.number() >= first && line.number() <= last)
        .anyMatch(line -> !line.text(column).isEmpty());
  }

  private void warn(Code code, List<?> found, Position at, List<Problem> warnings) {
    if (!found.isEmpty()) {
      List<String> some = found.stream().limit(MOST_LISTED).map(Object::toString).toList();
      String listed = String.join(", ", some) + (found.size() > MOST_LISTED ? ", …" : "");
      warnings.add(code.warning(at, grid.name(), found.size(), listed));
    }
  }
}
