package org.limiar.internal.model;

import org.limiar.internal.text.Position;

/** A closed-form model. */
public record Totals(Position position, Payments totals) implements Structure {
  @Override
  public boolean perPerson() {
    return false;
  }
}
