package org.limiar.internal.app.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Text;

/**
 * A table aligned for the terminal. One that is too wide wraps its headings, then its long texts,
 * and at last continues below with its first column repeated. A number is never broken.
 */
final class TextTable {
  private static final String GAP = "  ";
  private static final int NARROWEST_TEXT = 32;
  private static final int NARROWEST_HEADING = 12;

  private final List<String> headings;
  private final List<List<String>> rows;
  private final boolean[] numeric;
  private final int[] widths;

  TextTable(Table table, Language language) {
    headings = shown(table.columns(), language);
    rows =
        table.rows().stream()
            .limit(table.terminalRows())
            .map(row -> shown(row.cells(), language))
            .toList();
    numeric = new boolean[headings.size()];
    widths = new int[headings.size()];
    for (int c = 0; c < numeric.length; c++) {
      numeric[c] = table.isNumeric(c);
    }
  }

  String render(int width) {
    fit(width);
    StringJoiner parts = new StringJoiner("\n\n");
    List<Integer> columns = new ArrayList<>();
    for (int c = 0; c < widths.length; c++) {
      if (columns.size() > 1
          && columns.stream().mapToInt(i -> widths[i] + GAP.length()).sum() + widths[c] > width) {
        parts.add(part(columns));
        columns = new ArrayList<>(List.of(0));
      }
      columns.add(c);
    }
    return parts.add(part(columns)).toString();
  }

  private void fit(int width) {
    setWidths(width, width);
    for (int limit = width; limit >= NARROWEST_HEADING && excess(width) > 0; limit -= 4) {
      setWidths(limit, width);
    }
    for (int limit = width; limit >= NARROWEST_TEXT && excess(width) > 0; limit -= 4) {
      setWidths(NARROWEST_HEADING, limit);
    }
  }

  private int excess(int width) {
    return Arrays.stream(widths).sum() + GAP.length() * (widths.length - 1) - width;
  }

  private void setWidths(int headingLimit, int cellLimit) {
    for (int c = 0; c < widths.length; c++) {
      widths[c] = widest(headings.get(c), headingLimit);
      for (List<String> row : rows) {
        widths[c] = Math.max(widths[c], widest(row.get(c), cellLimit));
      }
    }
  }

  private static int widest(String text, int limit) {
    return wrap(text, limit).stream().mapToInt(Lines::columns).max().orElse(0);
  }

  private String part(List<Integer> columns) {
    List<String> lines = new ArrayList<>(lines(headings, columns, true));
    lines.add(columns.stream().map(c -> "─".repeat(widths[c])).collect(Collectors.joining(GAP)));
    rows.forEach(row -> lines.addAll(lines(row, columns, false)));
    return String.join("\n", lines);
  }

  private List<String> lines(List<String> row, List<Integer> columns, boolean atBottom) {
    List<List<String>> cells = columns.stream().map(c -> wrap(row.get(c), widths[c])).toList();
    int height = cells.stream().mapToInt(List::size).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (int line = 0; line < height; line++) {
      StringJoiner out = new StringJoiner(GAP);
      for (int i = 0; i < cells.size(); i++) {
        List<String> cell = cells.get(i);
        int at = atBottom ? line - height + cell.size() : line;
        out.add(padded(at >= 0 && at < cell.size() ? cell.get(at) : "", columns.get(i)));
      }
      lines.add(out.toString().stripTrailing());
    }
    return lines;
  }

  private String padded(String text, int column) {
    String padding = " ".repeat(Math.max(0, widths[column] - Lines.columns(text)));
    return numeric[column] ? padding + text : text + padding;
  }

  private static List<String> wrap(String text, int width) {
    return Lines.columns(text) <= width ? List.of(text) : Lines.wrap(text, width, Lines::columns);
  }

  private static List<String> shown(List<Text> cells, Language language) {
    return cells.stream().map(cell -> Lines.oneLine(cell, language)).toList();
  }
}
