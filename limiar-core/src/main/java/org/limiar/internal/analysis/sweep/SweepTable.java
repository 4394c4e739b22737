package org.limiar.internal.analysis.sweep;

import static org.limiar.internal.format.Type.Scalar.FORMULA_OF_RESULTS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;

/**
 * One population's results over the values of some parameters: {@code limiar sweep}.
 *
 * @param strategies those to show
 * @param measures the names of the results that the user defined
 * @param values of the measures, by measure, strategy and point
 */
public record SweepTable(
    Sweep sweep,
    Sweep.Panel panel,
    List<Integer> strategies,
    int against,
    List<String> measures,
    double[][][] values) {
  private static final int POINTS = 11;
  private static final List<Option> OPTIONS =
      List.of(
          VaryOption.OPTION,
          Option.named(
              "show", "NAME[=FORMULA]", Type.keysOrMapping(FORMULA_OF_RESULTS, FORMULA_OF_RESULTS)),
          ComparisonOptions.STRATEGIES,
          ComparisonOptions.AGAINST,
          ComparisonOptions.THRESHOLD);

  public static final Analysis<ByPopulation<SweepTable>> ANALYSIS =
      Analysis.of("sweep", OPTIONS, SweepTable::plan);

  private static Plan<ByPopulation<SweepTable>> plan(Subject subject, Field options) {
    ComparisonOptions compared = ComparisonOptions.read(subject.model(), options, OPTIONS);
    Model model = compared.model();
    List<Supplier<Dimension>> vary = VaryOption.read(model, options.need("vary"), POINTS);
    List<String> names = options.get("vary").namedEntries().stream().map(Field::key).toList();
    Map<String, Formula> show = new LinkedHashMap<>();
    for (Field entry : options.get("show").namedEntries()) {

      Field formula = entry.isBlank() ? entry.keyAsValue() : entry;
      show.put(entry.key(), formula.parsed());
    }
    Function<Model, Measures> measures =
        own -> new Measures(own, names, show, compared.against(), Comparison.threshold(own));
    if (!show.isEmpty() && compared.asked().isEmpty() && !options.problems().hasErrors()) {
      // Compiled now for their errors, which belong to the file.
      options.problems().attempt(() -> measures.apply(model));
    }
    List<Integer> strategies =
        compared.strategies().isEmpty()
            ? IntStream.range(0, model.strategies().size()).boxed().toList()
            : compared.strategies();
    return work -> {
      Sweep sweep = Sweep.of(model, vary.stream().map(Supplier::get).toList(), work);
      List<String> shown = List.copyOf(show.keySet());
      List<SweepTable> tables = new ArrayList<>();
      for (Sweep.Panel panel : sweep.panels()) {
        double[][][] values =
            measures.apply(panel.population().model()).of(sweep.points(), panel.results());
        tables.add(new SweepTable(sweep, panel, strategies, compared.against(), shown, values));
      }
      return ByPopulation.of(subject, tables, sweep.warnings(), work);
    };
  }
}
