package org.limiar.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.WrittenNumber;
import org.limiar.internal.text.code.FormulaCodes;

/** Precedence climbing over one formula. */
final class Parser {
  private static final int MOST_CHARACTERS = 20_000;
  private static final int MOST_NESTING = 100;

  /** Bounds the depth of the tree, which later stages walk by recursion. */
  private static final int MOST_OPERATORS = 1_000;

  /** Bounds this parser's own recursion, which signs and operators deepen as brackets do. */
  private static final int MOST_STEPS = 5 * MOST_NESTING;

  private final Lexer lexer;
  private boolean decimalCommas = true;
  private int nesting;
  private int steps;
  private int operators;

  Parser(String text, Position position) {
    lexer = new Lexer(text, position);
  }

  Expr formula() {
    if (lexer.text().length() > MOST_CHARACTERS) {
      throw tooLarge();
    }
    Optional<WrittenNumber> number = WrittenNumber.of(lexer.text());
    if (number.isPresent()) {
      return lexer.literal(number.get(), new Expr.Span(0, lexer.text().length()));
    }
    Expr whole = expression(0);
    if (!lexer.atEnd()) {
      throw lexer.unexpected();
    }
    return whole;
  }

  private Expr expression(int weakest) {
    if (++steps > MOST_STEPS) {
      throw tooLarge();
    }
    int start = lexer.offset();
    Expr left = operand();
    boolean compared = false;
    for (Optional<Operator> next = operator(weakest); next.isPresent(); next = operator(weakest)) {
      Operator operator = next.get();
      if (compared && operator.isComparison()) {
        throw lexer.error(FormulaCodes.CHAINED_COMPARISON, start);
      }
      if (++operators > MOST_OPERATORS) {
        throw tooLarge();
      }
      compared = operator.isComparison();
      Expr right = expression(operator.precedence() + (operator == Operator.POWER ? 0 : 1));
      left = new Expr.Binary(operator, left, right, lexer.spanFrom(start));
    }
    steps--;
    return left;
  }

  private Optional<Operator> operator(int weakest) {
    for (Operator operator : Operator.values()) {
      if (operator.precedence() >= weakest && lexer.takes(operator)) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  private Expr operand() {
    int start = lexer.offset();
    if (lexer.takes("-")) {
      return new Expr.Negation(expression(Operator.NEGATION), lexer.spanFrom(start));
    }
    if (lexer.takes("+")) {
      return expression(Operator.NEGATION);
    }
    if (lexer.takes("not")) {
      return new Expr.Not(expression(Operator.NOT), lexer.spanFrom(start));
    }
    if (lexer.takes("(")) {
      boolean outside = decimalCommas;
      open(true);
      Expr inner = expression(0);
      close(outside);
      return inner;
    }
    Optional<Expr> value = lexer.number(decimalCommas).or(lexer::label);
    if (value.isPresent()) {
      return value.get();
    }
    if (lexer.sees("and") || lexer.sees("or")) {
      throw lexer.unexpected();
    }
    String name = lexer.name().orElseThrow(lexer::unexpected);
    return lexer.takes("(")
        ? new Expr.Call(name, arguments(name), lexer.spanFrom(start))
        : new Expr.Name(name, lexer.spanFrom(start));
  }

  private List<Expr> arguments(String function) {
    boolean outside = decimalCommas;
    open(CallCommas.areDecimal(lexer, function));
    List<Expr> arguments = new ArrayList<>();
    if (!lexer.sees(")")) {
      do {
        int start = lexer.offset();
        Optional<String> name = lexer.argumentName();
        Expr value = expression(0);
        arguments.add(
            name.isPresent() ? new Expr.Named(name.get(), value, lexer.spanFrom(start)) : value);
      } while (lexer.takes(",") || lexer.takes(";"));
    }
    close(outside);
    return List.copyOf(arguments);
  }

  private void open(boolean decimalCommasInside) {
    if (++nesting > MOST_NESTING) {
      throw tooLarge();
    }
    decimalCommas = decimalCommasInside;
  }

  private void close(boolean decimalCommasOutside) {
    nesting--;
    decimalCommas = decimalCommasOutside;
    lexer.expect(")");
  }

  private RuntimeException tooLarge() {
    return lexer.error(FormulaCodes.TOO_LONG, 0, MOST_CHARACTERS, MOST_OPERATORS, MOST_NESTING);
  }
}
