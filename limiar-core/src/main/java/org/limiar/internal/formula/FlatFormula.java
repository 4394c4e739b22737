package org.limiar.internal.formula;

import java.io.Serializable;
import java.util.List;
import org.limiar.internal.text.Position;

/**
 * A formula as it is serialised. Java's serialisation recurses, and a long sum would overflow the
 * stack of a thread that is not Limiar's own, such as a Spark executor's.
 *
 * @param pieces in pre-order, with placeholders for their children
 */
record FlatFormula(List<Expr> pieces, String text, Position position) implements Serializable {
  private static final Expr PLACEHOLDER = new Expr.Literal(0, Expr.Span.NONE);

  static FlatFormula of(Formula formula) {
    List<Expr> pieces =
        formula.pieces().stream().map(piece -> piece.map(c -> PLACEHOLDER)).toList();
    return new FlatFormula(pieces, formula.text(), formula.position());
  }

  private Object readResolve() {
    return new Formula(Formula.assemble(pieces), text, position);
  }
}
