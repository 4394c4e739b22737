package org.limiar.internal.model;

import java.io.Serializable;
import java.util.Set;
import org.limiar.internal.text.Position;

/** How inputs become totals: a Markov model, a tree, a transmission model or closed forms. */
public interface Structure extends Serializable {
  Position position();

  /** Whether its totals are for one person, and so may be scaled by the population. */
  boolean perPerson();

  /** The key that says how long it runs, which a scenario may set too; empty if it has no time. */
  default String lengthKey() {
    return "";
  }

  /** The value of its {@link #lengthKey}. */
  default double length() {
    return 0;
  }

  /** With another value for its {@link #lengthKey}. */
  default Structure lasting(double length) {
    return this;
  }

  /** The names that it gives to formulas as it runs, which nothing else may be called. */
  default Set<String> names() {
    return Set.of();
  }
}
