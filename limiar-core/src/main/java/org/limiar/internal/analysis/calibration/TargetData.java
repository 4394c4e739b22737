package org.limiar.internal.analysis.calibration;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.engine.Tracking;
import org.limiar.internal.model.Origin;
import org.limiar.internal.text.Text;

/**
 * A target with its data as the user gave them.
 *
 * @param rows one for each of the target's observations
 * @param keyLabel what the keys are: "Week", "age"
 */
public record TargetData(
    Target target,
    List<DataPoint> rows,
    Keys keys,
    Text keyLabel,
    Optional<Origin.Fingerprint> file) {

  /** What tells the rows apart. */
  public enum Keys {
    NONE,
    NUMBERS,
    DATES
  }

  /** Whether its rows make a curve. */
  public boolean isSeries() {
    return keys != Keys.NONE && rows.size() > 1;
  }

  /** Where a row is drawn: a band of ages at its middle, and a period at its start. */
  public double position(DataPoint row) {
    boolean isPeriod =
        target.quantity() instanceof ObservedQuantity.Timed timed
            && timed.series().kind() != Tracking.Kind.OCCUPANCY;
    return isPeriod ? row.from() : (row.from() + row.to()) / 2;
  }

  public String firstKey() {
    return key(rows.get(0), rows.get(0).from());
  }

  public String lastKey() {
    DataPoint last = rows.get(rows.size() - 1);
    return key(last, Math.max(last.from(), last.to() - 1));
  }

  private String key(DataPoint row, double day) {
    return keys == Keys.DATES ? KeyedRows.day(day).toString() : row.label();
  }
}
