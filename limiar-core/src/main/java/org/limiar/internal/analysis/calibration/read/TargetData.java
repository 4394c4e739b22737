package org.limiar.internal.analysis.calibration.read;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.analysis.calibration.Target;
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
}
