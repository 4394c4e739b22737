package org.limiar.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.text.Source;

/**
 * Splits text into cells. It follows RFC 4180, but takes a quote that is never closed as a letter:
 * titles and footnotes are not escaped, and a strict parser would let one swallow the table.
 */
final class Splitter {
  /** Cells are apart by any run of spaces. */
  static final char SPACES = ' ';

  /** Cells are apart by two spaces or more, so that a label can have single ones. */
  static final char WIDE_SPACES = '\u2003';

  private static final int LONGEST_QUOTED = 10_000;

  private final String text;
  private final char separator;
  private int at;
  private int line = 1;

  private Splitter(String text, char separator) {
    this.text = text;
    this.separator = separator;
  }

  /** The first {@code most} lines that are not blank. */
  static List<Line> lines(Source source, char separator, int most) {
    Splitter splitter = new Splitter(source.text(), separator);
    List<Line> lines = new ArrayList<>();
    List<String> cells = new ArrayList<>();
    long count = 0;
    while (splitter.at < splitter.text.length() && lines.size() < most) {
      int number = splitter.line;
      cells.clear();
      do {
        cells.add(splitter.cell());
        Grid.checkSize(++count, source);
      } while (splitter.passSeparator());
      Line line = new Line(number, cells.toArray(String[]::new));
      if (line.filled() > 0) {
        lines.add(line);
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
    if (close < 0 || close - open > LONGEST_QUOTED) {
      return -1;
    }
    int next = close + 1;
    while (!isAligned() && text.startsWith(" ", next)) {
      next++;
    }
    return endsCell(next) ? close : -1;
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

  /** False at the end of a line, which it passes too. */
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
