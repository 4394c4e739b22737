package org.limiar.internal.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;

/** One version of a model, run once: a row of the table of scenarios or of subgroups. */
public record Case(Population population, Comparison trial, List<Problem> warnings) {
  /** One for each of {@link Population#listed}; throws their errors. */
  public static List<Case> of(Model model, Work work) {
    return Population.hasListedParts(model)
        ? everySubgroup(model, work)
        : List.of(of(Population.everybody(model), work));
  }

  /** Everybody's, then each subgroup's, however many there are. */
  public static List<Case> everySubgroup(Model model, Work work) {
    List<Population> parts = Population.parts(model);
    List<Case> cases = new ArrayList<>(work.map(parts.size(), p -> of(parts.get(p), work)));
    Comparison pooled = Population.pooled(parts, p -> cases.get(p).trial);
    List<Problem> warnings = Evaluator.of(model).warnings(ParameterSets.BASE);
    cases.add(0, new Case(Population.everybody(model), pooled, warnings));
    return List.copyOf(cases);
  }

  /**
   * The net benefit gained by giving each subgroup its own best strategy, rather than everybody the
   * one that is best on the whole.
   *
   * @param cases from {@link #everySubgroup}
   */
  public static double gainFromTargeting(List<Case> cases, double threshold) {
    int forAll = cases.get(0).trial.frontier().best(threshold);
    double gain = 0;
    for (Case part : cases.subList(1, cases.size())) {
      StrategyPair pair = new StrategyPair(part.trial.frontier().best(threshold), forAll);
      gain += part.population.weight() * part.trial.increment(pair).netBenefit(threshold);
    }
    return gain;
  }

  private static Case of(Population population, Work work) {
    Model model = population.model();
    return population.attempt(
        () -> {
          Evaluator evaluator = Evaluator.of(model);
          Comparison trial =
              new Comparison(
                  model.valuation(), evaluator.evaluateAll(ParameterSets.BASE, work).byStrategy(0));
          return new Case(population, trial, evaluator.warnings(ParameterSets.BASE));
        });
  }
}
