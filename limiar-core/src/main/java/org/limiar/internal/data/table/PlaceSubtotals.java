package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.table.Territories.Evidence;

/**
 * Adds up each place's rows, such as its years or sexes, and has {@link Territories} judge them.
 */
record PlaceSubtotals(
    List<DataRow> rows, DataRow.Kind[] known, List<DataColumn> values, Evidence[] evidence) {
  /** The second of two rows with the same labels is another place: São Paulo under São Paulo. */
  private record Listed(Place place, int occurrence) {}

  /** The evidence for each row, given those that are already known to be sums. */
  static Evidence[] of(List<DataColumn> columns, List<DataRow> rows, DataRow.Kind[] known) {
    Evidence[] evidence = rows.stream().map(row -> Evidence.PART).toArray(Evidence[]::new);
    PlaceKeys keys = new PlaceKeys(PlaceKeys.detect(columns, rows));
    List<DataColumn> values =
        columns.stream()
            .filter(c -> c.holdsValues() && !keys.columns().contains(c) && !c.isYear())
            .toList();
    PlaceSubtotals subtotals = new PlaceSubtotals(rows, known, values, evidence);
    if (keys.columns().size() > 1) {
      subtotals.judge(keys::place);
      return evidence;
    }
    for (DataColumn column : columns) {
      if (keys.columns().contains(column)) {
        subtotals.judge(keys::place);
      } else if (column.isLabel() && hasWords(column, rows)) {
        PlaceKeys own = new PlaceKeys(List.of(column));
        Map<String, Place> read = new HashMap<>();
        subtotals.judge(row -> read.computeIfAbsent(row.text(column), text -> own.place(row)));
      }
    }
    return evidence;
  }

  private static boolean hasWords(DataColumn column, List<DataRow> rows) {
    return rows.stream().filter(row -> row.cell(column).isText()).count() * 2 > rows.size();
  }

  private void judge(Function<DataRow, Place> places) {
    Map<List<Object>, Integer> seen = new HashMap<>();
    Map<Listed, List<Integer>> listed = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Place place = places.apply(rows.get(i));
      if (!RowKinds.isSumInWords(place.name())) {
        int occurrence = seen.merge(List.of(place, rows.get(i).label()), 1, Integer::sum);
        listed.computeIfAbsent(new Listed(place, occurrence), key -> new ArrayList<>()).add(i);
      }
      if (listed.size() > Place.MOST_PLACES) {
        return;
      }
    }
    List<List<Integer>> groups = List.copyOf(listed.values());
    List<double[]> numbers = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<Integer> parts = group.stream().filter(i -> known[i] == DataRow.Kind.DATA).toList();
      List<DataRow> added = (parts.isEmpty() ? group : parts).stream().map(rows::get).toList();
      numbers.add(
          values.stream().mapToDouble(column -> DataRow.sum(added, List.of(column))).toArray());
    }
    IntStream totalRows =
        IntStream.range(0, rows.size()).filter(i -> known[i] == DataRow.Kind.TOTAL);
    List<DataRow> totals = totalRows.mapToObj(rows::get).toList();
    double[] total = values.stream().mapToDouble(column -> DataRow.total(totals, column)).toArray();
    List<Evidence> found =
        Territories.of(listed.keySet().stream().map(Listed::place).toList(), numbers, total);
    for (int g = 0; g < groups.size(); g++) {
      for (int i : groups.get(g)) {
        evidence[i] = found.get(g).compareTo(evidence[i]) > 0 ? found.get(g) : evidence[i];
      }
    }
  }
}
