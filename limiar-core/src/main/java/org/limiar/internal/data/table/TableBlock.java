package org.limiar.internal.data.table;

import java.util.List;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridLine;

/**
 * One table of a grid, its lines sorted into header, body and the rest.
 *
 * @param strays skipped lines that look like its rows
 */
public record TableBlock(
    Grid grid,
    List<GridLine> header,
    List<GridLine> body,
    List<SkippedLine> skipped,
    List<GridLine> strays) {
  private static final int LONGEST_TITLE = 100;

  /** Whether it only explains symbols or numbers in words, as at the end of SIDRA's files. */
  boolean isLegend() {
    return body.stream().allMatch(line -> line.width() <= 2 && !line.isValue(1))
        && body.stream().anyMatch(line -> line.isWords(1));
  }

  /** A short text that tells it from the file's other tables. */
  String title() {
    String firstLine = (header.isEmpty() ? body : header).get(0).joined();
    String last = SkippedLine.titles(skipped).reduce(firstLine, (earlier, later) -> later);
    String title = grid.name().isEmpty() ? last : grid.name();
    return title.length() > LONGEST_TITLE ? title.substring(0, LONGEST_TITLE) + "…" : title;
  }
}
