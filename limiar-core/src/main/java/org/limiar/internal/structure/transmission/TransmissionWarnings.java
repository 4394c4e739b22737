package org.limiar.internal.structure.transmission;

import java.util.stream.Stream;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.structure.transmission.solver.BurnIn;
import org.limiar.internal.structure.transmission.solver.Equations;
import org.limiar.internal.structure.transmission.solver.Integration;
import org.limiar.internal.structure.transmission.solver.Solver;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.TransmissionCodes;

/** Warnings about a transmission model that runs, but whose results may mislead. */
final class TransmissionWarnings {
  /** The relative change in a total, on halving the step, above which the step is too long. */
  private static final double STEP_TOLERANCE = 1e-3;

  /** The change in a compartment, in one more year, past which a burn-in was too short. */
  private static final double BURN_IN_TOLERANCE = 0.01;

  private TransmissionWarnings() {}

  /** The warnings that need no run. */
  static void ofFile(Model whole, Transmission model, Problems problems) {
    for (Strategy strategy : whole.strategies()) {
      if (strategy instanceof Strategy.Mix mix) {
        problems.add(TransmissionCodes.MIX_OF_POPULATIONS.warning(mix.position(), mix.name()));
      } else if (strategy instanceof Strategy.Plain plain) {
        Equations.formulas(model, whole.definitions().with(plain.set()))
            .forEach(formula -> warnOfInstants(formula, problems));
      }
    }
    for (Transmission.Event event : model.events()) {
      Formula at = event.timing().at();
      if (at.expr() instanceof Expr.Literal time && time.value() >= model.horizon()) {
        problems.add(
            TransmissionCodes.EVENT_AFTER_HORIZON.warning(
                at.position(), model.period(model.horizon())));
      }
    }
  }

  /** From the first set's totals, by arm and outcome, at the step and at half of it. */
  static void ofStep(
      Model whole,
      Transmission.Rk4 solver,
      double[][][] totals,
      double[][][] finer,
      Problems problems) {
    for (int o = 0; o < whole.outcomes().size(); o++) {
      int outcome = o;
      double largest =
          Stream.of(totals).mapToDouble(arm -> Math.abs(arm[outcome][0])).max().orElse(0);
      for (int arm = 0; arm < totals.length; arm++) {
        double coarse = totals[arm][o][0];
        double fine = finer[arm][o][0];
        double scale = Math.max(Math.abs(fine), STEP_TOLERANCE * largest);
        if (!(Math.abs(fine - coarse) <= STEP_TOLERANCE * scale)) {
          problems.add(
              TransmissionCodes.COARSE_STEP.warning(
                  solver.position(),
                  whole.outcomeNames().get(o),
                  coarse,
                  fine,
                  Figure.significant(solver.step() / 10, 2)));
          return;
        }
      }
    }
  }

  /** Runs the last year of a burn-in once more, to see whether anything still changes. */
  static void ofBurnIn(Solver comparator, ParameterSets set, Work work, Problems problems) {
    Transmission model = comparator.equations.model;
    try (Integration run = new Integration(comparator, set, work)) {
      run.solve(-model.burnIn(), 0);
      double[] before = run.state(0);
      run.solve(-Math.min(model.burnIn(), model.unit().fromYears(1)), 0);
      int moving = BurnIn.leastSettled(model, before, run.state(0), BURN_IN_TOLERANCE);
      if (moving >= 0) {
        Transmission.Compartment compartment = model.compartments().get(moving);
        problems.add(
            TransmissionCodes.SHORT_BURN_IN.warning(
                compartment.position(), compartment.name(), before[moving], run.state(0)[moving]));
      }
    }
  }

  /** A test such as {@code time == 30} holds for one instant, so it moves nobody. */
  private static void warnOfInstants(Formula formula, Problems problems) {
    for (Expr piece : formula.pieces()) {
      if (piece instanceof Expr.Binary test
          && test.operator() == Operator.EQUAL
          && test.children().stream().anyMatch(TransmissionWarnings::isTime)) {
        problems.add(
            TransmissionCodes.ONLY_AN_INSTANT.warning(
                formula.positionOf(test), formula.textOf(test)));
      }
    }
  }

  private static boolean isTime(Expr side) {
    return (side instanceof Expr.Call call && call.name().equals(Builtin.MOD.word()))
        ? isTime(call.arguments().get(0))
        : side instanceof Expr.Name name && name.name().equals(Transmission.TIME);
  }
}
