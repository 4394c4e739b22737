package org.limiar.internal.app.spreadsheet;

import org.apache.poi.ss.usermodel.DateUtil;

/** Excel keeps a date as a count of days, which only its format tells from a number. */
final class ExcelDates {
  private static final int LAST_DATE = 2_958_465;

  private ExcelDates() {}

  /** The code is empty for a built-in format. */
  static boolean isDateFormat(int id, String code) {
    return DateUtil.isADateFormat(id, code);
  }

  static void add(SheetCells cells, int column, double days, boolean from1904) {
    if (days >= 0 && days <= LAST_DATE) {
      cells.date(column, DateUtil.getLocalDateTime(days, from1904, true));
    } else {
      cells.number(column, days);
    }
  }
}
