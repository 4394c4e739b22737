package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/** Something that formulas refer to by name. */
public sealed interface Definition extends Serializable
    permits Parameter, NamedFormula, LookupTable {
  String name();

  Position position();

  /** The formulas that give its base value. */
  List<Formula> formulas();

  default Quantity quantity() {
    return Quantity.UNKNOWN;
  }
}
