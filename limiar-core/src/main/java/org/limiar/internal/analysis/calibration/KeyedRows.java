package org.limiar.internal.analysis.calibration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.data.labels.AgeBand;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.WrittenNumber;
import org.limiar.internal.text.code.CalibrationCodes;
import org.limiar.internal.text.code.DataCodes;

/** Gives each of a target's rows the span of keys that it covers, and keeps those in the window. */
final class KeyedRows {
  private final Field target;
  private final boolean dated;

  /** A row before its numbers are read. */
  private record Placed(DataRows.Entry entry, double from, double to) {}

  KeyedRows(Field target) {
    this.target = target;
    Field start = target.get("start");
    dated = start.isPresent() && WrittenNumber.of(start.text()).isEmpty();
  }

  /** The keys are dates where {@code start} is one. */
  boolean isDated() {
    return dated;
  }

  /** The key at which the model's time is 0. */
  double start() {
    return bound("start", 0, DateSpan::start);
  }

  /** In order. Rows that are {@code counts} cover periods, which may not overlap. */
  List<Observation> read(DataRows rows, boolean counts) {
    List<Placed> placed = dated ? dates(rows) : numbers(rows);
    placed.sort(Comparator.comparingDouble(Placed::from));
    double first = bound("from", dated ? start() : Double.NEGATIVE_INFINITY, DateSpan::start);
    double last = bound("until", Double.POSITIVE_INFINITY, span -> span.end().minusDays(1));
    List<Observation> kept = new ArrayList<>();
    for (Placed row : counts ? periods(placed) : placed) {
      if (row.from >= first && row.from <= last) {
        double to = Double.isFinite(row.to) ? row.to : last + 1;
        if (Double.isInfinite(to)) {
          throw error(CalibrationCodes.OPEN_BAND, row);
        }
        if (!kept.isEmpty() && clashes(kept.get(kept.size() - 1), row.from, to, counts)) {
          throw error(CalibrationCodes.OVERLAPPING_ROWS, row);
        }
        kept.add(row.entry.covering(row.from, to));
      }
    }
    return kept;
  }

  /** Two surveys may share a band, but "0-5" and "5-10" do not mean what they say. */
  private static boolean clashes(Observation before, double from, double to, boolean counts) {
    return from < before.to() - 1e-9 && (counts || from != before.from() || to != before.to());
  }

  private double bound(String key, double absent, Function<DateSpan, LocalDate> day) {
    Field field = target.get(key);
    if (!field.isPresent()) {
      return absent;
    }
    if (!dated) {
      // Otherwise 2020-07-31 would pass for a subtraction.
      if (WrittenNumber.of(field.text()).isEmpty()) {
        throw CalibrationCodes.BAD_KEY.exception(field.valueAt(), field.text());
      }
      return field.number(absent);
    }
    return DateSpan.of(field.text())
        .map(day)
        .orElseThrow(() -> DataCodes.NOT_A_DATE.exception(field.valueAt(), field.text()))
        .toEpochDay();
  }

  /** A day is an instant, until it is known to be a period. */
  private static List<Placed> dates(DataRows rows) {
    List<Placed> placed = new ArrayList<>();
    for (DateSpan span : rows.dates().get()) {
      LocalDate end = span.unit() == ChronoUnit.DAYS ? span.start() : span.end();
      placed.add(
          new Placed(
              rows.entries().get(placed.size()), span.start().toEpochDay(), end.toEpochDay()));
    }
    return placed;
  }

  private List<Placed> numbers(DataRows rows) {
    List<Placed> placed = new ArrayList<>();
    for (DataRows.Entry entry : rows.entries()) {
      OptionalInt week = DateSpan.weekNumber(entry.label());
      double number = week.isPresent() ? week.getAsInt() : entry.number();
      Optional<AgeBand> band = AgeBand.of(entry.label());
      if (!Double.isNaN(number) && entry.label().matches(".*\\d.*")) {
        placed.add(new Placed(entry, number, number));
      } else if (band.isPresent()) {
        placed.add(new Placed(entry, band.get().from(), band.get().to()));
      } else if (entry.label().matches(".*\\d.*")) {
        throw CalibrationCodes.BAD_KEY.exception(entry.position(), entry.label());
      } else {
        target.problems().add(unplaced(entry));
      }
    }
    if (placed.stream().anyMatch(row -> row.to > row.from)) {
      // Among bands, the 1 between "<1" and "2-4" is a year of age.
      placed.replaceAll(
          row -> row.to > row.from ? row : new Placed(row.entry, row.from, row.from + 1));
    }
    return placed;
  }

  private static Problem unplaced(DataRows.Entry entry) {
    try {
      Text row = Message.of("data.holding", entry.label(), Figure.of(entry.values().get()[0]));
      return CalibrationCodes.ROW_WITHOUT_KEY.warning(entry.position(), row);
    } catch (ProblemException e) {
      // A row that is left out needs no number.
      return CalibrationCodes.ROW_WITHOUT_KEY.warning(entry.position(), '"' + entry.label() + '"');
    }
  }

  /** A count under a single key runs from there for as long as the keys are apart. */
  private List<Placed> periods(List<Placed> rows) {
    if (rows.stream().allMatch(row -> row.to > row.from)) {
      return rows;
    }
    DoubleUnaryOperator end = ends(rows);
    return rows.stream()
        .map(r -> r.to > r.from ? r : new Placed(r.entry, r.from, end.applyAsDouble(r.from)))
        .toList();
  }

  private DoubleUnaryOperator ends(List<Placed> rows) {
    double[] keys = rows.stream().mapToDouble(Placed::from).distinct().toArray();
    if (keys.length == 1) {
      return key -> key + 1;
    }
    if (dated && Arrays.stream(keys).allMatch(key -> day(key).getDayOfMonth() == 1)) {
      boolean years = Arrays.stream(keys).allMatch(key -> day(key).getDayOfYear() == 1);
      long months =
          IntStream.range(1, keys.length)
              .mapToLong(i -> ChronoUnit.MONTHS.between(day(keys[i - 1]), day(keys[i])))
              .min()
              .orElseThrow();
      return key -> day(key).plusMonths(years ? 12 : months).toEpochDay();
    }
    double step =
        IntStream.range(1, keys.length).mapToDouble(i -> keys[i] - keys[i - 1]).min().orElseThrow();
    for (Placed row : rows) {
      // Dates may have gaps. Numbers may not: 0, 1, 5, 10 are as likely the starts of age bands.
      double steps = (row.from - keys[0]) / step;
      if (Math.abs(steps - (dated ? Math.rint(steps) : Arrays.binarySearch(keys, row.from)))
          > 1e-6) {
        throw error(CalibrationCodes.UNEVEN_KEYS, row);
      }
    }
    return key -> key + step;
  }

  static LocalDate day(double key) {
    return LocalDate.ofEpochDay((long) key);
  }

  private static ProblemException error(Code code, Placed row) {
    return code.exception(row.entry.position(), row.entry.label());
  }
}
