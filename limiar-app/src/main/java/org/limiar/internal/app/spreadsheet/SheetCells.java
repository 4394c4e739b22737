package org.limiar.internal.app.spreadsheet;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.GridSheet.Address;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.text.DecodedText;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/**
 * Collects the cells of a workbook, sheet by sheet, within the size limits. Rows count from 1 and
 * may come in any order; columns count from 0.
 */
final class SheetCells {
  static final int MOST_COLUMNS = 16_384;

  /** The most that LibreOffice allows, which is 16 times Excel's. */
  static final int MOST_ROWS = 1 << 24;

  private static final double LARGEST_EXACT = 1e15;

  /** Bytes for the note of a merge or of a formula. */
  private static final int NOTE = 64;

  private static final class RowCells {
    private String[] texts = {};
    private double[] stored = {};
    private int width;

    void widen(int wider) {
      if (wider > texts.length) {
        int length = Math.max(wider, texts.length * 3 / 2 + 2);
        texts = Arrays.copyOf(texts, length);
        stored = Arrays.copyOf(stored, length);
      }
      Arrays.fill(texts, width, wider, "");
      Arrays.fill(stored, width, wider, Double.NaN);
      width = wider;
    }
  }

  private record Placeholder(Address address, String text) {}

  private final SizeLimits limits;
  private final ZeroCheck zeros;
  private final TreeMap<Integer, RowCells> rows = new TreeMap<>();
  private final List<Grid.Merge> merges = new ArrayList<>();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();
  private final BitSet usedColumns = new BitSet();
  private final BitSet calculatedColumns = new BitSet();
  private final List<Placeholder> placeholders = new ArrayList<>();
  private final List<Address> uncalculated = new ArrayList<>();
  private int row = 1;
  private RowCells current = new RowCells();

  SheetCells(SizeLimits limits, ZeroCheck zeros) {
    this.zeros = zeros;

    this.limits = limits;
  }

  /** The cells that follow belong to this row. */
  void row(int number) {
    if (number != row) {
      row = number;
      if (!limits.fitsInMemory()) {
        rows.clear();
      }
      current = rows.getOrDefault(number, new RowCells());
    }
  }

  /** Text on one line, as a cell holds it. */
  static String plain(String text) {
    return DecodedText.clean(text).replace('\n', ' ').strip();
  }

  void text(int column, String text) {
    String plain = plain(text);
    limits.addText(plain);
    sharedText(column, plain);
  }

  /** A {@link #plain} text whose memory is already counted. */
  void sharedText(int column, String plain) {
    if (!plain.isEmpty()) {
      put(column, plain, Double.NaN);
    }
  }

  void number(int column, double value) {
    if (!Double.isFinite(value)) {
      text(column, "#NUM!");
      return;
    }
    String text =
        value == Math.rint(value) && Math.abs(value) < LARGEST_EXACT
            ? Long.toString((long) value)
            : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    limits.addText(text);
    put(column, text, value);
  }

  void truth(int column, boolean value) {
    sharedText(column, value ? "TRUE" : "FALSE");
  }

  /** A date becomes its ISO text. */
  void date(int column, LocalDateTime time) {
    boolean wholeDay = time.toLocalTime().equals(LocalTime.MIDNIGHT);
    text(column, wholeDay ? time.toLocalDate().toString() : time.toString());
  }

  /** A date that the file writes as ISO 8601 says, with or without a time. */
  void date(int column, String iso) {
    try {
      if (iso.indexOf('T') > 0) {
        date(column, LocalDateTime.parse(iso, DateTimeFormatter.ISO_DATE_TIME));
        return;
      }
      text(column, iso);
    } catch (DateTimeParseException e) {
      text(column, iso);
    }
  }

  /** A formula that was saved without a result is kept as its text, which is no number. */
  void uncalculated(int column, String formula) {
    text(column, "=" + formula);
    note(uncalculated, new Address(row, column));
  }

  /**
   * A formula saved with 0 by a program that may not have calculated it. Where {@link ZeroCheck}
   * cannot tell, the 0 is kept, with a warning, only if a formula of its column was {@link
   * #calculated}.
   */
  void possiblePlaceholder(int column, String formula) {
    number(column, 0);
    limits.addText(formula);
    note(placeholders, new Placeholder(new Address(row, column), formula));
  }

  /** Notes that a formula of this column has a result that no program writes as a placeholder. */
  void calculated(int column) {
    calculatedColumns.set(checked(column));
  }

  void merge(int number, int first, int last) {
    limits.addCells(1);
    note(merges, new Grid.Merge(number, checked(first), Math.min(last, MOST_COLUMNS - 1)));
  }

  void hideRow(int number) {
    if (number >= 1 && number <= MOST_ROWS) {
      hiddenRows.set(number);
    }
  }

  void hideColumns(int first, int last) {
    if (first >= 0 && first <= last && first < MOST_COLUMNS) {
      hiddenColumns.set(first, Math.min(last, MOST_COLUMNS - 1) + 1);
    }
  }

  /** The sheet is whole only if {@link SizeLimits#checkMemory} passes after the last one. */
  GridSheet endSheet(String name, boolean hidden) {
    List<Address> doubtful = settlePlaceholders(name);
    List<GridLine> lines = new ArrayList<>();
    while (!rows.isEmpty() && limits.fitsInMemory()) {
      Map.Entry<Integer, RowCells> first = rows.pollFirstEntry();
      RowCells cells = first.getValue();
      lines.add(
          new GridLine(first.getKey(), Arrays.copyOf(cells.texts, cells.width), cells.stored));
    }
    hiddenColumns.and(usedColumns);
    GridSheet sheet =
        new GridSheet(
            new Grid(name, "", List.copyOf(lines), List.copyOf(merges)),
            hidden,
            lines.stream().map(GridLine::number).filter(hiddenRows::get).toList(),
            hiddenColumns.stream().boxed().toList(),
            List.copyOf(uncalculated),
            List.copyOf(doubtful));
    rows.clear();
    List.of(merges, placeholders, uncalculated).forEach(List::clear);
    List.of(hiddenRows, hiddenColumns, usedColumns, calculatedColumns).forEach(BitSet::clear);
    row = 1;
    current = new RowCells();
    return sheet;
  }

  /** Takes away the zeros that are placeholders, and gives those that stay in doubt. */
  private List<Address> settlePlaceholders(String sheet) {
    List<ZeroCheck.Answer> answers =
        placeholders.stream().map(formula -> zeros.of(sheet, formula.address())).toList();
    boolean someAreFalse = answers.contains(ZeroCheck.Answer.NOT_ZERO);
    List<Address> doubtful = new ArrayList<>();
    for (int i = 0; i < answers.size() && limits.fitsInMemory(); i++) {
      Address address = placeholders.get(i).address();
      if (answers.get(i) == ZeroCheck.Answer.ZERO) {
        continue;
      }
      if (!someAreFalse && calculatedColumns.get(address.column())) {
        doubtful.add(address);
      } else {
        row(address.row());
        uncalculated(address.column(), placeholders.get(i).text());
      }
    }
    return doubtful;
  }

  private <T> void note(List<T> notes, T note) {
    limits.addBytes(NOTE);
    if (limits.fitsInMemory()) {
      notes.add(note);
    }
  }

  private void put(int column, String text, double value) {
    if (row < 1 || row > MOST_ROWS) {
      throw DataCodes.DAMAGED_WORKBOOK.exception(limits.source().whole());
    }
    if (checked(column) >= current.width) {
      if (current.width == 0) {
        limits.addRow();
        rows.put(row, current);
      }
      limits.addCells(column + 1L - current.width);
      current.widen(column + 1);
    }
    usedColumns.set(column);
    current.texts[column] = limits.fitsInMemory() ? text : "";
    current.stored[column] = value;
  }

  private int checked(int column) {
    if (column < 0 || column >= MOST_COLUMNS) {
      throw InputCodes.TOO_MANY_COLUMNS.exception(limits.source().whole(), MOST_COLUMNS);
    }
    return column;
  }
}
