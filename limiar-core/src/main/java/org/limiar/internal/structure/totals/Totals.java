package org.limiar.internal.structure.totals;

import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Structure;
import org.limiar.internal.text.Position;

/** A closed-form model. */
public record Totals(Position position, Payments totals) implements Structure {
  @Override
  public boolean perPerson() {
    return false;
  }
}
