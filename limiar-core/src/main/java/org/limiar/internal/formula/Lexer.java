package org.limiar.internal.formula;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.WrittenNumber;
import org.limiar.internal.text.code.FormulaCodes;

/** Reads the names, numbers, symbols and quoted labels of a formula. */
final class Lexer {
  private static final Pattern CURRENCY = Pattern.compile("(R\\$|US\\$|[$£€]) *(?=[0-9])");
  private static final Pattern NUMBER_TAIL = Pattern.compile("([eE][-+]?[0-9]+)?( *%)?");

  private final String text;
  private final Position position;
  private int at;

  Lexer(String text, Position position) {
    // Undoes the substitutions of word processors, one character for one, so offsets are kept.
    this.text =
        text.replace('−', '-')
            .replace('–', '-')
            .replace('—', '-')
            .replace('‑', '-')
            .replace('‘', '\'')
            .replace('×', '*')
            .replace('÷', '/')
            .replace('“', '"')
            .replace('”', '"');
    this.position = position;
  }

  String text() {
    return text;
  }

  /** The offset of the next piece. */
  int offset() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** From {@code start} to the end of what was last read. */
  Expr.Span spanFrom(int start) {
    int end = at;
    while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return new Expr.Span(start, end);
  }

  boolean atEnd() {
    return offset() == text.length();
  }

  boolean nextIs(String symbol) {
    return text.startsWith(symbol, offset())
        && (!Character.isLetter(symbol.charAt(0)) || endOfName(text, at) == at + symbol.length());
  }

  /** As typed, or as one of the signs that a word processor offers. */
  boolean accept(Operator operator) {
    return accept(operator.symbol())
        || switch (operator) {
          case LESS_OR_EQUAL -> accept("≤");
          case GREATER_OR_EQUAL -> accept("≥");
          case UNEQUAL -> accept("≠");
          default -> false;
        };
  }

  boolean accept(String symbol) {
    boolean seen = nextIs(symbol);
    at += seen ? symbol.length() : 0;
    return seen;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw unexpected();
    }
  }

  Optional<String> name() {
    int start = offset();
    at = endOfName(text, start);
    return at == start ? Optional.empty() : Optional.of(text.substring(start, at));
  }

  /** Reads {@code name=}, if that is what comes next. */
  Optional<String> argumentName() {
    int start = offset();
    Optional<String> name = name();
    if (name.isPresent() && !nextIs("==") && accept("=")) {
      return name;
    }
    at = start;
    return Optional.empty();
  }

  /** Passes over one character. */
  char skip() {
    return text.charAt(at++);
  }

  /** Whether a label comes next, with its closing quote. */
  boolean seesLabel() {
    return (nextIs("\"") || nextIs("'")) && endOfLabel(at) >= 0;
  }

  Optional<Expr> label() {
    int start = offset();
    if (!nextIs("\"") && !nextIs("'")) {
      return Optional.empty();
    }
    int close = endOfLabel(start);
    at = close < 0 ? text.length() : close + 1;
    if (close < 0) {
      throw unexpected();
    }
    return Optional.of(new Expr.Label(text.substring(start + 1, close), spanFrom(start)));
  }

  /** Passes over a number, sound or not, if one comes next. */
  boolean skipsNumber(boolean decimalCommas) {
    Matcher currency = CURRENCY.matcher(text).region(offset(), text.length());
    int digits = currency.lookingAt() ? currency.end() : at;
    int end = endOfDigits(text, digits, decimalCommas);
    if (end == digits) {
      return false;
    }
    Matcher tail = NUMBER_TAIL.matcher(text).region(end, text.length());
    at = tail.lookingAt() ? tail.end() : end;
    return true;
  }

  Optional<Expr> number(boolean decimalCommas) {
    int start = offset();
    if (!skipsNumber(decimalCommas)) {
      return Optional.empty();
    }
    String written = text.substring(start, at);
    WrittenNumber number =
        WrittenNumber.of(written).orElseThrow(() -> error(FormulaCodes.BAD_NUMBER, start, written));
    return Optional.of(literal(number, spanFrom(start)));
  }

  /** A bare {@code 1.234} is a YAML number; with a comma or a currency it could be either. */
  Expr literal(WrittenNumber number, Expr.Span span) {
    String written = text.substring(span.start(), span.end());
    if (number.isAmbiguous() && (written.contains(",") || number.hasCurrency())) {
      String withComma = plain(number.withComma());
      String withPoint = plain(number.withPoint());
      throw error(FormulaCodes.AMBIGUOUS_NUMBER, span.start(), written, withComma, withPoint);
    }
    if (!Double.isFinite(number.value())) {
      throw error(FormulaCodes.BAD_NUMBER, span.start(), written);
    }
    return new Expr.Literal(number.value(), span);
  }

  ProblemException unexpected() {
    if (atEnd()) {
      return error(FormulaCodes.UNEXPECTED_END, at);
    }
    int end = Math.max(endOfName(text, at), endOfDigits(text, at, false));
    String piece = text.substring(at, Math.max(end, text.offsetByCodePoints(at, 1)));
    Problem problem = FormulaCodes.UNEXPECTED_TEXT.error(Formula.shifted(position, at), piece);
    boolean unit =
        Character.isLetter(piece.charAt(0)) && WrittenNumber.of(text.substring(0, at)).isPresent();
    return (unit ? problem.withHint(Message.of("read.number_then_word")) : problem).exception();
  }

  /** The offset of the quote that closes the one at {@code start}; -1 if there is none. */
  private int endOfLabel(int start) {
    int close = text.indexOf(text.charAt(start), start + 1);
    return close < 0 && text.charAt(start) == '\'' ? text.indexOf('’', start + 1) : close;
  }

  ProblemException error(Code code, int offset, Object... arguments) {
    return code.exception(Formula.shifted(position, offset), arguments);
  }

  /** Dots may stand inside a name, as in R. */
  static int endOfName(String text, int start) {
    int end = start;
    while (end < text.length()) {
      char c = text.charAt(end);
      boolean inner =
          isDigit(text, end)
              || (c == '.'
                  && end + 1 < text.length()
                  && Character.isLetterOrDigit(text.charAt(end + 1)));
      if (!Character.isLetter(c) && c != '_' && !(inner && end > start)) {
        break;
      }
      end++;
    }
    return end;
  }

  static int endOfDigits(String text, int start, boolean withCommas) {
    int end = start;
    while (isDigit(text, end)
        || text.startsWith(".", end)
        || (withCommas && end > start && text.startsWith(",", end) && isDigit(text, end + 1))) {
      end++;
    }
    return end;
  }

  static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
