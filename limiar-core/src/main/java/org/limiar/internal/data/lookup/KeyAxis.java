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
public record KeyAxis(List<String> labels, Kind kind, double[] starts, double[] ends, int[] indices)
    implements Serializable {
  /** What a number stands for. */
  public enum Kind {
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

  private record Reach(double start, double end, int index) {}

  static KeyAxis byPosition(List<String> labels) {
    return of(
        labels,
        Kind.EXACT,
        IntStream.range(0, labels.size()).mapToObj(i -> new Reach(i + 1, i + 1, i)).toList());
  }

  /** Only the labels that are numbers answer to a number, and only to their own. */
  public static KeyAxis exact(List<String> labels) {
    return of(labels, Kind.EXACT, points(labels, KeyAxis::number));
  }

  /**
   * Reads the labels as whatever most of them are; {@code numbers} gives a label's value or NaN.
   */
  public static KeyAxis detect(List<String> labels, ToDoubleFunction<String> numbers) {
    Set<String> sums = RowKinds.sums(labels);
    List<Reach> towns = points(labels, KeyAxis::municipality);
    List<Reach> scale = points(labels, numbers);
    List<Reach> bands = new ArrayList<>();
    boolean oneGroup =
        labels.stream()
                .filter(label -> AgeBand.ofGrouped(label).isPresent())
                .map(AgeBand::group)
                .distinct()
                .count()
            == 1;
    for (int i = 0; i < labels.size(); i++) {
      int index = i;
      if (!sums.contains(labels.get(i))) {
        (oneGroup ? AgeBand.ofGrouped(labels.get(i)) : AgeBand.of(labels.get(i)))
            .ifPresent(band -> bands.add(new Reach(band.from(), band.to(), index)));
      }
    }
    int parts = labels.size() - sums.size();
    // Round hundreds of thousands are amounts, although they start as a state's code does.
    if (towns.size() * 2L > parts && towns.stream().anyMatch(town -> town.start % 1000 != 0)) {
      return of(labels, Kind.MUNICIPALITY, towns);
    }
    boolean banded =
        bands.stream()
            .anyMatch(band -> Double.isNaN(numbers.applyAsDouble(labels.get(band.index))));
    if (banded && bands.size() * 2L >= parts) {
      return of(labels, Kind.AGE, stretched(bands, scale));
    }
    if (scale.size() * 2L >= parts && !scale.isEmpty()) {
      return of(labels, Kind.SCALE, scale);
    }
    List<Reach> codes = points(labels, KeyAxis::code);
    return codes.size() * 2L > parts
        ? of(labels, Kind.EXACT, codes)
        : of(labels, Kind.NONE, List.of());
  }

  /** NaN unless the label is a number under one reading only. */
  public static double number(String label) {
    return WrittenNumber.of(label)
        .filter(number -> !number.isAmbiguous())
        .map(WrittenNumber::value)
        .orElse(Double.NaN);
  }

  KeyAxis labelsOnly() {
    return of(labels, Kind.NONE, List.of());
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
    double sought = kind == Kind.MUNICIPALITY && key >= SEVEN_DIGITS ? Math.floor(key / 10) : key;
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
            && (kind == Kind.SCALE || kind == Kind.AGE)
            && (at < 0 || at == last);
    return inside || clamps ? indices[Math.max(at, 0)] : -1;
  }

  /** How far a key lies towards the {@link #next} label of a scale, from 0 to 1. */
  double share(double key) {
    int at = floor(key);
    return kind != Kind.SCALE || at < 0 || at == starts.length - 1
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
  private static List<Reach> stretched(List<Reach> bands, List<Reach> bare) {
    Set<Integer> isBare = bare.stream().map(Reach::index).collect(Collectors.toSet());
    TreeSet<Double> starts =
        bands.stream().map(Reach::start).collect(Collectors.toCollection(TreeSet::new));
    List<Reach> stretched = new ArrayList<>();
    for (Reach band : bands) {
      Double next = isBare.contains(band.index) ? starts.higher(band.start) : null;
      stretched.add(next == null ? band : new Reach(band.start, next, band.index));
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
    return week.isPresent()
        ? week.getAsInt()
        : code.isEmpty() ? Double.NaN : Double.parseDouble(code);
  }

  private static List<Reach> points(List<String> labels, ToDoubleFunction<String> value) {
    List<Reach> points = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      double point = value.applyAsDouble(labels.get(i));
      if (!Double.isNaN(point)) {
        points.add(new Reach(point + 0.0, point, i));
      }
    }
    return points;
  }

  private static KeyAxis of(List<String> labels, Kind kind, List<Reach> reaches) {
    List<Reach> sorted = reaches.stream().sorted(Comparator.comparingDouble(Reach::start)).toList();
    return new KeyAxis(
        List.copyOf(labels),
        kind,
        sorted.stream().mapToDouble(Reach::start).toArray(),
        sorted.stream().mapToDouble(Reach::end).toArray(),
        sorted.stream().mapToInt(Reach::index).toArray());
  }
}
