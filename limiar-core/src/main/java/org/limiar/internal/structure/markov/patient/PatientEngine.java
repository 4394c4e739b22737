package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.limiar.internal.compile.TimeEqualities;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.distribution.RandomStream;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.Engine;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.kernel.Probe;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.Patients;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.PatientCodes;

/** Runs a Markov model patient by patient, in cycles or from event to event. */
public final class PatientEngine implements Engine {
  private static final long MOST_PATIENT_CYCLES = 100_000_000_000L;

  /** Sets are simulated one by one; they are batched only so that a batch is worth a task. */
  private static final int PATIENTS_PER_BATCH = 1 << 14;

  private static final int MOST_SETS = 64;

  private final SimulationContext stage;
  private final List<ArmFormulas> plans;

  public PatientEngine(EngineContext engineContext, Markov markov, List<Arm> arms) {
    Patients patients = markov.patients();
    if ((long) patients.number() * markov.cycles() > MOST_PATIENT_CYCLES) {
      throw PatientCodes.TOO_MANY_CYCLES.exception(
          markov.position(), patients.number(), markov.cycles(), MOST_PATIENT_CYCLES);
    }
    stage = SimulationContext.of(engineContext, markov);
    if (markov.allowUnbalanced() && !patients.resembleACohort()) {
      throw PatientCodes.UNBALANCED_REFUSED.exception(patients.position());
    }
    plans = arms.stream().map(arm -> ArmFormulas.of(stage, arm)).toList();
  }

  @Override
  public int lanes() {
    return Math.max(1, Math.min(MOST_SETS, PATIENTS_PER_BATCH / stage.patients().number()));
  }

  @Override
  public double[][][] totals(ParameterSets sets, Work work) {
    double[][][] totals = new double[plans.size()][stage.outcomes()][sets.count()];
    for (int set = 0; set < sets.count(); set++) {
      double[][] means;
      try {
        means = simulation(sets, set).totals(work);
      } catch (SimulationFault fault) {
        means = new double[plans.size()][];
        Arrays.fill(means, unsound());
      }
      for (int arm = 0; arm < means.length; arm++) {
        for (int o = 0; o < means[arm].length; o++) {
          totals[arm][o][set] = means[arm][o];
        }
      }
    }
    return totals;
  }

  @Override
  public List<StrategyRun> runs(ParameterSets sets, Work work) {
    try {
      return simulation(sets, 0).runs(work);
    } catch (SimulationFault fault) {
      return Collections.nCopies(plans.size(), StrategyRun.instant(unsound()));
    }
  }

  @Override
  public void explain(ParameterSets sets, Work work, Problems problems) {
    try {
      simulation(sets, 0).totals(work);
    } catch (SimulationFault fault) {
      fault.explain(stage.engineContext().probe(sets)).forEach(problems::add);
    }
  }

  @Override
  public void warn(ParameterSets sets, Work work, Problems problems) {
    Markov markov = stage.markov();
    if (markov.allowUnbalanced()) {
      warnOfRows(sets, problems);
    }
    if (markov.patients().method() == Patients.Method.CYCLES) {
      TimeEqualities.warn(
          stage.engineContext().model(), markov.time(), markov.formulas(), problems);
    }
  }

  /** Rows that do not sum to 1 are told of as for a cohort, at the first stay. */
  private void warnOfRows(ParameterSets sets, Problems problems) {
    problems.add(PatientCodes.UNBALANCED_ROW.warning(stage.markov().position()));
    Probe probe =
        stage.engineContext().probe(sets).set(stage.variables().get(SimulationContext.STAY), 1);
    List<ValidityChecks.Search> searches =
        plans.stream()
            .flatMap(plan -> plan.states().stream())
            .map(state -> state.row().checks.search())
            .toList();
    List<Problem> found = new ArrayList<>();
    for (int k = 1; k <= stage.markov().cycles(); k++) {
      stage.clock().tick(k, probe::set);
      Message cycle = Message.of("text.in_cycle", k);
      searches.forEach(search -> search.at(probe, problem -> found.add(problem.within(cycle))));
    }
    found.stream().filter(problem -> !problem.isError()).forEach(problems::add);
  }

  /** What-if sets share their patients; each draw of a probabilistic analysis has its own. */
  private Simulation simulation(ParameterSets sets, int set) {
    long key = RandomStream.key(stage.patients().seed(), "#patients");
    Optional<EngineContext.Sampling> sampling = stage.engineContext().sampling();
    if (sampling.isPresent()) {
      key = RandomStream.key(RandomStream.key(key, sampling.get().seed()), sets.first() + set);
    }
    double[] values = Stream.of(sets.columns()).mapToDouble(column -> column[set]).toArray();
    return new Simulation(stage, plans, values, key);
  }

  private double[] unsound() {
    return DoubleStream.generate(() -> Double.NaN).limit(stage.outcomes()).toArray();
  }
}
