package org.limiar.internal.analysis.threshold;

import static org.limiar.internal.format.Type.Scalar.NUMBER;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.run.ThresholdRuns;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Population;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * The values of a parameter at which one population's decision turns: {@code limiar threshold}.
 *
 * @param declared the range that was asked for, or else the parameter's own
 * @param found by pair of strategies, then by criterion
 */
public record Thresholds(
    Population population,
    String name,
    Optional<InputRange> declared,
    List<ThresholdResult> found) {
  private static final List<Option> OPTIONS =
      List.of(
          Option.value("parameter", "NAME", Type.input()),
          Option.value("range", "RANGE", Type.range()),
          Option.value("step", "NUMBER", NUMBER),
          ComparisonOptions.STRATEGIES,
          ComparisonOptions.AGAINST,
          ComparisonOptions.THRESHOLDS);

  public static final Analysis<ByPopulation<Thresholds>> ANALYSIS =
      Analysis.of("threshold", OPTIONS, Thresholds::plan);

  private static Plan<ByPopulation<Thresholds>> plan(Subject subject, Field options) {
    ComparisonOptions compared =
        ComparisonOptions.read(subject.model(), options, OPTIONS).distinct(options);
    Model model = compared.model();
    compared.needChoice(options);
    String name = VariedInputs.read(model, options.need("parameter")).orElse("");
    double step = options.get("step").number(Double.NaN);
    if (step <= 0) {
      options.get("step").reject(SensitivityCodes.BAD_STEP);
    }
    Field range = options.get("range");
    Request request =
        new Request(name, range, DefinitionReader.range(range), step > 0 ? step : 0, compared);
    return work -> {
      List<Problem> warnings = new ArrayList<>(VariedInputs.warnings(model, name));
      List<Thresholds> results = new ArrayList<>();
      for (Population population : Population.listed(model)) {
        results.add(request.run(population, warnings, work));
      }
      ThresholdRuns.warning(SensitivityCodes.FIRST_CHOICE_IN_SAVINGS, model, work)
          .ifPresent(warnings::add);
      return ByPopulation.of(subject, results, warnings, work);
    };
  }

  /** The step is 0 if any value will do. */
  private record Request(
      String name,
      Field rangeField,
      Optional<Parameter.Range> range,
      double step,
      ComparisonOptions compared) {
    Thresholds run(Population population, List<Problem> warnings, Work work) {
      Model model = population.model();
      List<Criterion> criteria = criteria(model);
      List<ThresholdSearch> searches = searches(model, criteria.size(), work);
      Optional<InputRange> limits = range.flatMap(given -> InputRange.given(model, name, given));
      if (range.isPresent() && limits.isEmpty()) {
        throw SensitivityCodes.NO_RANGE.exception(rangeField.valueAt(), name, "range: [0, 1]");
      }
      Optional<InputRange> declared = limits.or(() -> InputRange.of(model, Inputs.of(model), name));
      List<ThresholdResult> found = new ArrayList<>();
      for (StrategyPair pair : compared.pairs()) {
        for (int c = 0; c < criteria.size(); c++) {
          Criterion criterion = criteria.get(c);
          ThresholdSearch search = searches.get(c);
          SignProfile profile =
              limits.isEmpty()
                  ? search.widening(pair, criterion)
                  : search.between(limits.get().low(), limits.get().high(), pair, criterion);
          found.add(new ThresholdResult(pair, criterion, profile, search));
        }
      }
      // Every comparison is refused at the same values, so one warning of each kind says it all.
      Set<String> told = new HashSet<>(warnings.stream().map(Problem::code).toList());
      for (ThresholdResult result : found) {
        result.search().warnings(result.profile(), declared).stream()
            .filter(warning -> told.add(warning.code()))
            .forEach(warning -> warnings.addAll(population.inContext(List.of(warning))));
      }
      return new Thresholds(population, name, declared, found);
    }

    /** One for each criterion. They share their runs, unless a tree chooses by the threshold. */
    private List<ThresholdSearch> searches(Model model, int criteria, Work work) {
      ThresholdSearch shared = new ThresholdSearch(model, name, step, work);
      List<ThresholdSearch> searches = new ArrayList<>(Collections.nCopies(criteria, shared));
      List<Formula> thresholds = model.metadata().thresholds();
      for (int t = 1; t < thresholds.size() && model.choosesByThreshold(); t++) {
        searches.set(t, new ThresholdSearch(model.choosingAt(thresholds.get(t)), name, step, work));
      }
      return searches;
    }

    private List<Criterion> criteria(Model model) {
      Valuation valuation = model.valuation();
      List<Criterion> criteria = new ArrayList<>();
      if (valuation.needsThreshold()) {
        Inputs.of(model).thresholds().forEach(t -> criteria.add(Criterion.netBenefit(t)));
      }
      if (valuation.inMoney() && valuation.hasCost()) {
        criteria.add(Criterion.netBenefit(1));
      }
      criteria.add(valuation.hasCost() ? Criterion.COST : Criterion.EFFECT);
      return criteria;
    }
  }
}
