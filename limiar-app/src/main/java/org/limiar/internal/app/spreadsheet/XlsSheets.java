package org.limiar.internal.app.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/**
 * Streams the records of an Excel 97-2003 workbook; POI's object model would fill the memory before
 * the cells could be counted.
 */
final class XlsSheets {
  /** POI copies the file, and holds all its texts at once. */
  private static final int MOST_MEGABYTES = 40;

  /** Stands for the text of a formula, which the file keeps only in compiled form. */
  private static final String FORMULA = "…";

  private final SizeLimits limits;
  private final SheetCells cells;
  private final List<BoundSheetRecord> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final ExcelDates dates = new ExcelDates();
  private boolean sheetUncalculated;

  /** The text that a formula gives comes in a record after it. */
  private int formulaColumn;

  private XlsSheets(SizeLimits limits, ZeroCheck zeros) {
    this.limits = limits;
    cells = new SheetCells(limits, zeros);
  }

  static List<GridSheet> read(byte[] bytes, SizeLimits limits) {
    if (bytes.length > MOST_MEGABYTES << 20) {
      throw InputCodes.TOO_LARGE.exception(
          limits.source().whole(), limits.source().name(), MOST_MEGABYTES);
    }
    limits.addBytes(bytes.length);
    try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      DirectoryNode root = file.getRoot();
      try (InputStream in =
          root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root))) {
        ZeroCheck zeros = new ZeroCheck(bytes, bytes.length);
        return new XlsSheets(limits, zeros).sheets(new RecordFactoryInputStream(in, false));
      }
    } catch (ProblemException e) {
      throw e;
    } catch (EncryptedDocumentException e) {
      throw InputCodes.PASSWORD.exception(limits.source().whole());
    } catch (IOException | RuntimeException e) {
      // POI signals damage and older formats by many unchecked exceptions.
      throw DataCodes.DAMAGED_WORKBOOK.exception(limits.source().whole());
    }
  }

  private List<GridSheet> sheets(RecordFactoryInputStream records) throws IOException {
    for (Record record = next(records); !(record instanceof EOFRecord); record = next(records)) {
      readShared(record);
    }
    Map<BoundSheetRecord, GridSheet> sheets = new HashMap<>();
    for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(tabs)) {
      readSheet(records);
      sheets.put(tab, cells.endSheet(tab.getSheetname(), tab.isHidden() || tab.isVeryHidden()));
    }
    return tabs.stream().map(sheets::get).toList();
  }

  private static Record next(RecordFactoryInputStream records) throws IOException {
    Record record = records.nextRecord();
    if (record == null) {
      throw new IOException("the workbook ends too soon");
    }
    return record;
  }

  private void readShared(Record record) {
    if (record instanceof BoundSheetRecord tab) {
      tabs.add(tab);
    } else if (record instanceof DateWindow1904Record window) {
      dates.from1904 = window.getWindowing() == 1;
    } else if (record instanceof FormatRecord format) {
      dates.addFormat(format.getIndexCode(), format.getFormatString());
    } else if (record instanceof ExtendedFormatRecord style) {
      dates.addStyle(style.getFormatIndex());
    } else if (record instanceof SSTRecord table) {
      for (int i = 0; i < table.getNumUniqueStrings(); i++) {
        String text = SheetCells.plain(table.getString(i).getString());
        limits.addText(text);
        strings.add(text);
      }
    }
  }

  /** A chart is a stream of its own, in a sheet or in place of one, with copies of its numbers. */
  private void readSheet(RecordFactoryInputStream records) throws IOException {
    Record first = next(records);
    while (!(first instanceof BOFRecord start)) {
      first = next(records);
    }
    sheetUncalculated = false;
    for (int depth = 1; depth > 0; ) {
      Record record = next(records);
      depth += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
      if (depth == 1 && start.getType() != BOFRecord.TYPE_CHART) {
        readInSheet(record);
      }
    }
  }

  private void readInSheet(Record record) {
    if (record instanceof CellValueRecordInterface cell) {
      cells.row(cell.getRow() + 1);
      readCell(cell, cell.getColumn());
    } else if (record instanceof StringRecord result) {
      cells.text(formulaColumn, result.getString());
    } else if (record instanceof RowRecord row && row.getZeroHeight()) {
      cells.hideRow(row.getRowNumber() + 1);
    } else if (record instanceof ColumnInfoRecord columns && columns.getHidden()) {
      cells.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
    } else if (record instanceof UncalcedRecord) {
      sheetUncalculated = true;
    } else if (record instanceof MergeCellsRecord merged) {
      for (int i = 0; i < merged.getNumAreas(); i++) {
        CellRangeAddress range = merged.getAreaAt(i);
        cells.merge(range.getFirstRow() + 1, range.getFirstColumn(), range.getLastColumn());
      }
    }
  }

  private void readCell(CellValueRecordInterface cell, int column) {
    if (cell instanceof NumberRecord number) {
      number(cell, number.getValue());
    } else if (cell instanceof LabelSSTRecord label) {
      cells.sharedText(column, strings.get(label.getSSTIndex()));
    } else if (cell instanceof LabelRecord label) {
      cells.text(column, label.getValue());
    } else if (cell instanceof BoolErrRecord value && value.isBoolean()) {
      cells.truth(column, value.getBooleanValue());
    } else if (cell instanceof BoolErrRecord value) {
      cells.text(column, FormulaError.forInt(value.getErrorValue()).getString());
    } else if (cell instanceof FormulaRecord formula) {
      readFormula(formula, column);
    }
  }

  private void readFormula(FormulaRecord formula, int column) {
    formulaColumn = column;
    switch (formula.getCachedResultTypeEnum()) {
      case NUMERIC -> {
        if (formula.getValue() == 0 && (sheetUncalculated || formula.isCalcOnLoad())) {
          cells.possiblePlaceholder(column, FORMULA);
        } else {
          number(formula, formula.getValue());
          cells.calculated(column);
        }
      }
      case BOOLEAN -> cells.truth(column, formula.getCachedBooleanValue());
      case ERROR ->
          cells.text(column, FormulaError.forInt(formula.getCachedErrorValue()).getString());
      default -> {}
    }
  }

  private void number(CellValueRecordInterface cell, double value) {
    dates.put(cells, cell.getColumn(), Short.toUnsignedInt(cell.getXFIndex()), value);
  }
}
