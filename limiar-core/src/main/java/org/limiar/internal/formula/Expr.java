package org.limiar.internal.formula;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** A piece of a formula. */
public sealed interface Expr extends Serializable {
  /** Where the piece stands in the formula's text; {@code end} is exclusive. */
  record Span(int start, int end) implements Serializable {
    /** For pieces that Limiar writes itself. */
    public static final Span NONE = new Span(0, 0);
  }

  Span span();

  default List<Expr> children() {
    if (this instanceof Binary binary) {
      return List.of(binary.left, binary.right);
    } else if (this instanceof Negation negation) {
      return List.of(negation.operand);
    } else if (this instanceof Not not) {
      return List.of(not.operand);
    } else if (this instanceof Named named) {
      return List.of(named.value);
    }
    return this instanceof Call call ? call.arguments : List.of();
  }

  /** The same piece with each child replaced. */
  default Expr map(UnaryOperator<Expr> change) {
    if (this instanceof Binary b) {
      return new Binary(b.operator, change.apply(b.left), change.apply(b.right), span());
    } else if (this instanceof Negation negation) {
      return new Negation(change.apply(negation.operand), span());
    } else if (this instanceof Not not) {
      return new Not(change.apply(not.operand), span());
    } else if (this instanceof Named named) {
      return new Named(named.name, change.apply(named.value), span());
    } else if (this instanceof Call call) {
      return new Call(call.name, call.arguments.stream().map(change).toList(), span());
    }
    return this;
  }

  /** A number. */
  record Literal(double value, Span span) implements Expr {}

  /** A parameter, a formula, or something that the structure provides, such as {@code time}. */
  record Name(String name, Span span) implements Expr {}

  /** Quoted text, which picks a row or column. */
  record Label(String text, Span span) implements Expr {}

  /** A leading minus. */
  record Negation(Expr operand, Span span) implements Expr {}

  /** A leading {@code not}. */
  record Not(Expr operand, Span span) implements Expr {}

  /** An infix operation. */
  record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {
    /**
     * This operation and those down its left side, innermost first, so that a long sum needs no
     * recursion.
     */
    public List<Binary> chain() {
      List<Binary> chain = new ArrayList<>();
      for (Expr piece = this; piece instanceof Binary link; piece = link.left) {
        chain.add(link);
      }
      Collections.reverse(chain);
      return chain;
    }
  }

  /** A function, a table or a distribution with its arguments. */
  record Call(String name, List<Expr> arguments, Span span) implements Expr {}

  /** An argument written {@code name=value}. */
  record Named(String name, Expr value, Span span) implements Expr {}
}
