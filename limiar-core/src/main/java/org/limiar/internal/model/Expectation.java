package org.limiar.internal.model;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/**
 * A figure that the model should give. An empty choice may be left open only where it does not
 * change the figure.
 *
 * @param variant the version of the model that should give it
 * @param perPerson false for the whole population
 */
public record Expectation(
    String name,
    Position position,
    Variant variant,
    Quantity quantity,
    Optional<Integer> strategy,
    Optional<Integer> against,
    Optional<Boolean> discounted,
    Optional<Boolean> perPerson,
    double expected,
    Tolerance tolerance,
    String source) {

  /** What is expected. */
  public sealed interface Quantity {}

  /** A formula of the outcomes' totals over a span. */
  public record Result(Formula formula, Span span) implements Quantity {}

  /** Those who enter some states in a span. */
  public record Entries(List<String> states, Span span) implements Quantity {}

  /** Those who are in some states at a time. */
  public record Occupancy(List<String> states, Period at) implements Quantity {}

  /** Without {@code from} it starts at time 0, and without {@code until} it ends at the horizon. */
  public record Span(Optional<Period> from, Optional<Period> until) {
    public boolean isWhole() {
      return from.isEmpty() && until.isEmpty();
    }
  }

  /** An amount, or a share of the expected figure. */
  public record Tolerance(double value, boolean isRelative) {}

  /** The largest gap that still meets it. */
  public double allowedGap() {
    return tolerance.isRelative ? tolerance.value * Math.abs(expected) : tolerance.value;
  }
}
