package org.limiar.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.WrittenNumber;
import org.limiar.internal.text.code.FormulaCodes;

/** Parses one formula by precedence climbing. */
final class Parser {
  private static final int MAX_CHARACTERS = 20_000;
  private static final int MAX_NESTING = 100;

  /** Bounds the depth of the tree, which later stages walk by recursion. */
  private static final int MAX_OPERATORS = 1_000;

  /** Bounds this parser's own recursion, which signs and operators deepen as brackets do. */
  private static final int MAX_DEPTH = 5 * MAX_NESTING;

  private final Lexer lexer;

  /** Whether a comma between digits is a decimal mark: at the top, and in each open bracket. */
  private final Deque<Boolean> decimalCommas = new ArrayDeque<>(List.of(true));

  private int depth;
  private int operators;

  Parser(String text, Position position) {
    lexer = new Lexer(text, position);
  }

  Expr formula() {
    if (lexer.text().length() > MAX_CHARACTERS) {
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

  private Expr expression(int minPrecedence) {
    if (++depth > MAX_DEPTH) {
      throw tooLarge();
    }
    int start = lexer.offset();
    Expr left = operand();
    boolean compared = false;
    Operator operator;
    while ((operator = nextOperator(minPrecedence)) != null) {
      if (compared && operator.isComparison()) {
        throw lexer.error(FormulaCodes.CHAINED_COMPARISON, start);
      }
      if (++operators > MAX_OPERATORS) {
        throw tooLarge();
      }
      compared = operator.isComparison();
      Expr right = expression(operator.precedence() + (operator == Operator.POWER ? 0 : 1));
      left = new Expr.Binary(operator, left, right, lexer.spanFrom(start));
    }
    depth--;
    return left;
  }

  private @Nullable Operator nextOperator(int minPrecedence) {
    for (Operator operator : Operator.values()) {
      if (operator.precedence() >= minPrecedence && lexer.accept(operator)) {
        return operator;
      }
    }
    return null;
  }

  private Expr operand() {
    int start = lexer.offset();
    if (lexer.accept("-")) {
      return new Expr.Negation(expression(Operator.NEGATION), lexer.spanFrom(start));
    }
    if (lexer.accept("+")) {
      return expression(Operator.NEGATION);
    }
    if (lexer.accept("not")) {
      return new Expr.Not(expression(Operator.NOT), lexer.spanFrom(start));
    }
    if (lexer.accept("(")) {
      open(true);
      Expr inner = expression(0);
      close();
      return inner;
    }
    Optional<Expr> value = lexer.number(decimalCommas.element()).or(lexer::label);
    if (value.isPresent()) {
      return value.get();
    }
    if (lexer.nextIs("and") || lexer.nextIs("or")) {
      throw lexer.unexpected();
    }
    String name = lexer.name().orElseThrow(lexer::unexpected);
    return lexer.accept("(")
        ? new Expr.Call(name, arguments(name), lexer.spanFrom(start))
        : new Expr.Name(name, lexer.spanFrom(start));
  }

  private List<Expr> arguments(String function) {
    open(CallCommas.areDecimal(lexer, function));
    List<Expr> arguments = new ArrayList<>();
    if (!lexer.nextIs(")")) {
      do {
        int start = lexer.offset();
        Optional<String> name = lexer.argumentName();
        Expr value = expression(0);
        arguments.add(
            name.isPresent() ? new Expr.Named(name.get(), value, lexer.spanFrom(start)) : value);
      } while (lexer.accept(",") || lexer.accept(";"));
    }
    close();
    return List.copyOf(arguments);
  }

  private void open(boolean decimalCommasInside) {
    if (decimalCommas.size() > MAX_NESTING) {
      throw tooLarge();
    }
    decimalCommas.push(decimalCommasInside);
  }

  private void close() {
    decimalCommas.pop();
    lexer.expect(")");
  }

  private RuntimeException tooLarge() {
    return lexer.error(FormulaCodes.TOO_LONG, 0, MAX_CHARACTERS, MAX_OPERATORS, MAX_NESTING);
  }
}
