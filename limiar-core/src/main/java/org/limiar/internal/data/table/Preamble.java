package org.limiar.internal.data.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.grid.Symbols;
import org.limiar.internal.data.labels.LabelText;

/**
 * Finds where a table's titles end, and where its header ends.
 *
 * @param text whether the lines were split from text
 */
record Preamble(List<GridLine> lines, boolean text, int from, int width) {
  /** TABNET's filters ("Período:2014,2015") and comments, which separators may have cut up. */
  private static final Pattern FILTER = Pattern.compile("#.+|[^:]{1,60}:|Per.{1,2}odo:.*");

  private static final Pattern PAGE_MARK = Pattern.compile("(?i)\\((continua|conclus).*\\)");
  private static final Pattern SENTENCE = Pattern.compile("\\S+ \\S+ .+");

  /** What heads a column of labels, and is never a label itself. */
  private static final Pattern STUB =
      Pattern.compile(
          "munic.pio(d[eo].*)?|uf(de.*)?|unidadedafedera.*|faixaet.*|idade|age|ano|year|sexo|sex|regi.o|estado");

  static final int MOST_HEADER_ROWS = 8;
  private static final int LONGEST_HEADING = 30;
  private static final int LOOK_AHEAD = 20;
  private static final int FIRST_YEAR = 1900;
  private static final int LAST_YEAR = 2100;

  /** The header is the lines from {@code header} up to {@code body}. */
  record Bounds(int header, int body) {}

  /** Empty if no row of values follows. */
  Optional<Bounds> find(@Nullable Integer headerRows) {
    int first = from;
    while (first < lines.size() && !startsData(first)) {
      first++;
    }
    if (first == lines.size()) {
      return Optional.empty();
    }
    Bounds found = above(first);
    int body = headerRows == null ? found.body() : found.header() + headerRows;
    return body < lines.size() ? Optional.of(new Bounds(found.header(), body)) : Optional.empty();
  }

  private boolean startsData(int index) {
    GridLine line = lines.get(index);
    if (!line.hasValues() || headsYears(index)) {
      return false;
    }
    GridLine above = index > from ? lines.get(index - 1) : null;
    if (above != null
        && !isFilter(above, false)
        && (isFull(above) || covers(above, line))
        && !isTitle(above)) {
      boolean sameStub = line.text(0).isEmpty() || line.text(0).equals(above.text(0));
      boolean cutTitle = text && above.length() > line.length();
      return !((sameStub || cutTitle) && hasOnlyYears(line))
          && !isFilter(line, true)
          && !isUnits(index);
    }
    boolean odd = line.width() != width && ((text && line.length() < width) || wordsFollow(index));
    return !odd && !isFilter(line, false) && !isNumericHeader(index);
  }

  /** Years beside a word such as "Município", in any order, over a row without that word. */
  private boolean headsYears(int index) {
    GridLine line = lines.get(index);
    if (index + 1 == lines.size()
        || line.cells().anyMatch(c -> line.isValue(c) && !isYear(line, c))) {
      return false;
    }
    GridLine below = lines.get(index + 1);
    return line.cells()
            .anyMatch(c -> isStub(line, c) && !below.text(c).isEmpty() && !isStub(below, c))
        && below.hasValues()
        && below.width() == line.width();
  }

  /** A row without a label whose only values are the dashes of columns without a unit. */
  private boolean isUnits(int index) {
    GridLine line = lines.get(index);
    return line.text(0).isEmpty()
        && index + 1 < lines.size()
        && lines.get(index + 1).isWords(0)
        && line.cells().allMatch(cell -> !line.isValue(cell) || Symbols.isZero(line.text(cell)));
  }

  private static boolean isStub(GridLine line, int cell) {
    return STUB.matcher(LabelText.key(line.text(cell))).matches();
  }

  private boolean covers(GridLine above, GridLine line) {
    return line.width() == width
        && IntStream.range(0, width)
            .noneMatch(cell -> line.isValue(cell) && above.text(cell).isEmpty());
  }

  private boolean wordsFollow(int index) {
    return index + 1 < lines.size()
        && (!lines.get(index + 1).hasValues() || hasOnlyYears(lines.get(index + 1)));
  }

  /** Years, ages or weeks across the top, or words over a column of numbers. */
  private boolean isNumericHeader(int index) {
    GridLine line = lines.get(index);
    if (index + 1 == lines.size()) {
      return false;
    }
    if (hasOnlyYears(line) || isStub(line, 0)) {
      return true;
    }
    for (int cell = 1; cell < line.width(); cell++) {
      if (line.isWords(cell) && holdsNumbers(cell, index + 1)) {
        return true;
      }
    }
    // pandas numbers the columns of a bare matrix from 0.
    boolean counted =
        line.withPoint(0) == 0 && line.withPoint(line.width() - 1) == line.width() - 1;
    return rises(line)
        && (line.text(0).isEmpty()
            || (((counted && line.width() > 2) || (line.isWords(0) && line.width() > 3))
                && !rises(lines.get(index + 1))));
  }

  private boolean holdsNumbers(int cell, int start) {
    List<GridLine> below =
        lines.subList(start, Math.min(lines.size(), start + LOOK_AHEAD)).stream()
            .takeWhile(line -> line.width() > 1)
            .toList();
    return below.stream().filter(line -> line.isNumber(cell)).count()
        > below.stream().filter(line -> line.isWords(cell)).count();
  }

  /** Whole numbers that go up by equal steps. */
  private static boolean rises(GridLine line) {
    double step = line.width() > 2 ? line.withPoint(2) - line.withPoint(1) : 1;
    for (int cell = 1; cell < line.width(); cell++) {
      if (!line.isWhole(cell)
          || (cell > 1 && line.withPoint(cell) - line.withPoint(cell - 1) != step)) {
        return false;
      }
    }
    return line.width() > 1 && step > 0;
  }

  static boolean isYear(GridLine line, int cell) {
    double year = line.withPoint(cell);
    return line.isWhole(cell) && year >= FIRST_YEAR && year <= LAST_YEAR;
  }

  static boolean hasOnlyYears(GridLine line) {
    boolean any = false;
    for (int cell = 1; cell < line.width(); cell++) {
      if (line.isValue(cell)) {
        if (!isYear(line, cell)) {
          return false;
        }
        any = true;
      }
    }
    return any && !line.isNumber(0);
  }

  private Bounds above(int first) {
    int body = first;
    while (width > 1 && body > from && lines.get(body - 1).width() == 1) {
      body--;
    }
    GridLine last = body == from ? null : lines.get(body - 1);
    if (last == null || (isTitle(last) && !isFull(last) && last.width() < width - 1)) {
      return new Bounds(first, first);
    }
    // Under a complete header, a row of words is a row with mistakes, which must not vanish.
    while (width > 1 && body - 1 > from && isFaultyRow(lines.get(body - 1), lines.get(body - 2))) {
      body--;
    }
    int header = body - 1;
    while (width > 1
        && header > from
        && body - header < MOST_HEADER_ROWS
        && joins(lines.get(header - 1), lines.get(header))) {
      header--;
    }
    return new Bounds(header, body);
  }

  private boolean isFaultyRow(GridLine line, GridLine above) {
    boolean mayBeTitle = width == 2 && SENTENCE.matcher(above.text(0)).matches();
    return areTwoHeaders(above, line) && !line.hasValues() && !mayBeTitle;
  }

  /** Whether each could be the header alone. */
  private boolean areTwoHeaders(GridLine upper, GridLine lower) {
    return isComplete(upper) && isComplete(lower) && !upper.text(0).equals(lower.text(0));
  }

  private boolean joins(GridLine upper, GridLine lower) {
    boolean twoCellTitle = width == 2 && areTwoHeaders(upper, lower);
    return upper.number() + 1 == lower.number() && !isTitle(upper) && !twoCellTitle;
  }

  private boolean isTitle(GridLine line) {
    boolean labelled = line.text(0).contains(": ") && !isFull(line);
    return width != 1
        && (line.width() == 1 || isFilter(line, true) || isPageHeading(line) || labelled);
  }

  /** Page marks, or a title that is printed again over each of several pages set side by side. */
  private static boolean isPageHeading(GridLine line) {
    String first = line.text(0);
    boolean title = first.length() > LONGEST_HEADING && line.filled() * 2 <= line.width();
    return line.cells()
        .mapToObj(line::text)
        .filter(text -> !text.isEmpty())
        .allMatch(text -> PAGE_MARK.matcher(text).matches() || (title && text.equals(first)));
  }

  private static boolean isFilter(GridLine line, boolean headed) {
    String first = line.text(0);
    return !line.isValue(0)
        && FILTER.matcher(first).matches()
        && !(headed && (first.startsWith("#") || first.endsWith(":")) && line.width() > 1);
  }

  /** Whether the line has a cell over each column of values. */
  private boolean isFull(GridLine line) {
    return line.width() >= width - 1
        && line.filled() >= Math.max(Math.min(2, width), width - 1)
        && (line.width() >= width || text);
  }

  /** Whether the line has a different heading over every column. */
  private boolean isComplete(GridLine line) {
    return line.filled() == width
        && line.width() == width
        && !isTitle(line)
        && IntStream.range(0, width).mapToObj(line::text).distinct().count() == width;
  }
}
