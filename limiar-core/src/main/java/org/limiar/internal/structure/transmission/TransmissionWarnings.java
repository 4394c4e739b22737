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
import org.limiar.internal.structure.transmission.solver.CallSwitches;
import org.limiar.internal.structure.transmission.solver.Integration;
import org.limiar.internal.structure.transmission.solver.Solver;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.TransmissionCodes;

/** What may make a sound run of a transmission model mislead. */
final class TransmissionWarnings {
  /** The change in a total, on halving the step, past which the step shows in the results. */
  private static final double STEP_SHOWS = 1e-3;

  /** The change in a compartment, in one more year, past which a burn-in was too short. */
  private static final double STILL_MOVING = 0.01;

  private TransmissionWarnings() {}

  /** Those that the file shows without being run. */
  static void ofFile(Model whole, Transmission model, Problems problems) {
    for (Strategy strategy : whole.strategies()) {
      if (strategy instanceof Strategy.Mix mix) {
        problems.add(TransmissionCodes.MIX_OF_POPULATIONS.warning(mix.position(), mix.name()));
      } else if (strategy instanceof Strategy.Plain plain) {
        CallSwitches.reached(model, whole.definitions().with(plain.set()))
            .forEach(formula -> instants(formula, problems));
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
        double was = totals[arm][o][0];
        double is = finer[arm][o][0];
        if (!(Math.abs(is - was) <= STEP_SHOWS * Math.max(Math.abs(is), STEP_SHOWS * largest))) {
          problems.add(
              TransmissionCodes.COARSE_STEP.warning(
                  solver.position(),
                  whole.outcomeNames().get(o),
                  was,
                  is,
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
      int moving = BurnIn.leastSettled(model, before, run.state(0), STILL_MOVING);
      if (moving >= 0) {
        Transmission.Compartment compartment = model.compartments().get(moving);
        problems.add(
            TransmissionCodes.SHORT_BURN_IN.warning(
                compartment.position(), compartment.name(), before[moving], run.state(0)[moving]));
      }
    }
  }

  private static void instants(Formula formula, Problems problems) {
    for (Expr piece : formula.pieces()) {
      if (piece instanceof Expr.Binary test
          && test.operator() == Operator.EQUAL
          && test.children().stream().anyMatch(TransmissionWarnings::flowsWithTime)) {
        problems.add(
            TransmissionCodes.ONLY_AN_INSTANT.warning(
                formula.positionOf(test), formula.textOf(test)));
      }
    }
  }

  private static boolean flowsWithTime(Expr side) {
    return (side instanceof Expr.Call call && call.name().equals(Builtin.MOD.word()))
        ? flowsWithTime(call.arguments().get(0))
        : side instanceof Expr.Name name && name.name().equals(Transmission.TIME);
  }
}
