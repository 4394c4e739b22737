package org.limiar.internal.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;

/**
 * Streams the cells of an xlsx workbook; POI's object model would take seconds to load and a
 * kilobyte a cell. Formulas give the values that were saved with them.
 */
final class XlsxSheets {
  private static final String WORKBOOK = "xl/workbook.xml";

  private final XlsxParts parts;
  private final Source source;
  private final SheetCells cells;
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private final Map<String, String> formats = new HashMap<>();
  private final Map<String, String> sheetIds = new LinkedHashMap<>();
  private boolean inCellStyles;
  private boolean from1904;
  private int row;
  private int column;

  private XlsxSheets(XlsxParts parts, Source source) {
    this.parts = parts;
    this.source = source;
    cells = new SheetCells(source);
  }

  static List<Grid> read(byte[] bytes, Source source) {
    try (XlsxParts parts = new XlsxParts(bytes, source)) {
      if (!parts.has(WORKBOOK)) {
        throw Problem.error("D105", source.whole()).exception();
      }
      return new XlsxSheets(parts, source).sheets();
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw Problem.error("D104", source.whole()).exception();
    }
  }

  private List<Grid> sheets() throws IOException, XMLStreamException {
    Map<String, String> targets = new HashMap<>();
    parts.scan(
        "xl/_rels/workbook.xml.rels",
        (tag, xml) -> {
          if (tag.equals("Relationship")) {
            String target = attribute(xml, "Target");
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            String type = attribute(xml, "Type");
            targets.put(attribute(xml, "Id"), part);
            targets.put(type.substring(type.lastIndexOf('/') + 1), part);
          }
        });
    parts.scan(WORKBOOK, this::workbook);
    parts.scan(targets.getOrDefault("styles", ""), this::style);
    parts.scan(
        targets.getOrDefault("sharedStrings", ""),
        (tag, xml) -> {
          if (tag.equals("si")) {
            strings.add(content(xml, "si"));
            Grid.checkSize(strings.size(), source);
          }
        });
    List<Grid> grids = new ArrayList<>();
    for (Map.Entry<String, String> sheet : sheetIds.entrySet()) {
      String part = targets.getOrDefault(sheet.getValue(), "");
      if (!parts.has(part)) {
        throw new IOException("a sheet's part is missing");
      }
      row = 0;
      parts.scan(part, this::sheet);
      grids.add(cells.endSheet(sheet.getKey()));
    }
    return grids;
  }

  private void workbook(String tag, XMLStreamReader xml) {
    if (tag.equals("sheet")) {
      sheetIds.put(attribute(xml, "name"), attribute(xml, "id"));
    } else if (tag.equals("workbookPr")) {
      from1904 = attribute(xml, "date1904").matches("1|true");
    }
  }

  private void style(String tag, XMLStreamReader xml) {
    if (tag.equals("numFmt")) {
      formats.putIfAbsent(attribute(xml, "numFmtId"), attribute(xml, "formatCode"));
    } else if (tag.endsWith("cellXfs")) {
      inCellStyles = tag.equals("cellXfs");
    } else if (tag.equals("xf") && inCellStyles) {
      String id = attribute(xml, "numFmtId");
      dateStyles.add(
          !id.isEmpty()
              && DateUtil.isADateFormat(Integer.parseInt(id), formats.getOrDefault(id, "")));
    }
  }

  private void sheet(String tag, XMLStreamReader xml) throws XMLStreamException {
    switch (tag) {
      case "row" -> {
        row = attribute(xml, "r").isEmpty() ? row + 1 : Integer.parseInt(attribute(xml, "r"));
        column = -1;
      }
      case "/row" -> cells.endRow(row);
      case "c" -> cell(xml);
      case "mergeCell" -> {
        CellRangeAddress range = CellRangeAddress.valueOf(attribute(xml, "ref"));
        cells.merge(range.getFirstRow(), range.getFirstColumn(), range.getLastColumn());
      }
      default -> {}
    }
  }

  private void cell(XMLStreamReader xml) throws XMLStreamException {
    String address = attribute(xml, "r");
    column = address.isEmpty() ? column + 1 : new CellAddress(address).getColumn();
    String type = attribute(xml, "t");
    int style = attribute(xml, "s").isEmpty() ? 0 : Integer.parseInt(attribute(xml, "s"));
    String value = content(xml, "c");
    if (value.isEmpty() || value.startsWith("=")) {
      cells.text(column, type.equals("str") ? "" : value);
      return;
    }
    switch (type) {
      case "s" -> cells.text(column, strings.get(Integer.parseInt(value.strip())));
      case "b" -> cells.text(column, value.equals("1") ? "TRUE" : "FALSE");
      case "", "n" -> {
        if (style < dateStyles.size() && dateStyles.get(style)) {
          cells.date(column, Double.parseDouble(value), from1904);
        } else {
          cells.number(column, Double.parseDouble(value));
        }
      }
      default -> cells.text(column, value);
    }
  }

  /** The value or text inside an element; for a formula that was never calculated, its text. */
  private static String content(XMLStreamReader xml, String element) throws XMLStreamException {
    StringBuilder value = new StringBuilder();
    String formula = "";
    boolean phonetic = false;
    for (xml.next(); !(xml.isEndElement() && xml.getLocalName().equals(element)); xml.next()) {
      String tag = xml.hasName() ? xml.getLocalName() : "";
      if (tag.equals("rPh")) {
        phonetic = xml.isStartElement();
      } else if (xml.isStartElement() && tag.equals("f")) {
        formula = "=" + xml.getElementText();
      } else if (xml.isStartElement() && !phonetic && (tag.equals("v") || tag.equals("t"))) {
        value.append(xml.getElementText());
      }
    }
    return value.isEmpty() ? formula : value.toString().replace("_x000D_", "");
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}
