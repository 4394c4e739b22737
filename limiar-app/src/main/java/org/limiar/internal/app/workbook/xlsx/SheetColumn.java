package org.limiar.internal.app.workbook.xlsx;

import java.util.function.BiFunction;
import org.limiar.internal.app.workbook.xlsx.CellFormula.Precedence;

/**
 * Ways in which a formula may ask for a column with a value for each cycle. The request stands in
 * the formula's text until {@link #resolve} makes the column.
 */
public enum SheetColumn {
  /** The column's cell in the present cycle. */
  CELL,
  /** Its cells in all cycles. */
  RANGE,
  /** The same, of a column that adds the formula up from cycle to cycle. */
  RUNNING_TOTALS;

  private static final char OPEN = '\u0003';
  private static final char CLOSE = '\u0004';

  /** About as long as the reference that a request becomes. */
  private static final String STAND_IN = "$AA$1:$AA$1000";

  /** The formula must change with time. */
  public CellFormula of(CellFormula formula) {
    return new CellFormula("" + OPEN + ordinal() + formula.text() + CLOSE, Precedence.CALL);
  }

  /** The formula with each request, the innermost first, replaced by what {@code make} gives. */
  public static CellFormula resolve(
      CellFormula formula, BiFunction<SheetColumn, CellFormula, CellFormula> make) {
    String text = formula.text();
    for (int end = text.indexOf(CLOSE); end >= 0; end = text.indexOf(CLOSE)) {
      int start = text.lastIndexOf(OPEN, end);
      SheetColumn kind = values()[text.charAt(start + 1) - '0'];
      CellFormula part = new CellFormula(text.substring(start + 2, end), Precedence.SUM);
      text = text.replace(text.substring(start, end + 1), make.apply(kind, part).text());
    }
    return new CellFormula(text, formula.precedence());
  }

  /** The text about as it will stand in its cell. */
  static String approximate(String text) {
    if (text.indexOf(OPEN) < 0) {
      return text;
    }
    StringBuilder own = new StringBuilder();
    for (int at = 0, depth = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == OPEN) {
        own.append(depth++ == 0 ? STAND_IN : "");
      } else if (c == CLOSE) {
        depth--;
      } else if (depth == 0) {
        own.append(c);
      }
    }
    return own.toString();
  }
}
