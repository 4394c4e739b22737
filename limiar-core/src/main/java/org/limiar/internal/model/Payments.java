package org.limiar.internal.model;

import java.io.Serializable;
import java.util.Map;
import org.limiar.internal.formula.Formula;

/** An amount for each of some outcomes. */
public record Payments(Map<String, Formula> amounts) implements Serializable {
  public static final Payments NONE = new Payments(Map.of());

  public boolean isEmpty() {
    return amounts.isEmpty();
  }
}
