package org.limiar.internal.analysis.psa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Population;

/**
 * The parameters' values in a PSA's draws, worked out again from the seed. A parameter that is not
 * drawn alike in all subgroups has a column for each way, named after the first subgroup to have
 * it.
 */
public final class DrawnValues {
  /** Past this many ways, the first stands for all: they share their random numbers. */
  private static final int MOST_WAYS = 30;

  private static final int DRAWS_COMPARED = 64;
  private static final int BATCH = 1024;

  /**
   * One quantity.
   *
   * @param label the parameter's
   * @param parameter the name in the model, which several columns may share
   */
  public record Column(String name, String label, String parameter) {}

  /** One way in which a quantity is drawn, and the first subgroup that draws it so. */
  private record Way(DrawnQuantity quantity, String subgroup, Draws draws, int column) {}

  private final Psa psa;
  private final List<Way> ways = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();

  public DrawnValues(Psa psa) {
    this.psa = psa;
    for (Map<List<Double>, Way> distinct : waysByName(psa.job()).values()) {
      List<Way> all = List.copyOf(distinct.values());
      for (Way way : all.size() > MOST_WAYS ? all.subList(0, 1) : all) {
        String name = way.quantity.name() + (all.size() > 1 ? "[" + way.subgroup + "]" : "");
        Parameter parameter = way.quantity.parameter();
        String written = parameter.name().replace(Definitions.EARLIER, "");
        columns.add(new Column(name, parameter.label(), written));
        ways.add(way);
      }
    }
  }

  public List<Column> columns() {
    return columns;
  }

  /** By column and draw, for {@code count} draws from number {@code first}, dropped or not. */
  public double[][] between(int first, int count) {
    Map<Draws, ParameterSets> drawn = new HashMap<>();
    Function<Draws, ParameterSets> sets = draws -> draws.sets(first, count);
    return ways.stream()
        .map(way -> drawn.computeIfAbsent(way.draws, sets).columns()[way.column])
        .toArray(double[][]::new);
  }

  /** By column and draw, for the first {@code count} draws that were kept. */
  public double[][] kept(int count) {
    double[][] values = new double[ways.size()][count];
    double[][] batch = {};
    for (int draw = 0, filled = 0; filled < count; draw++) {
      batch = draw % BATCH == 0 ? between(draw, BATCH) : batch;
      if (!psa.dropped().get(draw)) {
        for (int column = 0; column < values.length; column++) {
          values[column][filled] = batch[column][draw % BATCH];
        }
        filled++;
      }
    }
    return values;
  }

  private static Map<String, Map<List<Double>, Way>> waysByName(PsaJob job) {
    Map<String, Map<List<Double>, Way>> byName = new LinkedHashMap<>();
    for (Population part : job.parts()) {
      Draws draws = new Draws(part.model(), job.seed());
      double[][] values = draws.sets(0, DRAWS_COMPARED).columns();
      for (int column = 0; column < values.length; column++) {
        DrawnQuantity quantity = draws.quantities().get(column);
        Map<List<Double>, Way> distinct =
            byName.computeIfAbsent(quantity.name(), name -> new LinkedHashMap<>());
        if (distinct.size() <= MOST_WAYS) {
          distinct.putIfAbsent(
              Arrays.stream(values[column]).boxed().toList(),
              new Way(quantity, part.name(), draws, column));
        }
      }
    }
    return byName;
  }
}
