package org.limiar.internal.formula;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Puts numbers in the place of names. A formula keeps its text, so errors still quote it. */
public record Substitution(Map<String, Double> values) {
  public Formula in(Formula formula) {
    return formula.replacingNames(this::in);
  }

  /** A formula's text, with any numbers that were put in it: {@code a / b (a = 1, b = 4)}. */
  public static String spelledOut(Formula formula) {
    Set<String> filled = new LinkedHashSet<>();
    for (Expr piece : formula.pieces()) {
      if (piece instanceof Expr.Literal literal
          && !piece.span().equals(Expr.Span.NONE)
          && Formula.isName(formula.textOf(piece))) {
        filled.add(
            formula.textOf(piece) + " = " + Formula.of(literal.value(), formula.position()).text());
      }
    }
    return formula.text() + (filled.isEmpty() ? "" : " (" + String.join(", ", filled) + ")");
  }

  private Expr in(Expr.Name name) {
    Double value = values.get(name.name());
    return value == null ? name : new Expr.Literal(value, name.span());
  }
}
