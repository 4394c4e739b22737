package org.limiar.internal.quantity;

import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/** A piece of a formula, known by where it is written, so that it is found again after an edit. */
record Site(Formula formula, Expr piece) {
  /** Equal for the copies that strata and sets make of one written piece. */
  record Id(Position formula, Expr.Span span) {}

  Id id() {
    return new Id(formula.position(), piece.span());
  }

  Position position() {
    return formula.positionOf(piece);
  }

  String text() {
    return formula.textOf(piece);
  }

  /** False for a piece that Limiar wrote itself, which cannot be told from others like it. */
  boolean isWritten() {
    return !piece.span().equals(Expr.Span.NONE);
  }

  Site at(Expr other) {
    return new Site(formula, other);
  }
}
