package org.limiar.internal.data.table;

import org.limiar.internal.data.grid.Symbols;

/**
 * A cell of a {@link DataTable}.
 *
 * @param number NaN unless the cell is a number; {@code -} is 0
 * @param text as the file writes it, trimmed
 */
public record DataCell(double number, String text) {
  public boolean isNumber() {
    return !Double.isNaN(number);
  }

  /** Empty, or a symbol such as {@code ...} or {@code NA}. */
  public boolean isMissing() {
    return !isNumber() && Symbols.isMissing(text);
  }

  /** A formula that the file holds without its result. */
  public boolean isUncalculated() {
    return text.startsWith("=");
  }

  public boolean isText() {
    return !isNumber() && !isMissing();
  }
}
