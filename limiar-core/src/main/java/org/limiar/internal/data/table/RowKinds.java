package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limiar.internal.data.labels.AgeBand;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.table.Territories.Evidence;

/**
 * Tells the rows that sum up other rows.
 *
 * @param rows each with its kind
 * @param doubtful the places whose kind the evidence leaves open
 */
public record RowKinds(List<DataRow> rows, List<DataRow> doubtful) {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(total( geral| general)?|totais|totals|grand total|soma|sum) ?(:|\\*+|\\(\\d\\))?");
  private static final Pattern SUBTOTAL =
      Pattern.compile(
          "(?i)sub-?total\\b.*|total (d[aeo]s? )?(regi.o|estado|brasil|uf)\\b.*|todas as idades|all ages");

  /** More different labels than this are not ages. */
  private static final int MOST_AGES = 400;

  public static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  static boolean isSumInWords(String label) {
    return isTotal(label) || SUBTOTAL.matcher(label).matches();
  }

  public static RowKinds of(List<DataColumn> columns, List<DataRow> rows) {
    DataRow.Kind[] kinds = byLabels(columns, rows);
    Evidence[] evidence = PlaceSubtotals.of(columns, rows, kinds);
    List<DataRow> sorted = new ArrayList<>(rows.size());
    List<DataRow> doubtful = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      boolean open = kinds[i] == DataRow.Kind.DATA;
      DataRow row = rows.get(i).as(open && evidence[i].isSum() ? DataRow.Kind.SUBTOTAL : kinds[i]);
      sorted.add(row);
      if (open && (evidence[i] == Evidence.PROBABLY_SUM || evidence[i] == Evidence.PROBABLY_PART)) {
        doubtful.add(row);
      }
    }
    return new RowKinds(List.copyOf(sorted), List.copyOf(doubtful));
  }

  /** From what the labels state: the word Total, an indent, or an age band around others. */
  public static DataRow.Kind[] byLabels(List<DataColumn> columns, List<DataRow> all) {
    int rows = all.size();
    List<List<String>> labelColumns =
        columns.stream()
            .filter(DataColumn::isLabel)
            .map(column -> all.stream().map(row -> row.text(column)).toList())
            .toList();
    DataRow.Kind[] kinds = new DataRow.Kind[rows];
    Arrays.fill(kinds, DataRow.Kind.DATA);
    for (List<String> labels : labelColumns) {
      Set<String> sums = stated(labels);
      for (int i = 0; i < rows; i++) {
        boolean overIndented =
            i + 1 < rows && Place.indent(labels.get(i + 1)) > Place.indent(labels.get(i));
        if (overIndented || sums.contains(labels.get(i))) {
          kinds[i] = isGrandTotal(labelColumns, i) ? DataRow.Kind.TOTAL : DataRow.Kind.SUBTOTAL;
        }
      }
    }

    return kinds;
  }

  /** The labels that cover others among them: totals, wider places and wider age bands. */
  public static Set<String> sums(Collection<String> labels) {
    Set<String> sums = new HashSet<>(stated(labels));
    List<String> rest = labels.stream().distinct().filter(label -> !sums.contains(label)).toList();
    if (rest.size() <= Place.MOST_PLACES) {
      List<Place> places = rest.stream().map(Place::of).toList();
      List<Evidence> found = Territories.of(places, List.of(), new double[0]);
      IntStream.range(0, rest.size())
          .filter(i -> found.get(i).isSum() && !places.get(i).name().isEmpty())
          .forEach(i -> sums.add(rest.get(i)));
    }
    return sums;
  }

  private static Set<String> stated(Collection<String> labels) {
    Set<String> distinct = new HashSet<>(labels);
    Set<String> sums = new HashSet<>(distinct.stream().filter(RowKinds::isSumInWords).toList());
    if (distinct.size() <= MOST_AGES) {
      sums.addAll(widerBands(distinct));
    }

    return sums.size() == distinct.size() ? Set.of() : sums;
  }

  private static boolean isGrandTotal(List<List<String>> labelColumns, int row) {
    return isTotal(labelColumns.get(0).get(row))
        && labelColumns.stream()
            .map(labels -> labels.get(row))
            .allMatch(label -> label.isEmpty() || isTotal(label));
  }

  private static Set<String> widerBands(Set<String> labels) {
    Map<String, AgeBand> bands = new HashMap<>();
    labels.forEach(label -> AgeBand.ofGrouped(label).ifPresent(band -> bands.put(label, band)));
    Set<String> wider = new HashSet<>();
    for (var whole : bands.entrySet()) {
      for (var part : bands.entrySet()) {
        if (whole.getValue().encloses(part.getValue())
            && AgeBand.group(whole.getKey()).equals(AgeBand.group(part.getKey()))) {
          wider.add(whole.getKey());
        }
      }
    }
    return wider;
  }
}
