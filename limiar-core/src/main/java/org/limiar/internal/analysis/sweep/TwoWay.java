package org.limiar.internal.analysis.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Population;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * One population's best strategy over two parameters: {@code limiar two-way}.
 *
 * @param threshold see {@link Comparison#threshold()}
 * @param best by x, then y; -1 where the model refuses the values
 */
public record TwoWay(
    Population population, OptionalDouble threshold, Dimension x, Dimension y, int[][] best) {
  private static final int POINTS = 61;
  private static final int MOST_CELLS = 201 * 201;
  private static final List<Option> OPTIONS =
      List.of(VaryOption.OPTION, ComparisonOptions.THRESHOLD);

  public static final Analysis<ByPopulation<TwoWay>> ANALYSIS =
      Analysis.of("two-way", OPTIONS, TwoWay::plan);

  /** The share of all points at which a strategy is best. */
  public double share(int strategy) {
    long points = Stream.of(best).flatMapToInt(IntStream::of).filter(b -> b == strategy).count();
    return (double) points / (x.values().length * y.values().length);
  }

  private static TwoWay of(Sweep.Panel panel, List<Dimension> dimensions) {
    Dimension x = dimensions.get(0);
    Dimension y = dimensions.get(1);
    int height = y.values().length;
    int[][] best = new int[x.values().length][height];
    for (int point = 0; point < best.length * height; point++) {
      best[point / height][point % height] = panel.at(point).best().orElse(-1);
    }
    return new TwoWay(panel.population(), panel.threshold(), x, y, best);
  }

  private static Plan<ByPopulation<TwoWay>> plan(Subject subject, Field options) {
    ComparisonOptions compared = ComparisonOptions.read(subject.model(), options, OPTIONS);
    Model model = compared.model();
    compared.needChoice(options);
    Field field = options.need("vary");
    List<Supplier<Dimension>> vary = VaryOption.read(model, field, POINTS);
    if (!vary.isEmpty() && field.namedEntries().size() != 2) {
      field.reject(SensitivityCodes.NOT_TWO, field.namedEntries().size());
    }
    if (compared.lacksThreshold()) {
      options.rejectKey(SensitivityCodes.NO_THRESHOLD);
    }
    return work -> {
      List<Dimension> dimensions = vary.stream().map(d -> rising(d.get(), field)).toList();
      Sweep.refuseOver(Sweep.size(dimensions), MOST_CELLS, field.valueAt());
      Sweep sweep = Sweep.of(model, dimensions, work);
      List<TwoWay> maps = sweep.panels().stream().map(panel -> of(panel, dimensions)).toList();
      return ByPopulation.of(subject, maps, sweep.warnings(), work);
    };
  }

  private static Dimension rising(Dimension dimension, Field field) {
    double[] values = Arrays.stream(dimension.values()).sorted().distinct().toArray();
    if (values.length < 2) {
      throw SensitivityCodes.SINGLE_VALUE.exception(field.valueAt(), dimension.name());
    }
    return new Dimension(dimension.name(), values);
  }
}
