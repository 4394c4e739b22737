package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Patients who go through an arm side by side: where each is, and what moves and stays bring. */
final class PatientBatch implements AutoCloseable {
  final SimulationContext stage;
  final ArmFormulas plan;
  final FormulaCalculator calculator;
  final DiscountFactors discounts;
  final int[] state;
  final double[] stay;

  /** 1, unless rows that do not sum to 1 have created or lost people. */
  final double[] weight;

  private final AttributeSampler births;
  private final PatientGroup[] byState;
  private final PatientGroup takers;
  private final List<List<Histories.Step>> steps = new ArrayList<>();
  private double[][] totals = new double[0][];
  private @Nullable PatientTotals ledger;
  private int size;

  /** The discount factor on what a patient's move pays. */
  @FunctionalInterface
  interface Factor {
    double of(int outcome, int patient);
  }

  PatientBatch(SimulationContext stage, ArmFormulas plan, double[] set, int capacity) {
    this.stage = stage;
    this.plan = plan;
    calculator = new FormulaCalculator(stage, set, capacity);
    discounts = new DiscountFactors(stage, plan, calculator);
    births = new AttributeSampler(stage, plan, calculator);
    state = new int[capacity];
    stay = calculator.variables[SimulationContext.STAY];
    weight = new double[capacity];
    byState = new PatientGroup[stage.states()];
    Arrays.setAll(byState, s -> new PatientGroup(capacity));
    takers = new PatientGroup(capacity);
  }

  /** Puts new patients in their first states; see {@link ArmSimulator#run}. */
  PatientGroup start(long[] keys, int count, double[][] into, @Nullable PatientTotals book) {
    totals = into;
    ledger = book;
    size = count;
    PatientGroup all = PatientGroup.ofFirst(count);
    births.draw(keys, all);
    double[][] values = calculator.evaluate(plan.start(), 0, all);
    int states = stage.states();
    int trackers = stage.patients().trackers().size();
    for (int t = 0; t < trackers; t++) {
      double[] tracker = calculator.variables[calculator.variables.length - trackers + t];
      System.arraycopy(values[states + t], 0, tracker, 0, count);
    }
    Arrays.fill(stay, 1);
    Arrays.fill(weight, 1);
    Arrays.fill(calculator.variables[SimulationContext.MOMENT], 0);
    steps.clear();
    for (int p = 0; p < count; p++) {
      double point =
          PatientRandomNumbers.uniform(keys[p], PatientRandomNumbers.START)
              * PatientRandomNumbers.total(values, 0, states, p);
      state[p] = PatientRandomNumbers.choose(values, 0, states, p, point);
      if (stage.patients().keepsHistories()) {
        steps.add(new ArrayList<>());
        note(p);
      }
    }
    count(0);
    return all;
  }

  /** Parts patients by state. The groups hold until the next call. */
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
    if (ledger != null) {
      ledger.pay(k, inState, outcome, amount * weight[patient], factor);
    }
  }

  /** A share of {@code amounts}, which are in the group's order. */
  void credit(
      int k,
      int inState,
      PatientGroup who,
      int outcome,
      double[] amounts,
      double share,
      double factor) {
    double[] total = totals[outcome];
    int[] members = who.members;
    double sum = 0;
    for (int i = 0; i < who.size; i++) {
      double amount = share * amounts[i] * weight[members[i]];
      total[members[i]] += amount * factor;
      sum += amount;
    }
    if (ledger != null) {
      ledger.pay(k, inState, outcome, sum, factor);
    }
  }

  /**
   * Takes patients out of a state, paying and updating with the values that they had before.
   *
   * @param taken by patient, the index of the exit
   * @param arrivals gains those who change state, for {@link #arrive}
   */
  void leave(int k, int from, PatientGroup who, int[] taken, Factor factor, PatientGroup arrivals) {
    List<StateFormulas.Exit> exits = plan.states().get(from).exits();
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
        note(p);
      }
    }
  }

  /** Pays for entering. It sorts, so earlier groups no longer hold. */
  void arrive(int k, PatientGroup arrivals, Factor factor) {
    for (int i = 0; i < arrivals.size; i++) {
      stay[arrivals.members[i]] = 1;
    }
    PatientGroup[] groups = sort(arrivals);
    for (int s = 0; s < groups.length; s++) {
      PatientGroup who = groups[s];
      FormulaGroup entry = plan.states().get(s).entry();
      if (who.size > 0 && !entry.isZero()) {
        pay(k, s, entry, who, factor);
      }
      for (int i = 0; ledger != null && i < who.size; i++) {
        ledger.enter(k, s, weight[who.members[i]]);
      }
    }
  }

  /** Writes down where everyone is at the end of a cycle. */
  void count(int k) {
    for (int p = 0; ledger != null && p < size; p++) {
      ledger.occupy(k, state[p], weight[p]);
    }
  }

  List<List<Histories.Step>> steps() {
    return steps;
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
    for (int o = 0; o < totals.length; o++) {
      if (!amounts.outputs.get(o).is(0)) {
        for (int i = 0; i < who.size; i++) {
          credit(k, inState, who.members[i], o, values[o][i], factor.of(o, who.members[i]));
        }
      }
    }
    return values;
  }

  private void note(int patient) {
    double[][] variables = calculator.variables;
    double[] traits =
        Stream.of(variables)
            .skip(SimulationContext.FIRST_TRAIT)
            .mapToDouble(v -> v[patient])
            .toArray();
    steps
        .get(patient)
        .add(
            new Histories.Step(
                variables[SimulationContext.MOMENT][patient], state[patient], traits));
  }
}
