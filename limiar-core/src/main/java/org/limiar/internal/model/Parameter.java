package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/** An input. It has a value or a distribution, whose mean then stands for the value. */
public record Parameter(
    String name,
    Position position,
    @Nullable Formula value,
    @Nullable Range range,
    @Nullable DistributionFormula distribution,
    Notes notes)
    implements Definition {

  /** The limits of a one-way analysis, worked out in the base case. */
  public sealed interface Range extends Serializable {}

  /** {@code [low, high]}. */
  public record Limits(Formula low, Formula high) implements Range {}

  /** {@code ±20%}: a share of the base value either way. */
  public record Spread(double share) implements Range {}

  /** What reports say of an input; each text may be empty. */
  public record Notes(String label, String unit, String source, boolean assumed, Quantity quantity)
      implements Serializable {
    public static final Notes NONE = new Notes("", "", "", false, Quantity.UNKNOWN);

    /** For a new value, which the old value's source does not support. */
    Notes unsourced() {
      return new Notes(label, unit, "", false, quantity);
    }
  }

  /** The label, or the name where there is none. */
  public String label() {
    return notes.label.isEmpty() ? Definitions.written(name) : notes.label;
  }

  /**
   * This member of a joint group, as an {@code earlier} set changed it. It takes that set's value
   * and range, and is still drawn in the group. In a correlated group it also takes that set's
   * distribution, and stays fixed if there is none.
   */
  Parameter joining(Definition earlier) {
    Formula earlierValue = earlier.formulas().get(0);
    Notes plain = notes.unsourced();
    Parameter own =
        earlier instanceof Parameter parameter
            ? parameter
            : new Parameter(earlier.name(), earlier.position(), earlierValue, null, null, plain);
    DistributionFormula drawn = Objects.requireNonNull(distribution);
    if (own.position.equals(position)) {
      return new Parameter(own.name, position, value, range, drawn, notes);
    }
    if (drawn.joint() instanceof JointDistribution.Correlated group) {
      if (own.distribution != null) {
        drawn =
            own.distribution.joint() instanceof JointDistribution.Rows
                ? own.distribution
                : own.distribution.within(group);
      } else {
        // A covariance makes a parameter normal about its value.
        drawn = drawn.values().get(0).equals(value) ? drawn.withMean(earlierValue) : null;
      }
    }
    return new Parameter(own.name, own.position, own.value, own.range, drawn, own.notes);
  }

  @Override
  public List<Formula> formulas() {
    return value != null ? List.of(value) : Objects.requireNonNull(distribution).values();
  }

  @Override
  public Quantity quantity() {
    return notes.quantity;
  }
}
