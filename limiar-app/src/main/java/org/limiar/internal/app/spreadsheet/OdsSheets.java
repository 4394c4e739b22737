package org.limiar.internal.app.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.text.code.InputCodes;

/** Streams the cells of an OpenDocument spreadsheet (ODF 1.3, part 3, chapter 9). */
final class OdsSheets {
  static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
  static final String TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
  private static final String STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
  private static final String CONTENT = "content.xml";
  private static final String MANIFEST = "META-INF/manifest.xml";

  /** A cell that stands {@code times} times in a row, and reaches over {@code span} columns. */
  private record Repeated(OdsCell cell, int column, int times, int span) {}

  private final SizeLimits limits;
  private final SheetCells cells;
  private final Set<String> hiddenStyles = new HashSet<>();
  private final List<GridSheet> sheets = new ArrayList<>();
  private int rowsPassed;
  private int columnsPassed;

  OdsSheets(SizeLimits limits) {
    this.limits = limits;
    cells = new SheetCells(limits, ZeroCheck.none());
  }

  static boolean isOpenDocument(Archive archive) {
    return archive.has(CONTENT) || (archive.has(MANIFEST) && archive.has("mimetype"));
  }

  List<GridSheet> read(Archive archive) throws IOException, XMLStreamException {
    archive.read(
        MANIFEST,
        xml -> {
          while (xml.nextElement(0)) {
            if (xml.name().equals("encryption-data")) {
              throw InputCodes.PASSWORD.exception(limits.source().whole());
            }
          }
        });

    archive.read(CONTENT, this::document);
    return sheets;
  }

  /** Reads the flat form, which is one XML file. */
  List<GridSheet> readFlat(byte[] bytes) throws IOException, XMLStreamException {

    document(new XmlCursor(new ByteArrayInputStream(bytes)));
    return sheets;
  }

  /** A count of repeats, which is 1 unless it is written. */
  static int count(String written) {
    long count = written.isEmpty() ? 1 : Long.parseLong(written.strip());
    if (count < 0) {
      throw new IllegalArgumentException("a negative count");
    }
    return (int) Math.min(count, SheetCells.MOST_ROWS + 1);
  }

  private void document(XmlCursor xml) throws XMLStreamException {
    String style = "";
    while (xml.nextElement(0)) {
      if (is(xml, STYLE, "style")) {
        style = xml.attribute(STYLE, "name");
      } else if (is(xml, STYLE, "table-properties") && isNotDisplayed(xml)) {
        hiddenStyles.add(style);
      } else if (is(xml, OFFICE, "spreadsheet")) {
        spreadsheet(xml);
      }
    }
  }

  private void spreadsheet(XmlCursor xml) throws XMLStreamException {
    for (int body = xml.depth(); xml.nextElement(body); ) {
      if (is(xml, TABLE, "table")) {
        String name = xml.attribute(TABLE, "name");
        boolean hidden =
            hiddenStyles.contains(xml.attribute(TABLE, "style-name")) || isNotDisplayed(xml);
        rowsPassed = 0;
        columnsPassed = 0;
        group(xml, false);
        sheets.add(cells.endSheet(name, hidden));
      } else {
        // Tracked changes and links to other files hold cells too.
        xml.skip();
      }
    }
  }

  /** The rows and columns of a table, or of a group within it. */
  private void group(XmlCursor xml, boolean folded) throws XMLStreamException {
    for (int group = xml.depth(); xml.nextElement(group); ) {
      switch (xml.namespace().equals(TABLE) ? xml.name() : "") {
        case "table-row" -> row(xml, folded || isInvisible(xml));
        case "table-column" -> {
          int first = columnsPassed;
          int times = count(xml.attribute(TABLE, "number-columns-repeated"));
          columnsPassed = Math.min(first + times, SheetCells.MOST_COLUMNS);
          if (folded || isInvisible(xml)) {
            cells.hideColumns(first, columnsPassed - 1);
          }
        }
        case "table-row-group",
            "table-rows",
            "table-header-rows",
            "table-column-group",
            "table-columns",
            "table-header-columns" ->
            group(xml, folded || isNotDisplayed(xml));
        default -> xml.skip();
      }
    }
  }

  private void row(XmlCursor xml, boolean hidden) throws XMLStreamException {
    int times = count(xml.attribute(TABLE, "number-rows-repeated"));
    List<Repeated> filled = filledCells(xml);
    if (!filled.isEmpty()) {
      Repeated last = filled.get(filled.size() - 1);
      limits.expectCells((long) times * (last.column() + last.times()));
      for (int number = rowsPassed + 1; number <= rowsPassed + times; number++) {
        add(number, filled, hidden);
      }
    }
    rowsPassed = Math.min(rowsPassed + times, SheetCells.MOST_ROWS);
  }

  /** Empty cells only move the column on, however often they are repeated. */
  private List<Repeated> filledCells(XmlCursor xml) throws XMLStreamException {
    List<Repeated> filled = new ArrayList<>();
    int column = 0;
    for (int row = xml.depth(); xml.nextElement(row); ) {
      boolean covered = is(xml, TABLE, "covered-table-cell");
      if (!covered && !is(xml, TABLE, "table-cell")) {
        xml.skip();
        continue;
      }
      int times = count(xml.attribute(TABLE, "number-columns-repeated"));
      int span = count(xml.attribute(TABLE, "number-columns-spanned"));
      OdsCell cell = OdsCell.read(xml);
      // What lies under a merged cell is not shown, and is often a leftover.
      boolean kept = !covered && !cell.isEmpty() && times > 0;
      if (kept && filled.size() <= SheetCells.MOST_COLUMNS) {
        filled.add(new Repeated(cell, column, times, span));
      }
      column = Math.min(column + times, SheetCells.MOST_COLUMNS);
    }
    return filled;
  }

  private void add(int number, List<Repeated> filled, boolean hidden) {
    cells.row(number);
    if (hidden) {
      cells.hideRow(number);
    }
    for (Repeated repeated : filled) {
      for (int i = 0; i < repeated.times(); i++) {
        repeated.cell().addTo(cells, repeated.column() + i);
      }
      if (repeated.span() > 1) {
        cells.merge(number, repeated.column(), repeated.column() + repeated.span() - 1);
      }
    }
  }

  private static boolean isInvisible(XmlCursor xml) {
    String visibility = xml.attribute(TABLE, "visibility");
    return visibility.equals("collapse") || visibility.equals("filter");
  }

  private static boolean isNotDisplayed(XmlCursor xml) {
    return xml.attribute(TABLE, "display").equals("false");
  }

  private static boolean is(XmlCursor xml, String namespace, String name) {
    return xml.name().equals(name) && xml.namespace().equals(namespace);
  }
}
