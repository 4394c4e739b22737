package org.limiar.internal.analysis.calibration;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.engine.Tracking;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Origin;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/**
 * Data that a model should reproduce.
 *
 * @param strategy under which the data arose
 * @param reporting the share of the quantity that reaches the data
 * @param spread the negative binomial's dispersion, or the normal's standard deviation
 * @param rows as the user gave them
 * @param observations the same rows, in the model's years or as the keys of its formula
 * @param keyLabel what the keys are: "Week", "age"
 */
public record Target(
    String name,
    Position position,
    int strategy,
    ObservedQuantity quantity,
    Likelihood likelihood,
    Formula reporting,
    Formula spread,
    List<Observation> rows,
    List<Observation> observations,
    KeyMeaning keys,
    Text keyLabel,
    Optional<Origin.Fingerprint> file) {
  /** What tells the rows apart. */
  public enum KeyMeaning {
    NONE,
    NUMBERS,
    DATES
  }

  /** Whether its rows make a curve. */
  public boolean isSeries() {
    return keys != KeyMeaning.NONE && rows.size() > 1;
  }

  /** Where a row is drawn: a band of ages at its middle, and a period at its start. */
  public double drawnAt(Observation row) {
    boolean isPeriod =
        quantity instanceof ObservedQuantity.Timed timed
            && timed.series().kind() != Tracking.Kind.OCCUPANCY;
    return isPeriod ? row.from() : (row.from() + row.to()) / 2;
  }

  public String firstKey() {
    return key(rows.get(0), rows.get(0).from());
  }

  public String lastKey() {
    Observation last = rows.get(rows.size() - 1);
    return key(last, Math.max(last.from(), last.to() - 1));
  }

  private String key(Observation row, double day) {
    return keys == KeyMeaning.DATES ? KeyedRows.day(day).toString() : row.label();
  }
}
