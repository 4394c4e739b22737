package org.limiar.internal.data;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.ss.usermodel.DateUtil;
import org.limiar.internal.text.Decoded;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;

/** Collects the cells of a workbook, sheet by sheet and row by row, within the size limit. */
final class SheetCells {
  private static final int MOST_COLUMNS = 16_384;
  private static final int LAST_DATE = 2_958_465;

  private final Source source;
  private final String[] texts = new String[MOST_COLUMNS];
  private final double[] stored = new double[MOST_COLUMNS];
  private final List<Line> lines = new ArrayList<>();
  private final List<Grid.Merge> merges = new ArrayList<>();
  private int width;
  private long count;

  SheetCells(Source source) {
    this.source = source;
  }

  void text(int column, String text) {
    String plain = Decoded.clean(text).replace('\n', ' ').strip();
    if (!plain.isEmpty()) {
      put(column, plain, Double.NaN);
    }
  }

  void number(int column, double value) {
    if (Double.isFinite(value)) {
      put(column, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString(), value);
    }
  }

  /** A number shown as a date becomes its ISO text. */
  void date(int column, double serial, boolean from1904) {
    if (!(serial >= 0 && serial <= LAST_DATE)) {
      number(column, serial);
      return;
    }
    LocalDateTime time = DateUtil.getLocalDateTime(serial, from1904, true);
    text(
        column,
        time.toLocalTime().equals(LocalTime.MIDNIGHT)
            ? time.toLocalDate().toString()
            : time.toString());
  }

  /** Rows and columns count from 0. */
  void merge(int row, int first, int last) {
    Grid.checkSize(++count, source);
    merges.add(new Grid.Merge(row + 1, first, last));
  }

  /** Closes row {@code number}, from 1. */
  void endRow(int number) {
    count += width;
    Grid.checkSize(count, source);
    if (width > 0) {
      lines.add(new Line(number, Arrays.copyOf(texts, width), Arrays.copyOf(stored, width)));
    }
    width = 0;
  }

  Grid endSheet(String name) {
    Grid grid = new Grid(name, "", List.copyOf(lines), List.copyOf(merges));
    lines.clear();
    merges.clear();
    return grid;
  }

  private void put(int column, String text, double value) {
    if (column < 0 || column >= MOST_COLUMNS) {
      throw Problem.error("D104", source.whole()).exception();
    }
    while (width <= column) {
      texts[width] = "";
      stored[width++] = Double.NaN;
    }
    texts[column] = text;
    stored[column] = value;
  }
}
