package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.distribution.Parameterisation;
import org.limiar.internal.formula.Formula;

/**
 * A distribution as written.
 *
 * @param arguments the names of the form's arguments, in its order
 * @param values a formula for each
 * @param joint null if it is drawn on its own
 */
public record DistributionFormula(
    String family,
    List<String> arguments,
    List<Formula> values,
    Formula written,
    @Nullable JointDistribution joint)
    implements Serializable {

  public Parameterisation form() {
    if (joint instanceof JointDistribution.Rows rows) {
      return new Parameterisation(
          family, arguments, "", a -> true, a -> new Distribution.Empirical(rows.values()));
    }
    return Parameterisation.of(family, Set.copyOf(arguments)).orElseThrow();
  }

  /** For a normal distribution: the same spread about another mean. */
  DistributionFormula withMean(Formula mean) {
    Formula sd = values.get(1);
    String text = "normal(mean=" + mean.text() + ", sd=" + sd.text() + ")";
    Formula shown = new Formula(written.expr(), text, written.position());
    return new DistributionFormula(family, arguments, List.of(mean, sd), shown, joint);
  }

  public DistributionFormula within(JointDistribution others) {
    return new DistributionFormula(family, arguments, values, written, others);
  }
}
