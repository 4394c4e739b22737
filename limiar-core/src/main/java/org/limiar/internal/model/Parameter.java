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
    @Nullable Distribution distribution,
    Notes notes)
    implements Definition {

  /** The limits of a one-way analysis, worked out in the base case. */
  public sealed interface Range extends Serializable {}

  /** {@code [low, high]}. */
  public record Limits(Formula low, Formula high) implements Range {}

  /** {@code ±20%}: a share of the base value either way. */
  public record Spread(double share) implements Range {}

  /** What reports say of an input; each text may be empty. */
  public record Notes(String label, String unit, String source, boolean assumed)
      implements Serializable {
    public static final Notes NONE = new Notes("", "", "", false);
  }

  /** The label, or the name where there is none. */
  public String label() {
    return notes.label.isEmpty() ? name : notes.label;
  }

  @Override
  public List<Formula> formulas() {
    return value != null ? List.of(value) : Objects.requireNonNull(distribution).values();
  }
}
