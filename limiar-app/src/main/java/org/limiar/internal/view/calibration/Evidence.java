package org.limiar.internal.view.calibration;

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
record Evidence(
    Target target, List<Datum> rows, Keys keys, Text keyLabel, Optional<Origin.Fingerprint> file) {

  /** What tells the rows apart. */
  enum Keys {
    NONE,
    NUMBERS,
    DATES
  }

  /** Whether its rows make a curve. */
  boolean isSeries() {
    return keys != Keys.NONE && rows.size() > 1;
  }
}
