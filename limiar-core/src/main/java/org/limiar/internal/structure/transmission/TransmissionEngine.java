package org.limiar.internal.structure.transmission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.Engine;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Tracking;
import org.limiar.internal.engine.Work;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.structure.transmission.reproduction.ReproductionSolver;
import org.limiar.internal.structure.transmission.solver.Equations;
import org.limiar.internal.structure.transmission.solver.Integration;
import org.limiar.internal.structure.transmission.solver.RungeKuttaStep;
import org.limiar.internal.structure.transmission.solver.Solver;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.TransmissionCodes;

/** Solves a transmission model's equations for each strategy, with its outcomes. */
final class TransmissionEngine implements Engine {
  private final EngineContext engineContext;
  private final Transmission model;
  private final List<Solver> solvers = new ArrayList<>();
  private final List<Detailed> detailed = new ArrayList<>();

  /** What a course needs beyond the totals; compiled when the first is asked for. */
  private record Detailed(Solver solver, List<List<Node>> slopes) {}

  TransmissionEngine(EngineContext engineContext, Transmission model) {
    this.engineContext = engineContext;
    this.model = model;
    List<Arm> arms = engineContext.arms();
    for (Arm arm : arms) {
      boolean follows = model.isStatic() && !solvers.isEmpty();
      List<CompileContext> sites =
          follows ? List.of(arm.context(), arms.get(0).context()) : List.of(arm.context());
      solvers.add(Solver.of(engineContext, new Equations(model, sites)));
      if (model.burnIn() > 0) {
        requireSameStart(arm, solvers.get(solvers.size() - 1).equations);
      }
    }
  }

  @Override
  public int lanes() {
    return solvers.stream().mapToInt(solver -> solver.stepper.program.lanes()).min().orElseThrow();
  }

  @Override
  public double[][][] totals(ParameterSets sets, Work work) {
    BurnIn burnIn = new BurnIn(solvers.get(0), sets, work);
    double[][][] totals =
        new double[solvers.size()][engineContext.model().outcomes().size()][sets.count()];
    for (int arm = 0; arm < totals.length; arm++) {
      try (Integration run = begin(solvers.get(arm), burnIn, sets, work)) {
        run.solve(0, model.horizon());
        for (int o = 0; o < totals[arm].length; o++) {
          int outcome = o;
          Arrays.setAll(
              totals[arm][o],
              lane -> run.fault(lane).isPresent() ? Double.NaN : run.sum(outcome, lane));
        }
      }
    }
    return totals;
  }

  @Override
  public List<StrategyRun> runs(ParameterSets sets, Work work) {
    ParameterSets first = sets.slice(0, 1);
    BurnIn burnIn = new BurnIn(solvers.get(0), first, work);
    List<StrategyRun> runs = new ArrayList<>();
    ReproductionSolver generations = new ReproductionSolver(solvers, first, this, work);
    for (Detailed arm : detailed()) {
      int index = runs.size();
      try (Integration run = begin(arm.solver, burnIn, first, work)) {
        EpidemicRecorder trace = new EpidemicRecorder(run, arm.solver, arm.slopes);
        run.watch(trace);
        run.solve(0, model.horizon());
        runs.add(
            run.fault(0).isPresent()
                ? failed()
                : trace.run(
                    states -> generations.numbers(index, states),
                    states -> generations.variesWithinPeriods(index, states)));
      }
    }
    return runs;
  }

  @Override
  public Optional<Tracking.Tracker> tracker(int arm, Tracking tracking) {
    return Optional.of(new EpidemicTracker(solvers.get(0), solvers.get(arm), tracking));
  }

  @Override
  public void explain(ParameterSets sets, Work work, Problems problems) {
    // Steady faults are already told, and would only come back as what they cause.
    if (problems.hasErrors()) {
      return;
    }
    ParameterSets first = sets.slice(0, 1);

    BurnIn burnIn = new BurnIn(detailed().get(0).solver, first, work);
    for (Detailed arm : detailed()) {
      try (Integration run = begin(arm.solver, burnIn, first, work)) {
        run.solve(0, model.horizon());
        if (run.fault(0).isPresent()) {
          new FailureDiagnosis(arm.solver, run.fault(0).get(), first)
              .problems()
              .forEach(problems::add);
          return;
        }
      }
    }
  }

  @Override
  public void warn(ParameterSets sets, Work work, Problems problems) {
    ParameterSets first = sets.slice(0, 1);
    TransmissionWarnings.ofFile(engineContext.model(), model, problems);
    if (model.solver() instanceof Transmission.Rk4 rk4) {
      double[][][] finer = new TransmissionEngine(engineContext, model.finer()).totals(first, work);
      TransmissionWarnings.ofStep(engineContext.model(), rk4, totals(first, work), finer, problems);
    }
    if (model.burnIn() > 0 && model.burnIn() != Transmission.UNTIL_SETTLED) {
      TransmissionWarnings.ofBurnIn(solvers.get(0), first, work, problems);
    }
  }

  private static Integration begin(Solver solver, BurnIn burnIn, ParameterSets sets, Work work) {
    Integration run = new Integration(solver, sets, work);
    burnIn.start(run, solver.equations);
    return run;
  }

  private synchronized List<Detailed> detailed() {
    for (Solver solver : solvers.subList(detailed.size(), solvers.size())) {
      RungeKuttaStep step = solver.stepper.step;
      List<List<Node>> slopes = List.of(step.firstChange(), step.lastChange());

      detailed.add(
          new Detailed(solver.detailed(slopes.stream().flatMap(List::stream).toList()), slopes));
    }
    return detailed;
  }

  private StrategyRun failed() {
    double[] totals = new double[engineContext.model().outcomes().size()];
    Arrays.fill(totals, Double.NaN);
    return StrategyRun.instant(totals);
  }

  /** The burn-in would silently wipe out a difference in the starting sizes. */
  private void requireSameStart(Arm arm, Equations equations) {
    for (int c = 0; c < equations.compartments(); c++) {
      Node own = equations.start.get(c);
      Node comparators = solvers.get(0).equations.start.get(c);
      Transmission.Compartment compartment = model.compartments().get(c);
      Graph graph = equations.graph;
      if (own != comparators) {
        arm.context()
            .require(
                graph.apply(Op.NEGATE, graph.apply(Op.ABS, graph.subtract(own, comparators))),
                probe ->
                    TransmissionCodes.START_AFTER_BURN_IN.error(
                        compartment.position(), compartment.name()));
      }
    }
  }
}
