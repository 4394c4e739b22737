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
    return List.of();
  }

  /** The same piece with each child replaced. */
  default Expr map(UnaryOperator<Expr> change) {
    return this;
  }

  /** A number. */
  record Literal(double value, Span span) implements Expr {}

  /** A parameter, a formula, or something that the structure provides, such as {@code time}. */
  record Name(String name, Span span) implements Expr {}

  /** Quoted text, which picks a row or column. */
  record Label(String text, Span span) implements Expr {}

  /** A leading minus. */
  record Negation(Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Negation(change.apply(operand), span);
    }
  }

  /** A leading {@code not}. */
  record Not(Expr operand, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(operand);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Not(change.apply(operand), span);
    }
  }

  /** An infix operation. */
  record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {
    /** The operations down its left side, innermost first: a long sum, to walk in a loop. */
    public List<Binary> chain() {
      List<Binary> chain = new ArrayList<>();
      for (Expr piece = this; piece instanceof Binary link; piece = link.left) {
        chain.add(link);
      }
      Collections.reverse(chain);
      return chain;
    }

    @Override
    public List<Expr> children() {
      return List.of(left, right);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Binary(operator, change.apply(left), change.apply(right), span);
    }
  }

  /** A function, a table or a distribution with its arguments. */
  record Call(String name, List<Expr> arguments, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return arguments;
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Call(name, arguments.stream().map(change).toList(), span);
    }
  }

  /** An argument written {@code name=value}. */
  record Named(String name, Expr value, Span span) implements Expr {
    @Override
    public List<Expr> children() {
      return List.of(value);
    }

    @Override
    public Expr map(UnaryOperator<Expr> change) {
      return new Named(name, change.apply(value), span);
    }
  }
}
