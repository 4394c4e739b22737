package org.limiar.internal.analysis.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;

/**
 * A model run once, with its strategies compared. The first strategy is the comparator.
 *
 * @param runs by strategy
 */
public record BaseCase(
    Model model, Inputs inputs, List<StrategyRun> runs, Frontier frontier, List<Problem> warnings) {

  /** Throws the errors of the inputs and of the run together. */
  public static BaseCase of(Model model, Work work) {
    Problems problems = new Problems();
    Optional<Inputs> inputs = problems.attempt(() -> Inputs.of(model));
    Evaluator evaluator = Evaluator.of(model);
    Optional<List<StrategyRun>> runs =
        problems.attempt(() -> evaluator.runs(ParameterSets.BASE, work));
    problems.throwIfErrors();
    List<double[]> totals = runs.orElseThrow().stream().map(StrategyRun::totals).toList();
    BaseCase base =
        new BaseCase(
            model,
            inputs.orElseThrow(),
            runs.orElseThrow(),
            Frontier.of(model.valuation(), totals),
            evaluator.warnings(ParameterSets.BASE, work));
    return MonteCarloErrors.of(base.runs)
        .flatMap(errors -> errors.doubt(base))
        .map(base::warning)
        .orElse(base);
  }

  private BaseCase warning(Problem doubt) {
    List<Problem> all = Stream.concat(warnings.stream(), Stream.of(doubt)).toList();
    return new BaseCase(model, inputs, runs, frontier, all);
  }

  public Comparison comparison() {
    return new Comparison(
        model.valuation(), runs.stream().map(StrategyRun::totals).toList(), threshold());
  }

  /** By outcome, discounted. */
  public double[] totals(int strategy) {
    return runs.get(strategy).totals();
  }

  /** The headline threshold; 1 where none is needed; empty where one is needed and not given. */
  public OptionalDouble threshold() {
    if (!model.valuation().needsThreshold()) {
      return OptionalDouble.of(1);
    }
    return Comparison.first(inputs.thresholds());
  }

  /** The number of people that results are multiplied by; empty if they are not per person. */
  public OptionalDouble population() {
    return model.structure().perPerson() ? inputs.population() : OptionalDouble.empty();
  }

  /** How much less of an outcome there is than under the comparator, undiscounted. */
  public double averted(int strategy, int outcome) {
    return Increment.difference(
        runs.get(0).undiscounted()[outcome], runs.get(strategy).undiscounted()[outcome]);
  }

  /**
   * The year, counted from 1, from which a strategy's cumulative discounted cost stays at or below
   * the comparator's. Empty if it never was above it, or still is at the end.
   */
  public OptionalInt breakEvenYear(int strategy) {
    Timeline timeline = runs.get(strategy).timeline();
    if (timeline == null || runs.get(0).timeline() == null || !model.valuation().hasCost()) {
      return OptionalInt.empty();
    }
    double[] own = runs.get(strategy).cumulative(model.valuation().cost(), true);
    double[] base = runs.get(0).cumulative(model.valuation().cost(), true);
    int point = own.length;
    while (point > 0 && Increment.difference(own[point - 1], base[point - 1]) <= 0) {
      point--;
    }
    return point == 0 || point == own.length
        ? OptionalInt.empty()
        : OptionalInt.of((int) Math.ceil(timeline.yearsAt(point) - 1e-9));
  }
}
