package org.limiar.internal.analysis.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.limiar.internal.text.Position;

/** The values that a sweep gives to one parameter. */
public record Dimension(String name, double[] values) {
  /** Evenly spaced, with both ends. */
  static Dimension between(String name, double from, double to, int points) {
    double[] values = new double[from == to ? 1 : points];
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal width = BigDecimal.valueOf(to).subtract(start);
    BigDecimal parts = BigDecimal.valueOf(points - 1);
    for (int i = 0; i < values.length; i++) {
      BigDecimal way = width.multiply(BigDecimal.valueOf(i));
      values[i] = start.add(way.divide(parts, MathContext.DECIMAL128)).doubleValue();
    }
    return new Dimension(name, values);
  }

  /** In steps from {@code from}, up or down, as far as {@code to}; decimals stay exact. */
  static Dimension stepping(String name, double from, double to, double step, Position askedAt) {
    BigDecimal start = BigDecimal.valueOf(from);
    BigDecimal stride = BigDecimal.valueOf(Math.copySign(step, to - from));
    double count = Math.floor(Math.abs(to - from) / Math.abs(step) + 1e-9) + 1;
    Sweep.refuseOver(count, Sweep.MOST_POINTS, askedAt);
    double[] values = new double[(int) count];
    Arrays.setAll(values, i -> start.add(stride.multiply(BigDecimal.valueOf(i))).doubleValue());
    return new Dimension(name, values);
  }
}
