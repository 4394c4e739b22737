package org.limiar.internal.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Population;
import org.limiar.internal.text.Problem;

/** One version of a model, run once: a row of the table of scenarios or of subgroups. */
public record Case(Population population, Comparison comparison, List<Problem> warnings) {
  /** One for each of {@link Population#listed}; throws their errors. */
  static List<Case> of(Model model, Work work) {
    return Population.hasListedParts(model)
        ? everySubgroup(model, work)
        : List.of(of(Population.everybody(model), work));
  }

  /** Everybody's, then each subgroup's, however many there are. */
  static List<Case> everySubgroup(Model model, Work work) {
    List<Population> parts = model.parts();
    List<Case> cases = new ArrayList<>(work.map(parts.size(), p -> of(parts.get(p), work)));
    Comparison pooled = Comparison.pooled(parts, p -> cases.get(p).comparison);
    List<Problem> warnings = Evaluator.of(model).warnings(ParameterSets.BASE, work);
    cases.add(0, new Case(Population.everybody(model), pooled, warnings));
    return List.copyOf(cases);
  }

  /** The same, compared at its own model's threshold. */
  Case atThreshold() {
    return new Case(population, comparison.at(Comparison.threshold(population.model())), warnings);
  }

  private static Case of(Population population, Work work) {
    Model model = population.model();
    Evaluator evaluator = Evaluator.of(model);
    return population.attempt(
        () -> {
          List<double[]> totals = evaluator.evaluateAll(ParameterSets.BASE, work).byStrategy(0);
          List<Problem> warnings = evaluator.warnings(ParameterSets.BASE, work);
          return new Case(population, new Comparison(model.valuation(), totals), warnings);
        });
  }
}
