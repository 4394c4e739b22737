package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.limiar.internal.distribution.Form;
import org.limiar.internal.formula.Formula;

/**
 * A distribution as written.
 *
 * @param arguments the names of the form's arguments, in its order
 * @param values a formula for each
 */
public record Distribution(
    String family, List<String> arguments, List<Formula> values, Formula written)
    implements Serializable {

  public Form form() {
    return Form.of(family, Set.copyOf(arguments)).orElseThrow();
  }
}
