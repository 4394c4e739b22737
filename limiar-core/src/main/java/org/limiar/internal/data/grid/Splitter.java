package org.limiar.internal.data.grid;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.text.Source;

/**
 * Splits text into cells. It follows RFC 4180, but takes a stray quote as a letter: titles and
 * footnotes are not escaped, and a strict parser would let one swallow the table.
 */
final class Splitter {
  /** Cells are separated by any run of spaces. */
  static final char SPACES = ' ';

  /** Cells are separated by two spaces or more, so that a label can have single ones. */
  static final char WIDE_SPACES = '\u2003';

  private static final int LONGEST_SAMPLED = 200;

  private final String text;
  private final char separator;
  private int at;
  private int line = 1;

  private Splitter(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** The first {@code most} lines that are not blank. */
  static List<GridLine> lines(Source source, char separator, int most) {
    return new Splitter(source.text(), separator).lines(most, new SizeLimits(source));
  }

  /** All the lines that are not blank, or only as many as fit in memory. */
  static List<GridLine> lines(String text, char separator, SizeLimits limits) {
    return new Splitter(text, separator).lines(Integer.MAX_VALUE, limits);
  }

  /**
   * The first {@code letters} of a text, with a word in place of each long or broken quoted field,
   * whose content says nothing about which of {@code separators} the text uses.
   */
  static String sample(String text, String separators, int letters) {
    StringBuilder sample = new StringBuilder();
    int at = 0;
    while (at < text.length() && sample.length() < letters) {
      int close = text.charAt(at) == '"' ? closingQuote(text, at, separators) : -1;
      if (close < 0) {
        sample.append(text.charAt(at++));
      } else {
        String field = close - at > LONGEST_SAMPLED ? "\n" : text.substring(at, close + 1);
        sample.append(field.contains("\n") ? "text" : field);
        at = close + 1;
      }
    }
    return sample.toString();
  }

  private static int closingQuote(String text, int open, String separators) {
    char before = open == 0 ? '\n' : text.charAt(open - 1);
    for (int i = 0; i < separators.length(); i++) {
      char separator = separators.charAt(i);
      if (before == separator || before == '\n') {
        int close = new Splitter(text, separator).closingQuote(open);
        boolean followed = close >= 0 && text.startsWith(String.valueOf(separator), close + 1);
        if (before == separator || followed) {
          return close;
        }
      }
    }
    return -1;
  }

  private List<GridLine> lines(int most, SizeLimits limits) {
    List<GridLine> lines = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    while (at < text.length() && lines.size() < most) {
      int number = line;
      cells.clear();
      do {
        String cell = cell();
        limits.addCells(1);
        limits.addText(cell);
        if (limits.fitsInMemory()) {
          cells.add(cell);
        }
      } while (passSeparator());
      GridLine split = new GridLine(number, cells.toArray(String[]::new));
      if (split.filled() > 0) {
        limits.addRow();
        lines.add(split);
      }
    }
    return lines;
  }

  private String cell() {
    skipSpaces();
    // Spreadsheets write ="007" to keep the zeros.
    int quote = text.startsWith("=\"", at) ? at + 1 : at;
    int close = text.startsWith("\"", quote) ? closingQuote(quote) : -1;
    if (close >= 0) {
      String quoted = text.substring(quote + 1, close);
      for (int i = quoted.indexOf('\n'); i >= 0; i = quoted.indexOf('\n', i + 1)) {
        line++;
      }
      at = close + 1;
      skipSpaces();
      return quoted.replace("\"\"", "\"").replace('\n', ' ').strip();
    }
    int start = at;
    while (!endsCell(at)) {
      at++;
    }
    return text.substring(start, at).strip();
  }

  private int closingQuote(int open) {
    int close = text.indexOf('"', open + 1);
    while (close >= 0 && text.startsWith("\"", close + 1)) {
      close = text.indexOf('"', close + 2);
    }
    if (close < 0) {
      return -1;
    }
    int next = close + 1;
    while (!isAligned() && text.startsWith(" ", next)) {
      next++;
    }
    return endsCell(next) && !enclosesRows(open, close) ? close : -1;
  }

  /**
   * Whether two quotes are strays with rows of the table between them. One may be in a title and
   * the other in a note; or both may be in rows, and then all the lines have the same shape.
   */
  private boolean enclosesRows(int open, int close) {
    int firstEnd = open;
    while (firstEnd < close && text.charAt(firstEnd) != '\n') {
      firstEnd++;
    }
    if (firstEnd == close) {
      return false;
    }
    int start = text.lastIndexOf('\n', open) + 1;
    int shape = separatorsIn(start, firstEnd);
    int inner = 0;
    int rows = 0;
    boolean sameShape = true;
    int from = firstEnd + 1;
    int end = endOfLine(from);
    for (; end < close; from = end + 1, end = endOfLine(from)) {
      int separators = separatorsIn(from, end);
      inner++;
      rows += separators > 0 && endsInValue(end) ? 1 : 0;
      sameShape &= separators == shape;
    }
    boolean wholeLines = start == open && end == close + 1;
    return rows * 2 > inner && (wholeLines || (sameShape && separatorsIn(from, end) == shape));
  }

  private boolean endsInValue(int end) {
    char last = text.charAt(end - 1);
    return Character.isDigit(last) || last == '-';
  }

  private int endOfLine(int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private int separatorsIn(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      // In aligned text, the spaces between two cells count once.
      count += endsCell(i) && !(isAligned() && i > from && endsCell(i - 1)) ? 1 : 0;
    }
    return count;
  }

  private boolean endsCell(int index) {
    if (index >= text.length() || text.charAt(index) == '\n') {
      return true;
    }
    char c = text.charAt(index);
    if (!isAligned()) {
      return c == separator;
    }
    return c == '\t' || (c == ' ' && (separator == SPACES || text.startsWith(" ", index + 1)));
  }

  /** Moves past the separator. At the end of a line, moves to the next and returns false. */
  private boolean passSeparator() {
    if (isAligned()) {
      skipSpaces();
    }
    if (at >= text.length() || text.charAt(at) == '\n') {
      at++;
      line++;
      return false;
    }
    at += isAligned() ? 0 : 1;
    return true;
  }

  private void skipSpaces() {
    while (at < text.length()
        && (text.charAt(at) == ' ' || (isAligned() && text.charAt(at) == '\t'))) {
      at++;
    }
  }

  private boolean isAligned() {
    return separator == SPACES || separator == WIDE_SPACES;
  }
}
