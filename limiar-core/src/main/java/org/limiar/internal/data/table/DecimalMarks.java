package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;

/**
 * Settles whether {@code 1.234} is a little over one or a little over a thousand. The column's
 * other numbers decide, then the table's, then the file's, then the separator; else the user must.
 */
final class DecimalMarks {
  private static final int POINT = 1;
  private static final int COMMA = 2;
  private static final int BOTH = POINT | COMMA;

  private final TableBlock block;
  private final Source source;
  private final int asked;
  private final int[] byCell;
  private final int ofTable;
  private final List<Problem> guesses = new ArrayList<>();

  DecimalMarks(
      TableBlock block,
      List<Integer> valueCells,
      List<TableBlock> all,
      @Nullable String option,
      Source source) {
    this.block = block;
    this.source = source;
    asked = option == null ? 0 : named(option, source.whole());
    byCell = new int[valueCells.stream().mapToInt(cell -> cell + 1).max().orElse(0)];
    int shown = 0;
    for (int cell : valueCells) {
      for (GridLine line : block.body()) {
        byCell[cell] |= shown(line, cell);
      }
      shown |= byCell[cell];
    }
    ofTable = shown != 0 ? shown : shown(all);
    for (int cell : valueCells) {
      byCell[cell] = asked != 0 ? asked : settle(cell);
    }
  }

  /** The mark that the values use; empty if none has one, and both if columns differ. */
  String mark() {
    int marks = Arrays.stream(byCell).reduce(0, (a, b) -> a | b);
    return List.of("", ".", ",", ". ,").get(marks);
  }

  /** NaN if the cell is no number. */
  double number(GridLine line, int cell) {
    double point = line.withPoint(cell);
    double comma = line.withComma(cell);
    if (asked == 0 && !isAmbiguous(line, cell)) {
      return Double.isNaN(point) ? comma : point;
    }
    int mark =
        asked != 0 ? asked : cell < byCell.length && byCell[cell] != 0 ? byCell[cell] : ofTable;
    return mark == POINT ? point : mark == COMMA ? comma : Double.NaN;
  }

  private int settle(int cell) {
    GridLine line = ambiguous(cell).findFirst().orElse(null);
    if (line == null) {
      return byCell[cell];
    }
    if (byCell[cell] == 0 && isFootnotedCount(cell)) {
      return line.text(cell).contains(".") ? COMMA : POINT;
    }
    int mark = byCell[cell] != 0 ? byCell[cell] : ofTable != 0 ? ofTable : bySeparator(line, cell);
    Position at = source.at(line.number(), 0);
    if (mark == 0 || mark == BOTH) {
      throw DataCodes.AMBIGUOUS_MARK.exception(at, line.text(cell));
    }
    boolean fraction = line.text(cell).contains(mark == POINT ? "." : ",");
    if (byCell[cell] == 0 && ofTable != 0 && fraction && looksLikeCounts(cell, mark)) {
      String word = mark == POINT ? "point" : "comma";
      guesses.add(DataCodes.DOUBTFUL_DECIMALS.warning(at, line.text(cell), word));
    }
    return mark;
  }

  /** Warnings about columns that were given the other columns' mark, but look like counts. */
  List<Problem> guesses() {
    return guesses;
  }

  /** True of {@code 1,200} beside {@code 850}, and where every third decimal is 0. */
  private boolean looksLikeCounts(int cell, int mark) {
    return hasHundreds(cell)
        || (mark == COMMA && ambiguous(cell).allMatch(line -> line.text(cell).endsWith("0")));
  }

  /** IBGE stores its counts as numbers, but types those with a footnote: {@code 548.952(1)}. */
  private boolean isFootnotedCount(int cell) {

    Predicate<GridLine> isCount =
        line -> isAmbiguous(line, cell) ? line.hasMark(cell) : line.withPoint(cell) % 1 == 0;
    return hasHundreds(cell)
        && block.body().stream().filter(line -> line.isNumber(cell)).allMatch(isCount)
        && ambiguous(cell).map(line -> line.text(cell).contains(".")).distinct().count() == 1;
  }

  private Stream<GridLine> ambiguous(int cell) {
    return block.body().stream().filter(line -> isAmbiguous(line, cell));
  }

  private boolean hasHundreds(int cell) {
    return block.body().stream()
        .anyMatch(line -> line.isWhole(cell) && Math.abs(line.withPoint(cell)) >= 100);
  }

  /**
   * Commas go with decimal points and semicolons with decimal commas, unless the column also has
   * whole hundreds, as counts with a thousands separator do.
   */
  private int bySeparator(GridLine doubtful, int cell) {
    int mark = doubtful.text(cell).contains(".") ? POINT : COMMA;
    String usual = mark == POINT ? "," : ";";
    return !hasHundreds(cell) && block.grid().separator().equals(usual) ? mark : 0;
  }

  private static int shown(List<TableBlock> blocks) {
    int marks = 0;
    for (TableBlock other : blocks) {
      for (GridLine line : other.body()) {
        for (int cell = 1; cell < line.width(); cell++) {
          marks |= shown(line, cell);
        }
      }
    }
    return marks;
  }

  private static int shown(GridLine line, int cell) {
    boolean point = !Double.isNaN(line.withPoint(cell));
    return point == !Double.isNaN(line.withComma(cell)) ? 0 : point ? POINT : COMMA;
  }

  private static boolean isAmbiguous(GridLine line, int cell) {
    return line.withPoint(cell) < line.withComma(cell)
        || line.withPoint(cell) > line.withComma(cell);
  }

  static int named(String option, Position at) {
    return switch (LabelText.key(option)) {
      case ".", "point", "ponto" -> POINT;
      case ",", "comma", "virgula" -> COMMA;
      default -> throw DataCodes.BAD_OPTION.exception(at, "decimal", option, "comma point");
    };
  }
}
