package org.limiar.internal.data.places;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.labels.PlaceNames;
import org.limiar.internal.data.lookup.RowSelection;
import org.limiar.internal.data.places.PlaceColumn.Located;
import org.limiar.internal.data.table.Row;
import org.limiar.internal.model.Places.Fate;
import org.limiar.internal.model.Places.Unmatched;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.PlaceCodes;

/** Keeps account of the rows that a join does not use and of what they hold, and tells the user. */
final class LeftOutRows {
  private static final int SHOWN = 5;

  /** Two columns of one file leave out the same row, which is listed once. */
  private record Key(String label, String file, Fate fate) {}

  private record Drop(PlaceColumn column, List<Located> places) {}

  private final Map<Key, Map<String, Double>> unmatched = new LinkedHashMap<>();
  private final Map<Key, Map<String, Double>> subtotals = new LinkedHashMap<>();
  private final List<Drop> drops = new ArrayList<>();

  List<Unmatched> unmatched() {
    return listed(unmatched);
  }

  List<Unmatched> subtotals() {
    return listed(subtotals);
  }

  /** The rows of a column that no place took, and those that were never on offer. */
  void unused(PlaceColumn column, List<Located> lines, boolean first) {
    for (Located line : lines) {
      hold(unmatched, new Key(line.name(), column.file(), Fate.UNUSED), column, line.row());
    }
    RowSelection selection = column.selection();
    for (Row row : selection.stateless()) {
      hold(unmatched, new Key(selection.name(row), column.file(), Fate.UNUSED), column, row);
    }
    for (Row row : selection.sums()) {
      hold(subtotals, new Key(selection.name(row), column.file(), Fate.UNUSED), column, row);
    }
    selection.report(column.entry(), column.summed());
    if (first) {
      tell(column, Problem.Severity.WARNING, PlaceCodes.ROWS_LEFT_OUT, lines);
      return;
    }
    List<Located> unknown = lines.stream().filter(l -> PlaceNames.isUnknown(l.place())).toList();
    List<Located> others = lines.stream().filter(l -> !PlaceNames.isUnknown(l.place())).toList();
    tell(column, Problem.Severity.WARNING, PlaceCodes.UNKNOWN_PLACE, unknown);
    tell(column, Problem.Severity.NOTE, PlaceCodes.UNUSED_ROWS, others);
  }

  /** The {@code spare} rows could be these places under other names. */
  void zeroed(PlaceColumn column, List<Located> places, List<Located> spare) {
    int before = unmatched.size();
    places.forEach(place -> holds(unmatched, new Key(place.name(), column.file(), Fate.ZERO)));
    Position at = column.entry().position();
    if (!spare.isEmpty()) {
      add(
          column,
          PlaceCodes.DOUBTFUL_ZERO.warning(
              at,
              places.size(),
              column.file(),
              names(places),
              spare.size(),
              share(column, spare),
              column
                  .selection()
                  .listed(
                      largest(column, spare).stream().map(Located::row).toList(),
                      column.summed())));
    } else if (unmatched.size() > before) {
      add(
          column,
          PlaceCodes.TAKEN_AS_ZERO.warning(at, places.size(), column.file(), names(places)));
    }
  }

  /** What these places hold is known only when every column has been joined. */
  void toDrop(PlaceColumn column, List<Located> places) {
    places.forEach(place -> holds(unmatched, new Key(place.name(), column.file(), Fate.LEFT_OUT)));
    drops.add(new Drop(column, places));
  }

  /** Tells of the places that were dropped, given each column's row for each place. */
  void dropped(List<PlaceColumn> columns, List<Map<Located, Located>> partners) {
    for (Drop drop : drops) {
      String file = drop.column.file();
      List<Text> shares = new ArrayList<>();
      for (int c = 0; c < columns.size(); c++) {
        List<Located> lost =
            drop.places.stream().map(partners.get(c)::get).filter(Objects::nonNull).toList();
        for (Located place : drop.places) {
          Located own = partners.get(c).get(place);
          if (own != null) {
            hold(unmatched, new Key(place.name(), file, Fate.LEFT_OUT), columns.get(c), own.row());
          }
        }
        if (c == 0 || !lost.isEmpty()) {
          shares.add(share(columns.get(c), lost));
        }
      }
      add(
          drop.column,
          PlaceCodes.PLACES_LEFT_OUT.warning(
              drop.column.entry().position(),
              drop.places.size(),
              file,
              names(drop.places),
              shares));
    }
  }

  static String names(List<Located> lines) {
    return LabelText.listed(lines.stream().limit(SHOWN).map(Located::name).toList())
        + (lines.size() > SHOWN ? ", …" : "");
  }

  /** The rows that hold most are named first. */
  private static void tell(
      PlaceColumn column, Problem.Severity severity, Code code, List<Located> lines) {
    if (!lines.isEmpty()) {
      add(
          column,
          Problem.of(
              severity,
              code,
              column.entry().position(),
              lines.size(),
              column.file(),
              names(largest(column, lines)),
              share(column, lines)));
    }
  }

  private static List<Located> largest(PlaceColumn column, List<Located> lines) {
    return lines.stream()
        .sorted(Comparator.comparingDouble(line -> -column.held(List.of(line.row()))))
        .toList();
  }

  private static Text share(PlaceColumn column, List<Located> lines) {
    return Message.of(
        "data.place_share",
        Figure.of(column.held(lines.stream().map(Located::row).toList())),
        Figure.of(column.held(column.selection().rows())),
        column.entry().key());
  }

  private static void add(PlaceColumn column, Problem problem) {
    column.entry().reading().problems().add(problem);
  }

  private static void hold(
      Map<Key, Map<String, Double>> all, Key key, PlaceColumn column, Row row) {
    holds(all, key).merge(column.entry().key(), column.held(List.of(row)), Double::sum);
  }

  private static Map<String, Double> holds(Map<Key, Map<String, Double>> all, Key key) {
    return all.computeIfAbsent(key, absent -> new LinkedHashMap<>());
  }

  private static List<Unmatched> listed(Map<Key, Map<String, Double>> all) {
    List<Unmatched> rows = new ArrayList<>();
    all.forEach(
        (key, holds) ->
            rows.add(
                new Unmatched(key.label, key.file, key.fate, Collections.unmodifiableMap(holds))));
    return List.copyOf(rows);
  }
}
