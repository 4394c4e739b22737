package org.limiar.internal.app.spreadsheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;

/** Reads the tables of a web page, which many sites offer for download under an Excel name. */
final class HtmlTables {
  private static final int WIDEST_SPAN = 1000;
  private static final int BYTES_PER_ELEMENT = 200;
  private static final int DATA_CELL = ('<' << 16) | ('t' << 8) | 'd';
  private static final int HEADER_CELL = ('<' << 16) | ('t' << 8) | 'h';

  private HtmlTables() {}

  /** Counts tags before the page is parsed, because jsoup holds all of it in memory. */
  static void checkSize(byte[] html, SizeLimits limits) {
    long tags = 0;
    long cells = 0;
    int lastFour = 0;
    for (byte next : html) {
      // Without its zero bytes, the markup of a UTF-16 page is ASCII too.
      if (next != 0) {
        lastFour = (lastFour << 8) | Character.toLowerCase(next & 0xFF);
        tags += ((lastFour >> 8) & 0xFF) == '<' && next != '/' ? 1 : 0;
        int name = lastFour >>> 8;
        cells +=
            (name == DATA_CELL || name == HEADER_CELL) && !Character.isLetter(next & 0xFF) ? 1 : 0;
      }
    }
    limits.expectCells(cells);
    limits.addBytes(tags * BYTES_PER_ELEMENT);
    limits.checkMemory();
  }

  static List<GridSheet> read(String html, SizeLimits limits) {
    SheetCells cells = new SheetCells(limits, ZeroCheck.none());
    List<GridSheet> sheets = new ArrayList<>();
    String heading = "";
    for (Element element : Jsoup.parse(html).select("h1, h2, h3, h4, h5, table")) {
      if (!element.nameIs("table")) {
        heading = element.text();
      } else if (element.children().stream()
          .allMatch(child -> child.selectFirst("table") == null)) {
        readRows(element, cells);
        Element caption = element.selectFirst("caption");
        sheets.add(cells.endSheet(caption == null ? heading : caption.text(), false));
        heading = "";
      }
    }
    return sheets;
  }

  private static void readRows(Element table, SheetCells cells) {
    // For each column, the last row that a cell from above reaches.
    Map<Integer, Integer> taken = new HashMap<>();
    List<Element> rows = new ArrayList<>(table.select("tr"));
    // Older pages put the footer before the body.
    rows.sort(Comparator.comparing(row -> row.closest("tfoot") != null));
    for (int row = 0; row < rows.size(); row++) {
      cells.row(row + 1);
      int column = 0;
      for (Element cell : rows.get(row).select("td, th")) {
        while (taken.getOrDefault(column, -1) >= row) {
          column++;
        }
        // A raised footnote mark must not join the digits before it.
        for (Element mark : cell.select("sup")) {
          mark.text(mark.text().matches("\\d+") ? " (" + mark.text() + ")" : mark.text());
        }
        cells.text(column, cell.text());
        int end = column + span(cell, "colspan");
        if (end > column + 1) {
          cells.merge(row + 1, column, end - 1);
        }
        int height = span(cell, "rowspan");
        for (int below = column; height > 1 && below < end; below++) {
          taken.put(below, row + height - 1);
        }
        column = end;
      }
    }
  }

  private static int span(Element cell, String attribute) {
    String span = cell.attr(attribute).strip();
    return span.matches("[1-9]\\d{0,5}") ? Math.min(WIDEST_SPAN, Integer.parseInt(span)) : 1;
  }
}
