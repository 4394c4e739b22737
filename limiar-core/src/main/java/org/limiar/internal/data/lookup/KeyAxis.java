package org.limiar.internal.data.lookup;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.data.labels.AgeBand;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.table.RowKinds;
import org.limiar.internal.model.KeyedTable.Between;
import org.limiar.internal.model.KeyedTable.Outside;
import org.limiar.internal.text.WrittenNumber;

/**
 * The labels along one key of a {@link FileTable}, and which of them a number means.
 *
 * @param starts rising; the number {@code starts[k]} means the label {@code indices[k]}
 * @param ends where each band ends
 */
public record KeyAxis(
    List<String> labels, KeyType kind, double[] starts, double[] ends, int[] indices)
    implements Serializable {
  /** What a number stands for. */
  public enum KeyType {
    /** A place on a scale, read like the keys of a table written in the model. */
    SCALE,
    AGE,
    /** An IBGE code of 6 or 7 digits. */
    MUNICIPALITY,
    /** A position or a code, which has no neighbours. */
    EXACT,
    /** Nothing: only quoted labels will do. */
    NONE
  }

  /** Formulas hold only numbers, so label i is passed as LABELS - i, far below any real key. */
  private static final double LABELS = -0x1p50;

  /** An age of 34.99999999999999, left by adding twelfths, is 35. */
  private static final double ROUNDING = 1e-12;

  private static final int SEVEN_DIGITS = 1_000_000;

  private record KeyRange(double start, double end, int index) {}

  static KeyAxis byPosition(List<String> labels) {
    IntStream all = IntStream.range(0, labels.size());
    return of(labels, KeyType.EXACT, all.mapToObj(i -> new KeyRange(i + 1, i + 1, i)).toList());
  }

  /** Only the labels that are numbers answer to a number, and only to their own. */
  public static KeyAxis exact(List<String> labels) {
    return of(labels, KeyType.EXACT, points(labels, KeyAxis::number));
  }

  /**
   * Reads the labels as whatever most of them are; {@code numbers} gives a label's value or NaN.
   */
  public static KeyAxis detect(List<String> labels, ToDoubleFunction<String> numbers) {
    Set<String> sums = RowKinds.sums(labels);
    List<KeyRange> towns = points(labels, KeyAxis::municipality);
    List<KeyRange> scale = points(labels, numbers);
    List<KeyRange> bands = new ArrayList<>();
    Stream<String> ages = labels.stream().filter(label -> AgeBand.ofGrouped(label).isPresent());
    boolean oneGroup = ages.map(AgeBand::group).distinct().count() == 1;
    for (int i = 0; i < labels.size(); i++) {
      int index = i;
      if (!sums.contains(labels.get(i))) {
        (oneGroup ? AgeBand.ofGrouped(labels.get(i)) : AgeBand.of(labels.get(i)))
            .ifPresent(band -> bands.add(new KeyRange(band.from(), band.to(), index)));
      }
    }
    int parts = labels.size() - sums.size();
    // Round hundreds of thousands are amounts, although they start as a state's code does.
    if (towns.size() * 2L > parts && towns.stream().anyMatch(town -> town.start % 1000 != 0)) {
      return of(labels, KeyType.MUNICIPALITY, towns);
    }
    boolean banded =
        bands.stream()
            .anyMatch(band -> Double.isNaN(numbers.applyAsDouble(labels.get(band.index))));
    if (banded && bands.size() * 2L >= parts) {
      return of(labels, KeyType.AGE, stretched(bands, scale));
    }
    if (scale.size() * 2L >= parts && !scale.isEmpty()) {
      return of(labels, KeyType.SCALE, scale);
    }
    List<KeyRange> codes = points(labels, KeyAxis::code);
    return codes.size() * 2L > parts
        ? of(labels, KeyType.EXACT, codes)
        : of(labels, KeyType.NONE, List.of());
  }

  /** NaN unless the label is a number under one reading only. */
  public static double number(String label) {
    return WrittenNumber.of(label)
        .filter(number -> !number.isAmbiguous())
        .map(WrittenNumber::value)
        .orElse(Double.NaN);
  }

  KeyAxis labelsOnly() {
    return of(labels, KeyType.NONE, List.of());
  }

  double keyOf(int index) {
    return LABELS - index;
  }

  /** The label that a key means, or that is at or below it on a scale; -1 if there is none. */
  public int indexOf(double key, Between between, Outside outside) {
    if (key <= LABELS && key > LABELS - labels.size()) {
      return (int) (LABELS - key);
    }
    if (starts.length == 0 || !Double.isFinite(key)) {
      return -1;
    }
    double sought =
        kind == KeyType.MUNICIPALITY && key >= SEVEN_DIGITS ? Math.floor(key / 10) : key;
    double slack = ROUNDING * Math.abs(sought);
    int at = floor(sought);
    int last = starts.length - 1;
    boolean inside =
        at >= 0
            && switch (kind) {
              case SCALE -> between == Between.STEP || sought - slack <= starts[last];
              case AGE -> sought + slack < ends[at];
              default -> sought - slack <= starts[at];
            };
    boolean clamps =
        outside == Outside.CLAMP
            && (kind == KeyType.SCALE || kind == KeyType.AGE)
            && (at < 0 || at == last);
    return inside || clamps ? indices[Math.max(at, 0)] : -1;
  }

  /** How far a key lies towards the {@link #next} label of a scale, from 0 to 1. */
  double share(double key) {
    int at = floor(key);
    return kind != KeyType.SCALE || at < 0 || at == starts.length - 1
        ? 0
        : Math.max(0, (key - starts[at]) / (starts[at + 1] - starts[at]));
  }

  int next(double key) {
    return indices[floor(key) + 1];
  }

  /** Two labels that one number could mean, if there are such. */
  Optional<List<String>> overlap() {
    return IntStream.range(1, starts.length)
        .filter(k -> starts[k] == starts[k - 1] || starts[k] < ends[k - 1])
        .mapToObj(k -> List.of(labels.get(indices[k - 1]), labels.get(indices[k])))
        .findFirst();
  }

  String first() {
    return labels.get(indices[0]);
  }

  String last() {
    return labels.get(indices[indices.length - 1]);
  }

  private int floor(double key) {
    int found = Arrays.binarySearch(starts, key + ROUNDING * Math.abs(key) + 0.0);
    return found >= 0 ? found : -found - 2;
  }

  /** In "0, 1, 5, … 80+", a bare age stands for all up to the next. */
  private static List<KeyRange> stretched(List<KeyRange> bands, List<KeyRange> bare) {
    Set<Integer> isBare = bare.stream().map(KeyRange::index).collect(Collectors.toSet());
    TreeSet<Double> starts =
        bands.stream().map(KeyRange::start).collect(Collectors.toCollection(TreeSet::new));
    List<KeyRange> stretched = new ArrayList<>();
    for (KeyRange band : bands) {
      Double next = isBare.contains(band.index) ? starts.higher(band.start) : null;
      stretched.add(next == null ? band : new KeyRange(band.start, next, band.index));
    }
    return stretched;
  }

  private static double municipality(String label) {
    return Place.of(label).municipality().map(Double::parseDouble).orElse(Double.NaN);
  }

  /** The 41 of "41 Paraná", or the 12 of "Semana 12". */
  private static double code(String label) {
    OptionalInt week = DateSpan.weekNumber(label);
    String code = Place.of(label).code();
    double number = code.isEmpty() ? Double.NaN : Double.parseDouble(code);
    return week.isPresent() ? week.getAsInt() : number;
  }

  private static List<KeyRange> points(List<String> labels, ToDoubleFunction<String> value) {
    List<KeyRange> points = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      double point = value.applyAsDouble(labels.get(i));
      if (!Double.isNaN(point)) {
        points.add(new KeyRange(point + 0.0, point, i));
      }
    }
    return points;
  }

  private static KeyAxis of(List<String> labels, KeyType kind, List<KeyRange> ranges) {
    List<KeyRange> sorted =
        ranges.stream().sorted(Comparator.comparingDouble(KeyRange::start)).toList();
    return new KeyAxis(
        List.copyOf(labels),
        kind,
        sorted.stream().mapToDouble(KeyRange::start).toArray(),
        sorted.stream().mapToDouble(KeyRange::end).toArray(),
        sorted.stream().mapToInt(KeyRange::index).toArray());
  }
}
