package org.limiar.internal.analysis.sensitivity;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;

/** One version of a model, run once: a row of the table of scenarios or of subgroups. */
public record Case(Population population, Inputs inputs, Trial trial, List<Problem> warnings) {
  /** Everybody's, then each subgroup's; throws their errors. */
  public static List<Case> of(Model model, Work work) {
    List<Population> populations = Population.listed(model);
    List<Population> parts = populations.subList(1, populations.size());
    List<Case> cases = new ArrayList<>(work.map(parts.size(), p -> of(parts.get(p), work)));
    if (cases.isEmpty()) {
      return List.of(of(populations.get(0), work));
    }
    Trial pooled = Trial.pooled(parts, p -> cases.get(p).trial);
    List<Problem> warnings = Evaluator.of(model).warnings(ParameterSets.BASE);
    cases.add(0, new Case(populations.get(0), Inputs.of(model), pooled, warnings));
    return List.copyOf(cases);
  }

  private static Case of(Population population, Work work) {
    Model model = population.model();
    return population.attempt(
        () -> {
          Inputs inputs = Inputs.of(model);
          Evaluator evaluator = Evaluator.of(model);
          Trial trial = Trial.of(model, evaluator.evaluateAll(ParameterSets.BASE, work), 0);
          return new Case(population, inputs, trial, evaluator.warnings(ParameterSets.BASE));
        });
  }
}
