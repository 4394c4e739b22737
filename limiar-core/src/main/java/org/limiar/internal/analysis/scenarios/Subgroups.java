package org.limiar.internal.analysis.scenarios;

import java.util.List;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * The base case of each subgroup beside the pooled one: {@code limiar subgroups}.
 *
 * @param cases everybody's, then each subgroup's
 */
public record Subgroups(List<Case> cases, int against) {
  private static final List<Option> OPTIONS =
      List.of(ComparisonOptions.AGAINST, ComparisonOptions.THRESHOLD);

  public static final Analysis<Subgroups> ANALYSIS =
      Analysis.of("subgroups", OPTIONS, Subgroups::plan).needing("subgroups");

  public static Subgroups of(Model model, int against, Work work) {
    return new Subgroups(
        Case.everySubgroup(model, work).stream().map(Case::atThreshold).toList(), against);
  }

  /**
   * The net benefit gained by giving each subgroup its own best strategy, rather than everybody the
   * one that is best on the whole. Both are judged at everybody's threshold. NaN where there is no
   * net benefit.
   */
  public double gainFromTargeting() {
    Comparison pooled = cases.get(0).comparison();
    if (pooled.bestAtThreshold().isEmpty() || !pooled.valuation().hasNetBenefit()) {
      return Double.NaN;
    }
    double gain = 0;
    for (Case part : cases.subList(1, cases.size())) {
      Comparison own = part.comparison().at(pooled.threshold());
      StrategyPair pair = new StrategyPair(own.best().orElseThrow(), pooled.best().orElseThrow());
      gain += part.population().weight() * own.netBenefit(pair);
    }
    return gain;
  }

  private static Plan<Subgroups> plan(Subject subject, Field options) {
    ComparisonOptions compared = ComparisonOptions.read(subject.model(), options, OPTIONS);

    if (compared.model().study().subgroups().isEmpty()) {
      options.rejectKey(SensitivityCodes.NO_SUBGROUPS);
    }
    return work -> of(compared.model(), compared.against(), work);
  }
}
