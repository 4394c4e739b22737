package org.limiar.internal.model;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Operator;

/** An amount for each of some outcomes. */
public record Payments(Map<String, Formula> amounts) implements Serializable {
  public static final Payments NONE = new Payments(Map.of());

  public boolean isEmpty() {
    return amounts.isEmpty();
  }

  /** With more of an outcome. */
  public Payments plus(String outcome, Formula amount) {
    Map<String, Formula> more = new LinkedHashMap<>(amounts);
    more.merge(
        outcome,
        amount,
        (a, b) -> a.with(new Expr.Binary(Operator.ADD, a.expr(), b.expr(), Expr.Span.NONE)));
    return new Payments(more);
  }
}
