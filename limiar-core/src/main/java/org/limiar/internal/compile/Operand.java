package org.limiar.internal.compile;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The value of a piece of a formula, with what {@link Rounding} needs to know of how it was made.
 *
 * @param <T> a node of the graph, or a piece of a spreadsheet formula
 */
public final class Operand<T> {
  /** What rounding error the number may have: only a computed one has any. */
  enum Kind {
    WHOLE,
    /** As the user wrote it, or as it was drawn. */
    GIVEN,
    COMPUTED
  }

  final T value;
  final Kind kind;
  final boolean timed;

  /** Whether a negative number or a subtraction went into it. */
  final boolean subtracts;

  private final List<Operand<T>> parts;
  private final Supplier<T> rule;
  private @Nullable T cancelled;

  /** The {@code rule} gives {@link #cancelled}, and may use that of the {@code parts}. */
  Operand(
      T value,
      Kind kind,
      boolean timed,
      boolean subtracts,
      List<Operand<T>> parts,
      Supplier<T> rule) {
    this.value = value;
    this.kind = kind;
    this.timed = timed;
    this.subtracts = subtracts;
    this.parts = parts;
    this.rule = rule;
  }

  public T value() {
    return value;
  }

  /** Whether it depends on the model's time or on a patient's history. */
  boolean isTimed() {
    return timed;
  }

  public boolean isWhole() {
    return kind == Kind.WHOLE;
  }

  /**
   * The size of the terms that may have cancelled in it: the rounding error of {@code time - 50} is
   * that of 50, however small the difference. It is rarely needed, so it is computed on demand, and
   * without recursion, since chains of formulas may be long.
   */
  T cancelled() {
    Deque<Operand<T>> waiting = new ArrayDeque<>(List.of(this));
    while (cancelled == null) {
      Operand<T> next = waiting.element();
      int before = waiting.size();
      next.parts.stream().filter(part -> part.cancelled == null).forEach(waiting::push);
      if (waiting.size() == before) {
        next.cancelled = Objects.requireNonNullElseGet(next.cancelled, next.rule);
        waiting.pop();
      }
    }
    return cancelled;
  }
}
