package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Tracking;
import org.limiar.internal.engine.Tracking.Series;
import org.limiar.internal.engine.Work;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.solver.StopTimes.Stop;

/**
 * Follows a few series of one strategy in every lane. The solver stops at each time that is wanted,
 * and the series are read before that time's events, as in a timeline.
 */
public final class EpidemicTracker implements Tracking.Tracker {
  private final Solver comparator;
  private final Solver solver;
  private final List<Series> series;
  private final double[] times;

  public EpidemicTracker(Solver comparator, Solver own, Tracking tracking) {
    this.comparator = comparator;
    series = tracking.series();
    Set<Integer> counted = new HashSet<>();
    for (Series one : series) {
      if (one.kind() == Tracking.Kind.ENTRIES) {
        counted.addAll(one.indexes());
      }
    }
    solver = own.adding(new OutcomeTotals(own.equations, false, counted));
    Transmission model = own.equations.model;
    times =
        Arrays.stream(tracking.years())
            .map(years -> Math.min(model.horizon(), model.unit().fromYears(years)))
            .toArray();
  }

  @Override
  public double[][][] track(ParameterSets sets, Work work) {
    double[][][] values = new double[series.size()][times.length][sets.count()];
    double horizon = solver.equations.model.horizon();
    Map<List<Stop>, List<Stop>> extended = new HashMap<>();
    int[] read = new int[sets.count()];
    try (Integration run = new BurnIn(comparator, sets, work).start(solver)) {
      Arrays.setAll(read, lane -> read(run, lane, 0, 0, values));
      run.solve(
          0,
          lane ->
              extended.computeIfAbsent(solver.stops(0, horizon, sets, lane), this::withWantedTimes),
          reached ->
              Arrays.setAll(read, lane -> read(run, lane, reached[lane], read[lane], values)));
      for (int lane = 0; lane < read.length; lane++) {
        if (run.hasFailed(lane)) {
          Tracking.fail(values, lane);
        }
      }
    }
    return values;
  }

  /** The stops up to the last time that is wanted, with one at each such time. */
  private List<Stop> withWantedTimes(List<Stop> stops) {
    double resolution = solver.stopTimes.resolution;
    List<Stop> all = new ArrayList<>();
    int next = 0;
    for (int t = 0; t < times.length && !stops.isEmpty(); t++) {
      while (next < stops.size() && stops.get(next).time() <= times[t] + resolution) {
        all.add(stops.get(next++));
      }
      if (all.get(all.size() - 1).time() < times[t] - resolution) {
        all.add(new Stop(times[t], List.of()));
      }
    }
    return all;
  }

  /** Reads the times from {@code first} on that a lane has reached, and says which is next. */
  private int read(Integration run, int lane, double reached, int first, double[][][] values) {
    int t = first;
    for (; t < times.length && times[t] <= reached + solver.stopTimes.resolution; t++) {
      for (int s = 0; s < values.length; s++) {
        for (int index : series.get(s).indexes()) {
          values[s][t][lane] +=
              switch (series.get(s).kind()) {
                case OCCUPANCY -> run.machine.lanes(solver.equations.state.get(index))[lane];
                case ENTRIES -> run.sum(solver.stepper.totals.arrivals(index), lane);
                case OUTCOME -> run.sum(index, lane);
              };
        }
      }
    }
    return t;
  }
}
