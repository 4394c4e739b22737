package org.limiar.internal.app.spreadsheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.limiar.internal.app.spreadsheet.XlsxParts.Relationship;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;

/**
 * Streams the sheets of an xlsx workbook; POI's object model would take seconds to load and a
 * kilobyte a cell.
 */
final class XlsxSheets {
  /**
   * What the cells of every sheet depend on.
   *
   * @param mayHoldPlaceholders whether the results saved with formulas are in doubt
   */
  record SharedParts(List<String> strings, ExcelDates dates, boolean mayHoldPlaceholders) {}

  private record SheetEntry(String name, String relationship, boolean hidden) {}

  private final SizeLimits limits;
  private final List<String> strings = new ArrayList<>();
  private final ExcelDates dates = new ExcelDates();
  private final List<SheetEntry> tabs = new ArrayList<>();

  private boolean asksForCalculation;
  private boolean writtenByLimiar;

  XlsxSheets(SizeLimits limits) {
    this.limits = limits;
  }

  /** Gives no sheets if the archive is not an xlsx workbook. */
  List<GridSheet> read(Archive archive, ZeroCheck zeros) throws IOException, XMLStreamException {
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
    SharedParts book = new SharedParts(strings, dates, asksForCalculation && !writtenByLimiar);
    Map<String, Relationship> byId = new HashMap<>();
    links.forEach(link -> byId.put(link.id(), link));
    SheetCells cells = new SheetCells(limits, zeros);
    List<GridSheet> sheets = new ArrayList<>();
    for (SheetEntry tab : tabs) {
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
        case "sheet" -> {
          String name = XlsxParts.unescaped(xml.attribute("name"));
          boolean hidden = xml.attribute("state").matches("hidden|veryHidden");
          tabs.add(new SheetEntry(name, XlsxParts.relationshipId(xml), hidden));
        }
        case "workbookPr" -> dates.from1904 = XlsxParts.isTrue(xml.attribute("date1904"));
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

    while (XlsxParts.next(xml, 0)) {
      switch (xml.name()) {
        case "numFmt" -> dates.addFormat(formatId(xml), xml.attribute("formatCode"));
        case "xf" -> dates.addStyle(formatId(xml));
        case "cellStyleXfs", "dxfs" -> xml.skip();
        default -> {}
      }
    }
  }

  /** -1, which is no date format, if the element names none. */
  private static int formatId(XmlCursor xml) {
    return XlsxCells.whole(xml.attribute("numFmtId"), -1);
  }

  private void sharedStrings(XmlCursor xml) throws XMLStreamException {
    while (XlsxParts.next(xml, 0)) {
      if (xml.name().equals("si")) {
        String text = SheetCells.plain(XlsxParts.richText(xml));
        limits.addText(text);
        // Past the memory, it only matters that the cell is not empty.
        strings.add(limits.fitsInMemory() || text.isEmpty() ? text : "?");
        Grid.checkSize(strings.size(), limits.source());
      }
    }
  }
}
