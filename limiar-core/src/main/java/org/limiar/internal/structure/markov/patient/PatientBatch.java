package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.engine.CountedAmount;
import org.limiar.internal.structure.markov.Markov;

/**
 * Patients who go through an arm side by side: where each is, and what moves and stays pay. A
 * subclass moves them through time. Arrays are by patient.
 */
abstract class PatientBatch implements ArmSimulator {
  final PatientModel model;
  final Markov markov;
  final ArmFormulas arm;
  final FormulaCalculator calculator;
  final DiscountFactors discounts;
  final CountedAmount[] counted;
  final int[] state;
  final double[] stay;

  /** 1, unless rows that do not sum to 1 have created or lost people. */
  final double[] weight;

  /** The index of the exit that each takes; see {@link #leave}. */
  final int[] taken;

  /** Those who have changed state; see {@link #arrive}. */
  final PatientGroup arrivals;

  private final PatientGroup[] byState;
  private final PatientGroup takers;
  private final List<List<Histories.Step>> steps = new ArrayList<>();
  private double[][] totals = new double[0][];
  private @Nullable PatientTrace trace;
  private int size;

  /** The discount factor on what a patient's move pays, by index in {@link #counted}. */
  @FunctionalInterface
  interface Factor {
    double of(int amount, int patient);
  }

  PatientBatch(PatientModel model, ArmFormulas arm, double[] set, int capacity) {
    this.model = model;
    this.arm = arm;
    markov = model.markov();
    calculator = new FormulaCalculator(model, set, capacity);
    discounts = new DiscountFactors(model, arm, calculator);
    counted = model.counted().toArray(CountedAmount[]::new);
    taken = new int[capacity];
    arrivals = new PatientGroup(capacity);
    state = new int[capacity];
    stay = calculator.variables[PatientModel.STAY];
    weight = new double[capacity];
    byState = new PatientGroup[model.states()];
    Arrays.setAll(byState, s -> new PatientGroup(capacity));
    takers = new PatientGroup(capacity);
  }

  /** Takes patients from their first states to the horizon. */
  abstract void simulate(long[] keys, PatientGroup all);

  @Override
  public final void run(long[] keys, int count, double[][] totals, @Nullable PatientTrace trace) {
    this.totals = totals;
    this.trace = trace;
    size = count;
    simulate(keys, start(keys, count));
    for (int p = 0; trace != null && p < steps.size(); p++) {
      trace.addHistory(steps.get(p), valuesOf(p, totals, 0));
    }
  }

  /** Puts new patients in their first states. */
  private PatientGroup start(long[] keys, int count) {
    PatientGroup all = PatientGroup.ofFirst(count);
    new AttributeSampler(model, arm, calculator).draw(keys, all);
    double[][] values = calculator.evaluate(arm.start(), 0, all);
    int states = model.states();
    int trackers = model.patients().trackers().size();
    for (int t = 0; t < trackers; t++) {
      double[] tracker = calculator.variables[calculator.variables.length - trackers + t];
      System.arraycopy(values[states + t], 0, tracker, 0, count);
    }
    Arrays.fill(stay, 1);
    Arrays.fill(weight, 1);
    Arrays.fill(calculator.variables[PatientModel.MOMENT], 0);
    steps.clear();
    for (int p = 0; p < count; p++) {
      double uniform = PatientRandomNumbers.uniform(keys[p], PatientRandomNumbers.START);
      state[p] = PatientRandomNumbers.choose(values, 0, states, p, uniform);
      if (model.patients().keepsHistories()) {
        steps.add(new ArrayList<>());
        recordStep(p);
      }
    }
    recordOccupancy(0);
    return all;
  }

  /** Groups patients by state. The groups are valid until the next call. */
  PatientGroup[] sort(PatientGroup who) {
    for (PatientGroup group : byState) {
      group.clear();
    }
    for (int i = 0; i < who.size; i++) {
      byState[state[who.members[i]]].add(who.members[i]);
    }
    return byState;
  }

  void credit(int k, int inState, int patient, int outcome, double amount, double factor) {
    totals[outcome][patient] += amount * weight[patient] * factor;
    if (trace != null) {
      trace.pay(k, inState, outcome, amount * weight[patient], factor);
    }
  }

  /** A share of {@code amounts}, which are in the group's order. */
  void credit(
      int k, int s, PatientGroup who, int outcome, double[] amounts, double share, double factor) {
    double[] total = totals[outcome];
    int[] members = who.members;
    double sum = 0;
    for (int i = 0; i < who.size; i++) {
      double amount = share * amounts[i] * weight[members[i]];
      total[members[i]] += amount * factor;
      sum += amount;
    }
    if (trace != null) {
      trace.pay(k, s, outcome, sum, factor);
    }
  }

  /** Takes patients out of a state, paying and updating with the values that they had before. */
  void leave(int k, int from, PatientGroup who, Factor factor) {
    List<StateFormulas.Exit> exits = arm.states().get(from).exits();
    int[] targets = new int[exits.size()];
    for (int e = 0; e < targets.length; e++) {
      targets[e] = exits.get(e).target();
      if (exits.get(e).hasEffects()) {
        takers.clear();
        for (int i = 0; i < who.size; i++) {
          takers.addUnless(who.members[i], taken[who.members[i]] ^ e);
        }
        apply(k, from, exits.get(e), factor);
      }
    }
    for (int i = 0; i < who.size; i++) {
      int p = who.members[i];
      state[p] = targets[taken[p]];
      arrivals.addUnless(p, ((state[p] ^ from) - 1) >>> 31);
      if (!steps.isEmpty() && (state[p] != from || exits.get(taken[p]).hasEffects())) {
        recordStep(p);
      }
    }
  }

  /** Pays for the arrivals' entry. It calls {@link #sort}, which overwrites earlier groups. */
  void arrive(int k, Factor factor) {
    for (int i = 0; i < arrivals.size; i++) {
      stay[arrivals.members[i]] = 1;
    }
    PatientGroup[] groups = sort(arrivals);
    for (int s = 0; s < groups.length; s++) {
      PatientGroup who = groups[s];
      FormulaGroup entry = arm.states().get(s).entry();
      if (who.size > 0 && !entry.isZero()) {
        pay(k, s, entry, who, factor);
      }
      for (int i = 0; trace != null && i < who.size; i++) {
        trace.enter(k, s, weight[who.members[i]]);
      }
    }
  }

  /** Records where everyone is at the end of a cycle. */
  void recordOccupancy(int k) {
    for (int p = 0; trace != null && p < size; p++) {
      trace.occupy(k, state[p], weight[p]);
    }
  }

  @Override
  public void close() {
    calculator.close();
  }

  private void apply(int k, int from, StateFormulas.Exit exit, Factor factor) {
    double[][] values = pay(k, from, exit.effects(), takers, factor);
    for (int u = 0; u < exit.updated().length; u++) {
      double[] tracker = calculator.variables[exit.updated()[u]];
      double[] updated = values[totals.length + u];
      for (int i = 0; i < takers.size; i++) {
        tracker[takers.members[i]] = updated[i];
      }
    }
  }

  private double[][] pay(
      int k, int inState, FormulaGroup amounts, PatientGroup who, Factor factor) {
    double[][] values = calculator.evaluate(amounts, k, who);
    for (int c = 0; c < counted.length; c++) {
      int o = counted[c].outcome();
      int source = counted[c].source();
      if (!amounts.outputs.get(source).is(0)) {
        for (int i = 0; i < who.size; i++) {
          credit(k, inState, who.members[i], o, values[source][i], factor.of(c, who.members[i]));
        }
      }
    }
    return values;
  }

  private void recordStep(int patient) {
    double[][] variables = calculator.variables;
    double[] traits = valuesOf(patient, variables, PatientModel.FIRST_TRAIT);
    double years = variables[PatientModel.MOMENT][patient];
    steps.get(patient).add(new Histories.Step(years, state[patient], traits));
  }

  private static double[] valuesOf(int patient, double[][] rows, int firstRow) {
    return Stream.of(rows).skip(firstRow).mapToDouble(row -> row[patient]).toArray();
  }
}
