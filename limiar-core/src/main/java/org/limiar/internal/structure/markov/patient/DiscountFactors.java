package org.limiar.internal.structure.markov.patient;

import java.util.List;
import org.limiar.internal.model.Discount;
import org.limiar.internal.structure.markov.Markov;

/** What rewards and payments count for under one arm and parameter set. */
final class DiscountFactors {
  private final Markov markov;

  /** By outcome and step: ln(1 + rate). */
  private final double[][] force;

  /** By outcome and step: the cycle, whole or not, at which the step begins. */
  private final double[][] begins;

  /** By outcome and step: the factor when the step begins. */
  private final double[][] initial;

  /** Evaluates the arm's rates. */
  DiscountFactors(PatientModel model, ArmFormulas arm, FormulaCalculator calculator) {
    markov = model.markov();
    double[][] rates = calculator.evaluate(arm.rates(), 0, PatientGroup.ofFirst(1));
    force = new double[model.outcomes()][];
    begins = new double[force.length][];
    initial = new double[force.length][];
    int row = 0;
    for (int o = 0; o < force.length; o++) {
      List<Discount.Step> steps =
          model.engineContext().model().outcomes().get(o).discount().steps();
      force[o] = new double[steps.size()];
      begins[o] = new double[steps.size()];
      initial[o] = new double[steps.size()];
      for (int i = 0; i < steps.size(); i++) {
        force[o][i] = Math.log1p(rates[row++][0]);
        begins[o][i] = steps.get(i).from() / markov.cycle().years();
        initial[o][i] = i == 0 ? 1 : atInStep(o, i - 1, begins[o][i]);
      }
    }
  }

  /** The factor at a time counted in cycles. */
  double at(int outcome, double cycles) {
    return atInStep(outcome, stepAt(outcome, cycles), cycles);
  }

  /** The mean factor between two times counted in cycles. */
  double over(int outcome, double from, double to) {
    double[] changes = begins[outcome];
    int step = stepAt(outcome, from);
    double start = from;
    double area = 0;
    for (; step + 1 < changes.length && changes[step + 1] < to; step++) {
      area += (changes[step + 1] - start) * overInStep(outcome, step, start, changes[step + 1]);
      start = changes[step + 1];
    }
    double last = overInStep(outcome, step, start, to);
    return start == from ? last : (area + (to - start) * last) / (to - from);
  }

  private int stepAt(int outcome, double cycles) {
    int step = begins[outcome].length - 1;
    while (step > 0 && begins[outcome][step] > cycles) {
      step--;
    }
    return step;
  }

  private double atInStep(int outcome, int step, double cycles) {
    double own = force[outcome][step];
    double first = initial[outcome][step];
    return own == 0
        ? first
        : first * Math.exp(-own * markov.yearsAt(cycles - begins[outcome][step]));
  }

  private double overInStep(int outcome, int step, double from, double to) {
    double decay = force[outcome][step] * markov.yearsAt(to - from);
    return atInStep(outcome, step, from) * (decay == 0 ? 1 : -Math.expm1(-decay) / decay);
  }
}
