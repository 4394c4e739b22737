package org.limiar.internal.structure.transmission.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.solver.SolverFault.Kind;

/** Runs the comparator before time 0, so that every strategy starts from the endemic state. */
public final class BurnIn {
  private static final int MOST_YEARS = 5_000;

  /** Steps × (compartments + flows) of a fixed-step search for equilibrium. */
  private static final double MOST_WORK = 2e8;

  /** The change in a year, as a share of a compartment, below which it has settled. */
  private static final double SETTLED = 1e-8;

  /** A compartment that is dying out counts as settled below this share of the population. */
  private static final double NEGLIGIBLE = 1e-12;

  private final Equations equations;
  private final ParameterSets sets;
  private final Work work;
  private final double[][] sizes;
  private final @Nullable SolverFault[] faults;

  public BurnIn(Solver comparator, ParameterSets sets, Work work) {
    this(comparator, sets, work, new double[0]);
  }

  /** The first lane starts from the sizes in {@code start}, if any, instead of the file's. */
  private BurnIn(Solver comparator, ParameterSets sets, Work work, double[] start) {
    this.sets = sets;
    this.work = work;
    equations = comparator.equations;
    sizes = new double[sets.count()][0];
    faults = new SolverFault[sets.count()];
    double length = equations.model.burnIn();
    if (length > 0) {
      try (Integration run = new Integration(comparator, sets, work)) {
        run.write(equations.state, 0, start);
        if (length == Transmission.UNTIL_SETTLED) {
          settle(run);
        } else {
          run.solve(-length, 0);
          IntStream.range(0, run.lanes).forEach(lane -> keep(run, lane));
        }
      }
    }
  }

  /** The state {@code start} with the sizes that a burn-in leads to from it; empty on failure. */
  public static Optional<double[]> from(
      double[] start, Solver solver, ParameterSets set, Work work) {
    int count = solver.equations.compartments();
    BurnIn burnIn = new BurnIn(solver, set, work, Arrays.copyOf(start, count));
    double[] end = start.clone();
    System.arraycopy(burnIn.sizes[0], 0, end, 0, count);
    return burnIn.faults[0] == null ? Optional.of(end) : Optional.empty();
  }

  /** A run of a strategy from the sizes at time 0. The caller closes it. */
  public Integration start(Solver strategy) {
    Integration run = new Integration(strategy, sets, work);
    Equations of = strategy.equations;
    for (int lane = 0; lane < sizes.length; lane++) {
      for (int copy = 0; copy < of.contexts.size(); copy++) {
        run.write(of.part(of.state, copy), lane, sizes[lane]);
      }
      if (faults[lane] != null) {
        run.fail(lane, faults[lane]);
      }
    }
    return run;
  }

  /** The compartment with an outflow and the largest relative change; -1 if within tolerance. */
  public static int leastSettled(
      Transmission model, double[] before, double[] after, double tolerance) {
    double negligible = NEGLIGIBLE * Arrays.stream(after, 0, model.compartments().size()).sum();
    int worst = -1;
    double largest = tolerance;
    for (Transmission.Flow flow : model.flows()) {
      int c = flow.move().from();
      if (c != Transmission.OUTSIDE && Math.max(before[c], after[c]) > negligible) {
        double change = Math.abs(after[c] - before[c]) / Math.max(before[c], after[c]);
        worst = change > largest ? c : worst;
        largest = Math.max(largest, change);
      }
    }
    return worst;
  }

  /** Repeats the year before time 0, so that a model with seasons settles into its yearly cycle. */
  private void settle(Integration run) {
    Transmission model = equations.model;
    double year = model.unit().fromYears(1);
    double mostYears = MOST_YEARS;
    double tolerance = SETTLED;
    if (model.solver() instanceof Transmission.Rk4 rk4) {
      double size = model.compartments().size() + model.flows().size();
      mostYears = Math.min(MOST_YEARS, MOST_WORK / size / (year / rk4.step()));
    } else if (model.solver() instanceof Transmission.Adaptive adaptive) {
      tolerance = Math.max(SETTLED, 10 * adaptive.tolerance());
    }
    BitSet unsettled = new BitSet();
    unsettled.set(0, run.lanes);
    for (int years = 1; !unsettled.isEmpty(); years++) {
      double[][] before = new double[run.lanes][];
      Arrays.setAll(before, run::state);
      run.solve(-year, 0);
      for (int lane = unsettled.nextSetBit(0); lane >= 0; lane = unsettled.nextSetBit(lane + 1)) {
        double[] after = run.state(lane);
        boolean settled = leastSettled(model, before[lane], after, tolerance) < 0;
        if (!settled && years >= mostYears) {
          run.fail(lane, new SolverFault(Kind.UNSETTLED, 0, years, before[lane], after));
        }
        if (settled || run.hasFailed(lane)) {
          keep(run, lane);
          unsettled.clear(lane);
        }
      }
    }
  }

  private void keep(Integration run, int lane) {
    sizes[lane] = Arrays.copyOf(run.state(lane), equations.compartments());
    faults[lane] = run.faults[lane];
  }
}
