package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.grid.Symbols;

/** Puts together the heading of each column from the rows of a header. */
final class Headings {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  /** By header row, then by cell. */
  private final List<String[]> rows = new ArrayList<>();

  private final int firstValue;

  Headings(List<GridLine> header, List<Grid.Merge> merges, int width, int firstValue) {
    this.firstValue = firstValue;
    for (GridLine line : header) {
      String[] row = new String[width];
      Arrays.setAll(row, line::text);
      if (header.size() > 1) {
        Arrays.setAll(row, cell -> SPACES.matcher(row[cell]).replaceAll(" "));
      }
      GridLine last = header.get(header.size() - 1);
      if (line.number() != last.number()) {
        spread(row, merges.stream().filter(merge -> merge.line() == line.number()).toList(), last);
      }
      rows.add(row);
      if (header.size() > 1) {
        Arrays.setAll(row, cell -> Symbols.isZero(row[cell]) ? "" : row[cell]);
      }
    }
  }

  /** A heading covers the cells merged with it; where merges are lost, the empty ones after it. */
  private void spread(String[] row, List<Grid.Merge> merges, GridLine last) {
    for (int cell = firstValue + 1; cell < row.length; cell++) {
      int at = cell;
      boolean covered =
          merges.isEmpty()
              ? !last.text(cell).isEmpty()
              : merges.stream().anyMatch(merge -> merge.first() < at && at <= merge.last());
      if (row[cell].isEmpty() && covered) {
        int left = cell - 1;
        while (left > firstValue && row[left].isEmpty() && last.text(left).isEmpty()) {
          left--;
        }
        row[cell] = row[left];
      }
    }
  }

  List<String> parts(int cell) {
    return parts(cell, rows);
  }

  /** For each cell, the lowest heading, under those that group the columns. */
  List<String> labels(List<Integer> cells) {
    if (endsInUnits(cells)) {
      return cells.stream().map(cell -> rows.get(0)[cell]).toList();
    }
    List<Integer> values = cells.stream().filter(cell -> cell >= firstValue).toList();
    Stream<String[]> upper = rows.stream().limit(Math.max(0, rows.size() - 1));
    List<String[]> groups = upper.filter(row -> groups(row, values)).toList();
    List<String> labels = cells.stream().map(cell -> label(cell, groups)).toList();
    return new HashSet<>(labels).size() == labels.size()
        ? labels
        : cells.stream().map(cell -> String.join(" / ", parts(cell))).toList();
  }

  /** Whether the first of two rows names every column, and the second only adds to some. */
  private boolean endsInUnits(List<Integer> cells) {
    return rows.size() == 2
        && cells.size() > 2
        && rows.get(1)[cells.get(0)].isEmpty()
        && new HashSet<>(filled(rows.get(0), cells)).size() == cells.size();
  }

  private String label(int cell, List<String[]> groups) {
    List<String> all = parts(cell);
    if (cell < firstValue || all.isEmpty()) {
      return String.join(" ", all);
    }
    List<String> kept = new ArrayList<>(parts(cell, groups));
    String lowest = all.get(all.size() - 1);
    if (kept.isEmpty() || !rows.get(rows.size() - 1)[cell].isEmpty() || !kept.contains(lowest)) {
      kept.add(lowest);
    }
    return String.join(" / ", kept);
  }

  private static boolean groups(String[] row, List<Integer> cells) {
    List<String> headings = filled(row, cells);
    int distinct = new HashSet<>(headings).size();
    return distinct > 1 && distinct < headings.size();
  }

  private static List<String> filled(String[] row, List<Integer> cells) {
    return cells.stream().map(cell -> row[cell]).filter(text -> !text.isEmpty()).toList();
  }

  private List<String> parts(int cell, List<String[]> from) {
    Stream<String> parts = from.stream().map(row -> row[cell]).filter(text -> !text.isEmpty());
    return (cell < firstValue ? parts.distinct() : parts).toList();
  }
}
