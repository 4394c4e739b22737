package org.limiar.internal.analysis.calibration;

import org.limiar.internal.text.Position;

/**
 * A row of data.
 *
 * @param from with {@code to}, the keys that it covers (days since 1970 for dates), or the years of
 *     the model
 * @param of the number of people, or the person-time, that the model's value is multiplied by
 * @param sd its own standard deviation; NaN if the target's holds
 */
public record Observation(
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

  Observation covering(double start, double end) {
    return new Observation(label, position, start, end, observed, of, sd);
  }
}
