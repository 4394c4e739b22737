package org.limiar.internal.data.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.data.labels.AgeBand;
import org.limiar.internal.data.labels.BrazilianStates;
import org.limiar.internal.data.labels.LabelSearch;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.labels.PlaceNames;
import org.limiar.internal.data.places.PlaceColumn.PlaceRow;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.PlaceCodes;

/**
 * Pairs each place with its row of a file: as the model's {@code match} says, then by code or name,
 * then by another spelling of the name. Names that only resemble each other are left to the user.
 */
final class PlacePairs {
  private static final int MOST_LISTED = 30;
  private static final int MOST_RENAMED = 2;
  private static final int MOST_SPARE = 5;
  private static final int FEWEST_JOINED = 10;

  private final List<PlaceRow> places;
  private final PlaceColumn column;
  private final Map<PlaceRow, PlaceRow> rowOf = new HashMap<>();
  private final Map<PlaceRow, PlaceRow> placeOf = new HashMap<>();

  /** The places that the model's {@code match} names. */
  private final Set<PlaceRow> settled = new HashSet<>();

  private final List<Text> respelt = new ArrayList<>();

  PlacePairs(List<PlaceRow> places, PlaceColumn column) {
    this.places = places;
    this.column = column;
    pairByMatchKey();
    PlaceIndex index = new PlaceIndex(column);
    for (PlaceRow place : unpaired()) {
      index.find(place).ifPresent(row -> pair(place, row));
    }
    pairSpellings();
  }

  /** The row of each place that has one. */
  Map<PlaceRow, PlaceRow> rows() {
    return rowOf;
  }

  /** The rows that no place took. */
  List<PlaceRow> unused() {
    return column.lines().stream().filter(row -> !placeOf.containsKey(row)).toList();
  }

  /** The pairs whose names are spelt differently. */
  List<Text> respelt() {
    return respelt;
  }

  /**
   * The first few places without a row, each with an unused row that resembles it. In a file with
   * many other towns of the state, some resemble a place by chance; there, {@code strong} accepts
   * only names that differ by one letter.
   */
  List<Text> possibleMatches(Set<PlaceRow> dropped, boolean strong) {
    List<PlaceRow> open = unpaired().stream().filter(place -> !dropped.contains(place)).toList();
    Map<PlaceRow, List<String>> spare = new LinkedHashMap<>();
    if (!open.isEmpty()) {
      spareRows().forEach(row -> spare.put(row, PlaceNames.sounds(row.place().name())));
    }
    List<Text> matches = new ArrayList<>();
    for (PlaceRow place : open) {
      List<String> sounds = PlaceNames.sounds(place.place().name());
      int before = matches.size();
      Stream<PlaceRow> near = spare.keySet().stream().filter(row -> row.mayBe(place.place()));
      boolean crowded = strong && near.count() > MOST_SPARE;
      spare.forEach(
          (row, own) -> {
            boolean alike =
                row.mayBe(place.place())
                    ? PlaceNames.resemble(sounds, own, crowded)
                    : !own.isEmpty() && sounds.equals(own) && inOneState(place, row);
            if (alike && AgeBand.of(row.place().name()).isEmpty()) {
              matches.add(both(place, row));
            }
          });
      if (matches.size() == before) {
        lastInState(place, open, spare.keySet()).forEach(row -> matches.add(both(place, row)));
      }
      if (matches.size() >= MOST_LISTED) {
        break;
      }
    }
    return matches;
  }

  /** If only one or two places and rows of a state are unpaired, a town may have been renamed. */
  private List<PlaceRow> lastInState(PlaceRow place, List<PlaceRow> open, Set<PlaceRow> spare) {
    List<PlaceRow> rows =
        spare.stream().filter(row -> inOneState(place, row) && row.mayBe(place.place())).toList();
    boolean last =
        !rows.isEmpty()
            && rows.size() <= MOST_RENAMED
            && open.stream().filter(other -> inOneState(place, other)).count() <= MOST_RENAMED
            && rowOf.keySet().stream().filter(other -> inOneState(place, other)).count()
                >= FEWEST_JOINED;
    return last ? rows : List.of();
  }

  /** Unused rows that could be a place without a row, under a former name. */
  List<PlaceRow> mayBeRenamed() {
    Set<Place> open =
        unpaired().stream()
            .map(PlaceRow::place)
            .map(place -> new Place(place.code().isEmpty() ? "" : "0", "", place.state()))
            .collect(Collectors.toSet());
    return spareRows().stream().filter(row -> open.stream().anyMatch(row::mayBe)).toList();
  }

  private void pairByMatchKey() {
    List<String> names = places.stream().map(PlaceRow::name).toList();
    List<String> rows = column.lines().stream().map(PlaceRow::name).toList();
    for (Field told : column.entry().get("match").entries()) {
      PlaceRow place = places.get(LabelSearch.find(names, told.key(), "places", told.position()));
      settled.add(place);
      if (!told.name().equals("none")) {
        int row = LabelSearch.find(rows, told.name(), column.file(), told.valueAt());
        pair(place, column.lines().get(row));
      }
    }
  }

  /** Only within a state, and only where one place and one row sound alike. */
  private void pairSpellings() {
    List<PlaceRow> open = unpaired();
    if (open.isEmpty()) {
      return;
    }
    Map<String, List<PlaceRow>> rows = bySound(spareRows());
    for (var sound : bySound(open).entrySet()) {
      List<PlaceRow> found = rows.getOrDefault(sound.getKey(), List.of());
      if (sound.getValue().size() == 1 && found.size() == 1) {
        PlaceRow place = sound.getValue().get(0);
        PlaceRow row = found.get(0);
        if (inOneState(place, row) && row.mayBe(place.place())) {
          pair(place, row);
          respelt.add(both(place, row));
        }
      }
    }
  }

  private static Map<String, List<PlaceRow>> bySound(List<PlaceRow> lines) {
    return lines.stream()
        .filter(line -> !line.place().name().isEmpty())
        .collect(
            Collectors.groupingBy(
                line -> sound(line.place()), LinkedHashMap::new, Collectors.toList()));
  }

  /** The Federal District is one municipality, which some files call by either name. */
  private static String sound(Place place) {
    boolean district = BrazilianStates.ofName(place.name()).equals("DF");
    return place.state() + String.join("", PlaceNames.sounds(district ? "Brasília" : place.name()));
  }

  private static boolean inOneState(PlaceRow one, PlaceRow other) {
    return !one.place().state().isEmpty() && one.place().state().equals(other.place().state());
  }

  private static Text both(PlaceRow place, PlaceRow row) {
    return Message.of("data.place_pair", place.name(), row.name());
  }

  private List<PlaceRow> unpaired() {
    return places.stream().filter(p -> !rowOf.containsKey(p) && !settled.contains(p)).toList();
  }

  private List<PlaceRow> spareRows() {
    return unused().stream().filter(row -> !PlaceNames.isUnknown(row.place())).toList();
  }

  private void pair(PlaceRow place, PlaceRow row) {
    PlaceRow rival = placeOf.put(row, place);
    if (rival != null) {
      Position at = column.table().position(row.row());
      throw PlaceCodes.AMBIGUOUS_ROW.exception(at, row.name(), rival.name(), place.name());
    }
    rowOf.put(place, row);
  }
}
