package org.limiar.internal.app.spreadsheet;

import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads one worksheet part of an xlsx workbook (ECMA-376, part 1, 18.3). */
final class XlsxCells {
  /** One formula that fills a range; only the range's first cell holds it. */
  private record ArrayFormula(String text, int lastRow) {}

  private final XlsxSheets.SharedParts book;
  private final SheetCells cells;
  private final Map<Integer, ArrayFormula> arraysByColumn = new HashMap<>();
  private int row;
  private int column;

  XlsxCells(XlsxSheets.SharedParts book, SheetCells cells) {
    this.book = book;
    this.cells = cells;
  }

  void read(XmlCursor xml) throws XMLStreamException {
    while (XlsxParts.next(xml, 0)) {
      switch (xml.name()) {
        case "c" -> cell(xml);
        case "row" -> {
          row = whole(xml.attribute("r"), row + 1);
          column = -1;
          if (isHidden(xml, "ht")) {
            cells.hideRow(row);
          }
        }
        case "col" -> {
          if (isHidden(xml, "width")) {
            cells.hideColumns(
                whole(xml.attribute("min"), 0) - 1, whole(xml.attribute("max"), 0) - 1);
          }
        }
        case "mergeCell" -> {
          CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref"));
          cells.merge(
              range.getFirstRow() + 1, Math.max(0, range.getFirstColumn()), range.getLastColumn());
        }
        default -> {}
      }
    }
  }

  private void cell(XmlCursor xml) throws XMLStreamException {
    locate(xml.attribute("r"));
    String type = xml.attribute("t");
    int style = whole(xml.attribute("s"), 0);
    String value = null;
    String formula = arrayFormula();
    for (int cell = xml.depth(); XlsxParts.next(xml, cell); ) {
      switch (xml.name()) {
        case "v" -> {
          String saved = XlsxParts.unescaped(xml.text());
          value = value == null ? saved : value;
        }
        case "is" -> {
          value = XlsxParts.richText(xml);
          type = "inlineStr";
        }
        case "f" -> formula = formula(xml);
        default -> {}
      }
    }
    if (value == null || value.isBlank()) {
      // Only a formula that gives text can have an empty result.
      if (formula != null && (value == null || !type.matches("str|inlineStr"))) {
        cells.uncalculated(column, formula);
      }
    } else if (formula == null || !book.mayHoldPlaceholders()) {
      add(type, style, value);
    } else if (isZero(type, value)) {
      cells.possiblePlaceholder(column, formula);
    } else {
      add(type, style, value);
      cells.calculated(column);
    }
  }

  /** A cell without an address follows the one before it. */
  private void locate(String address) {
    if (address.isEmpty()) {
      column++;
    } else {
      CellAddress at = new CellAddress(address.replace("$", ""));
      column = at.getColumn();
      row = at.getRow() + 1;
    }
    cells.row(row);
  }

  private void add(String type, int style, String value) {
    switch (type) {
      case "s" -> cells.sharedText(column, book.strings().get(Integer.parseInt(value.strip())));
      case "b" -> cells.truth(column, XlsxParts.isTrue(value));
      case "d" -> cells.date(column, value.strip());
      case "", "n" -> book.dates().put(cells, column, style, number(value));
      default -> cells.text(column, value);
    }
  }

  private String formula(XmlCursor xml) throws XMLStreamException {
    String range = xml.attribute("t").matches("array|dataTable") ? xml.attribute("ref") : "";
    String text = xml.text();
    if (!range.isEmpty()) {
      CellRangeAddress filled = CellRangeAddress.valueOf(range);
      ArrayFormula array = new ArrayFormula(text, filled.getLastRow() + 1);
      int last = Math.min(filled.getLastColumn(), SheetCells.MOST_COLUMNS);
      for (int each = column; each <= last; each++) {
        arraysByColumn.put(each, array);
      }
    }
    return text;
  }

  private @Nullable String arrayFormula() {
    ArrayFormula array = arraysByColumn.get(column);
    return array != null && row <= array.lastRow() ? array.text() : null;
  }

  private static boolean isZero(String type, String value) {
    return (type.isEmpty() || type.equals("n"))
        ? number(value) == 0
        : type.equals("str") && value.equals("0");
  }

  /** XML Schema spells infinity its own way. */
  private static double number(String written) {
    return written.endsWith("INF") ? Double.NaN : Double.parseDouble(written);
  }

  private static boolean isHidden(XmlCursor xml, String size) {
    return XlsxParts.isTrue(xml.attribute("hidden")) || xml.attribute(size).equals("0");
  }

  static int whole(String written, int otherwise) {
    return written.isEmpty() ? otherwise : Integer.parseInt(written.strip());
  }
}
