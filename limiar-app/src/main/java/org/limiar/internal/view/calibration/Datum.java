package org.limiar.internal.view.calibration;

import org.limiar.internal.text.Position;

/**
 * A row of data, in the data's own terms.
 *
 * @param from with {@code to}, the keys that it covers; days since 1970 for dates
 * @param sd NaN where the row has none
 */
record Datum(
    String label,
    Position position,
    double from,
    double to,
    double observed,
    double of,
    double sd) {
  double width() {
    return to - from;
  }

  Datum covering(double start, double end) {
    return new Datum(label, position, start, end, observed, of, sd);
  }
}
