package org.limiar.internal.read;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;

/** Watches for {@code 1.234} where its writer may have meant a thousand and more. */
final class NumberStyle {
  private static final Pattern GROUPED = Pattern.compile("[1-9][0-9]{0,2}\\.[0-9]{3}");

  private final List<Problem> doubts = new ArrayList<>();
  private boolean decimalComma;
  private boolean decimalPoint;

  /** The message for a literal that reads both ways. */
  static Optional<Problem> doubt(Formula formula, Expr piece) {
    String text = formula.textOf(piece);
    if (!(piece instanceof Expr.Literal) || !GROUPED.matcher(text).matches()) {
      return Optional.empty();
    }
    String small = new BigDecimal(text).stripTrailingZeros().toPlainString();
    return Optional.of(
        Problem.error(
            "F103",
            formula.positionOf(piece),
            text,
            text.replace(".", ""),
            small.equals(text) ? text + "0" : small));
  }

  void see(Formula formula) {
    for (Expr piece : formula.pieces()) {
      if (piece instanceof Expr.Literal) {
        String text = formula.textOf(piece);
        Optional<Problem> doubt = text.contains(".") ? doubt(formula, piece) : Optional.empty();
        doubt.ifPresent(doubts::add);
        int point = text.lastIndexOf('.');
        int comma = text.lastIndexOf(',');
        decimalComma |= comma > point && comma == text.indexOf(',');
        decimalPoint |= point > comma && point == text.indexOf('.') && doubt.isEmpty();
      }
    }
  }

  /** In a file whose only plain decimals have commas, a point cannot be trusted. */
  void report(Problems problems) {
    if (decimalComma && !decimalPoint) {
      doubts.forEach(problems::add);
    }
  }
}
