package org.limiar.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.limiar.internal.kernel.Machine;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Program;
import org.limiar.internal.text.ProblemException;

/**
 * A few series of one strategy's timeline, wanted at a few times and for many parameter sets.
 *
 * @param years rising, and within the horizon
 */
public record Tracking(List<Series> series, double[] years) {
  /** What a series follows. */
  public enum Kind {
    /** Those who are in some states or compartments. */
    OCCUPANCY,
    /** Those who have entered them since time 0. */
    ENTRIES,
    /** What some outcomes have added, discounted, in the timeline's periods so far. */
    OUTCOME
  }

  /** A sum over states, or over outcomes. */
  public record Series(Kind kind, List<Integer> indexes) {}

  /** A tracking that is ready to run. Threads may share it. */
  @FunctionalInterface
  public interface Tracker {
    /** By series, time and set, in new arrays; NaN for a set that the model cannot take. */
    double[][][] track(ParameterSets sets, Work work);
  }

  /** The weighted sum of what some trackers give. The weights are by part and set. */
  public double[][][] sum(List<Tracker> parts, double[][] weights, ParameterSets sets, Work work) {
    double[][][] sums = new double[series.size()][years.length][sets.count()];
    for (int part = 0; part < parts.size(); part++) {
      double[] weight = weights[part];
      double[][][] own = parts.get(part).track(sets, work);
      for (int s = 0; s < sums.length; s++) {
        for (int t = 0; t < years.length; t++) {
          for (int set = 0; set < weight.length; set++) {
            sums[s][t][set] += weight[set] * own[s][t][set];
          }
        }
      }
    }
    return sums;
  }

  /** Parts with shares that depend on the parameters; NaN where the {@code slack} does not hold. */
  public Tracker mixed(
      EngineContext engineContext, List<Tracker> parts, List<Node> shares, Node slack) {
    List<Node> outputs = Stream.concat(shares.stream(), Stream.of(slack)).toList();
    Program program = new Program(engineContext.graph(), outputs, List.of());
    return (sets, work) -> {
      double[][] weights;
      try (Machine machine = engineContext.start(program, sets)) {
        weights = MachineOutputs.checked(machine, shares, slack, sets.count());
      }
      return sum(parts, weights, sets, work);
    };
  }

  /** Runs one set at a time; {@code run} throws if the set is unsound. */
  public Tracker setBySet(BiFunction<ParameterSets, Work, StrategyRun> run) {
    return (sets, work) -> {
      double[][][] tracks = new double[series.size()][years.length][sets.count()];
      for (int set = 0; set < sets.count(); set++) {
        try {
          double[][] values = of(run.apply(sets.slice(set, set + 1), work));
          for (int s = 0; s < values.length; s++) {
            for (int t = 0; t < years.length; t++) {
              tracks[s][t][set] = values[s][t];
            }
          }
        } catch (ProblemException e) {
          fail(tracks, set);
        }
      }
      return tracks;
    };
  }

  /** The series of one run, by series and time. */
  public double[][] of(StrategyRun run) {
    Timeline timeline = run.timeline();
    double[][] values = new double[series.size()][years.length];
    if (timeline == null) {
      return values;
    }
    double[] points = new double[timeline.times().length];
    Arrays.setAll(points, timeline::yearsAt);
    Arrays.setAll(
        values, s -> MachineOutputs.first(between(points, byPoint(series.get(s), timeline))));
    return values;
  }

  /** From values by point and set to values by time and set, along straight lines. */
  public double[][] between(double[] points, double[][] byPoint) {
    double[][] values = new double[years.length][byPoint[0].length];
    int k = 1;
    for (int t = 0; t < years.length; t++) {
      while (k < points.length - 1 && points[k] < years[t]) {
        k++;
      }
      double share = Math.min(1, (years[t] - points[k - 1]) / (points[k] - points[k - 1]));
      for (int set = 0; set < values[t].length; set++) {
        values[t][set] = (1 - share) * byPoint[k - 1][set] + share * byPoint[k][set];
      }
    }
    return values;
  }

  /** Makes one set NaN throughout. */
  public static void fail(double[][][] tracks, int set) {
    for (double[][] track : tracks) {
      for (double[] bySet : track) {
        bySet[set] = Double.NaN;
      }
    }
  }

  private static double[][] byPoint(Series series, Timeline timeline) {
    double[][] values = new double[timeline.times().length][1];
    for (int index : series.indexes()) {
      double[] row =
          switch (series.kind()) {
            case OCCUPANCY -> timeline.occupancy()[index];
            case ENTRIES -> ArraySums.running(0, timeline.entries()[index]);
            case OUTCOME -> ArraySums.running(0, timeline.byPeriod(index, true));
          };
      for (int k = 0; k < row.length; k++) {
        values[k][0] += row[k];
      }
    }
    return values;
  }
}
