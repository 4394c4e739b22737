package org.limiar.internal.data;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells the rows that sum up other rows. */
final class RowKinds {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?i)(total( geral| general)?|totais|totals|grand total|soma|sum) ?(:|\\*+|\\(\\d\\))?");
  private static final Pattern SUBTOTAL =
      Pattern.compile(
          "(?i)sub-?total\\b.*|total (d[aeo]s? )?(regi.o|estado|brasil|uf)\\b.*|todas as idades|all ages");

  /** More different labels than this are not ages. */
  private static final int MOST_AGES = 400;

  /** More different labels than this are not Brazil's places. */
  private static final int MOST_PLACES = 20_000;

  private RowKinds() {}

  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  /** The kind of each row, given the cells of each label column. */
  static Row.Kind[] of(List<List<String>> labelColumns, int rows) {
    Row.Kind[] kinds = new Row.Kind[rows];
    Arrays.fill(kinds, Row.Kind.DATA);
    for (List<String> labels : labelColumns) {
      Set<String> sums = sums(labels);
      for (int i = 0; i < rows; i++) {
        boolean overIndented =
            i + 1 < rows && Place.indent(labels.get(i + 1)) > Place.indent(labels.get(i));
        if (overIndented || sums.contains(labels.get(i))) {
          kinds[i] = Row.Kind.SUBTOTAL;
        }
      }
    }
    for (int i = 0; i < rows; i++) {
      if (kinds[i] == Row.Kind.SUBTOTAL && isGrandTotal(labelColumns, i)) {
        kinds[i] = Row.Kind.TOTAL;
      }
    }
    return kinds;
  }

  /** The labels that cover others among them: totals, wider places and wider age bands. */
  static Set<String> sums(Collection<String> labels) {
    Set<String> distinct = new HashSet<>(labels);
    Set<String> sums =
        distinct.stream().filter(RowKinds::isTotal).collect(Collectors.toCollection(HashSet::new));
    if (distinct.size() <= MOST_PLACES) {
      sums.addAll(widerPlaces(distinct));
    }
    if (distinct.size() <= MOST_AGES) {
      sums.addAll(widerBands(distinct));
    }
    distinct.stream().filter(label -> SUBTOTAL.matcher(label).matches()).forEach(sums::add);
    return sums.size() == distinct.size() ? Set.of() : sums;
  }

  private static boolean isGrandTotal(List<List<String>> labelColumns, int row) {
    return isTotal(labelColumns.get(0).get(row))
        && labelColumns.stream()
            .map(labels -> labels.get(row))
            .allMatch(label -> label.isEmpty() || isTotal(label));
  }

  private static Set<String> widerPlaces(Set<String> labels) {
    Map<String, Place> places =
        labels.stream().collect(Collectors.toMap(label -> label, Place::of));
    Set<String> withTowns =
        places.values().stream()
            .filter(RowKinds::isTown)
            .map(Place::state)
            .collect(Collectors.toSet());
    boolean hasStates =
        !withTowns.isEmpty()
            || places.values().stream().anyMatch(place -> !States.ofName(place.name()).isEmpty());
    boolean hasParts =
        hasStates || places.values().stream().anyMatch(place -> States.isRegion(place.name()));
    Set<String> wider = new HashSet<>();
    places.forEach(
        (label, place) -> {
          boolean country = hasParts && place.name().matches("(?i)bra[sz]il");
          boolean region = hasStates && States.isRegion(place.name());
          if (!isTown(place)
              && (country || region || withTowns.contains(States.ofName(place.name())))) {
            wider.add(label);
          }
        });
    return wider;
  }

  private static boolean isTown(Place place) {
    return place.municipality().isPresent()
        || (place.code().isEmpty()
            && !place.state().isEmpty()
            && !States.ofName(place.name()).equals(place.state()))
        || (place.code().isEmpty() && place.state().matches("SP|RJ"));
  }

  private static Set<String> widerBands(Set<String> labels) {
    Map<String, AgeBand> bands = new HashMap<>();
    labels.forEach(label -> AgeBand.of(label).ifPresent(band -> bands.put(label, band)));
    return bands.entrySet().stream()
        .filter(entry -> bands.values().stream().anyMatch(entry.getValue()::encloses))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}
