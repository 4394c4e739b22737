package org.limiar.internal.app.workbook.xlsx;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontScheme;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The modellers' convention: inputs are blue on yellow, and what is calculated is black. */
final class Styles {
  private static final String INK = "000000";
  private static final String NAVY = "1F3A5F";
  private static final String GREY = "595959";
  private static final String RULE = "D9D9D9";
  private static final int DEEPEST_INDENT = 15;

  private record StyleKey(CellFormat format, boolean quoted) {}

  private final XSSFWorkbook workbook;
  private final Map<StyleKey, XSSFCellStyle> made = new HashMap<>();

  Styles(XSSFWorkbook workbook) {
    this.workbook = workbook;
    workbook.getFontAt(0).setFontName("Arial");
    workbook.getFontAt(0).setFontHeightInPoints((short) 10);
    workbook.getFontAt(0).setScheme(FontScheme.NONE);
  }

  /** A {@code quoted} cell stays text even after someone edits it. */
  XSSFCellStyle of(CellFormat format, boolean quoted) {
    return made.computeIfAbsent(new StyleKey(format, quoted), this::make);
  }

  static XSSFColor colour(String hex) {
    return new XSSFColor(HexFormat.of().parseHex(hex));
  }

  private XSSFCellStyle make(StyleKey key) {
    XSSFCellStyle style = workbook.createCellStyle();
    style.setDataFormat(workbook.createDataFormat().getFormat(key.format.pattern()));
    style.setQuotePrefixed(key.quoted);
    style.setIndention((short) Math.min(key.format.indent(), DEEPEST_INDENT));
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setAlignment(HorizontalAlignment.LEFT);
    style.setWrapText(true);
    switch (key.format.role()) {
      case TITLE -> font(style, 14, true, NAVY).setWrapText(false);
      case SECTION -> font(style, 11, true, NAVY).setWrapText(false);
      case NOTE -> font(style, 9, false, GREY);
      case WARNING -> fill(font(style, 10, false, "7A2E00"), "FDE9D9");
      case GROUP -> fill(font(style, 10, true, NAVY), "DCE6F1");
      case HEADING ->
          ruled(fill(font(style, 10, true, "FFFFFF"), NAVY))
              .setAlignment(HorizontalAlignment.CENTER);
      case LABEL -> ruled(font(style, 10, false, INK));
      case ASIDE -> ruled(font(style, 9, false, GREY)).setIndention((short) 1);
      case INPUT -> right(ruled(fill(font(style, 10, false, "0000FF"), "FFF8DC")));
      case VALUE -> right(ruled(font(style, 10, false, INK)));
      case TOTAL -> right(ruled(fill(font(style, 10, true, INK), "F2F2F2")));
      case TOTAL_LABEL -> ruled(fill(font(style, 10, true, INK), "F2F2F2"));
    }
    return style;
  }

  private XSSFCellStyle font(XSSFCellStyle style, int points, boolean bold, String hex) {
    XSSFFont font = workbook.createFont();
    font.setFontName("Arial");
    font.setFontHeightInPoints((short) points);
    font.setBold(bold);
    font.setColor(colour(hex));
    style.setFont(font);
    return style;
  }

  private static XSSFCellStyle fill(XSSFCellStyle style, String hex) {
    style.setFillForegroundColor(colour(hex));
    style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    return style;
  }

  private static XSSFCellStyle ruled(XSSFCellStyle style) {
    style.setBorderBottom(BorderStyle.THIN);
    style.setBottomBorderColor(colour(RULE));
    style.setBorderRight(BorderStyle.THIN);
    style.setRightBorderColor(colour(RULE));
    return style;
  }

  private static void right(XSSFCellStyle style) {
    style.setAlignment(HorizontalAlignment.RIGHT);
  }
}
