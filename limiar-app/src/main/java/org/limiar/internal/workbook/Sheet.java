package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/** A sheet in the making, filled from the top down. Rows and columns count from 0. */
final class Sheet {
  static final int USUAL_WIDTH = 16;

  private static final int LONGEST_FORMULA = 8192;
  private static final int DEEPEST_FORMULA = 64;

  final String name;
  final List<List<@Nullable Entry>> rows = new ArrayList<>();
  final List<CellRangeAddress> merged = new ArrayList<>();

  /** Cells that turn red when they hold the text that they are mapped to. */
  final Map<CellRangeAddress, String> alarms = new LinkedHashMap<>();

  int frozenRows;
  int frozenColumns;

  private final Book book;
  private final String prefix;
  private int[] widths = {};
  private int nextRow;

  Sheet(Book book, String name) {
    this.book = book;
    this.name = name;
    prefix = "'" + name + "'!";
  }

  static String letters(int column) {
    return CellReference.convertNumToColString(column);
  }

  /** In characters, from the first column on. */
  Sheet widths(int... first) {
    widths = first;
    return this;
  }

  int width(int column) {
    return column < widths.length ? widths[column] : USUAL_WIDTH;
  }

  Sheet freeze(int rowCount, int columnCount) {
    frozenRows = rowCount;
    frozenColumns = columnCount;
    return this;
  }

  /** Takes the next free row. */
  int addRow() {
    return addRows(1);
  }

  /** Takes several rows, and gives the first. */
  int addRows(int count) {
    nextRow += count;
    return nextRow - count;
  }

  Sheet title(Text title) {
    put(addRow(), 0, title, Look.TITLE);
    return this;
  }

  /** A heading after an empty row. */
  Sheet section(Text title) {
    put(addRows(2) + 1, 0, title, Look.SECTION);
    return this;
  }

  /** Running text, about a page wide. */
  Sheet paragraph(Text text, Look look) {
    int row = addRow();
    int last = 0;
    for (int width = width(0); width < 100 || last == 0; width += width(last)) {
      last++;
    }
    put(row, 0, text, look);
    merged.add(new CellRangeAddress(row, row, 0, last));
    return this;
  }

  Sheet note(Text text) {
    return paragraph(text, Look.NOTE);
  }

  /** A shaded row that starts a part of a table. */
  void band(Text title, int columns) {
    int row = addRow();
    put(row, 0, title, Look.GROUP);
    merged.add(new CellRangeAddress(row, row, 0, columns - 1));
  }

  void headings(List<? extends Text> headings) {
    int row = addRow();
    for (int column = 0; column < headings.size(); column++) {
      put(row, column, headings.get(column), Look.HEADING);
    }
  }

  void put(int row, int column, Text text, Look look) {
    put(row, column, text.in(book.language), look);
  }

  void put(int row, int column, String text, Look look) {
    place(new Entry(this, row, column, look, "", text));
  }

  void put(int row, int column, double number, Look look) {
    place(new Entry(this, row, column, look, "", number));
  }

  /** Writes a number or a formula, and gives the cell. */
  Term put(int row, int column, Term term, Look look) {
    if (term.isNumber()) {
      put(row, column, term.number(), look);
    } else {
      Entry entry = new Entry(this, row, column, look, spelt(term, row), null);
      place(entry);
      book.count(entry);
    }
    return cell(row, column);
  }

  @Nullable Entry get(int row, int column) {
    return row < rows.size() && column < rows.get(row).size() ? rows.get(row).get(column) : null;
  }

  Term cell(int row, int column) {
    return Term.reference(prefix + "$" + letters(column) + "$" + (row + 1));
  }

  /** The cell of a column in whichever row the formula stands. */
  Term column(int column) {
    return Term.reference(prefix + letters(column) + Term.ROW);
  }

  private String spelt(Term term, int row) {
    String formula =
        term.text()
            .replace(prefix, "")
            .replace(Term.ROW, Integer.toString(row + 1))
            .replace(Term.ROW_ABOVE, Integer.toString(row));
    if (formula.length() >= LONGEST_FORMULA || depth(formula) > DEEPEST_FORMULA) {
      throw new NotLive("X104", Position.NOWHERE);
    }
    return formula;
  }

  private static int depth(String formula) {
    int deepest = 0;
    for (int at = 0, depth = 0; at < formula.length(); at++) {
      depth += formula.charAt(at) == '(' ? 1 : formula.charAt(at) == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  private void place(Entry entry) {
    if (entry.column >= SpreadsheetVersion.EXCEL2007.getMaxColumns()
        || entry.row >= SpreadsheetVersion.EXCEL2007.getMaxRows()) {
      throw Book.tooLarge();
    }
    while (rows.size() <= entry.row) {
      rows.add(new ArrayList<>());
    }
    List<@Nullable Entry> row = rows.get(entry.row);
    while (row.size() <= entry.column) {
      row.add(null);
    }
    row.set(entry.column, entry);
  }
}
