package org.limiar.internal.kernel;

/** What a node does. {@link #apply} is the definition that every faster path must match. */
public enum Op {
  CONSTANT,
  INPUT,
  CALL,
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  LESS,
  LESS_OR_EQUAL,
  EQUAL,
  /** The second argument if the first is not zero, else the third. */
  SELECT,
  NEGATE,
  ABS,
  EXP,
  LOG,
  SQRT,
  FLOOR,
  CEIL,
  SIN,
  COS,
  /** See {@link QuickExp}. Only {@link Graph} chooses it, for its inner loops. */
  QUICK_EXP,
  /** The second argument to the power of the third, given the logarithm of that as the first. */
  QUICK_POWER;

  /** Arguments that the operation does not have are ignored. */
  public double apply(double a, double b, double c) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> power(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case LESS -> less(a, b);
      case LESS_OR_EQUAL -> lessOrEqual(a, b);
      case EQUAL -> equal(a, b);
      case SELECT -> select(a, b, c);
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SQRT -> Math.sqrt(a);
      case FLOOR -> Math.floor(a);
      case CEIL -> Math.ceil(a);
      case SIN -> Math.sin(a);
      case COS -> Math.cos(a);
      case QUICK_EXP -> QuickExp.exp(a);
      case QUICK_POWER -> QuickExp.power(a, b, c);
      case CONSTANT, INPUT, CALL -> throw new IllegalStateException(name());
    };
  }

  /** Whether the JIT of Java 17 vectorises a loop that has it. */
  boolean vectorises() {
    return switch (this) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MIN, MAX, NEGATE, ABS, SQRT, FLOOR, CEIL -> true;
      default -> false;
    };
  }

  /** {@code Math.pow(NaN, 0)} is 1, which would hide a fault. */
  static double power(double a, double b) {
    return Double.isNaN(a) ? a : Math.pow(a, b);
  }

  static double less(double a, double b) {
    return a < b ? 1 : a >= b ? 0 : Double.NaN;
  }

  static double lessOrEqual(double a, double b) {
    return a <= b ? 1 : a > b ? 0 : Double.NaN;
  }

  static double equal(double a, double b) {
    return a == b ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
  }

  static double select(double test, double yes, double no) {
    return test == 0 ? no : Double.isNaN(test) ? test : yes;
  }
}
