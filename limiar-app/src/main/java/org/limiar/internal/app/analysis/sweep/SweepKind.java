package org.limiar.internal.app.analysis.sweep;

import static org.limiar.internal.format.Type.Scalar.FORMULA_OF_RESULTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sweep.Dimension;
import org.limiar.internal.analysis.sweep.Measures;
import org.limiar.internal.analysis.sweep.Sweep;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.NamedOptions;
import org.limiar.internal.yaml.Yaml;

/** A table of results over values of some parameters: {@code limiar sweep}. */
public final class SweepKind implements AnalysisKind {
  private static final int POINTS = 11;

  @Override
  public String name() {
    return "sweep";
  }

  @Override
  public List<Option> options() {
    return List.of(
        VaryOption.OPTION,
        Option.named(
            "show", "NAME[=FORMULA]", Type.keysOrMapping(FORMULA_OF_RESULTS, FORMULA_OF_RESULTS)),
        ComparisonOptions.STRATEGIES,
        ComparisonOptions.AGAINST,
        ComparisonOptions.THRESHOLD);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    ComparisonOptions terms = ComparisonOptions.read(subject.model(), options, options());
    Model model = terms.applied(subject.model());
    List<Supplier<Dimension>> vary = VaryOption.read(model, options.need("vary"), POINTS);
    List<String> names = NamedOptions.of(options.get("vary")).stream().map(Field::key).toList();
    Map<String, Formula> show = new LinkedHashMap<>();
    for (Field entry : NamedOptions.of(options.get("show"))) {
      boolean bare = entry.value() instanceof Yaml.Scalar scalar && scalar.text().isBlank();
      show.put(
          entry.key(),
          (bare ? NamedOptions.piece(entry, entry.key(), entry.position()) : entry).parsed());
    }
    Function<Model, Measures> measures =
        own -> new Measures(own, names, show, terms.against(), terms.worth(own));
    if (!show.isEmpty() && terms.asked().isEmpty() && !options.reading().problems().hasErrors()) {
      // Compiled now for their errors, which belong to the file.
      options.reading().problems().attempt(() -> measures.apply(model));
    }
    return work -> {
      Sweep sweep = Sweep.of(model, vary.stream().map(Supplier::get).toList(), work);
      List<Panels.Panel> panels = new ArrayList<>();
      for (Sweep.Panel panel : sweep.panels()) {
        double[][][] values =
            measures.apply(panel.population().model()).of(sweep.points(), panel.results());
        panels.add(new SweepView(sweep, panel, terms, List.copyOf(show.keySet()), values).panel());
      }
      return Panels.output(subject, name(), panels, sweep.warnings());
    };
  }
}
