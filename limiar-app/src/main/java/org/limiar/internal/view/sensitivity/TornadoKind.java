package org.limiar.internal.view.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.sensitivity.Measures;
import org.limiar.internal.analysis.sensitivity.OneWay;
import org.limiar.internal.analysis.sensitivity.Pair;
import org.limiar.internal.analysis.sensitivity.Trial;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.study.AnalysisKind;
import org.limiar.internal.study.Option;
import org.limiar.internal.study.Subject;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

/** One-way analysis: {@code limiar tornado}. */
public final class TornadoKind implements AnalysisKind {
  @Override
  public String name() {
    return "tornado";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.list("parameter", "NAME"),
        Option.value("range", "RANGE"),
        Option.value("show", "RESULT"),
        Terms.STRATEGY,
        Terms.AGAINST,
        Terms.THRESHOLD);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    Terms terms =
        Terms.read(subject.model(), options, options()).distinct(subject.model(), options);
    Model model = terms.applied(subject.model());
    List<String> named =
        options.get("parameter").list().stream()
            .flatMap(item -> Input.read(model, item).stream())
            .map(Input::name)
            .distinct()
            .toList();
    List<String> names = named.isEmpty() ? OneWay.parameters(model) : named;
    Map<String, Parameter.Range> ranges = ranges(options, names);
    String show = show(model, terms, options.get("show"));
    return work -> {
      OneWay analysis = OneWay.of(model, names, ranges, work);
      if (!named.isEmpty() && !analysis.fixed().isEmpty()) {
        Position at = options.get("parameter").valueAt();
        throw Problem.error("V107", at, analysis.fixed().get(0), "range: [0, 1]").exception();
      }
      if (analysis.pooled().swings().isEmpty()) {
        throw Problem.error("V108", model.origin().source().whole()).exception();
      }
      Pair pair = pair(model, terms, analysis.pooled().base());
      List<Panels.Panel> panels = new ArrayList<>();
      for (OneWay.Panel panel : analysis.panels()) {
        Model own = panel.population().model();
        Gauge gauge = new Gauge(own, pair, show, terms.worth(own));
        List<String> fixed = panels.isEmpty() ? analysis.fixed() : List.of();
        panels.add(new TornadoView(panel, gauge, fixed).panel());
      }
      return Panels.output(subject, name(), panels, analysis.warnings());
    };
  }

  private static Map<String, Parameter.Range> ranges(Field options, List<String> names) {
    Map<String, Parameter.Range> ranges = new HashMap<>();
    Optional<Parameter.Range> range = DefinitionReader.range(options.get("range"));
    if (range.orElse(null) instanceof Parameter.Limits && names.size() > 1) {
      options.get("range").reject("V111");
    }
    range.ifPresent(given -> names.forEach(name -> ranges.put(name, given)));
    return ranges;
  }

  private static String show(Model model, Terms terms, Field field) {
    Valuation valuation = model.valuation();
    List<String> choices = new ArrayList<>();
    if (valuation.hasCost() && valuation.hasEffect()) {
      choices.add(Measures.NET_BENEFIT);
    }
    if (valuation.needsThreshold() && model.strategies().size() > 1) {
      choices.add(Measures.ICER);
    }
    choices.addAll(model.outcomeNames());
    int chosen = field.indexIn(choices, Message.of("sensitivity.result"));
    if (chosen < 0) {
      return Gauge.usual(model, !terms.lacksThreshold(model));
    }
    if (choices.get(chosen).equals(Measures.NET_BENEFIT) && terms.lacksThreshold(model)) {
      field.reject("V103");
    }
    return choices.get(chosen);
  }

  /** Unless told, the comparator's strongest rival in the base case. */
  private static Pair pair(Model model, Terms terms, Trial base) {
    if (model.strategies().size() == 1) {
      return new Pair(0, Pair.NOTHING);
    }
    double worth = terms.worth(model).orElse(0);
    return IntStream.range(0, model.strategies().size())
        .filter(s -> terms.strategies().isEmpty() || terms.strategies().contains(s))
        .filter(s -> s != terms.against() && (isPlain(model, s) || !terms.strategies().isEmpty()))
        .mapToObj(s -> new Pair(s, terms.against()))
        .max(Comparator.comparingDouble(pair -> base.increment(pair).netBenefit(worth)))
        .orElse(new Pair(terms.against() == 0 ? 1 : 0, terms.against()));
  }

  /** A mix with the comparator only dilutes its other part. */
  private static boolean isPlain(Model model, int strategy) {
    return model.strategies().get(strategy) instanceof Strategy.Plain;
  }
}
