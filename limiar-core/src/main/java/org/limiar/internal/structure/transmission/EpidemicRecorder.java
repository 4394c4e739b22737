package org.limiar.internal.structure.transmission;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;
import org.limiar.internal.structure.transmission.solver.Integration;
import org.limiar.internal.structure.transmission.solver.OutcomeTotals;
import org.limiar.internal.structure.transmission.solver.Solver;
import org.limiar.internal.structure.transmission.solver.Stepper;

/**
 * Records one lane of a run. A reporting time inside a step gets a step of its own, which is then
 * taken back, so the totals do not depend on how often they are reported.
 */
final class EpidemicRecorder implements Integration.Watcher {
  private final Integration run;
  private final Solver solver;
  private final Stepper stepper;
  private final Transmission model;
  private final List<List<Node>> slopes;
  private final double[] times;
  private final double[][] states;
  private final double[][] sums;
  private final Map<String, Peak> summits = new LinkedHashMap<>();
  private int recorded;

  /** The {@code slopes} are the state's rates of change at the two ends of a step. */
  EpidemicRecorder(Integration run, Solver solver, List<List<Node>> slopes) {
    this.run = run;
    this.solver = solver;
    this.slopes = slopes;
    stepper = solver.stepper;
    model = solver.equations.model;
    times = model.reportTimes();
    states = new double[times.length][];
    sums = new double[times.length][];
    for (String name : model.compartmentNames()) {
      summits.put(name, new Peak(List.of(summits.size())));
    }
    model.families().forEach((family, members) -> summits.putIfAbsent(family, new Peak(members)));
    record();
    summits.values().forEach(summit -> summit.see(0, states[0]));
  }

  @Override
  public void stepped(double time, double end) {
    double[] before = run.read(stepper.before, 0);
    double[] after = run.read(stepper.carried, 0);
    double[][] sizes = {before, after};
    double[][] changes = {run.read(slopes.get(0), 0), run.read(slopes.get(1), 0)};
    for (Peak summit : summits.values()) {
      summit.see(time, end, sizes, changes);
    }
    double resolution = solver.calendar.resolution();
    while (recorded < times.length && times[recorded] < end - resolution) {
      run.write(stepper.carried, 0, before);
      run.step(time, times[recorded] - time);
      record();
      run.write(stepper.carried, 0, after);
    }
    while (recorded < times.length && times[recorded] <= end + resolution) {
      record();
    }
  }

  /** Once the run has reached the horizon. */
  StrategyRun run(
      Function<double[][], Optional<ReproductionNumbers>> reproduction,
      Predicate<double[][]> varies) {
    OutcomeTotals books = stepper.books;
    int compartments = solver.equations.compartments();
    double[][] occupancy = new double[compartments][];
    Arrays.setAll(occupancy, c -> Stream.of(states).mapToDouble(state -> state[c]).toArray());
    Timeline timeline =
        new Timeline(
            model.unit(),
            times,
            model.compartmentNames(),
            occupancy,
            byPeriod(compartments, books::arrivals),
            ledger(true),
            ledger(false));
    double[] undiscounted = new double[books.outcomes()];
    double[] last = sums[sums.length - 1];
    for (int o = 0; o < undiscounted.length; o++) {
      int first = books.ledger(o, 0, false);
      boolean same = solver.equations.discountRates.get(o).is(0);
      undiscounted[o] = same ? last[o] : Arrays.stream(last, first, first + compartments).sum();
    }
    Map<String, Epidemic.Peak> peaks = new LinkedHashMap<>();
    summits.forEach((name, summit) -> peaks.put(name, summit.peak()));
    double[][] moved = byPeriod(model.flows().size() + model.events().size(), books::counter);
    double[][] kept = states;
    Epidemic epidemic =
        new Epidemic(
            model,
            Collections.unmodifiableMap(peaks),
            moved,
            () -> reproduction.apply(kept),
            () -> varies.test(kept));
    return new StrategyRun(
        Arrays.copyOf(last, books.outcomes()),
        undiscounted,
        new double[books.outcomes()],
        timeline,
        List.of(epidemic));
  }

  private void record() {
    states[recorded] = run.state(0);
    sums[recorded] = new double[stepper.books.size()];
    Arrays.setAll(sums[recorded++], entry -> run.sum(entry, 0));
  }

  private double[][][] ledger(boolean discounted) {
    double[][][] ledger = new double[stepper.books.outcomes()][][];
    Arrays.setAll(
        ledger,
        o ->
            byPeriod(solver.equations.compartments(), c -> stepper.books.ledger(o, c, discounted)));
    return ledger;
  }

  /** What some entries of the books gained in each period. */
  private double[][] byPeriod(int count, IntUnaryOperator entryOf) {
    double[] nothing = new double[times.length - 1];
    double[][] rows = new double[count][];
    for (int row = 0; row < count; row++) {
      int entry = entryOf.applyAsInt(row);
      double[] gains = new double[nothing.length];
      Arrays.setAll(gains, k -> sums[k + 1][entry] - sums[k][entry]);
      rows[row] = Arrays.equals(gains, nothing) ? nothing : gains;
    }
    return rows;
  }
}
