package org.limiar.internal.analysis.calibration;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.CalibrationCodes;

/** Adds up dated counts by epidemiological week, which starts on a Sunday, or by month. */
enum CountsByPeriod {
  WEEK,
  MONTH;

  /** A period that lacks days is left out: with a warning, unless the window cut it. */
  List<Observation> of(List<Observation> rows, Problems problems) {
    Map<LocalDate, List<Observation>> periods = new LinkedHashMap<>();
    for (Observation row : rows) {
      LocalDate start = start(KeyedRows.day(row.from()));
      if (row.to() > end(start).toEpochDay()) {
        throw CalibrationCodes.CANNOT_TOTAL.exception(row.position());
      }
      periods.computeIfAbsent(start, day -> new ArrayList<>()).add(row);
    }
    List<Observation> sums = new ArrayList<>();
    List<Observation> partial = new ArrayList<>();
    for (Map.Entry<LocalDate, List<Observation>> period : periods.entrySet()) {
      Observation sum = sum(period.getKey(), period.getValue());
      if (period.getValue().stream().mapToDouble(Observation::width).sum() == sum.width()) {
        sums.add(sum);
      } else if (sum.from() >= rows.get(0).from() && sum.to() <= rows.get(rows.size() - 1).to()) {
        partial.add(sum);
      }
    }
    if (!partial.isEmpty()) {
      Observation first = partial.get(0);
      problems.add(
          CalibrationCodes.ROWS_LEFT_OUT.warning(first.position(), partial.size(), first.label()));
    }
    return sums;
  }

  private Observation sum(LocalDate start, List<Observation> parts) {
    double count = parts.stream().mapToDouble(Observation::observed).sum();
    double of = parts.stream().mapToDouble(Observation::of).average().orElseThrow();
    double sd = Math.sqrt(parts.stream().mapToDouble(row -> row.sd() * row.sd()).sum());
    long to = end(start).toEpochDay();
    return new Observation(
        start.toString(), parts.get(0).position(), start.toEpochDay(), to, count, of, sd);
  }

  private LocalDate start(LocalDate day) {
    return this == WEEK
        ? day.with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY))
        : day.withDayOfMonth(1);
  }

  private LocalDate end(LocalDate start) {
    return this == WEEK ? start.plusWeeks(1) : start.plusMonths(1);
  }
}
