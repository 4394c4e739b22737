package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import org.limiar.internal.formula.Formula;

/**
 * Every formula of a file that names something, wherever it stands.
 *
 * @param payments the amounts among them, with the outcome that each is paid into
 */
public record FormulaUses(List<Formula> formulas, List<Payment> payments) implements Serializable {
  /** An amount of an outcome. */
  public record Payment(String outcome, Formula amount) implements Serializable {}
}
