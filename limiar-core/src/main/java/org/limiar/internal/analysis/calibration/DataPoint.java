package org.limiar.internal.analysis.calibration;

import org.limiar.internal.text.Position;

/**
 * A row of data, in the data's own terms.
 *
 * @param from with {@code to}, the keys that it covers; days since 1970 for dates
 * @param sd NaN where the row has none
 */
public record DataPoint(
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

  DataPoint covering(double start, double end) {
    return new DataPoint(label, position, start, end, observed, of, sd);
  }
}
