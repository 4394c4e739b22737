package org.limiar.internal.model;

import java.util.List;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/** A formula that the file names, or a plain value in a {@code set}. */
public record NamedFormula(String name, Position position, Formula formula) implements Definition {
  /** Fixes {@code name} at a number that Limiar chose. */
  public static NamedFormula of(String name, double value) {
    return new NamedFormula(name, Position.NOWHERE, Formula.of(value, Position.NOWHERE));
  }

  @Override
  public List<Formula> formulas() {
    return List.of(formula);
  }
}
