package org.limiar.internal.workbook;

import java.util.List;

/** The cells that hold one outcome's total. */
record Amounts(Term discounted, Term undiscounted) {
  static final Amounts NONE = atOnce(Term.ZERO);

  /** Paid at time 0. */
  static Amounts atOnce(Term amount) {
    return new Amounts(amount, amount);
  }

  Amounts plus(Amounts other) {
    return new Amounts(
        Term.sum(List.of(discounted, other.discounted)),
        Term.sum(List.of(undiscounted, other.undiscounted)));
  }

  Term get(boolean isDiscounted) {
    return isDiscounted ? discounted : undiscounted;
  }
}
