package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.distribution.Form;
import org.limiar.internal.distribution.Law;
import org.limiar.internal.formula.Formula;

/**
 * A distribution as written.
 *
 * @param arguments the names of the form's arguments, in its order
 * @param values a formula for each
 * @param joint null if it is drawn on its own
 */
public record Distribution(
    String family,
    List<String> arguments,
    List<Formula> values,
    Formula written,
    @Nullable Joint joint)
    implements Serializable {

  public Distribution(
      String family, List<String> arguments, List<Formula> values, Formula written) {
    this(family, arguments, values, written, null);
  }

  public Form form() {
    if (joint instanceof Joint.Rows rows) {
      return new Form(family, arguments, "", a -> true, a -> new Law.Empirical(rows.values()));
    }
    return Form.of(family, Set.copyOf(arguments)).orElseThrow();
  }

  /** For a normal distribution: the same spread about another mean. */
  Distribution about(Formula mean) {
    Formula sd = values.get(1);
    String text = "normal(mean=" + mean.text() + ", sd=" + sd.text() + ")";
    return new Distribution(
        family,
        arguments,
        List.of(mean, sd),
        new Formula(written.expr(), text, written.position()),
        joint);
  }

  public Distribution within(Joint others) {
    return new Distribution(family, arguments, values, written, others);
  }
}
