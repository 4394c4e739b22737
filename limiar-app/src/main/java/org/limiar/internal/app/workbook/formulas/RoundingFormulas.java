package org.limiar.internal.app.workbook.formulas;

import java.util.List;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.compile.Rounding;
import org.limiar.internal.kernel.Op;

/** Writes the engine's margins for rounding error as spreadsheet formulas. */
final class RoundingFormulas implements Rounding.Writer<CellFormula> {
  static final Rounding<CellFormula> ROUNDING = new Rounding<>(new RoundingFormulas());

  private RoundingFormulas() {}

  @Override
  public CellFormula constant(double value) {
    return CellFormula.of(value);
  }

  @Override
  public double constantOf(CellFormula value) {
    return value.isNumber() ? value.number() : Double.NaN;
  }

  @Override
  public int cost(CellFormula value) {
    return value.isNumber() ? 0 : value.isTimed() ? 2 : 1;
  }

  @Override
  public CellFormula apply(Op op, List<CellFormula> arguments) {
    CellFormula a = arguments.get(0);
    CellFormula b = arguments.get(arguments.size() - 1);
    // A sum stays as it is, so that the model's own number can be read beside its margin.
    boolean folds = op == Op.ABS || op == Op.MULTIPLY || op == Op.MIN || op == Op.POWER;
    if (folds && a.isNumber() && b.isNumber()) {
      double value = op.apply(a.number(), b.number(), 0);
      if (Double.isFinite(value)) {
        return CellFormula.of(value);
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
      case SELECT -> CellFormula.call("IF", arguments);
      case ABS, MIN -> CellFormula.call(op.name(), arguments);
      case FLOOR -> CellFormula.call("INT", a);
      case CEIL -> CellFormula.call("INT", a.negated()).negated();
      default -> throw new IllegalArgumentException(op.name());
    };
  }
}
