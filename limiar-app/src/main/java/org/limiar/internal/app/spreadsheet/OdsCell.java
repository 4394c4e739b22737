package org.limiar.internal.app.spreadsheet;

import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * A cell of an OpenDocument sheet.
 *
 * @param type its {@code office:value-type}; empty if it has none
 * @param value the attribute that holds a value of that type
 * @param shown its paragraphs as {@link SheetCells#plain} text
 */
record OdsCell(String type, String value, String shown, String formula) {
  private static final String TEXT = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
  private static final String CALC =
      "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
  private static final Pattern ERROR = Pattern.compile("#.*[!?]|#N/?[ADV]|Erro?: ?\\d+");
  private static final Pattern FORMULA_PREFIX = Pattern.compile("^(\\w+:)?=");

  /** Reads to the end of the {@code table:table-cell} at the cursor. */
  static OdsCell read(XmlCursor xml) throws XMLStreamException {
    boolean error = xml.attribute(CALC, "value-type").equals("error");
    String type = error ? "error" : xml.attribute(OdsSheets.OFFICE, "value-type");
    String holder =
        switch (type) {
          case "date", "time", "boolean", "string" -> type + "-value";
          default -> "value";
        };
    String value = xml.attribute(OdsSheets.OFFICE, holder).strip();
    String formula = xml.attribute(OdsSheets.TABLE, "formula");
    return new OdsCell(type, value, SheetCells.plain(paragraphs(xml)), formula);
  }

  private static String paragraphs(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean afterSpace = true;
    for (int cell = xml.depth(); xml.nextContent(cell); ) {
      if (xml.isText()) {
        // A run of white space in the XML stands for one space; text:s writes the others.
        String piece = xml.piece();
        for (int i = 0; i < piece.length(); i++) {
          boolean space = piece.charAt(i) <= ' ';
          if (!space || !afterSpace) {
            text.append(space ? ' ' : piece.charAt(i));
          }
          afterSpace = space;
        }
      } else if (!xml.namespace().equals(TEXT)) {
        // A comment or a drawing, which has paragraphs of its own.
        xml.skip();
      } else {
        switch (xml.name()) {
          case "p", "h" -> {
            text.append(afterSpace ? "" : " ");
            afterSpace = true;
          }
          case "s" -> {
            int count = OdsSheets.count(xml.attribute(TEXT, "c"));
            XmlCursor.checkLength(count);
            text.append(" ".repeat(count));
            afterSpace = false;
          }
          case "tab", "line-break" -> {
            text.append(xml.name().equals("tab") ? '\t' : ' ');
            afterSpace = false;
          }
          case "note", "ruby-text" -> xml.skip();
          default -> {}
        }
      }
      XmlCursor.checkLength(text.length());
    }
    return text.toString();
  }

  boolean isEmpty() {
    return value.isEmpty() && shown.isEmpty() && formula.isEmpty();
  }

  void addTo(SheetCells cells, int column) {
    boolean calculates = !formula.isEmpty();
    // Some programs save a failed formula as the number 0, and show the error only in its text.
    if (type.equals("error") || (calculates && ERROR.matcher(shown).matches())) {
      cells.text(column, shown.isEmpty() ? "#N/A" : shown);
    } else if (calculates && shown.isEmpty() && value.isEmpty() && !type.equals("string")) {
      cells.uncalculated(column, formulaText());
    } else if (value.isEmpty()) {
      cells.text(column, shown);
    } else {
      switch (type) {
        case "float", "percentage", "currency" -> addNumber(cells, column);
        case "date" -> cells.date(column, value);
        case "boolean" -> cells.truth(column, value.equalsIgnoreCase("true") || value.equals("1"));
        case "time" -> cells.text(column, shown.contains(":") ? shown : value);
        default -> cells.text(column, value);
      }
    }
  }

  private void addNumber(SheetCells cells, int column) {
    double number = Double.parseDouble(value);
    // A program that calculates a formula also writes how its result is shown.
    if (!formula.isEmpty() && number == 0 && shown.isEmpty()) {
      cells.possiblePlaceholder(column, formulaText());
      return;
    }
    cells.number(column, number);
    if (!formula.isEmpty()) {
      cells.calculated(column);
    }
  }

  private String formulaText() {
    return FORMULA_PREFIX.matcher(formula).replaceFirst("");
  }
}
