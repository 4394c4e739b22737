package org.limiar.internal.analysis.psa;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Period;

/**
 * The median and the 95% interval of each state's occupancy over time, point by point, from the
 * first draws of a PSA.
 *
 * @param bands by strategy and state
 */
public record Bands(
    int draws, Period.Unit unit, double[] times, List<String> states, List<List<Band>> bands) {
  private static final int MOST_DRAWS = 200;

  /** Fewer would say nothing of a 2.5% tail. */
  private static final int FEWEST_DRAWS = 40;

  private static final int MOST_RUNS = 20_000;
  private static final int MOST_POINTS = 400;
  private static final int MOST_VALUES = 1 << 23;

  /** Arrays are by time. */
  public record Band(double[] low, double[] median, double[] high) {}

  /** Empty for a model without time, and where too few draws could be afforded. */
  static Optional<Bands> of(Psa psa, Work work) {
    PsaJob job = psa.job();
    int most = Math.min(MOST_DRAWS, MOST_RUNS / job.parts().size());
    int[] draws =
        IntStream.range(0, job.draws()).filter(d -> !psa.dropped().get(d)).limit(most).toArray();
    List<StrategyRun> first =
        draws.length < FEWEST_DRAWS ? List.of() : runs(job, 0, draws[0], work);
    Timeline shape =
        first.stream().map(StrategyRun::timeline).filter(Objects::nonNull).findFirst().orElse(null);
    if (shape == null) {
      return Optional.empty();
    }
    int strategies = job.model().strategies().size();
    int affordable = MOST_VALUES / draws.length / strategies / shape.states().size();
    int stride = shape.periods() / Math.max(1, Math.min(MOST_POINTS, affordable)) + 1;
    int[] points =
        IntStream.rangeClosed(0, shape.periods())
            .filter(k -> k % stride == 0 || k == shape.periods())
            .toArray();
    double[][][][] values =
        new double[strategies][shape.states().size()][points.length][draws.length];
    for (int part = 0; part < job.parts().size(); part++) {
      int own = part;
      double weight = job.parts().get(part).weight();
      work.forEach(
          draws.length, i -> add(runs(job, own, draws[i], work), weight, points, values, i));
    }
    double[] times = Arrays.stream(points).mapToDouble(k -> shape.times()[k]).toArray();
    List<List<Band>> bands =
        Stream.of(values).map(byState -> Stream.of(byState).map(Bands::band).toList()).toList();
    return Optional.of(new Bands(draws.length, shape.unit(), times, shape.states(), bands));
  }

  private static List<StrategyRun> runs(PsaJob job, int part, int draw, Work work) {
    PsaJob.Prepared prepared = job.prepared(part, work);
    return prepared.evaluator().runs(prepared.draws().sets(draw, 1), work);
  }

  private static void add(
      List<StrategyRun> runs, double weight, int[] points, double[][][][] values, int draw) {
    for (int s = 0; s < runs.size(); s++) {
      Timeline timeline = runs.get(s).timeline();
      for (int state = 0; timeline != null && state < values[s].length; state++) {
        for (int k = 0; k < points.length; k++) {
          values[s][state][k][draw] += weight * timeline.occupancy()[state][points[k]];
        }
      }
    }
  }

  private static Band band(double[][] byPoint) {
    DoubleFunction<double[]> quantile =
        p -> Stream.of(byPoint).mapToDouble(draws -> Quantiles.of(draws, p)).toArray();
    return new Band(
        quantile.apply(Estimate.TAIL), quantile.apply(0.5), quantile.apply(1 - Estimate.TAIL));
  }
}
