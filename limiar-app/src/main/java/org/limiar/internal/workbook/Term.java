package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.text.Position;

/**
 * A piece of a spreadsheet formula, bracketed only where a spreadsheet needs it.
 *
 * @param text in which {@link #ROW} and {@link #ROW_ABOVE} stand for row numbers, and a {@link
 *     Column} for a column that is still to be made
 */
record Term(String text, Binding binding) {
  static final String ROW = "\u0001";
  static final String ROW_ABOVE = "\u0002";
  static final Term ZERO = of(0);
  static final Term ONE = of(1);

  /** Well past what a cell takes, so that nested look-ups cannot grow without end. */
  private static final int LONGEST = 1 << 20;

  private static final int MOST_ARGUMENTS = 255;

  /** A cell takes 8,192 characters and 64 levels, and a margin repeats its operand ten times. */
  private static final int LARGE = 600;

  private static final int DEEP = 30;

  /** What holds a term together, loosest first. */
  enum Binding {
    TEST,
    SUM,
    PRODUCT,
    POWER,
    CALL,
    NUMBER,
    REFERENCE
  }

  Term {
    if (text.length() > LONGEST) {
      throw new NotLive("X104", Position.NOWHERE);
    }
  }

  static Term of(double value) {
    String text =
        value == (long) value && Math.abs(value) < 1e15
            ? Long.toString((long) value)
            : Double.toString(value).replace(".0E", "E");
    return new Term(text, Binding.NUMBER);
  }

  static Term reference(String text) {
    return new Term(text, Binding.REFERENCE);
  }

  static Term quoted(String words) {
    return new Term('"' + words.replace("\"", "\"\"") + '"', Binding.CALL);
  }

  static Term call(String function, Term... arguments) {
    return call(function, List.of(arguments));
  }

  static Term call(String function, List<Term> arguments) {
    if (arguments.size() > MOST_ARGUMENTS && function.equals("CHOOSE")) {
      Term index = arguments.get(0);
      Term first = of(MOST_ARGUMENTS - 1);
      List<Term> rest = new ArrayList<>(arguments.subList(MOST_ARGUMENTS, arguments.size()));
      rest.add(0, index.minus(first));
      return when(
          index.is("<=", first),
          call(function, arguments.subList(0, MOST_ARGUMENTS)),
          call(function, rest));
    }
    if (arguments.size() > MOST_ARGUMENTS && List.of("MIN", "MAX", "SUM").contains(function)) {
      return gathered(function, arguments, UnaryOperator.identity());
    }
    return new Term(
        arguments.stream().map(Term::text).collect(Collectors.joining(",", function + "(", ")")),
        Binding.CALL);
  }

  /** MIN, MAX or SUM of any number of terms, in groups for which {@code keep} may find cells. */
  static Term gathered(String function, List<Term> terms, UnaryOperator<Term> keep) {
    List<Term> groups = new ArrayList<>();
    int from = 0;
    int length = 0;
    for (int i = 0; i < terms.size(); i++) {
      if (i - from == MOST_ARGUMENTS || (length > 4 * LARGE && i - from > 1)) {
        groups.add(keep.apply(call(function, terms.subList(from, i))));
        from = i;
        length = 0;
      }
      length += Column.outline(terms.get(i).text).length();
    }
    Term last = call(function, terms.subList(from, terms.size()));
    if (groups.isEmpty()) {
      return last;
    }
    groups.add(keep.apply(last));
    return gathered(function, groups, keep);
  }

  static Term when(Term test, Term then, Term otherwise) {
    return call("IF", test, then, otherwise);
  }

  /** Leaves out zeros. */
  static Term sum(List<Term> terms) {
    return terms.stream().filter(term -> !term.equals(ZERO)).reduce(Term::plus).orElse(ZERO);
  }

  /** Leaves out ones, and is zero if a factor is. */
  static Term product(Term... factors) {
    return List.of(factors).contains(ZERO)
        ? ZERO
        : Stream.of(factors).filter(term -> !term.equals(ONE)).reduce(Term::times).orElse(ONE);
  }

  Term plus(Term other) {
    return infix("+", other, Binding.SUM);
  }

  Term minus(Term other) {
    return infix("-", other, Binding.SUM);
  }

  Term times(Term other) {
    return infix("*", other, Binding.PRODUCT);
  }

  Term over(Term other) {
    return infix("/", other, Binding.PRODUCT);
  }

  /** Spreadsheets read {@code a^b^c} from the left, so both sides are bracketed. */
  Term raisedTo(Term other) {
    return new Term(above(Binding.POWER) + "^" + other.above(Binding.POWER), Binding.POWER);
  }

  /** Spreadsheets read {@code -2^2} as 4, so a power is bracketed. */
  Term negated() {
    return isNumber() ? of(-number()) : new Term("-" + above(Binding.POWER), Binding.PRODUCT);
  }

  /** A comparison, such as {@code is("<", limit)}. */
  Term is(String relation, Term other) {
    return new Term(text + relation + other.text, Binding.TEST);
  }

  /** Whether a formula that builds on it might not fit in a cell. */
  boolean isLarge() {
    String own = Column.outline(text);
    int depth = 0;
    for (int at = 0; at < own.length() && depth <= DEEP; at++) {
      depth += own.charAt(at) == '(' ? 1 : own.charAt(at) == ')' ? -1 : 0;
    }
    return own.length() > LARGE || depth > DEEP;
  }

  boolean isNumber() {
    return binding == Binding.NUMBER;
  }

  double number() {
    return Double.parseDouble(text);
  }

  boolean isReference() {
    return binding == Binding.REFERENCE;
  }

  /** Whether it has another value in each row, which is to say in each cycle. */
  boolean isTimed() {
    return text.contains(ROW) || text.contains(ROW_ABOVE);
  }

  /** Its value one cycle earlier. */
  Term earlier() {
    return new Term(text.replace(ROW, ROW_ABOVE), binding);
  }

  /** The range from this cell to another of the same sheet. */
  Term through(Term last) {
    return equals(last)
        ? this
        : reference(text + ":" + last.text.substring(last.text.lastIndexOf('!') + 1));
  }

  private Term infix(String symbol, Term other, Binding own) {
    String left = binding.compareTo(own) < 0 ? "(" + text + ")" : text;
    return new Term(left + symbol + other.above(own), own);
  }

  private String above(Binding outer) {
    return binding.compareTo(outer) <= 0 || text.startsWith("-") ? "(" + text + ")" : text;
  }
}
