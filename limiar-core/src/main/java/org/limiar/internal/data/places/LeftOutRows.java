package org.limiar.internal.data.places;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.labels.PlaceNames;
import org.limiar.internal.data.lookup.RowSelection;
import org.limiar.internal.data.places.PlaceColumn.PlaceRow;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.model.Places.Fate;
import org.limiar.internal.model.Places.Unmatched;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.PlaceCodes;

/** Keeps account of the rows that a join does not use and of what they hold, and tells the user. */
final class LeftOutRows {
  private static final int SHOWN = 5;

  /** Two columns of one file leave out the same row, which is listed once. */
  private record GroupKey(String label, String file, Fate fate) {
    Unmatched holding(Map<String, Double> amounts) {
      return new Unmatched(label, file, fate, Collections.unmodifiableMap(amounts));
    }
  }

  private record Drop(PlaceColumn column, List<PlaceRow> places) {}

  private final Map<GroupKey, Map<String, Double>> unmatched = new LinkedHashMap<>();
  private final Map<GroupKey, Map<String, Double>> subtotals = new LinkedHashMap<>();
  private final List<Drop> drops = new ArrayList<>();

  List<Unmatched> unmatched() {
    return listed(unmatched);
  }

  List<Unmatched> subtotals() {
    return listed(subtotals);
  }

  /** Records the rows that no place took, the subtotals, and the rows whose state is unknown. */
  void unused(PlaceColumn column, List<PlaceRow> lines, boolean first) {
    for (PlaceRow line : lines) {
      addAmount(
          unmatched, new GroupKey(line.name(), column.file(), Fate.UNUSED), column, line.row());
    }
    RowSelection selection = column.selection();
    for (DataRow row : selection.stateless()) {
      addAmount(
          unmatched, new GroupKey(selection.name(row), column.file(), Fate.UNUSED), column, row);
    }
    for (DataRow row : selection.sums()) {
      addAmount(
          subtotals, new GroupKey(selection.name(row), column.file(), Fate.UNUSED), column, row);
    }
    selection.report(column.entry(), column.summed());
    if (first) {
      report(column, PlaceCodes.ROWS_LEFT_OUT, lines);
      return;
    }
    List<PlaceRow> unknown = lines.stream().filter(l -> PlaceNames.isUnknown(l.place())).toList();
    List<PlaceRow> others = lines.stream().filter(l -> !PlaceNames.isUnknown(l.place())).toList();
    report(column, PlaceCodes.UNKNOWN_PLACE, unknown);
    report(column, PlaceCodes.UNUSED_ROWS, others);
  }

  /** Records places that were given 0. The {@code spare} rows could be them under other names. */
  void zeroed(PlaceColumn column, List<PlaceRow> places, List<PlaceRow> spare) {
    int before = unmatched.size();
    places.forEach(
        place -> amounts(unmatched, new GroupKey(place.name(), column.file(), Fate.ZERO)));
    String file = column.file();
    int count = places.size();
    if (!spare.isEmpty()) {
      List<DataRow> rows = largest(column, spare).stream().map(PlaceRow::row).toList();
      List<Text> listed = column.selection().listed(rows, column.summed());
      Text share = share(column, spare);
      column.warn(
          PlaceCodes.DOUBTFUL_ZERO, count, file, names(places), spare.size(), share, listed);
    } else if (unmatched.size() > before) {
      column.warn(PlaceCodes.TAKEN_AS_ZERO, count, file, names(places));
    }
  }

  /** Records places to leave out. Their numbers are known only once all columns are joined. */
  void toDrop(PlaceColumn column, List<PlaceRow> places) {
    places.forEach(
        place -> amounts(unmatched, new GroupKey(place.name(), column.file(), Fate.LEFT_OUT)));
    drops.add(new Drop(column, places));
  }

  /** Warns of the places that were left out, given each column's row for each place. */
  void dropped(List<PlaceColumn> columns, List<Map<PlaceRow, PlaceRow>> partners) {
    for (Drop drop : drops) {
      String file = drop.column.file();
      List<Text> shares = new ArrayList<>();
      for (int c = 0; c < columns.size(); c++) {
        List<PlaceRow> lost = new ArrayList<>();
        for (PlaceRow place : drop.places) {
          PlaceRow own = partners.get(c).get(place);
          if (own != null) {
            lost.add(own);
            addAmount(
                unmatched,
                new GroupKey(place.name(), file, Fate.LEFT_OUT),
                columns.get(c),
                own.row());
          }
        }
        if (c == 0 || !lost.isEmpty()) {
          shares.add(share(columns.get(c), lost));
        }
      }
      drop.column.warn(
          PlaceCodes.PLACES_LEFT_OUT, drop.places.size(), file, names(drop.places), shares);
    }
  }

  static String names(List<PlaceRow> lines) {
    return LabelText.listed(lines.stream().limit(SHOWN).map(PlaceRow::name).toList())
        + (lines.size() > SHOWN ? ", …" : "");
  }

  /** The rows with the largest numbers are named first. */
  private static void report(PlaceColumn column, Code code, List<PlaceRow> lines) {
    if (!lines.isEmpty()) {
      Object[] arguments = {
        lines.size(), column.file(), names(largest(column, lines)), share(column, lines)
      };
      Position at = column.entry().position();
      boolean mild = code.equals(PlaceCodes.UNUSED_ROWS);
      column.report(mild ? code.note(at, arguments) : code.warning(at, arguments));
    }
  }

  private static List<PlaceRow> largest(PlaceColumn column, List<PlaceRow> lines) {
    return lines.stream()
        .sorted(Comparator.comparingDouble(line -> -column.sum(List.of(line.row()))))
        .toList();
  }

  private static Text share(PlaceColumn column, List<PlaceRow> lines) {
    Figure part = Figure.of(column.sum(lines.stream().map(PlaceRow::row).toList()));
    Figure whole = Figure.of(column.sum(column.selection().rows()));
    return Message.of("data.place_share", part, whole, column.entry().key());
  }

  private static void addAmount(
      Map<GroupKey, Map<String, Double>> all, GroupKey key, PlaceColumn column, DataRow row) {
    amounts(all, key).merge(column.entry().key(), column.sum(List.of(row)), Double::sum);
  }

  private static Map<String, Double> amounts(Map<GroupKey, Map<String, Double>> all, GroupKey key) {
    return all.computeIfAbsent(key, absent -> new LinkedHashMap<>());
  }

  private static List<Unmatched> listed(Map<GroupKey, Map<String, Double>> all) {
    return all.entrySet().stream().map(row -> row.getKey().holding(row.getValue())).toList();
  }
}
