package org.limiar.internal.app.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.grid.GridSheet;

/**
 * Tells a formula's true 0 from a placeholder, by calculating it with POI. No other result of POI's
 * is used, since it does not always agree with Excel. The workbook is loaded only if it is small,
 * and only when the first such 0 is met.
 */
final class ZeroCheck {
  enum Answer {
    ZERO,
    NOT_ZERO,
    UNKNOWN
  }

  private static final int LARGEST_WORKBOOK = 2 << 20;
  private static final int MOST_CHECKS = 2000;

  /** Excel rounds to 0 a difference that only rounding error keeps from it. */
  private static final double ROUNDING = 1e-12;

  private final byte[] bytes;
  private int checksLeft;
  private @Nullable Workbook book;
  private @Nullable FormulaEvaluator evaluator;

  ZeroCheck(byte[] bytes, long unpackedSize) {
    this.bytes = bytes;
    checksLeft = unpackedSize <= LARGEST_WORKBOOK ? MOST_CHECKS : 0;
  }

  /** For the formats that POI cannot calculate. */
  static ZeroCheck none() {
    return new ZeroCheck(new byte[0], Long.MAX_VALUE);
  }

  Answer of(String sheet, GridSheet.Address address) {
    return calculated(sheet, address).map(ZeroCheck::answer).orElse(Answer.UNKNOWN);
  }

  private static Answer answer(CellValue value) {
    if (value.getCellType() != CellType.NUMERIC) {
      return value.getCellType() == CellType.ERROR ? Answer.UNKNOWN : Answer.NOT_ZERO;
    }
    double size = Math.abs(value.getNumberValue());
    return size == 0 ? Answer.ZERO : size < ROUNDING ? Answer.UNKNOWN : Answer.NOT_ZERO;
  }

  private Optional<CellValue> calculated(String sheet, GridSheet.Address address) {
    if (checksLeft == 0) {
      return Optional.empty();
    }
    checksLeft--;
    try {
      if (book == null || evaluator == null) {
        book = WorkbookFactory.create(new ByteArrayInputStream(bytes));
        evaluator = book.getCreationHelper().createFormulaEvaluator();
      }
      var cell = book.getSheet(sheet).getRow(address.row() - 1).getCell(address.column());
      return Optional.ofNullable(evaluator.evaluate(cell));
    } catch (IOException | RuntimeException | StackOverflowError e) {
      // POI lacks some functions, does not open strict files, and follows no link to another file.
      checksLeft = evaluator == null ? 0 : checksLeft;
      return Optional.empty();
    }
  }
}
