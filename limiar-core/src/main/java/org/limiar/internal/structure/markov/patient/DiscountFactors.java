package org.limiar.internal.structure.markov.patient;

import java.util.Arrays;
import org.limiar.internal.structure.markov.Markov;

/** What rewards and payments count for under one arm and parameter set. */
final class DiscountFactors {
  private final Markov markov;

  /** By outcome: ln(1 + rate). */
  private final double[] force;

  /** Evaluates the arm's rates. */
  DiscountFactors(PatientModel model, ArmFormulas arm, FormulaCalculator calculator) {
    markov = model.markov();
    double[][] rates = calculator.evaluate(arm.rates(), 0, PatientGroup.ofFirst(1));
    force = new double[model.outcomes()];
    Arrays.setAll(force, o -> Math.log1p(rates[o][0]));
  }

  /** The factor at a time counted in cycles. */
  double at(int outcome, double cycles) {
    return force[outcome] == 0 ? 1 : Math.exp(-force[outcome] * markov.yearsAt(cycles));
  }

  /** The mean factor between two times counted in cycles. */
  double over(int outcome, double from, double to) {
    double decay = force[outcome] * markov.yearsAt(to - from);
    return at(outcome, from) * (decay == 0 ? 1 : -Math.expm1(-decay) / decay);
  }
}
