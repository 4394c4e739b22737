package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.distribution.RandomStream;
import org.limiar.internal.engine.SamplingError;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;

/**
 * All patients through every arm, for one parameter set. Only sums are kept. They are made in an
 * order that the number of patients alone decides, so the threads do not change a single digit.
 */
final class Simulation {
  /** Enough for standard errors that are themselves right to about 2%. */
  private static final int MOST_GROUPS = 1024;

  private static final int MOST_TASKS = 128;
  private static final int LARGEST_BLOCK = 1024;

  private final SimulationContext stage;
  private final List<ArmFormulas> plans;
  private final double[] set;
  private final long key;
  private final int patients;
  private final int groups;

  /** By arm, outcome and group. */
  private final double[][][] sums;

  private final Map<Integer, List<Log>> waiting = new HashMap<>();
  private final List<Log> logs = new ArrayList<>();
  private int merged;

  /** What is written down of one arm beside its totals. */
  private record Log(PatientTotals ledger, List<Histories.History> histories) {}

  /** {@code key} is that of the patients' random numbers. */
  Simulation(SimulationContext stage, List<ArmFormulas> plans, double[] set, long key) {
    this.stage = stage;
    this.plans = plans;
    this.set = set;
    this.key = key;
    patients = stage.patients().number();
    groups = Math.min(patients, MOST_GROUPS);
    sums = new double[plans.size()][stage.outcomes()][groups];
  }

  /** The means by arm and outcome; throws a {@link SimulationFault}. */
  double[][] totals(Work work) {
    run(false, work);
    return IntStream.range(0, plans.size()).mapToObj(this::means).toArray(double[][]::new);
  }

  /** Throws a {@link SimulationFault}. */
  List<StrategyRun> runs(Work work) {
    run(true, work);
    return IntStream.range(0, plans.size()).mapToObj(this::run).toList();
  }

  private double[] means(int arm) {
    return Stream.of(sums[arm]).mapToDouble(row -> Arrays.stream(row).sum() / patients).toArray();
  }

  private StrategyRun run(int arm) {
    Timeline timeline = logs.get(arm).ledger.timeline();
    double[] totals = means(arm);
    double[] undiscounted = new double[totals.length];
    for (int o = 0; o < totals.length; o++) {
      double[] plain = timeline.byPeriod(o, false);
      undiscounted[o] =
          Arrays.equals(plain, timeline.byPeriod(o, true)) ? totals[o] : Arrays.stream(plain).sum();
    }
    int[] sizes = IntStream.range(0, groups).map(g -> firstOf(g + 1) - firstOf(g)).toArray();
    StrategyRun run =
        new StrategyRun(
            totals,
            undiscounted,
            new double[totals.length],
            timeline,
            List.of(SamplingError.of(sizes, sums[arm])));
    return stage.patients().keepsHistories()
        ? run.with(new Histories(logs.get(arm).histories))
        : run;
  }

  private void run(boolean detailed, Work work) {
    List<TransitionTables> tables =
        TransitionTables.suit(stage, plans)
            ? plans.stream().map(plan -> new TransitionTables(stage, plan, set)).toList()
            : List.of();
    int tasks = Math.max(1, Math.min(MOST_TASKS, patients / (4 * LARGEST_BLOCK)));
    int capacity = Math.min(patients, LARGEST_BLOCK);
    work.forEach(
        tasks,
        task -> {
          List<Log> own = new ArrayList<>();
          for (int arm = 0; arm < plans.size(); arm++) {
            Log log = detailed ? new Log(new PatientTotals(stage), new ArrayList<>()) : null;
            try (ArmSimulator walk =
                tables.isEmpty()
                    ? walk(arm, capacity)
                    : new TableSimulator(tables.get(arm), capacity)) {
              simulate(
                  walk, sums[arm], task * groups / tasks, (task + 1) * groups / tasks, log, work);
            }
            if (log != null) {
              own.add(log);
            }
          }
          merge(task, own);
        });
  }

  private ArmSimulator walk(int arm, int capacity) {
    PatientBatch block = new PatientBatch(stage, plans.get(arm), set, capacity);
    return stage.byEvents() ? new EventSimulator(block) : new CycleSimulator(block);
  }

  /** The patients of the groups {@code from} to {@code to} - 1. */
  private void simulate(
      ArmSimulator walk, double[][] into, int from, int to, @Nullable Log log, Work work) {
    long[] keys = new long[Math.min(patients, LARGEST_BLOCK)];
    double[][] totals = new double[into.length][keys.length];
    int group = from;
    for (int first = firstOf(from); first < firstOf(to); first += keys.length) {
      work.stopIfCancelled();
      int count = Math.min(keys.length, firstOf(to) - first);
      for (int p = 0; p < count; p++) {
        keys[p] = RandomStream.key(key, first + (long) p);
      }
      for (double[] total : totals) {
        Arrays.fill(total, 0);
      }
      walk.run(keys, count, totals, log == null ? null : log.ledger);
      for (int p = 0; p < count; ) {
        group += first + p == firstOf(group + 1) ? 1 : 0;
        int end = Math.min(count, firstOf(group + 1) - first);
        for (int o = 0; o < into.length; o++) {
          into[o][group] += sum(totals[o], p, end);
        }
        p = end;
      }
      for (int p = 0; log != null && p < walk.steps().size(); p++) {
        int place = p;
        double[] own = Stream.of(totals).mapToDouble(total -> total[place]).toArray();
        log.histories.add(new Histories.History(first + p + 1, walk.steps().get(p), own));
      }
    }
  }

  /** Adds tasks' logs in the tasks' order, holding back those that finish early. */
  private synchronized void merge(int task, List<Log> own) {
    waiting.put(task, own);
    for (List<Log> next = waiting.remove(merged); next != null; next = waiting.remove(++merged)) {
      for (int arm = 0; arm < next.size(); arm++) {
        if (merged == 0) {
          logs.add(next.get(arm));
        } else {
          logs.get(arm).ledger.add(next.get(arm).ledger);
          logs.get(arm).histories.addAll(next.get(arm).histories);
        }
      }
    }
  }

  private int firstOf(int group) {
    return (int) ((long) group * patients / groups);
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
