package org.limiar.internal.compile;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.limiar.internal.compile.Operand.Kind;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.KeyedTable;
import org.limiar.internal.model.LookupTable;

/**
 * Makes comparisons, {@code floor}, {@code ceil}, {@code round} and {@code mod} give what exact
 * fractions would, for the engines and the workbook alike. Each allows a margin for rounding error.
 * The margin is a share of the numbers that went into its operands, so {@code 1e-12 > 0} holds. It
 * is taken from the side that changes least, and so mostly stays out of the inner loops.
 *
 * @param <T> a node of the graph, or a piece of a spreadsheet formula
 */
public final class Rounding<T> {
  /**
   * The relative margin for times. They are sums of many steps, and distinct times differ by far
   * more.
   */
  private static final double TIME_TOLERANCE = 1e-13;

  /** The relative margin for other numbers: the last two bits, which spreadsheets ignore too. */
  private static final double TOLERANCE = 5e-16;

  /** Keeps whole numbers apart, however large, and the margin of an infinity finite. */
  private static final double MAX_MARGIN = 0.01;

  /** Writes plain operations. */
  public interface Writer<T> {
    T constant(double value);

    /** NaN unless it is a constant. */
    double constantOf(T value);

    /** Greater for values that are worked out more often. */
    int cost(T value);

    T apply(Op op, List<T> arguments);
  }

  private final Writer<T> writer;

  public Rounding(Writer<T> writer) {
    this.writer = writer;
  }

  /** A literal. */
  public Operand<T> number(double value) {
    Kind kind = value == Math.rint(value) ? Kind.WHOLE : Kind.GIVEN;
    return new Operand<>(writer.constant(value), kind, false, value < 0, List.of(), this::zero);
  }

  /** A value that no formula defines, such as a varied parameter. */
  public Operand<T> input(T value) {
    return new Operand<>(value, Kind.GIVEN, false, false, List.of(), this::zero);
  }

  /** A name that the model's structure keeps up to date as it runs. */
  public Operand<T> timeDependent(String name, T value) {
    Kind kind = name.equals(Cycles.CYCLE) || name.equals(Cycles.STAY) ? Kind.WHOLE : Kind.COMPUTED;
    return new Operand<>(value, kind, true, false, List.of(), this::zero);
  }

  /** A named formula. {@code keep} may store its cancelled terms, so that all uses share them. */
  public Operand<T> named(T value, Operand<T> formula, UnaryOperator<T> keep) {
    // Another value may be typed in its place, so it does not count as whole.
    Kind kind = formula.isWhole() && !formula.timed ? Kind.GIVEN : formula.kind;
    return derived(value, kind, false, List.of(formula), () -> keep.apply(formula.cancelled()));
  }

  /** A result whose error is in proportion to itself. */
  public Operand<T> result(T value, List<Operand<T>> arguments) {
    return derived(value, Kind.COMPUTED, false, arguments, this::zero);
  }

  /** A result that is a whole number, such as that of a comparison. */
  public Operand<T> truth(T value, List<Operand<T>> arguments) {
    boolean timed = arguments.stream().anyMatch(Operand::isTimed);
    return new Operand<>(value, Kind.WHOLE, timed, false, List.of(), this::zero);
  }

  public Operand<T> negation(T value, Operand<T> x) {
    return derived(value, x.kind, true, List.of(x), x::cancelled);
  }

  /** What a table gave. A line that reaches zero does so by a subtraction. */
  public Operand<T> lookedUp(T value, LookupTable table, List<Operand<T>> arguments) {
    if (table instanceof KeyedTable keyed
        && keyed.between() == KeyedTable.Between.LINEAR
        && Arrays.stream(keyed.values()).anyMatch(row -> row <= 0)) {
      double largest = Arrays.stream(keyed.values()).map(Math::abs).max().orElseThrow();
      return derived(value, Kind.COMPUTED, true, arguments, () -> writer.constant(largest));
    }
    return result(value, arguments);
  }

  /** The {@code value} of an arithmetic operator. */
  public Operand<T> of(Operator operator, T value, Operand<T> a, Operand<T> b) {
    List<Operand<T>> both = List.of(a, b);
    boolean whole = a.isWhole() && b.isWhole();
    Kind kind = whole ? Kind.WHOLE : Kind.COMPUTED;
    return switch (operator) {
      case ADD, SUBTRACT ->
          derived(
              value, kind, operator == Operator.SUBTRACT, both, () -> whole ? zero() : size(a, b));
      case MULTIPLY ->
          derived(value, kind, false, both, () -> plus(scaled(a, b.value), scaled(b, a.value)));
      case DIVIDE -> derived(value, Kind.COMPUTED, false, both, () -> ofQuotient(value, a, b));
      case POWER ->
          writer.constantOf(b.value) == 2
              ? of(Operator.MULTIPLY, value, a, a)
              : result(value, both);
      default -> truth(value, both);
    };
  }

  /** The {@code value} of a function. For {@code if}, the first argument is the test as written. */
  public Operand<T> of(Builtin function, T value, List<Operand<T>> arguments) {
    Operand<T> x = arguments.get(0);
    boolean whole = arguments.stream().allMatch(Operand::isWhole);
    Kind kind = whole ? Kind.WHOLE : Kind.COMPUTED;
    return switch (function) {
      case FLOOR, CEIL -> truth(value, arguments);
      case ABS -> derived(value, x.kind, false, arguments, x::cancelled);
      case IF -> derived(value, kind, false, arguments, () -> ofBranch(arguments));
      case MIN, MAX -> derived(value, kind, false, arguments, () -> ofChosen(value, arguments));
      case MOD ->
          derived(
              value,
              kind,
              !whole,
              arguments,
              () -> whole ? zero() : ofRemainder(x, arguments.get(1)));
      // These are flat at their peaks, where the wider margin of times would lengthen a short
      // pulse.
      case SIN, COS -> new Operand<>(value, Kind.COMPUTED, false, true, arguments, () -> size(x));
      default -> result(value, arguments);
    };
  }

  /** Whether no rounding error can change how the two compare. */
  public boolean areExact(Operand<T> a, Operand<T> b) {
    return a.kind != Kind.COMPUTED && b.kind != Kind.COMPUTED;
  }

  public T less(Operand<T> a, Operand<T> b) {
    return compare(Op.LESS, a, b);
  }

  public T lessOrEqual(Operand<T> a, Operand<T> b) {
    return compare(Op.LESS_OR_EQUAL, a, b);
  }

  public T equal(Operand<T> a, Operand<T> b) {
    T margin = margin(a, b);
    if (isZero(margin)) {
      return apply(Op.EQUAL, a.value, b.value);
    }
    return apply(Op.LESS_OR_EQUAL, abs(minus(a.value, b.value)), margin);
  }

  /** Whether rounding error may have turned a zero into a tiny number. */
  public boolean mayMissZero(Operand<T> x) {
    return x.kind == Kind.COMPUTED && x.subtracts;
  }

  public T floor(Operand<T> x) {
    return apply(Op.FLOOR, plus(x.value, margin(x)));
  }

  public T ceil(Operand<T> x) {
    return apply(Op.CEIL, minus(x.value, margin(x)));
  }

  /** It has the divisor's sign. */
  public T mod(Operand<T> x, Operand<T> divisor) {
    Operand<T> quotient = of(Operator.DIVIDE, apply(Op.DIVIDE, x.value, divisor.value), x, divisor);
    boolean whole = x.isWhole() && divisor.isWhole();
    T times = whole ? apply(Op.FLOOR, quotient.value) : floor(quotient);
    T left = minus(x.value, apply(Op.MULTIPLY, divisor.value, times));
    if (whole) {
      return left;
    }
    return apply(Op.SELECT, apply(Op.LESS, times, ceil(quotient)), left, zero());
  }

  /** What to round in place of {@code x}, so that a value just short of a half counts as a half. */
  public T beforeRounding(Operand<T> x, T decimals) {
    if (x.kind != Kind.COMPUTED) {
      return x.value;
    }
    T maxMargin = apply(Op.POWER, writer.constant(10), minus(writer.constant(-2), decimals));
    T margin = apply(Op.MIN, tolerance(size(x), x.timed), maxMargin);
    T negative = apply(Op.LESS, x.value, zero());
    T sign = apply(Op.SELECT, negative, writer.constant(-1), writer.constant(1));
    return plus(x.value, apply(Op.MULTIPLY, margin, sign));
  }

  /**
   * The argument of a table or a curve. A difference of times that is within rounding error of a
   * whole number becomes that number. Tables allow for the error of other keys themselves.
   */
  public T key(Operand<T> x) {
    if (!x.timed || !mayMissZero(x)) {
      return x.value;
    }
    T whole = apply(Op.FLOOR, plus(x.value, writer.constant(0.5)));
    T near = apply(Op.LESS_OR_EQUAL, abs(minus(x.value, whole)), margin(x.cancelled(), true));
    return apply(Op.SELECT, near, whole, x.value);
  }

  /**
   * Makes a difference of times zero if it is within rounding error of it, for functions that
   * refuse negative numbers.
   */
  public T nearZeroAsZero(Operand<T> x) {
    if (!x.timed || !mayMissZero(x)) {
      return x.value;
    }
    T near = apply(Op.LESS_OR_EQUAL, abs(x.value), margin(x.cancelled(), true));
    return apply(Op.SELECT, near, zero(), x.value);
  }

  /** The base of a power, which may be negative only if the exponent is whole. */
  public T base(Operand<T> x, Operand<T> exponent) {
    return exponent.isWhole() ? x.value : nearZeroAsZero(x);
  }

  private T compare(Op op, Operand<T> a, Operand<T> b) {
    T margin = margin(a, b);
    boolean strict = op == Op.LESS;
    return writer.cost(a.value) < writer.cost(b.value)
        ? apply(op, strict ? plus(a.value, margin) : minus(a.value, margin), b.value)
        : apply(op, a.value, strict ? minus(b.value, margin) : plus(b.value, margin));
  }

  private T margin(Operand<T> a, Operand<T> b) {
    return areExact(a, b) ? zero() : margin(size(a, b), a.timed || b.timed);
  }

  private T margin(Operand<T> x) {
    return x.kind == Kind.COMPUTED ? margin(size(x), x.timed) : zero();
  }

  private T margin(T size, boolean timed) {
    return apply(Op.MIN, tolerance(size, timed), writer.constant(MAX_MARGIN));
  }

  private T tolerance(T size, boolean timed) {
    return apply(Op.MULTIPLY, size, writer.constant(timed ? TIME_TOLERANCE : TOLERANCE));
  }

  private T size(Operand<T> x) {
    return plus(abs(x.value), x.cancelled());
  }

  /** Where two numbers nearly cancel they are of one size, so either stands for both. */
  private T size(Operand<T> a, Operand<T> b) {
    T steadier = writer.cost(a.value) < writer.cost(b.value) ? a.value : b.value;
    return plus(abs(steadier), plus(a.cancelled(), b.cancelled()));
  }

  private T ofQuotient(T value, Operand<T> a, Operand<T> b) {
    T numerator = plus(a.cancelled(), scaled(b, value));
    return isZero(numerator) ? numerator : apply(Op.DIVIDE, numerator, abs(b.value));
  }

  private T ofBranch(List<Operand<T>> arguments) {
    return either(
        arguments.get(0).value, arguments.get(1).cancelled(), arguments.get(2).cancelled());
  }

  private T ofRemainder(Operand<T> x, Operand<T> divisor) {
    return plus(size(x), scaled(divisor, apply(Op.DIVIDE, x.value, divisor.value)));
  }

  /** Only the chosen argument counts: {@code max(0, time - 1e99)} is an exact 0. */
  private T ofChosen(T value, List<Operand<T>> arguments) {
    T sum = zero();
    for (Operand<T> argument : arguments) {
      if (!isZero(argument.cancelled())) {
        T chosen = apply(Op.EQUAL, argument.value, value);
        sum = plus(sum, either(chosen, argument.cancelled(), zero()));
      }
    }
    return sum;
  }

  private Operand<T> derived(
      T value, Kind kind, boolean subtracts, List<Operand<T>> parts, Supplier<T> rule) {
    boolean timed = false;
    boolean negative = subtracts;
    for (Operand<T> part : parts) {
      timed |= part.timed;
      negative |= part.subtracts;
    }
    return new Operand<>(value, kind, timed, negative, parts, rule);
  }

  private T scaled(Operand<T> x, T factor) {
    return isZero(x.cancelled()) ? zero() : apply(Op.MULTIPLY, x.cancelled(), abs(factor));
  }

  private T either(T test, T yes, T no) {
    return yes.equals(no) ? yes : apply(Op.SELECT, test, yes, no);
  }

  private T plus(T a, T b) {
    return isZero(a) ? b : isZero(b) ? a : apply(Op.ADD, a, b);
  }

  private T minus(T a, T b) {
    return isZero(b) ? a : apply(Op.SUBTRACT, a, b);
  }

  private T abs(T x) {
    return apply(Op.ABS, x);
  }

  private T zero() {
    return writer.constant(0);
  }

  private boolean isZero(T x) {
    return writer.constantOf(x) == 0;
  }

  @SafeVarargs
  @SuppressWarnings("varargs")
  private T apply(Op op, T... arguments) {
    return writer.apply(op, List.of(arguments));
  }
}
