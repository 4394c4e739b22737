package org.limiar.internal.app.spreadsheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.limiar.internal.app.spreadsheet.XlsxParts.Relationship;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.text.Source;

/**
 * Streams the sheets of an xlsx workbook; POI's object model would take seconds to load and a
 * kilobyte a cell.
 */
final class XlsxSheets {
  /**
   * What the cells of every sheet depend on.
   *
   * @param dateStyles the numbers of the cell styles that show a date
   * @param mayHoldPlaceholders whether the results saved with formulas are in doubt
   */
  record Book(
      List<String> strings, BitSet dateStyles, boolean from1904, boolean mayHoldPlaceholders) {}

  private record Tab(String name, String relationship, boolean hidden) {}

  private final Source source;
  private final SizeLimits limits;
  private final List<String> strings = new ArrayList<>();
  private final BitSet dateStyles = new BitSet();
  private final List<Tab> tabs = new ArrayList<>();
  private boolean from1904;
  private boolean asksForCalculation;
  private boolean writtenByLimiar;

  private XlsxSheets(Source source, SizeLimits limits) {
    this.source = source;
    this.limits = limits;
  }

  /** Gives no sheets if the archive is not an xlsx workbook. */
  static List<GridSheet> read(Archive archive, Source source, SizeLimits limits, ZeroCheck zeros)
      throws IOException, XMLStreamException {
    return new XlsxSheets(source, limits).sheets(archive, zeros);
  }

  private List<GridSheet> sheets(Archive archive, ZeroCheck zeros)
      throws IOException, XMLStreamException {
    List<Relationship> roots = XlsxParts.relationships(archive, "");
    String workbook = XlsxParts.part(roots, "officeDocument", "xl/workbook.xml");
    if (workbook.endsWith(".bin")) {
      return List.of();
    }
    archive.read(workbook, this::workbook);
    List<Relationship> links = XlsxParts.relationships(archive, workbook);
    archive.read(XlsxParts.part(links, "styles", ""), this::styles);
    archive.read(XlsxParts.part(links, "sharedStrings", ""), this::sharedStrings);
    if (asksForCalculation) {
      archive.read(XlsxParts.part(roots, "core-properties", ""), this::properties);
      archive.read(XlsxParts.part(roots, "extended-properties", ""), this::properties);
    }
    Book book = new Book(strings, dateStyles, from1904, asksForCalculation && !writtenByLimiar);
    Map<String, Relationship> byId = new HashMap<>();
    links.forEach(link -> byId.put(link.id(), link));
    SheetCells cells = new SheetCells(source, limits, zeros);
    List<GridSheet> sheets = new ArrayList<>();
    for (Tab tab : tabs) {
      Relationship link = byId.get(tab.relationship());
      // A sheet of charts or of macros has no cells, but counts when sheets are named by number.
      if (link == null ? !tab.relationship().isEmpty() : link.type().equals("worksheet")) {
        if (link == null || !archive.has(link.part())) {
          throw new IOException("a sheet's part is missing");
        }
        archive.read(link.part(), new XlsxCells(book, cells)::read);
      }
      sheets.add(cells.endSheet(tab.name(), tab.hidden()));
    }
    return sheets;
  }

  private void workbook(XmlCursor xml) throws XMLStreamException {
    while (XlsxParts.next(xml, 0)) {
      switch (xml.name()) {
        case "sheet" ->
            tabs.add(
                new Tab(
                    XlsxParts.unescaped(xml.attribute("name")),
                    XlsxParts.relationshipId(xml),
                    xml.attribute("state").matches("hidden|veryHidden")));
        case "workbookPr" -> from1904 = XlsxParts.isTrue(xml.attribute("date1904"));
        case "calcPr" ->
            asksForCalculation =
                XlsxParts.isTrue(xml.attribute("fullCalcOnLoad"))
                    || xml.attribute("calcCompleted").matches("0|false")
                    || (xml.attribute("calcMode").equals("manual")
                        && xml.attribute("calcOnSave").matches("0|false"));
        default -> {}
      }
    }
  }

  /** Limiar's own workbooks ask to be calculated again, but hold every result. */
  private void properties(XmlCursor xml) throws XMLStreamException {
    while (xml.nextElement(0)) {
      if (xml.name().equals("Application") || xml.name().equals("creator")) {
        writtenByLimiar |= xml.text().matches("Limiar( \\d.*)?");
      }
    }
  }

  private void styles(XmlCursor xml) throws XMLStreamException {
    Map<String, String> formats = new HashMap<>();
    int style = 0;
    while (XlsxParts.next(xml, 0)) {
      switch (xml.name()) {
        case "numFmt" -> formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
        case "xf" -> {
          String id = xml.attribute("numFmtId");
          dateStyles.set(
              style++,
              !id.isEmpty()
                  && ExcelDates.isDateFormat(Integer.parseInt(id), formats.getOrDefault(id, "")));
        }
        case "cellStyleXfs", "dxfs" -> xml.skip();
        default -> {}
      }
    }
  }

  private void sharedStrings(XmlCursor xml) throws XMLStreamException {
    while (XlsxParts.next(xml, 0)) {
      if (xml.name().equals("si")) {
        String text = SheetCells.plain(XlsxParts.richText(xml));
        limits.addText(text);
        // Past the memory, it only matters that the cell is not empty.
        strings.add(limits.fitsInMemory() || text.isEmpty() ? text : "?");
        Grid.checkSize(strings.size(), source);
      }
    }
  }
}
