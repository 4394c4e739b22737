package org.limiar.internal.model;

import java.io.Serializable;
import org.limiar.internal.text.Position;

/** A part of the population with inputs of its own. */
public record Subgroup(String name, Position position, String label, double weight, Definitions set)
    implements Serializable {
  public Subgroup withSet(Definitions other) {
    return new Subgroup(name, position, label, weight, other);
  }
}
