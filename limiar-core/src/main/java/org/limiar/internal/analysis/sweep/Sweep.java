package org.limiar.internal.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Population;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * A model run at every combination of some parameters' values. The last dimension changes fastest.
 *
 * @param panels everybody's, then each subgroup's
 */
public record Sweep(
    List<Dimension> dimensions, ParameterSets points, List<Panel> panels, List<Problem> warnings) {
  /** Counted over everybody and each subgroup that is listed. */
  static final int MOST_POINTS = 250_000;

  /** One population's results. */
  public record Panel(Population population, Results results, OptionalDouble threshold) {
    Panel(Population population, Results results) {
      this(population, results, Comparison.threshold(population.model()));
    }

    public Comparison at(int point) {
      return new Comparison(population.model().valuation(), results.byStrategy(point), threshold);
    }
  }

  /** Points that the model cannot take are NaN, with a warning; if all are, it throws. */
  static Sweep of(Model model, List<Dimension> dimensions, Work work) {
    List<Population> populations = Population.listed(model);
    refuseOver(size(dimensions) * populations.size(), MOST_POINTS, model.origin().source().whole());
    List<String> names = dimensions.stream().map(Dimension::name).toList();
    List<Problem> warnings = new ArrayList<>();
    names.forEach(name -> warnings.addAll(VariedInputs.warnings(model, name)));
    ParameterSets points = combinations(dimensions);
    Evaluator evaluator = Evaluator.of(model, names);
    List<Panel> panels = new ArrayList<>();
    for (Population part : populations.subList(1, populations.size())) {
      Results own = part.attempt(() -> Evaluator.of(part.model(), names).evaluate(points, work));
      panels.add(new Panel(part, own));
    }
    Results all = panels.isEmpty() ? evaluator.evaluate(points, work) : pooled(panels);
    panels.add(0, new Panel(populations.get(0), all));
    refusal(evaluator, names, points, all, work).ifPresent(warnings::add);
    for (int dimension = 0; dimension < dimensions.size(); dimension++) {
      if (changesNothing(dimensions, dimension, panels)) {
        warnings.add(VariedInputs.changesNothing(model, names.get(dimension)));
      }
    }
    return new Sweep(dimensions, points, List.copyOf(panels), List.copyOf(warnings));
  }

  /** The number of combinations, which may be past any limit. */
  static double size(List<Dimension> dimensions) {
    return dimensions.stream().mapToDouble(d -> d.values().length).reduce(1, (a, b) -> a * b);
  }

  static void refuseOver(double points, int most, Position askedAt) {
    if (!(points <= most)) {
      throw SensitivityCodes.TOO_MANY_POINTS.exception(askedAt, points, most);
    }
  }

  public double value(int dimension, int point) {
    return points.columns()[dimension][point];
  }

  private static ParameterSets combinations(List<Dimension> dimensions) {
    int count = (int) size(dimensions);
    double[][] columns = new double[dimensions.size()][count];
    for (int dimension = 0; dimension < columns.length; dimension++) {
      double[] values = dimensions.get(dimension).values();
      int stride = stride(dimensions, dimension);
      Arrays.setAll(columns[dimension], point -> values[point / stride % values.length]);
    }
    return new ParameterSets(columns, count, 0);
  }

  private static int stride(List<Dimension> dimensions, int dimension) {
    return (int) size(dimensions.subList(dimension + 1, dimensions.size()));
  }

  private static Results pooled(List<Panel> parts) {
    Results first = parts.get(0).results;
    Results all =
        new Results(new double[first.strategies()][first.totals()[0].length][first.sets()]);
    parts.forEach(part -> all.add(part.population.weight(), part.results, 0));
    return all;
  }

  private static Optional<Problem> refusal(
      Evaluator evaluator, List<String> names, ParameterSets points, Results results, Work work) {
    int[] unsound = IntStream.range(0, points.count()).filter(p -> !results.isSound(p)).toArray();
    if (unsound.length == 0) {
      return Optional.empty();
    }
    if (unsound.length == points.count()) {
      evaluator.evaluateAll(points.slice(0, 1), work);
    }
    List<Message> values = new ArrayList<>();
    for (int name = 0; name < names.size(); name++) {
      values.add(Message.of("model.equals", names.get(name), points.columns()[name][unsound[0]]));
    }
    Problem cause = evaluator.errors(points, unsound[0], work).get(0);
    return Optional.of(
        VariedInputs.refusal(
            SensitivityCodes.IMPOSSIBLE_POINTS, cause, unsound.length, points.count(), values));
  }

  private static boolean changesNothing(
      List<Dimension> dimensions, int dimension, List<Panel> panels) {
    int stride = stride(dimensions, dimension);
    int length = dimensions.get(dimension).values().length;
    return length > 1
        && IntStream.range(0, (int) size(dimensions))
            .filter(point -> point / stride % length > 0)
            .allMatch(p -> panels.stream().allMatch(own -> own.at(p).matches(own.at(p - stride))));
  }
}
