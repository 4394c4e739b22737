package org.limiar.internal.formula;

/** The infix operators. A higher precedence binds tighter. */
public enum Operator {
  OR("or", 1),
  AND("and", 2),
  LESS_OR_EQUAL("<=", 4),
  GREATER_OR_EQUAL(">=", 4),
  EQUAL("==", 4),
  UNEQUAL("!=", 4),
  LESS("<", 4),
  GREATER(">", 4),
  ADD("+", 5),
  SUBTRACT("-", 5),
  MULTIPLY("*", 6),
  DIVIDE("/", 6),
  POWER("^", 8);

  /** The precedence of a leading {@code not}. */
  static final int NOT = 3;

  /** The precedence of a leading minus. */
  static final int NEGATION = 7;

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  public String symbol() {
    return symbol;
  }

  public int precedence() {
    return precedence;
  }

  public boolean isComparison() {
    return precedence == LESS.precedence;
  }
}
