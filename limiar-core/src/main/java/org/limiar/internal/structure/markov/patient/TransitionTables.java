package org.limiar.internal.structure.markov.patient;

import java.util.Arrays;
import java.util.List;

/**
 * A whole arm worked out beforehand, for patients who differ only in state and stay.
 *
 * <p>A place is a state at one stay. It has {@link #width} slots, one for each exit and the others
 * spare, and goes by the index of its first slot. Only what can be reached is worked out.
 */
final class TransitionTables {
  private static final long MOST_NUMBERS = 1 << 23;

  /** A power of two. */
  final int width;

  /** By slot: the state that it is in, and the place that it leads to. */
  final int[] stateOf;

  final int[] next;

  /** By state. */
  final int[] firstPlace;

  /** By state: the random bits below which a patient starts in it or in one before it. */
  final long[] startBelow;

  /** By cycle from 1, and slot: likewise for a place's exits. */
  final long[][] below;

  /** By cycle, outcome and slot: all that taking the exit adds, discounted. */
  final double[][][] gain;

  /** By cycle: what {@link #book} needs. */
  private final Amounts[] amounts;

  private final SimulationContext stage;
  private final List<StateFormulas> states;
  private final DiscountFactors discounts;

  /** Rewards by outcome and place, payments by outcome and slot, entries by outcome and state. */
  private record Amounts(double[][] reward, double[][] pay, double[][] entry) {}

  /** Whether the arms' patients are alike enough, and their tables small enough. */
  static boolean suit(SimulationContext stage, List<ArmFormulas> plans) {
    long slots =
        plans.stream()
            .mapToLong(
                p -> width(p) * (long) p.states().stream().mapToInt(TransitionTables::stays).sum())
            .sum();
    return stage.patients().resembleACohort()
        && !stage.patients().keepsHistories()
        && !stage.markov().allowUnbalanced()
        && slots * (1 + 3L * stage.outcomes()) * stage.markov().cycles() <= MOST_NUMBERS;
  }

  /** Throws a {@link SimulationFault} that some patient could meet. */
  TransitionTables(SimulationContext stage, ArmFormulas plan, double[] set) {
    this.stage = stage;
    states = plan.states();
    width = width(plan);
    firstPlace = new int[states.size() + 1];
    for (int s = 0; s < states.size(); s++) {
      firstPlace[s + 1] = firstPlace[s] + stays(states.get(s)) * width;
    }
    int slots = firstPlace[states.size()];
    stateOf = new int[slots];
    next = new int[slots];
    link();
    int cycles = stage.markov().cycles();
    startBelow = new long[states.size()];
    below = new long[cycles + 1][slots];
    gain = new double[cycles + 1][stage.outcomes()][slots];
    amounts = new Amounts[cycles + 1];
    int longest = states.stream().mapToInt(TransitionTables::stays).max().orElse(1);
    try (FormulaCalculator calculator = new FormulaCalculator(stage, set, longest)) {
      Arrays.setAll(calculator.variables[SimulationContext.STAY], i -> i + 1);
      discounts = new DiscountFactors(stage, plan, calculator);
      double[][] shares = calculator.evaluate(plan.start(), 0, PatientGroup.ofFirst(1));
      limits(shares, 0, states.size(), 0, startBelow, 0);
      boolean[] held = new boolean[slots];
      for (int s = 0; s < states.size(); s++) {
        held[firstPlace[s]] = shares[s][0] > 0;
      }
      for (int k = 1; k <= cycles; k++) {
        held = cycle(k, held, calculator);
      }
    }
  }

  /** Writes down a cycle in which {@code counts} patients took each slot. */
  void book(int k, int[] counts, PatientTotals ledger) {
    double share = stage.markov().counting().startWeight(k);
    Amounts own = amounts[k];
    for (int o = 0; o < stage.outcomes(); o++) {
      double[] factors = factors(k, o);
      for (int slot = 0; slot < counts.length; slot++) {
        int n = counts[slot];
        if (n > 0) {
          int from = stateOf[slot];
          int to = stateOf[next[slot]];
          ledger.pay(k, from, o, n * share * own.reward[o][slot & -width], factors[0]);
          ledger.pay(k, to, o, n * (1 - share) * own.reward[o][next[slot]], factors[1]);
          ledger.pay(k, from, o, n * own.pay[o][slot], factors[2]);
          ledger.pay(k, to, o, from == to ? 0 : n * own.entry[o][to], factors[2]);
        }
      }
    }
    for (int slot = 0; slot < counts.length; slot++) {
      int to = stateOf[next[slot]];
      ledger.occupy(k, to, counts[slot]);
      ledger.enter(k, to, stateOf[slot] == to ? 0 : counts[slot]);
    }
  }

  private static int stays(StateFormulas state) {
    return state.readsStay() ? state.longestStay() : 1;
  }

  private static int width(ArmFormulas plan) {
    int most = plan.states().stream().mapToInt(state -> state.exits().size()).max().orElse(1);
    return Integer.highestOneBit(2 * most - 1);
  }

  private void link() {
    for (int s = 0; s < states.size(); s++) {
      Arrays.fill(stateOf, firstPlace[s], firstPlace[s + 1], s);
      List<StateFormulas.Exit> exits = states.get(s).exits();
      for (int place = firstPlace[s]; place < firstPlace[s + 1]; place += width) {
        int longer = Math.min(place + width, firstPlace[s + 1] - width);
        for (int e = 0; e < exits.size(); e++) {
          int target = exits.get(e).target();
          next[place + e] = target == s ? longer : firstPlace[target];
        }
      }
    }
  }

  /** Fills in a cycle from the places that may be held at its start; gives those at its end. */
  private boolean[] cycle(int k, boolean[] held, FormulaCalculator calculator) {
    int outcomes = stage.outcomes();
    Amounts own =
        new Amounts(
            new double[outcomes][next.length],
            new double[outcomes][next.length],
            new double[outcomes][states.size()]);
    amounts[k] = own;
    boolean[] taken = new boolean[next.length];
    for (int s = 0; s < states.size(); s++) {
      leave(k, s, holding(s, held, 0), calculator, taken);
    }
    boolean[] reached = new boolean[next.length];
    boolean[] entered = new boolean[states.size()];
    for (int slot = 0; slot < next.length; slot++) {
      reached[next[slot]] |= taken[slot];
      entered[stateOf[next[slot]]] |= taken[slot] && stateOf[next[slot]] != stateOf[slot];
    }
    double share = stage.markov().counting().startWeight(k);
    for (int s = 0; s < states.size(); s++) {
      if (share < 1) {
        PatientGroup stays = holding(s, reached, 0);
        spread(
            calculator.evaluate(states.get(s).reward(), k, stays),
            stays,
            own.reward,
            firstPlace[s]);
      }
      if (entered[s]) {
        PatientGroup one = PatientGroup.ofFirst(1);
        spread(calculator.evaluate(states.get(s).entry(), k, one), one, own.entry, s);
      }
    }
    sum(k, share);
    return reached;
  }

  private void leave(
      int k, int s, PatientGroup stays, FormulaCalculator calculator, boolean[] taken) {
    List<StateFormulas.Exit> exits = states.get(s).exits();
    double[][] row = calculator.evaluate(states.get(s).row(), k, stays);
    spread(row, stays, amounts[k].reward, firstPlace[s]);
    for (int i = 0; i < stays.size; i++) {
      int place = firstPlace[s] + stays.members[i] * width;
      Arrays.fill(below[k], place, place + width, PatientRandomNumbers.RANGE);
      limits(row, stage.outcomes(), exits.size(), i, below[k], place);
      for (int e = 0; e < exits.size(); e++) {
        taken[place + e] = below[k][place + e] > (e == 0 ? 0 : below[k][place + e - 1]);
      }
    }
    for (int e = 0; e < exits.size(); e++) {
      if (exits.get(e).hasEffects()) {
        PatientGroup takers = holding(s, taken, e);
        spread(
            calculator.evaluate(exits.get(e).effects(), k, takers),
            takers,
            amounts[k].pay,
            firstPlace[s] + e);
      }
    }
  }

  private void sum(int k, double share) {
    Amounts own = amounts[k];
    for (int o = 0; o < stage.outcomes(); o++) {
      double[] factors = factors(k, o);
      for (int slot = 0; slot < next.length; slot++) {
        int to = stateOf[next[slot]];
        double once = own.pay[o][slot] + (to == stateOf[slot] ? 0 : own.entry[o][to]);
        gain[k][o][slot] =
            share * own.reward[o][slot & -width] * factors[0]
                + (1 - share) * own.reward[o][next[slot]] * factors[1]
                + once * factors[2];
      }
    }
  }

  /** At the cycle's start, at its end, and on one-off payments. */
  private double[] factors(int k, int o) {
    double paidAt = k - stage.markov().counting().paymentLead();
    return new double[] {discounts.at(o, k - 1), discounts.at(o, k), discounts.at(o, paidAt)};
  }

  /** The stays, from 0, at which a state's slot {@code exit} is marked. */
  private PatientGroup holding(int s, boolean[] marked, int exit) {
    PatientGroup stays = new PatientGroup((firstPlace[s + 1] - firstPlace[s]) / width);
    for (int stay = 0; stay < stays.members.length; stay++) {
      if (marked[firstPlace[s] + stay * width + exit]) {
        stays.add(stay);
      }
    }
    return stays;
  }

  private void spread(double[][] values, PatientGroup stays, double[][] into, int first) {
    for (int o = 0; o < into.length; o++) {
      for (int i = 0; i < stays.size; i++) {
        into[o][first + stays.members[i] * width] = values[o][i];
      }
    }
  }

  private static void limits(
      double[][] weights, int first, int count, int lane, long[] into, int at) {
    double total = PatientRandomNumbers.total(weights, first, count, lane);
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += Math.max(0, weights[first + i][lane]);
      into[at + i] = (long) (sum / total * PatientRandomNumbers.RANGE);
    }
  }
}
