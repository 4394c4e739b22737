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
  private record KeyedRow(TargetRows.Entry entry, double from, double to) {
    boolean isSpan() {
      return to > from;
    }

    KeyedRow orUntil(DoubleUnaryOperator end) {
      return isSpan() ? this : new KeyedRow(entry, from, end.applyAsDouble(from));
    }
  }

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
  List<Observation> read(TargetRows rows, boolean counts) {
    List<KeyedRow> keyed = dated ? dates(rows) : numbers(rows);
    keyed.sort(Comparator.comparingDouble(KeyedRow::from));
    double first = bound("from", dated ? start() : Double.NEGATIVE_INFINITY, DateSpan::start);
    double last = bound("until", Double.POSITIVE_INFINITY, span -> span.end().minusDays(1));
    List<Observation> kept = new ArrayList<>();
    if (counts && !keyed.stream().allMatch(KeyedRow::isSpan)) {
      DoubleUnaryOperator end = ends(keyed);
      keyed.replaceAll(row -> row.orUntil(end));
    }
    for (KeyedRow row : keyed) {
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
  private static List<KeyedRow> dates(TargetRows rows) {
    List<KeyedRow> keyed = new ArrayList<>();
    for (DateSpan span : rows.dates().get()) {
      LocalDate end = span.unit() == ChronoUnit.DAYS ? span.start() : span.end();
      TargetRows.Entry entry = rows.entries().get(keyed.size());
      keyed.add(new KeyedRow(entry, span.start().toEpochDay(), end.toEpochDay()));
    }
    return keyed;
  }

  private List<KeyedRow> numbers(TargetRows rows) {
    List<KeyedRow> keyed = new ArrayList<>();
    for (TargetRows.Entry entry : rows.entries()) {
      OptionalInt week = DateSpan.weekNumber(entry.label());
      double number = week.isPresent() ? week.getAsInt() : entry.number();
      Optional<AgeBand> band = AgeBand.of(entry.label());
      boolean hasDigit = entry.label().matches(".*\\d.*");
      if (!Double.isNaN(number) && hasDigit) {
        keyed.add(new KeyedRow(entry, number, number));
      } else if (band.isPresent()) {
        keyed.add(new KeyedRow(entry, band.get().from(), band.get().to()));
      } else if (hasDigit) {
        throw CalibrationCodes.BAD_KEY.exception(entry.position(), entry.label());
      } else {
        target.problems().add(withoutKey(entry));
      }
    }
    if (keyed.stream().anyMatch(KeyedRow::isSpan)) {
      // Among bands, the 1 between "<1" and "2-4" is a year of age.
      keyed.replaceAll(row -> row.orUntil(from -> from + 1));
    }
    return keyed;
  }

  private static Problem withoutKey(TargetRows.Entry entry) {
    try {
      Text row = Message.of("data.holding", entry.label(), Figure.of(entry.values().get()[0]));
      return CalibrationCodes.ROW_WITHOUT_KEY.warning(entry.position(), row);
    } catch (ProblemException e) {
      // A row that is left out needs no number.
      return CalibrationCodes.ROW_WITHOUT_KEY.warning(entry.position(), '"' + entry.label() + '"');
    }
  }

  /** A count under a single key covers the usual distance from one key to the next. */
  private DoubleUnaryOperator ends(List<KeyedRow> rows) {
    double[] keys = rows.stream().mapToDouble(KeyedRow::from).distinct().toArray();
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
    for (KeyedRow row : rows) {
      // Dates may have gaps. Numbers may not: 0, 1, 5, 10 are as likely the starts of age bands.
      double steps = (row.from - keys[0]) / step;
      double even = dated ? Math.rint(steps) : Arrays.binarySearch(keys, row.from);
      if (Math.abs(steps - even) > 1e-6) {
        throw error(CalibrationCodes.UNEVEN_KEYS, row);
      }
    }
    return key -> key + step;
  }

  static LocalDate day(double key) {
    return LocalDate.ofEpochDay((long) key);
  }

  private static ProblemException error(Code code, KeyedRow row) {
    return code.exception(row.entry.position(), row.entry.label());
  }
}
