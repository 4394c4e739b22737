package org.limiar.internal.workbook;

import org.limiar.internal.model.Outcome;

/**
 * How a cell is shown.
 *
 * @param format a spreadsheet's number format
 */
record Look(Role role, String format, int indent) {
  static final String GENERAL = "General";
  static final String MONEY = "#,##0.00";
  static final String AMOUNT = "#,##0.000000";
  static final String PERCENT = "0.0#%";

  static final Look TITLE = of(Role.TITLE);
  static final Look SECTION = of(Role.SECTION);
  static final Look NOTE = of(Role.NOTE);
  static final Look WARNING = of(Role.WARNING);
  static final Look GROUP = of(Role.GROUP);
  static final Look HEADING = of(Role.HEADING);
  static final Look LABEL = of(Role.LABEL);
  static final Look ASIDE = of(Role.ASIDE);
  static final Look INPUT = of(Role.INPUT);
  static final Look VALUE = of(Role.VALUE);
  static final Look SHARE = VALUE.as(AMOUNT);
  static final Look TOTAL = of(Role.TOTAL);
  static final Look TOTAL_LABEL = of(Role.TOTAL_LABEL);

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

  private static Look of(Role role) {
    return new Look(role, GENERAL, 0);
  }

  static Look of(Outcome outcome) {
    return VALUE.as(outcome.isMoney() ? MONEY : AMOUNT);
  }

  boolean isInput() {
    return role == Role.INPUT;
  }

  Look as(String other) {
    return new Look(role, other, indent);
  }

  Look indented(int depth) {
    return new Look(role, format, depth);
  }
}
