package org.limiar.internal.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;

/** Reads an Excel 97-2003 workbook. Formulas give the values that were saved with them. */
final class XlsSheets {
  /** POI holds the whole workbook in memory, at many times its size. */
  private static final int MOST_MEGABYTES = 40;

  private XlsSheets() {}

  static List<Grid> read(byte[] bytes, Source source) {
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw Problem.error("I103", source.whole(), source.name(), MOST_MEGABYTES).exception();
    }
    SheetCells cells = new SheetCells(source);
    List<Grid> grids = new ArrayList<>();
    try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
      boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
      for (Sheet sheet : book) {
        sheet
            .getMergedRegions()
            .forEach(
                range ->
                    cells.merge(
                        range.getFirstRow(), range.getFirstColumn(), range.getLastColumn()));
        for (var row : sheet) {
          row.forEach(cell -> read(cell, from1904, cells));
          cells.endRow(row.getRowNum() + 1);
        }
        grids.add(cells.endSheet(sheet.getSheetName()));
      }
    } catch (ProblemException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // POI signals damage, passwords and older formats by many unchecked exceptions.
      throw Problem.error("D104", source.whole()).exception();
    }
    return grids;
  }

  private static void read(
      org.apache.poi.ss.usermodel.Cell cell, boolean from1904, SheetCells cells) {
    int column = cell.getColumnIndex();
    switch (cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType()) {
      case NUMERIC -> {
        if (DateUtil.isCellDateFormatted(cell)) {
          cells.date(column, cell.getNumericCellValue(), from1904);
        } else {
          cells.number(column, cell.getNumericCellValue());
        }
      }
      case STRING -> cells.text(column, cell.getStringCellValue());
      case BOOLEAN -> cells.text(column, cell.getBooleanCellValue() ? "TRUE" : "FALSE");
      case ERROR -> cells.text(column, FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> {}
    }
  }
}
