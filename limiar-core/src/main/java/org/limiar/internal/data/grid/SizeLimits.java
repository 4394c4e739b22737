package org.limiar.internal.data.grid;

import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.InputCodes;

/**
 * Counts the cells of one file, and estimates the memory that its table will take. When the memory
 * would not do, a reader drops the cells but goes on counting, so that a file past the cell limit
 * gets the same answer on every computer.
 */
public final class SizeLimits {
  /** Bytes that a cell takes, once in its {@link GridLine} and once in its row of the table. */
  private static final int CELL = 32;

  /** Bytes for a line, a row, its label and their arrays. */
  private static final int ROW = 300;

  /** Bytes for a string, its letters aside. */
  private static final int STRING = 48;

  private static final double USABLE_SHARE = 0.8;

  private final Source source;
  private long cells;
  private long free = (long) (USABLE_SHARE * Runtime.getRuntime().maxMemory());

  SizeLimits(Source source) {
    this.source = source;
  }

  public static ProblemException outOfMemory(Source source) {
    return InputCodes.NOT_ENOUGH_MEMORY.exception(
        source.whole(), Runtime.getRuntime().maxMemory() >> 20);
  }

  /** The file, for errors. */
  public Source source() {
    return source;
  }

  public void addCells(long count) {
    cells += count;
    Grid.checkSize(cells, source);
    free -= count * CELL;
  }

  /** Refuses at once if {@code count} more cells would pass the limit. */
  public void expectCells(long count) {
    Grid.checkSize(cells + count, source);
  }

  public void addRow() {
    free -= ROW;
  }

  public void addText(String text) {
    free -= text.isEmpty() ? 0 : STRING + text.length();
  }

  public void addBytes(long count) {
    free -= count;
  }

  public boolean fitsInMemory() {
    return free >= 0;
  }

  /** To be called before the cells are used, since some may have been dropped. */
  public void checkMemory() {
    if (!fitsInMemory()) {
      throw outOfMemory(source);
    }
  }
}
