package org.limiar.internal.model;

import java.util.List;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.FormulaCodes;

/**
 * Something called like a function. The arguments of a look-up are its keys, then the values of
 * {@link #formulas}.
 */
public non-sealed interface LookupTable extends Definition {
  /** How many keys a call gives. */
  int keys();

  default boolean takes(int count) {
    return count == keys();
  }

  /** The rising numbers at which the rows of one key begin; empty if it has no rows. */
  default double[] rowsOf(int key) {
    return new double[0];
  }

  /** NaN where the table has no answer. */
  double at(double[] arguments);

  /** Why {@link #at} gave NaN for finite arguments. */
  Problem whyNot(double[] arguments, Position usedAt);

  /** The number that stands for a quoted label as key number {@code key}, counted from 0. */
  default double keyOf(int key, String label, Position usedAt) {
    throw FormulaCodes.MISPLACED_TEXT.exception(usedAt, label);
  }

  @Override
  default List<Formula> formulas() {
    return List.of();
  }

  /** The values that it holds as plain numbers, in any order. */
  default double[] values() {
    return new double[0];
  }

  /** The same table with a kind and a period, if it can have them. */
  default LookupTable withQuantity(Quantity quantity) {
    return this;
  }
}
