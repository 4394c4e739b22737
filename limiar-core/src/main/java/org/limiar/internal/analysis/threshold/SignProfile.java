package org.limiar.internal.analysis.threshold;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a function of one value is positive, negative, zero or undefined.
 *
 * @param stretches in order, from one end of the interval to the other
 * @param crossings the points at which the sign changes, or at which an end is exactly zero
 * @param complete false if the sign changes too often for every change to be pinned down
 */
public record SignProfile(List<Stretch> stretches, List<Crossing> crossings, boolean complete) {
  /** The function's sign. */
  public enum Side {
    BETTER,
    WORSE,
    EQUAL,
    INVALID;

    static Side of(double advantage) {
      return advantage > 0 ? BETTER : advantage < 0 ? WORSE : advantage == 0 ? EQUAL : INVALID;
    }
  }

  /** Values on one side. */
  public record Stretch(double from, double to, Side side) {}

  /**
   * A change of side.
   *
   * @param value where the function is zero or jumps; in steps, the last value before the change
   * @param next in steps, the first value after the change; otherwise the same as {@code value}
   * @param jump whether the function changes side without passing through zero
   */
  public record Crossing(double value, double next, Side below, Side above, boolean jump) {}

  double from() {
    return stretches.get(0).from;
  }

  double to() {
    return stretches.get(stretches.size() - 1).to;
  }

  /** How often the better side changes, whatever ties or undefined values lie between. */
  public int reversals() {
    List<Side> sides =
        stretches.stream()
            .map(Stretch::side)
            .filter(side -> side == Side.BETTER || side == Side.WORSE)
            .toList();
    return (int)
        IntStream.range(1, sides.size()).filter(i -> sides.get(i) != sides.get(i - 1)).count();
  }

  public boolean has(Side side) {
    return !on(side).isEmpty();
  }

  public List<Stretch> on(Side side) {
    return stretches.stream().filter(stretch -> stretch.side == side).toList();
  }
}
