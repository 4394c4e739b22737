package org.limiar.internal.data.labels;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.yaml.Yaml;

/** Finds the label that a user means: as written, or as the same place, age band or date. */
public final class LabelSearch {
  private LabelSearch() {}

  /**
   * The index of the only label that fits.
   *
   * @param among what the labels belong to, for errors
   */
  public static int find(List<String> labels, String written, String among, Position at) {
    for (Predicate<String> test : tests(written)) {
      int[] found =
          IntStream.range(0, labels.size()).filter(i -> test.test(labels.get(i))).toArray();
      if (found.length == 1) {
        return found[0];
      }
      if (found.length > 1) {
        List<String> fitting = Arrays.stream(found).mapToObj(labels::get).toList();
        throw DataCodes.AMBIGUOUS_LABEL.exception(at, among, written, LabelText.listed(fitting));
      }
    }
    List<String> names = labels.stream().map(label -> Place.of(label).name()).toList();
    throw DataCodes.UNKNOWN_LABEL
        .error(at, among, written, LabelText.listed(labels))
        .suggesting(written, names)
        .exception();
  }

  /** From the strictest to the loosest. */
  private static List<Predicate<String>> tests(String written) {
    Place place = Place.of(written);
    Optional<AgeBand> band = AgeBand.of(written);
    Optional<DateSpan> span = DateSpan.of(written);
    return List.of(
        written::equals,
        label -> LabelText.same(label, written),
        label -> band.isPresent() && band.equals(AgeBand.of(label)),
        label -> band.isPresent() && band.equals(AgeBand.ofGrouped(label)),
        label -> span.isPresent() && span.equals(DateSpan.of(label)),
        label -> AgeBand.of(label).isEmpty() && isSamePlace(place, Place.of(label)));
  }

  private static boolean isSamePlace(Place asked, Place place) {
    boolean sameName = LabelText.same(asked.name(), place.name());
    if (asked.municipality().isPresent() && place.municipality().isPresent()) {
      return asked.municipality().equals(place.municipality());
    }
    if (!asked.code().isEmpty()) {
      return asked.code().equals(place.code()) && (asked.name().isEmpty() || sameName);
    }
    return sameName && (asked.state().isEmpty() || asked.state().equals(place.state()));
  }

  /** The labels in a field that holds one or a list. [2022,2023] is two, never a decimal. */
  public static List<Field> items(Field field) {
    if (field.value() instanceof Yaml.Sequence list && !list.items().isEmpty()) {
      return list.items().stream()
          .map(item -> new Field(field.reading(), field.key(), item.position(), item))
          .toList();
    }
    return List.of(field);
  }
}
