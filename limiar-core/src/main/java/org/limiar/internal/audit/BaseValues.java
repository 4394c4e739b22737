package org.limiar.internal.audit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Population;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.AuditCodes;

/** A base value agrees with its own range and distribution, in every subgroup. */
final class BaseValues implements Rule<AuditContext> {
  /** Each tail outside the usual interval. */
  private static final double TAIL = 0.025;

  /** A gap that the rounding of a published figure explains, as a share of the value. */
  private static final double ROUNDING = 0.01;

  /** A gap that matters even under a wide distribution: as a share, and in standard deviations. */
  private static final double FAR_SHARE = 0.25;

  private static final double FAR_DEVIATIONS = 0.5;

  @Override
  public boolean appliesToScenarios() {
    return true;
  }

  @Override
  public List<Finding> check(AuditContext subject) {
    Map<Position, Finding> found = new LinkedHashMap<>();
    check(subject.inputs(), found);
    List<Subgroup> groups = subject.model().study().subgroups();
    List<Population> parts = subject.model().parts();
    for (int index = 0; index < groups.size(); index++) {
      Model own = parts.get(index).model();
      if (!groups.get(index).set().ofKind(Parameter.class).isEmpty()) {
        new Problems().check(() -> check(Inputs.of(own).parameters().values(), found));
      }
    }
    return List.copyOf(found.values());
  }

  private static void check(Collection<Inputs.Input> inputs, Map<Position, Finding> found) {
    for (Inputs.Input input : inputs) {
      String name = input.parameter().name();
      double value = input.value();
      DistributionFormula formula = input.parameter().distribution();
      if (formula != null
          && input.parameter().value() != null
          && input.distribution().isPresent()) {
        Distribution distribution = input.distribution().get();
        if (isFar(value, distribution, formula)) {
          Position at = formula.written().position();
          double mean = distribution.mean();
          Figure low = Figure.significant(distribution.quantile(TAIL), 3);
          Figure high = Figure.significant(distribution.quantile(1 - TAIL), 3);
          found.putIfAbsent(
              at, Finding.warning(AuditCodes.OFF_CENTRE, name, at, name, value, mean, low, high));
        }
      }
      if (input.parameter().range() instanceof Parameter.Limits limits
          && input.range().isPresent()) {
        double low = input.range().get().low();
        double high = input.range().get().high();
        if (Increment.difference(value, low) < 0 || Increment.difference(value, high) > 0) {
          Position at = limits.low().position();
          found.putIfAbsent(
              at, Finding.warning(AuditCodes.OUTSIDE_RANGE, name, at, name, value, low, high));
        }
      }
    }
  }

  /** The base value may be the mean, the median or the mode. */
  private static boolean isFar(
      double value, Distribution distribution, DistributionFormula formula) {
    double size = Math.max(Math.abs(value), Math.abs(distribution.mean()));
    double gap = Math.abs(value - distribution.mean());
    // Most base values are the mean, and then no quantile needs to be searched for.
    if (gap <= ROUNDING * size) {
      return false;
    }
    if (value < distribution.quantile(TAIL) || value > distribution.quantile(1 - TAIL)) {
      return true;
    }
    gap = Math.min(gap, Math.abs(value - distribution.quantile(0.5)));
    return gap > FAR_SHARE * size
        && gap > FAR_DEVIATIONS * distribution.sd()
        && !formula.arguments().contains("mode");
  }
}
