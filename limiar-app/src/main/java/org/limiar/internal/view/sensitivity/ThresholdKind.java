package org.limiar.internal.view.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.incremental.Choices;
import org.limiar.internal.analysis.sensitivity.Criterion;
import org.limiar.internal.analysis.sensitivity.Pair;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.analysis.sensitivity.Profile;
import org.limiar.internal.analysis.sensitivity.Span;
import org.limiar.internal.analysis.sensitivity.ThresholdSearch;
import org.limiar.internal.analysis.sensitivity.Varying;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.study.AnalysisKind;
import org.limiar.internal.study.Option;
import org.limiar.internal.study.Subject;
import org.limiar.internal.text.Problem;

/** The values of a parameter at which the decision turns: {@code limiar threshold}. */
public final class ThresholdKind implements AnalysisKind {
  @Override
  public String name() {
    return "threshold";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.value("parameter", "NAME"),
        Option.value("range", "RANGE"),
        Option.value("step", "NUMBER"),
        Terms.STRATEGIES,
        Terms.AGAINST,
        Terms.THRESHOLDS);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    Terms terms =
        Terms.read(subject.model(), options, options()).distinct(subject.model(), options);
    Model model = terms.applied(subject.model());
    Terms.needChoice(model, options);
    String name = Input.read(model, options.need("parameter")).map(Input::name).orElse("");
    double step = options.get("step").number(Double.NaN);
    if (step <= 0) {
      options.get("step").reject("V112");
    }
    Request request =
        new Request(
            name, options.get("range"), DefinitionReader.range(options.get("range")), step, terms);
    return work -> {
      List<Problem> warnings = new ArrayList<>(Varying.doubts(model, name));
      List<Panels.Panel> panels = new ArrayList<>();
      for (Population population : Population.listed(model)) {
        panels.add(request.run(population, warnings, work).panel());
      }
      Choices.warning("V213", model, work).ifPresent(warnings::add);
      return Panels.output(subject, name(), panels, warnings);
    };
  }

  /** The step is NaN if any value will do. */
  private record Request(
      String name, Field rangeField, Optional<Parameter.Range> range, double step, Terms terms) {
    ThresholdView run(Population population, List<Problem> warnings, Work work) {
      Model model = population.model();
      List<Criterion> criteria = criteria(model);
      List<ThresholdSearch> searches = searches(model, criteria.size(), work);
      Optional<Span> limits = range.map(given -> span(model, given));
      Optional<Span> declared = limits.or(() -> Span.of(model, Inputs.of(model), name));
      List<Turning> found = new ArrayList<>();
      for (Pair pair : pairs(model)) {
        for (int c = 0; c < criteria.size(); c++) {
          Criterion criterion = criteria.get(c);
          ThresholdSearch search = searches.get(c);
          Profile profile =
              limits
                  .map(span -> search.between(span.low(), span.high(), pair, criterion))
                  .orElseGet(() -> search.widening(pair, criterion));
          found.add(new Turning(pair, criterion, profile, search));
        }
      }
      // Every comparison is refused at the same values, so one warning of each kind says it all.
      Set<String> told = new HashSet<>(warnings.stream().map(Problem::code).toList());
      for (Turning turning : found) {
        turning.search().warnings(turning.profile(), declared).stream()
            .filter(warning -> told.add(warning.code()))
            .forEach(warning -> warnings.addAll(population.placed(List.of(warning))));
      }
      return new ThresholdView(population, new Input(model, name), declared, found);
    }

    /** One for each criterion. They share their runs, unless a tree chooses by the threshold. */
    private List<ThresholdSearch> searches(Model model, int criteria, Work work) {
      List<ThresholdSearch> searches =
          new ArrayList<>(Collections.nCopies(criteria, search(model, work)));
      List<Formula> thresholds = model.about().thresholds();
      for (int t = 1; t < thresholds.size() && model.choice().isPresent(); t++) {
        searches.set(t, search(model.choosingAt(thresholds.get(t)), work));
      }
      return searches;
    }

    private ThresholdSearch search(Model model, Work work) {
      return new ThresholdSearch(model, name, step > 0 ? step : 0, work);
    }

    private Span span(Model model, Parameter.Range given) {
      return Span.given(model, name, given)
          .orElseThrow(
              () -> Problem.error("V107", rangeField.valueAt(), name, "range: [0, 1]").exception());
    }

    private List<Pair> pairs(Model model) {
      return IntStream.range(0, model.strategies().size())
          .filter(s -> s != terms.against())
          .filter(s -> terms.strategies().isEmpty() || terms.strategies().contains(s))
          .mapToObj(s -> new Pair(s, terms.against()))
          .toList();
    }

    private List<Criterion> criteria(Model model) {
      Valuation valuation = model.valuation();
      List<Criterion> criteria = new ArrayList<>();
      terms.thresholds(model).forEach(threshold -> criteria.add(Criterion.netBenefit(threshold)));
      if (valuation.inMoney() && valuation.hasCost()) {
        criteria.add(Criterion.netBenefit(1));
      }
      criteria.add(valuation.hasCost() ? Criterion.COST : Criterion.EFFECT);
      return criteria;
    }
  }
}
