package org.limiar.internal.app.workbook.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.text.Position;

/**
 * A piece of a spreadsheet formula, bracketed only where a spreadsheet needs it.
 *
 * @param text in which {@link #ROW} and {@link #ROW_ABOVE} stand for row numbers, and a {@link
 *     SheetColumn} for a column that is still to be made
 */
public record CellFormula(String text, Precedence precedence) {
  public static final String ROW = "\u0001";
  static final String ROW_ABOVE = "\u0002";
  public static final CellFormula ZERO = of(0);
  public static final CellFormula ONE = of(1);
  public static final CellFormula TRUE = reference("TRUE");

  /** Well past what a cell takes, so that nested look-ups cannot grow without end. */
  private static final int LONGEST = 1 << 20;

  private static final int MOST_ARGUMENTS = 255;

  /** A cell takes 8,192 characters and 64 levels, and a margin repeats its operand ten times. */
  private static final int LARGE = 600;

  private static final int DEEP = 30;

  /** The precedence of its outermost operation, lowest first. */
  enum Precedence {
    TEST,
    SUM,
    PRODUCT,
    POWER,
    CALL,
    NUMBER,
    REFERENCE
  }

  public CellFormula {
    if (text.length() > LONGEST) {
      throw new NotLiveException(WorkbookCodes.FORMULA_TOO_LONG, Position.NOWHERE);
    }
  }

  public static CellFormula of(double value) {
    String text =
        value == (long) value && Math.abs(value) < 1e15
            ? Long.toString((long) value)
            : Double.toString(value).replace(".0E", "E");
    return new CellFormula(text, Precedence.NUMBER);
  }

  public static CellFormula reference(String text) {
    return new CellFormula(text, Precedence.REFERENCE);
  }

  public static CellFormula quoted(String words) {
    return new CellFormula('"' + words.replace("\"", "\"\"") + '"', Precedence.CALL);
  }

  public static CellFormula call(String function, CellFormula... arguments) {
    return call(function, List.of(arguments));
  }

  /** A call with more arguments than a spreadsheet takes is split into several. */
  public static CellFormula call(String function, List<CellFormula> arguments) {
    if (arguments.size() > MOST_ARGUMENTS && function.equals("CHOOSE")) {
      CellFormula index = arguments.get(0);
      CellFormula first = of(MOST_ARGUMENTS - 1);
      List<CellFormula> rest = new ArrayList<>(arguments.subList(MOST_ARGUMENTS, arguments.size()));
      rest.add(0, index.minus(first));
      return when(
          index.is("<=", first),
          call(function, arguments.subList(0, MOST_ARGUMENTS)),
          call(function, rest));
    }
    if (arguments.size() > MOST_ARGUMENTS && List.of("MIN", "MAX", "SUM").contains(function)) {
      return gathered(function, arguments, UnaryOperator.identity());
    }
    String list = String.join(",", arguments.stream().map(CellFormula::text).toList());
    return new CellFormula(function + "(" + list + ")", Precedence.CALL);
  }

  /** MIN, MAX or SUM of any number of terms, in groups for which {@code keep} may find cells. */
  public static CellFormula gathered(
      String function, List<CellFormula> terms, UnaryOperator<CellFormula> keep) {
    List<CellFormula> groups = new ArrayList<>();
    int from = 0;
    int length = 0;
    for (int i = 0; i < terms.size(); i++) {
      if (i - from == MOST_ARGUMENTS || (length > 4 * LARGE && i - from > 1)) {
        groups.add(keep.apply(call(function, terms.subList(from, i))));
        from = i;
        length = 0;
      }
      length += SheetColumn.approximate(terms.get(i).text).length();
    }
    CellFormula last = call(function, terms.subList(from, terms.size()));
    if (groups.isEmpty()) {
      return last;
    }
    groups.add(keep.apply(last));
    return gathered(function, groups, keep);
  }

  public static CellFormula when(CellFormula test, CellFormula then, CellFormula otherwise) {
    return call("IF", test, then, otherwise);
  }

  public static CellFormula sum(CellFormula... terms) {
    return sum(List.of(terms));
  }

  /** Leaves out zeros. */
  public static CellFormula sum(List<CellFormula> terms) {
    return terms.stream().filter(term -> !term.equals(ZERO)).reduce(CellFormula::plus).orElse(ZERO);
  }

  /** What other shares leave of 1. */
  public static CellFormula rest(List<CellFormula> others) {
    return others.isEmpty() ? ONE : ONE.minus(sum(others));
  }

  /** Leaves out ones, and is zero if a factor is. */
  public static CellFormula product(CellFormula... factors) {
    Stream<CellFormula> kept = Stream.of(factors).filter(factor -> !factor.equals(ONE));
    return List.of(factors).contains(ZERO) ? ZERO : kept.reduce(CellFormula::times).orElse(ONE);
  }

  public CellFormula plus(CellFormula other) {
    return infix("+", other, Precedence.SUM);
  }

  public CellFormula minus(CellFormula other) {
    return infix("-", other, Precedence.SUM);
  }

  public CellFormula times(CellFormula other) {
    return infix("*", other, Precedence.PRODUCT);
  }

  public CellFormula over(CellFormula other) {
    return infix("/", other, Precedence.PRODUCT);
  }

  /** Spreadsheets read {@code a^b^c} from the left, so both sides are bracketed. */
  public CellFormula raisedTo(CellFormula other) {
    return new CellFormula(
        asOperand(Precedence.POWER) + "^" + other.asOperand(Precedence.POWER), Precedence.POWER);
  }

  /** Spreadsheets read {@code -2^2} as 4, so a power is bracketed. */
  public CellFormula negated() {
    return isNumber()
        ? of(-number())
        : new CellFormula("-" + asOperand(Precedence.POWER), Precedence.PRODUCT);
  }

  /** A comparison, such as {@code is("<", limit)}. */
  public CellFormula is(String relation, CellFormula other) {
    return new CellFormula(text + relation + other.text, Precedence.TEST);
  }

  /** Whether a formula that builds on it might not fit in a cell. */
  public boolean isLarge() {
    String own = SheetColumn.approximate(text);
    return own.length() > LARGE || depth(own) > DEEP;
  }

  /** How deeply the brackets of a formula are nested. */
  static int depth(String formula) {
    int deepest = 0;
    for (int at = 0, depth = 0; at < formula.length(); at++) {
      depth += formula.charAt(at) == '(' ? 1 : formula.charAt(at) == ')' ? -1 : 0;
      deepest = Math.max(deepest, depth);
    }
    return deepest;
  }

  public boolean isNumber() {
    return precedence == Precedence.NUMBER;
  }

  public double number() {
    return Double.parseDouble(text);
  }

  public boolean isReference() {
    return precedence == Precedence.REFERENCE;
  }

  /** Whether it has another value in each row, which is to say in each cycle. */
  public boolean isTimed() {
    return text.contains(ROW) || text.contains(ROW_ABOVE);
  }

  /** Its value one cycle earlier. */
  public CellFormula earlier() {
    return new CellFormula(text.replace(ROW, ROW_ABOVE), precedence);
  }

  /** The range from the first of these cells to the last. */
  public static CellFormula range(List<CellFormula> cells) {
    return cells.get(0).through(cells.get(cells.size() - 1));
  }

  /** The range from this cell to another of the same sheet. */
  public CellFormula through(CellFormula last) {
    String end = last.text.substring(last.text.lastIndexOf('!') + 1);
    return equals(last) ? this : reference(text + ":" + end);
  }

  private CellFormula infix(String symbol, CellFormula other, Precedence own) {
    String left = precedence.compareTo(own) < 0 ? "(" + text + ")" : text;
    return new CellFormula(left + symbol + other.asOperand(own), own);
  }

  private String asOperand(Precedence outer) {
    return precedence.compareTo(outer) <= 0 || text.startsWith("-") ? "(" + text + ")" : text;
  }
}
