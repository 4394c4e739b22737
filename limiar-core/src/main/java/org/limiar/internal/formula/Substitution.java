package org.limiar.internal.formula;

import java.util.Map;

/** Puts numbers in the place of names. A formula keeps its text, so errors still quote it. */
public record Substitution(Map<String, Double> values) {
  public Formula in(Formula formula) {
    return formula.with(in(formula.expr()));
  }

  private Expr in(Expr piece) {
    if (piece instanceof Expr.Name name) {
      Double value = values.get(name.name());
      return value == null ? piece : new Expr.Literal(value, name.span());
    }
    return piece.map(this::in);
  }
}
