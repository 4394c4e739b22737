package org.limiar.internal.structure.totals;

import java.util.Optional;
import java.util.Set;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.TimeFrame;
import org.limiar.internal.text.Position;

/** A closed-form model. */
public record Totals(Position position, Payments totals) implements Structure {
  public static final String KEY = "totals";

  @Override
  public boolean perPerson() {
    return false;
  }

  @Override
  public Set<String> names() {
    return Set.of();
  }

  @Override
  public Set<String> constantNames() {
    return Set.of();
  }

  @Override
  public Optional<TimeFrame> timeFrame() {
    return Optional.empty();
  }

  @Override
  public Optional<Cycles> discreteTime() {
    return Optional.empty();
  }

  @Override
  public Totals lasting(double length) {
    return this;
  }
}
