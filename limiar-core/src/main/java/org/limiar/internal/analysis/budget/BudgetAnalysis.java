package org.limiar.internal.analysis.budget;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.listOf;
import static org.limiar.internal.format.Type.mapping;

import java.util.List;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.BudgetCodes;

/** The budget impact of a new mix of strategies: {@code limiar budget}. */
public final class BudgetAnalysis {

  public static final Analysis<BudgetImpact> ANALYSIS =
      Analysis.of(
          "budget",
          List.of(
              Option.value("years", "N", NUMBER),
              Option.value("eligible", "PEOPLE", FORMULA),
              Option.value("entrants", "PEOPLE", listOf(FORMULA)),
              Option.named("uptake", "STRATEGY=SHARES", mapping(Part.STRATEGY, listOf(FORMULA))),
              Option.named("current", "STRATEGY=SHARES", mapping(Part.STRATEGY, listOf(FORMULA)))),
          BudgetAnalysis::plan);

  private BudgetAnalysis() {}

  private static Plan<BudgetImpact> plan(Subject subject, Field options) {
    Model model = subject.model();
    if (!model.valuation().hasCost() || model.strategies().size() < 2) {
      throw BudgetCodes.NOTHING_TO_BUDGET.exception(options.position());
    }
    RolloutOptions given = new RolloutOptions(model, options);
    Rollout rollout = given.rollout(given.years().orElse(Rollout.MOST_YEARS));
    boolean open = given.years().isEmpty() && !model.structure().perPerson();
    return work -> {
      Rollout chosen = open ? given.rollout(BudgetImpact.yearsSpanned(model, work)) : rollout;
      return BudgetImpact.of(model, chosen, work).with(warnings(subject, chosen));
    };
  }

  /** A number that was written for all subgroups together is too large for one of them. */
  private static List<Problem> warnings(Subject subject, Rollout rollout) {
    String subgroup = subject.variant().subgroup();
    if (subgroup.isEmpty() || !subject.model().structure().perPerson()) {
      return List.of();
    }
    return rollout.entering().stream()
        .filter(people -> people.position().source().equals(subject.model().origin().source()))
        .filter(people -> !people.names().contains(Rollout.POPULATION))
        .limit(1)
        .map(
            people ->
                BudgetCodes.ALL_IN_ONE_SUBGROUP.warning(people.position(), people.text(), subgroup))
        .toList();
  }
}
