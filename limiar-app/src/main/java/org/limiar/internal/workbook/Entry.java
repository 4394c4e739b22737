package org.limiar.internal.workbook;

import org.jspecify.annotations.Nullable;

/** What one cell holds: a number, a text, or a formula with the value that it last gave. */
final class Entry {
  final Sheet sheet;
  final int row;
  final int column;
  final Look look;

  /** Without the equals sign; empty if the value is all there is. */
  final String formula;

  /** A {@link Double}, a {@link String} or POI's {@code FormulaError}; null until calculated. */
  @Nullable Object value;

  Entry(Sheet sheet, int row, int column, Look look, String formula, @Nullable Object value) {
    this.sheet = sheet;
    this.row = row;
    this.column = column;
    this.look = look;
    this.formula = formula;
    this.value = value;
  }

  /** NaN unless the value is a number. */
  double number() {
    return value instanceof Double number ? number : Double.NaN;
  }
}
