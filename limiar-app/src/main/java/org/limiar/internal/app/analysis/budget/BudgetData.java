package org.limiar.internal.app.analysis.budget;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.analysis.budget.BudgetImpact;
import org.limiar.internal.analysis.budget.CostLine;
import org.limiar.internal.analysis.budget.MixTotals;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.model.Model;

/** A budget impact for programs. Every array is by year. */
record BudgetData(BudgetImpact budget) {
  Map<String, Object> json() {
    return Json.object(
        "years", budget.years(),
        "total", Arrays.stream(budget.impact()).sum(),
        "impact", budget.impact(),
        "incurred", budget.incurred(),
        "avoided", budget.avoided(),
        "current", json(budget.current()),
        "new", json(budget.proposed()),
        "costs", Json.list(budget.lines().size(), this::line),
        "subgroups",
            Json.list(budget.subgroups(), s -> Json.object("name", s.name(), "impact", s.impact())),
        "warnings", budget.warnings());
  }

  List<Dataset> datasets() {
    List<String> columns = List.of("kind", "name", "year", "current", "new", "impact");
    Dataset byLine = Dataset.of("budget-data", columns, this::lines);
    Dataset bySubgroup =
        Dataset.of("budget-subgroups", List.of("subgroup", "year", "impact"), this::subgroups);
    return budget.subgroups().isEmpty() ? List.of(byLine) : List.of(byLine, bySubgroup);
  }

  private Object line(int i) {
    CostLine line = budget.lines().get(i);
    return Json.object(
        "kind",
        line.kind(),
        "name",
        line.name().isEmpty() ? null : line.name(),
        "current",
        budget.current().lines()[i],
        "new",
        budget.proposed().lines()[i],
        "impact",
        budget.impactOn(i));
  }

  private Map<String, Object> json(MixTotals mix) {
    Model model = budget.model();
    Object starting =
        model.structure().perPerson()
            ? Json.byName(model.strategyNames(), s -> mix.starting()[s])
            : null;
    return Json.object(
        "cost", mix.outcomes()[model.valuation().cost()],
        "starting", Optional.ofNullable(starting),
        "outcomes", Json.byName(model.outcomeNames(), o -> mix.outcomes()[o]));
  }

  private void lines(Dataset.Sink out) {
    for (int i = 0; i < budget.lines().size(); i++) {
      CostLine line = budget.lines().get(i);
      double[] current = budget.current().lines()[i];
      double[] proposed = budget.proposed().lines()[i];
      double[] impact = budget.impactOn(i);
      for (int year = 0; year < impact.length; year++) {
        out.row(line.kind(), line.name(), year + 1, current[year], proposed[year], impact[year]);
      }
    }
  }

  private void subgroups(Dataset.Sink out) {
    for (BudgetImpact.Share share : budget.subgroups()) {
      for (int year = 0; year < share.impact().length; year++) {
        out.row(share.name(), year + 1, share.impact()[year]);
      }
    }
  }
}
