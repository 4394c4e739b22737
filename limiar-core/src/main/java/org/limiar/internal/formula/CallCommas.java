package org.limiar.internal.formula;

import java.util.Optional;
import org.limiar.internal.text.WrittenNumber;
import org.limiar.internal.text.code.FormulaCodes;

/** Decides whether a comma between digits in a call is a decimal mark or separates arguments. */
final class CallCommas {
  private CallCommas() {}

  /**
   * True if the call that has just opened uses decimal commas: it separates its arguments with
   * semicolons, or names them, or only then has the right number of them.
   */
  static boolean areDecimal(Lexer lexer, String function) {
    String text = lexer.text();
    int commas = 0;
    int betweenDigits = 0;
    int firstAt = 0;
    boolean leadingZero = false;
    int depth = 0;
    int at = lexer.offset();
    while (at < text.length() && depth >= 0) {
      char c = text.charAt(at);
      int next = Math.max(at + 1, Lexer.endOfName(text, at));
      if (c == '"' || c == '\'') {
        int close = text.indexOf(c, at + 1);
        next = close < 0 ? text.length() : close + 1;
      } else if (c == '(' || c == '[') {
        depth++;
      } else if (c == ')' || c == ']') {
        depth--;
      } else if (depth == 0 && (c == ';' || namesAnArgument(text, at))) {
        return true;
      } else if (depth == 0 && c == ',') {
        commas++;
      } else if (depth == 0 && Lexer.isDigit(text, at)) {
        next = Lexer.endOfDigits(text, at, true);
        String digits = text.substring(at, next);
        commas += digits.length() - digits.replace(",", "").length();
        boolean padded = digits.matches(".*,0[0-9].*");
        leadingZero |= padded;
        if (padded || readsWithComma(digits)) {
          firstAt = betweenDigits == 0 ? at : firstAt;
          betweenDigits++;
        }
      }
      at = next;
    }
    if (betweenDigits == 0) {
      return false;
    }
    String first = text.substring(firstAt, Lexer.endOfDigits(text, firstAt, true));
    // Any other name may be a table of the model, with any number of keys.
    Optional<Builtin> builtin = Builtin.named(function).filter(Builtin::isReserved);
    boolean fitsAsSeparators = builtin.isEmpty() || builtin.get().accepts(commas + 1);
    boolean fitsAsDecimals =
        builtin.isPresent() && builtin.get().accepts(commas + 1 - betweenDigits);
    // In spreadsheets and in R, log(8,2) is a logarithm in base 2.
    boolean likeABase = function.equals("log") && first.matches("[1-9][0-9]*,(2|10)");
    if (likeABase || (fitsAsSeparators && (fitsAsDecimals || leadingZero))) {
      String decimal = first.replace(',', '.');
      String separated = first.replace(",", ", ");
      throw lexer.error(FormulaCodes.AMBIGUOUS_COMMA, firstAt, first, decimal, separated);
    }
    return fitsAsDecimals;
  }

  private static boolean readsWithComma(String digits) {
    return digits.contains(",")
        && WrittenNumber.of(digits).filter(number -> !Double.isNaN(number.withComma())).isPresent();
  }

  private static boolean namesAnArgument(String text, int at) {
    return text.charAt(at) == '='
        && "=<>!".indexOf(text.charAt(at - 1)) < 0
        && !text.startsWith("==", at);
  }
}
