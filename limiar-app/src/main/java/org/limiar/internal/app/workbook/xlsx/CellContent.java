package org.limiar.internal.app.workbook.xlsx;

import org.jspecify.annotations.Nullable;

/** What one cell holds: a number, a text, or a formula with the value that it last gave. */
public final class CellContent {
  public final Sheet sheet;
  public final int row;
  public final int column;
  final CellFormat format;

  /** Without the equals sign; empty if the value is all there is. */
  public final String formula;

  /** A {@link Double}, a {@link String} or POI's {@code FormulaError}; null until calculated. */
  public @Nullable Object value;

  CellContent(
      Sheet sheet, int row, int column, CellFormat format, String formula, @Nullable Object value) {
    this.sheet = sheet;
    this.row = row;
    this.column = column;
    this.format = format;
    this.formula = formula;
    this.value = value;
  }

  /** NaN unless the value is a number. */
  public double number() {
    return value instanceof Double number ? number : Double.NaN;
  }
}
