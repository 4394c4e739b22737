package org.limiar.internal.structure.transmission;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;

/**
 * One strategy's compartments and incidence over time. A mix or a pool of subgroups has only its
 * timeline, so its peaks are those of the reported points and it has no flows.
 */
public record EpidemicCurves(Transmission model, Timeline timeline, Optional<Epidemic> epidemic) {
  public static List<EpidemicCurves> of(List<StrategyRun> runs, Transmission model) {
    return runs.stream()
        .map(
            run ->
                new EpidemicCurves(
                    model, Objects.requireNonNull(run.timeline()), run.detail(Epidemic.class)))
        .toList();
  }

  /** Worked out anew on each call, which takes time. */
  public Optional<ReproductionNumbers> reproduction() {
    return epidemic.flatMap(known -> known.reproduction().get());
  }

  /** The size of some compartments together, at each point. */
  public double[] sizes(List<Integer> members) {
    return sum(
        members.stream().map(c -> timeline.occupancy()[c]).toList(), timeline.times().length);
  }

  public double finalSize(List<Integer> members) {
    return members.stream().mapToDouble(c -> timeline.occupancy()[c][timeline.periods()]).sum();
  }

  public Epidemic.Peak peak(String name, List<Integer> members) {
    if (epidemic.isPresent()) {
      return epidemic.get().peak(name);
    }
    double[] sizes = sizes(members);
    int top = 0;
    for (int k = 1; k < sizes.length; k++) {
      top = sizes[k] > sizes[top] ? k : top;
    }
    return new Epidemic.Peak(sizes[top], timeline.times()[top]);
  }

  /** New infections by period, for each family that they enter: hosts and vectors do not add up. */
  public Map<String, double[]> infections() {
    Map<String, double[]> infections = new LinkedHashMap<>();
    for (int f = 0; epidemic.isPresent() && f < model.flows().size(); f++) {
      Transmission.Flow flow = model.flows().get(f);
      if (flow.isInfection()) {
        String family = model.compartments().get(flow.move().to()).family();
        double[] sum = infections.getOrDefault(family, new double[timeline.periods()]);
        infections.put(family, sum(List.of(sum, epidemic.get().moved()[f]), sum.length));
      }
    }
    return infections;
  }

  /** How many some flows and events moved together, by period: see {@link Epidemic#moved}. */
  public Optional<double[]> moved(List<Integer> counters) {
    return epidemic.map(
        known -> sum(counters.stream().map(i -> known.moved()[i]).toList(), timeline.periods()));
  }

  private static double[] sum(List<double[]> rows, int length) {
    double[] sum = new double[length];
    rows.forEach(row -> Arrays.setAll(sum, k -> sum[k] + row[k]));
    return sum;
  }
}
