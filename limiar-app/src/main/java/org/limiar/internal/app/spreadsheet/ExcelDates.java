package org.limiar.internal.app.spreadsheet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.DateUtil;

/** Excel keeps a date as a count of days, which only its format tells from a number. */
final class ExcelDates {
  private static final int LAST_DATE = 2_958_465;

  private final Map<Integer, String> formats = new HashMap<>();
  private final BitSet dateStyles = new BitSet();
  private int styles;
  boolean from1904;

  /** Built-in formats are known without being added. */
  void addFormat(int id, String code) {
    formats.put(id, code);
  }

  /** Cell styles are numbered in the order in which they are added. */
  void addStyle(int format) {
    dateStyles.set(styles++, DateUtil.isADateFormat(format, formats.getOrDefault(format, "")));
  }

  /** Puts the value in a cell, as a date if its style shows one. */
  void put(SheetCells cells, int column, int style, double value) {
    if (dateStyles.get(style) && value >= 0 && value <= LAST_DATE) {
      cells.date(column, DateUtil.getLocalDateTime(value, from1904, true));
    } else {
      cells.number(column, value);
    }
  }
}
