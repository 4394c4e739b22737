package org.limiar.internal.data.grid;

import java.util.List;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;

/**
 * The cells of a text file, a sheet or an HTML table.
 *
 * @param name the sheet's name, or the heading before an HTML table
 * @param separator empty unless the cells were split from text
 * @param lines without the blank ones
 * @param merges ranges of a row that one cell spans
 */
public record Grid(String name, String separator, List<GridLine> lines, List<Merge> merges) {
  public static final int MOST_CELLS = 5_000_000;

  /** On line {@code line}, the cell {@code first} reaches to {@code last}. */
  public record Merge(int line, int first, int last) {}

  public static void checkSize(long cells, Source source) {
    if (cells > MOST_CELLS) {
      throw DataCodes.TOO_MANY_CELLS.exception(source.whole(), MOST_CELLS);
    }
  }

  public boolean isText() {
    return !separator.isEmpty();
  }

  /** Without the empty columns that people leave to the left of a table. */
  public Grid withoutMargin() {
    int margin = Integer.MAX_VALUE;
    for (GridLine line : lines) {
      int first = 0;
      while (first < margin && line.text(first).isEmpty()) {
        first++;
      }
      margin = first;
    }
    int cut = margin;
    if (cut == 0 || lines.isEmpty()) {
      return this;
    }
    List<Merge> moved =
        merges.stream().map(m -> new Merge(m.line(), m.first() - cut, m.last() - cut)).toList();
    return new Grid(name, separator, lines.stream().map(line -> line.from(cut)).toList(), moved);
  }
}
