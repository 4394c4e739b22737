package org.limiar.internal.app.workbook.xlsx;

import org.limiar.internal.model.Outcome;

/**
 * How a cell is shown.
 *
 * @param pattern a spreadsheet's number format
 */
public record CellFormat(Role role, String pattern, int indent) {

  public static final String PERCENT = "0.0#%";

  static final CellFormat TITLE = of(Role.TITLE);
  static final CellFormat SECTION = of(Role.SECTION);
  public static final CellFormat NOTE = of(Role.NOTE);
  public static final CellFormat WARNING = of(Role.WARNING);
  public static final CellFormat GROUP = of(Role.GROUP);
  public static final CellFormat HEADING = of(Role.HEADING);
  public static final CellFormat LABEL = of(Role.LABEL);
  public static final CellFormat ASIDE = of(Role.ASIDE);
  public static final CellFormat INPUT = of(Role.INPUT);
  public static final CellFormat VALUE = of(Role.VALUE);
  public static final CellFormat MONEY = VALUE.as("#,##0.00");
  public static final CellFormat AMOUNT = VALUE.as("#,##0.000000");
  public static final CellFormat TOTAL = of(Role.TOTAL);
  public static final CellFormat TOTAL_LABEL = of(Role.TOTAL_LABEL);

  /** What a cell is for. */
  enum Role {
    TITLE,
    SECTION,
    NOTE,
    WARNING,
    GROUP,
    HEADING,
    LABEL,
    ASIDE,
    INPUT,
    VALUE,
    TOTAL,
    TOTAL_LABEL
  }

  private static CellFormat of(Role role) {
    return new CellFormat(role, "General", 0);
  }

  public static CellFormat of(Outcome outcome) {
    return outcome.isMoney() ? MONEY : AMOUNT;
  }

  public CellFormat asValue() {
    return VALUE.as(pattern);
  }

  public CellFormat asTotal() {
    return TOTAL.as(pattern);
  }

  public CellFormat as(String other) {
    return new CellFormat(role, other, indent);
  }

  public CellFormat indented(int depth) {
    return new CellFormat(role, pattern, depth);
  }
}
