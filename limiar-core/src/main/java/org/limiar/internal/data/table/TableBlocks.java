package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.table.SkippedLine.Reason;

/** Cuts a grid into its tables. Blocks that repeat one header, as printed pages do, make one. */
final class TableBlocks {
  private static final Pattern NOTE =
      Pattern.compile(
          "(?i)(fontes?|sources?|notas?|notes?|legenda|obs\\.?|observa..o|observa..es)( t.cnica)? ?(:.*)?"
              + "|(fontes? d[aeo]s? dados|data sources?|elabora..o) ?:.*");
  private static final Pattern SOURCE = Pattern.compile("(?i)(fonte|source).*");
  private static final Pattern SHORT_LABEL = Pattern.compile("[^*(#:][^:]{0,38}[^.:]|\\w");
  private static final int SAMPLE = 200;
  private static final int MOST_TABLES = 500;

  private final Grid grid;
  private final List<GridLine> lines;
  private final List<GridLine> header;
  private final int width;
  private final List<GridLine> body = new ArrayList<>();
  private final List<SkippedLine> skipped = new ArrayList<>();
  private final List<GridLine> strays = new ArrayList<>();

  /**
   * The lines since the last row, which can be told to be rows or notes only when the next row
   * comes.
   */
  private final List<GridLine> pending = new ArrayList<>();

  private boolean passedHeader;
  private boolean passedNote;

  private TableBlocks(Grid grid, List<GridLine> header, int width) {
    this.grid = grid;
    this.lines = grid.lines();
    this.header = header;
    this.width = width;
  }

  /** The tables that hold numbers. */
  static List<TableBlock> of(Grid grid, @Nullable Integer headerRows) {
    List<TableBlock> blocks = new ArrayList<>();
    List<GridLine> lines = grid.lines();
    int from = 0;
    while (from < lines.size() && blocks.size() < MOST_TABLES) {
      int width = GridLine.usualWidth(firstRun(lines, from));
      Optional<Preamble.Bounds> bounds =
          new Preamble(lines, grid.isText(), from, width).find(headerRows);
      if (bounds.isEmpty()) {
        break;
      }
      TableBlocks reader =
          new TableBlocks(grid, lines.subList(bounds.get().header(), bounds.get().body()), width);
      List<GridLine> before = lines.subList(from, bounds.get().header());
      before.forEach(line -> reader.skip(line, Reason.TITLE));
      from = reader.readBody(bounds.get().body());
      if (!reader.body.isEmpty()) {
        before.stream()
            .filter(line -> width > 2 && line.hasValues() && reader.fits(line))
            .forEach(reader.strays::add);
        blocks.add(new TableBlock(grid, reader.header, reader.body, reader.skipped, reader.strays));
      }
    }
    return blocks;
  }

  /** The grid as a table of words under a header, if it has that shape. */
  static Optional<TableBlock> ofWords(Grid grid) {
    List<GridLine> lines = grid.lines();
    int width = lines.size() > 1 && !grid.separator().equals("space") ? lines.get(0).width() : 0;
    if (width < 2 || lines.stream().anyMatch(line -> line.width() < 2 || line.width() > width)) {
      return Optional.empty();
    }
    List<GridLine> body = lines.subList(1, lines.size());
    return Optional.of(new TableBlock(grid, lines.subList(0, 1), body, List.of(), List.of()));
  }

  /** The lines up to the first note that follows some values. */
  private static List<GridLine> firstRun(List<GridLine> lines, int from) {
    int end = from;
    int rows = 0;
    while (end < lines.size() && rows < SAMPLE) {
      GridLine line = lines.get(end);
      boolean parted =
          end > from && !line.hasValues() && line.number() > lines.get(end - 1).number() + 1;
      if ((rows > 0 && isNote(line)) || (rows > 1 && parted)) {
        break;
      }
      rows += line.hasValues() ? 1 : 0;
      end++;
    }
    return lines.subList(from, end);
  }

  /** Gives the index at which the next table's titles start. */
  private int readBody(int start) {
    boolean closed = false;
    for (int i = start; i < lines.size(); i++) {
      GridLine line = lines.get(i);
      if (headsOtherColumns(line)) {
        return endBefore(i);
      }
      if (isRepeatedHeader(line)
          || !line.hasValues()
          || !note(line).isEmpty()
          || line.text(0).startsWith("# ")) {
        closed |= SOURCE.matcher(note(line)).matches();
        hold(line);
      } else if (pending.isEmpty()
          && !opensAnother(i)
          && !(endsInTotal() && body.size() > 1 && !fits(line))) {
        body.add(line);
      } else if (!body.isEmpty() && startsAnother(i)) {
        return endBefore(i);
      } else if (passedHeader || (!closed && (fits(line) || isUnbroken()))) {
        resume(line);
        closed = false;
      } else {
        boolean numeric = line.filled() > 2 && line.cells().skip(1).noneMatch(line::isWords);
        if (!isNote(line) && (fits(line) || numeric)) {
          strays.add(line);
        }
        hold(line);
      }
    }
    finish(pending);
    return lines.size();
  }

  private void hold(GridLine line) {
    pending.add(line);
    passedHeader |= isRepeatedHeader(line);
    passedNote |= !note(line).isEmpty();
  }

  /** Whether the line is a new header of years, after a blank line. */
  private boolean opensAnother(int index) {
    GridLine line = lines.get(index);
    return !body.isEmpty()
        && line.number() > lines.get(index - 1).number() + 1
        && line.width() > 2
        && Preamble.hasOnlyYears(line)
        && !Preamble.hasOnlyYears(last());
  }

  private boolean startsAnother(int index) {
    GridLine line = lines.get(index);
    if (pending.isEmpty()) {
      return opensAnother(index);
    }
    GridLine above = lines.get(index - 1);
    if (isRepeatedHeader(above)) {
      // SIDRA stacks its variables under one header; a printed page goes on with new rows.
      return line.text(0).equals(body.get(0).text(0))
          && (line.isValue(1) || line.text(1).equals(body.get(0).text(1)));
    }
    boolean apart = pending.size() > 1 || above.number() > last().number() + 1;
    boolean headed =
        !above.hasValues() && above.filled() > 1 && above.width() >= line.width() && !isNote(above);
    boolean years =
        line.width() > 2
            && Preamble.hasOnlyYears(line)
            && index + 1 < lines.size()
            && lines.get(index + 1).hasValues()
            && lines.get(index + 1).width() == line.width();
    return (apart && !isUnbroken() && headed && line.isValue(line.width() - 1)) || years;
  }

  /** Leaves the notes to this table, and what follows them to the next. */
  private int endBefore(int index) {
    int notes = 0;
    for (int i = 0; i < pending.size(); i++) {
      notes = !note(pending.get(i)).isEmpty() ? i + 1 : notes;
    }
    finish(pending.subList(0, notes));
    return index - (pending.size() - notes);
  }

  /** Whether the lines since the last row could all be rows themselves. */
  private boolean isUnbroken() {
    return !endsInTotal()
        && !passedNote
        && (body.isEmpty() || pending.isEmpty() || pending.get(0).number() == last().number() + 1)
        && (pending.isEmpty()
            || pending.get(pending.size() - 1).number() - pending.get(0).number() < pending.size());
  }

  private void resume(GridLine row) {
    boolean newPage = passedHeader || passedNote;
    for (GridLine line : pending) {
      keep(line, !newPage && isShapedAsRow(line));
    }
    pending.clear();
    passedHeader = false;
    passedNote = false;
    body.add(row);
  }

  /** A last row without numbers stays a row, so that using it is an error. */
  private void finish(List<GridLine> tail) {
    for (GridLine line : tail) {
      boolean row =
          !body.isEmpty()
              && line.number() == last().number() + 1
              && !endsInTotal()
              && isShapedAsRow(line)
              && note(line).isEmpty()
              && !isRepeatedHeader(line)
              && SHORT_LABEL.matcher(line.text(0)).matches();
      keep(line, row);
    }
  }

  private boolean isShapedAsRow(GridLine line) {
    return !line.text(0).startsWith("#")
        && (!grid.isText()
            || line.length() == width
            || (!body.isEmpty() && line.length() == last().length()));
  }

  /** Whether the line has values where the first row has them. */
  private boolean fits(GridLine line) {
    GridLine model = body.isEmpty() ? line : body.get(0);
    return line.width() == model.width()
        && line.cells().skip(1).noneMatch(cell -> model.isValue(cell) && line.isWords(cell));
  }

  private boolean endsInTotal() {
    return !body.isEmpty() && RowKinds.isTotal(last().text(0));
  }

  private GridLine last() {
    return body.get(body.size() - 1);
  }

  private boolean isRepeatedHeader(GridLine line) {
    for (GridLine heading : header) {
      if (heading.repeats(line) || changedValueHeadings(heading, line) == 0) {
        return true;
      }
    }
    return false;
  }

  /** A header that comes again with another year or measure starts another table. */
  private boolean headsOtherColumns(GridLine line) {
    return !header.isEmpty()
        && changedValueHeadings(header.get(header.size() - 1), line) > 0
        && !isRepeatedHeader(line);
  }

  /**
   * If the line is this heading again with few changes, how many of them are over numbers; else -1.
   * Small numbers prove nothing, since a row may hold 1, 2, 3 under the months 1, 2, 3.
   */
  private int changedValueHeadings(GridLine heading, GridLine line) {
    if (body.isEmpty() || heading.width() != line.width()) {
      return -1;
    }
    GridLine row = body.get(0);
    int changed = 0;
    int changedValues = 0;
    int words = 0;
    int years = 0;
    for (int cell = 0; cell < line.width(); cell++) {
      boolean overNumbers = cell > 0 && row.isValue(cell);
      boolean same = heading.text(cell).equalsIgnoreCase(line.text(cell));
      boolean year = Preamble.isYear(line, cell) && !Preamble.isYear(row, cell);
      if (!same && overNumbers && !year && !line.isWords(cell)) {
        return -1;
      }
      changed += same ? 0 : 1;
      changedValues += !same && overNumbers ? 1 : 0;
      words += same && line.isWords(cell) && !line.text(cell).equals(row.text(cell)) ? 1 : 0;
      years += same && year ? 1 : 0;
    }
    boolean alike = (words > 0 || years > 1) && (changed <= 1 || changedValues == 0);
    boolean overValues =
        line.cells().skip(1).anyMatch(c -> row.isValue(c) && !line.text(c).isEmpty());
    return alike && overValues ? changedValues : -1;
  }

  /**
   * The text of a line that is a note, else empty. A note may start in any column, after cells that
   * were filled down from the rows above, but no figure follows it.
   */
  private String note(GridLine line) {
    if (isNote(line)) {
      return line.text(0);
    }
    if (body.isEmpty() || isFigure(line, line.width() - 1)) {
      return "";
    }
    boolean filledDown = true;
    for (int cell = 0; cell < line.width(); cell++) {
      String text = line.text(cell);
      boolean repeated = text.isEmpty() || text.equals(last().text(cell));
      if (line.isWords(cell) && NOTE.matcher(text).matches()) {
        boolean forNumbers = IntStream.range(cell, last().width()).anyMatch(last()::isValue);
        boolean alone = IntStream.range(cell, line.width()).noneMatch(c -> isFigure(line, c));
        boolean source = SOURCE.matcher(text).matches() && text.contains(":");
        boolean ownColumn = NOTE.matcher(last().text(cell)).matches();
        boolean placed =
            (forNumbers || !line.hasValues())
                && (source || (filledDown && !line.isValue(line.width() - 1)));
        return alone && !ownColumn && placed ? text : "";
      }
      if (line.isWords(cell) && !repeated) {
        return "";
      }
      filledDown &= repeated;
    }
    return "";
  }

  /** A value, unless it may be the year that a source line ends in. */
  private static boolean isFigure(GridLine line, int cell) {
    return line.isValue(cell) && !Preamble.isYear(line, cell);
  }

  private static boolean isNote(GridLine line) {
    String first = line.text(0);
    return !first.isEmpty()
        && Character.isLetter(first.charAt(0))
        && (!line.hasValues() || first.contains(":"))
        && NOTE.matcher(first).matches();
  }

  private void keep(GridLine line, boolean asRow) {
    if (asRow) {
      body.add(line);
    } else {
      skip(line, isRepeatedHeader(line) ? Reason.REPEATED_HEADER : Reason.NOTE);
    }
  }

  private void skip(GridLine line, Reason reason) {
    skipped.add(new SkippedLine(line.number(), reason, line.joined()));
  }
}
