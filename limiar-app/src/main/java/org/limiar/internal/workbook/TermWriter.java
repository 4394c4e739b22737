package org.limiar.internal.workbook;

import java.util.List;
import org.limiar.internal.compile.Rounding;
import org.limiar.internal.kernel.Op;

/** Writes the engine's margins for rounding error as spreadsheet formulas. */
final class TermWriter implements Rounding.Writer<Term> {
  static final Rounding<Term> ROUNDING = new Rounding<>(new TermWriter());

  private TermWriter() {}

  @Override
  public Term constant(double value) {
    return Term.of(value);
  }

  @Override
  public double constantOf(Term value) {
    return value.isNumber() ? value.number() : Double.NaN;
  }

  @Override
  public int cost(Term value) {
    return value.isNumber() ? 0 : value.isTimed() ? 2 : 1;
  }

  @Override
  public Term apply(Op op, List<Term> arguments) {
    Term a = arguments.get(0);
    Term b = arguments.get(arguments.size() - 1);
    // A sum stays as it is, so that the model's own number can be read beside its margin.
    boolean folds = op == Op.ABS || op == Op.MULTIPLY || op == Op.MIN || op == Op.POWER;
    if (folds && a.isNumber() && b.isNumber()) {
      double value = op.apply(a.number(), b.number(), 0);
      if (Double.isFinite(value)) {
        return Term.of(value);
      }
    }
    return switch (op) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.minus(b);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.over(b);
      case POWER -> a.raisedTo(b);
      case LESS -> a.is("<", b);
      case LESS_OR_EQUAL -> a.is("<=", b);
      case EQUAL -> a.is("=", b);
      case SELECT -> Term.call("IF", arguments);
      case ABS, MIN -> Term.call(op.name(), arguments);
      case FLOOR -> Term.call("INT", a);
      case CEIL -> Term.call("INT", a.negated()).negated();
      default -> throw new IllegalArgumentException(op.name());
    };
  }
}
