package org.limiar.internal.structure.markov.patient;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.markov.Markov;

/** Moves patients cycle by cycle, working out each one's own probabilities and rewards. */
final class CycleSimulator implements ArmSimulator {
  private final PatientBatch block;
  private final Markov markov;
  private final int outcomes;
  private final int[] taken;
  private final PatientGroup arrivals;
  private final int[] chosen;
  private final double[] points;
  private final double[] zeros;

  CycleSimulator(PatientBatch block) {
    this.block = block;
    markov = block.stage.markov();
    outcomes = block.stage.outcomes();
    taken = new int[block.state.length];
    arrivals = new PatientGroup(taken.length);
    chosen = new int[taken.length];
    points = new double[taken.length];
    zeros = new double[taken.length];
  }

  @Override
  public void run(long[] keys, int count, double[][] totals, @Nullable PatientTotals ledger) {
    PatientGroup all = block.start(keys, count, totals, ledger);
    PatientGroup[] groups = block.sort(all);
    for (int k = 1; k <= markov.cycles(); k++) {
      double paidAt = k - markov.counting().paymentLead();
      double[] oneOff =
          IntStream.range(0, outcomes).mapToDouble(o -> block.discounts.at(o, paidAt)).toArray();
      PatientBatch.Factor factor = (outcome, patient) -> oneOff[outcome];
      if (block.stage.patients().keepsHistories()) {
        Arrays.fill(block.calculator.variables[SimulationContext.MOMENT], markov.yearsAt(k));
      }
      arrivals.clear();
      for (int s = 0; s < groups.length; s++) {
        if (groups[s].size > 0 && !block.plan.states().get(s).isFinal()) {
          move(k, s, groups[s], keys, factor);
        }
      }
      block.arrive(k, arrivals, factor);
      groups = block.sort(all);
      end(k, groups);
      block.count(k);
    }
  }

  @Override
  public List<List<Histories.Step>> steps() {
    return block.steps();
  }

  @Override
  public void close() {
    block.close();
  }

  private void move(int k, int s, PatientGroup who, long[] keys, PatientBatch.Factor factor) {
    StateFormulas plan = block.plan.states().get(s);
    double[][] row = block.calculator.evaluate(plan.row(), k, who);
    reward(k, s, who, row, markov.counting().startWeight(k), k - 1);
    choose(k, who, keys, row, plan.exits().size());
    block.leave(k, s, who, taken, factor, arrivals);
    if (plan.readsStay()) {
      for (int i = 0; i < who.size; i++) {
        int p = who.members[i];
        if (block.state[p] == s && block.stay[p] < plan.longestStay()) {
          block.stay[p]++;
        }
      }
    }
  }

  /**
   * {@link PatientRandomNumbers#choose} for a whole group, in loops that the compiler can
   * vectorise.
   */
  private void choose(int k, PatientGroup who, long[] keys, double[][] row, int exits) {
    int count = who.size;
    int[] members = who.members;
    for (int e = outcomes; e < outcomes + exits; e++) {
      accumulate(e == outcomes ? zeros : row[e - 1], row[e], count);
    }
    double[] total = row[outcomes + exits - 1];
    for (int i = 0; i < count; i++) {
      points[i] = PatientRandomNumbers.uniform(keys[members[i]], k) * total[i];
      chosen[i] = 0;
    }
    for (int e = outcomes; e < outcomes + exits - 1; e++) {
      double[] upTo = row[e];
      for (int i = 0; i < count; i++) {
        chosen[i] += (int) (~Double.doubleToRawLongBits(points[i] - upTo[i]) >>> 63);
      }
    }
    for (int i = 0; i < count; i++) {
      taken[members[i]] = chosen[i];
    }
    for (int i = 0; markov.allowUnbalanced() && i < count; i++) {
      block.weight[members[i]] *= total[i];
    }
  }

  private static void accumulate(double[] before, double[] values, int count) {
    for (int i = 0; i < count; i++) {
      values[i] = before[i] + Math.max(0, values[i]);
    }
  }

  private void end(int k, PatientGroup[] groups) {
    double share = 1 - markov.counting().startWeight(k);
    for (int s = 0; share > 0 && s < groups.length; s++) {
      FormulaGroup reward = block.plan.states().get(s).reward();
      if (groups[s].size > 0 && !reward.isZero()) {
        reward(k, s, groups[s], block.calculator.evaluate(reward, k, groups[s]), share, k);
      }
    }
  }

  private void reward(int k, int s, PatientGroup who, double[][] amounts, double share, int point) {
    List<Node> nodes = block.plan.states().get(s).reward().outputs;
    for (int o = 0; share > 0 && o < outcomes; o++) {
      if (!nodes.get(o).is(0)) {
        block.credit(k, s, who, o, amounts[o], share, block.discounts.at(o, point));
      }
    }
  }
}
