package org.limiar.internal.structure.markov.cohort;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.MoveTiming;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.SurvivalCodes;

/**
 * Turns a row of rates and curves into probabilities. With H the sum of the cycle's hazards, a
 * share exp(-H) has no event, and the others are divided in proportion to the hazards.
 */
public final class CompetingRisks {
  private CompetingRisks() {}

  /** A rate or a waiting time, which cannot be negative. */
  public static Node notNegative(Markov.Move move, MoveTiming timing, CompileContext context) {
    Node value = context.value(timing.formula());
    Position at = timing.formula().position();
    context.require(value, p -> SurvivalCodes.BAD_RATE.error(at, move.target(), p.value(value)));
    return value;
  }

  /** One for each move, the {@code rest} included. */
  static List<Node> probabilities(Markov markov, Markov.State state, CompileContext context) {
    Graph graph = context.graph();
    List<Node> hazards =
        state.moves().stream().map(m -> hazard(markov, state, m, context)).toList();
    Node total = graph.sum(hazards);
    Node none = graph.apply(Op.EXP, graph.apply(Op.NEGATE, total));
    Node any = graph.complement(none);
    Node perHazard = graph.select(total, graph.divide(any, total), graph.constant(0));
    List<Node> probabilities = new ArrayList<>();
    for (int i = 0; i < hazards.size(); i++) {
      Node hazard = hazards.get(i);
      boolean isRest = state.moves().get(i).timing() == null;
      probabilities.add(isRest ? none : hazard == total ? any : graph.multiply(hazard, perHazard));
    }
    // A fault must stop the run even where nothing is paid.
    context.checks().require(graph.multiply(total, graph.constant(0)));
    return probabilities;
  }

  private static Node hazard(
      Markov markov, Markov.State state, Markov.Move move, CompileContext context) {
    Graph graph = context.graph();
    MoveTiming timing = move.timing();
    if (timing == null) {
      return graph.constant(0);
    }
    boolean waits = timing instanceof MoveTiming.After;
    if (waits || move.target().equals(state.name())) {
      Code code = waits ? SurvivalCodes.WAIT_NEEDS_EVENTS : SurvivalCodes.LOOP_NEEDS_EVENTS;
      context.problems().add(code.error(move.position(), move.target()));
      return graph.constant(0);
    }
    return timing instanceof MoveTiming.ByCurve curve
        ? context.value(curve.inCycle(CurveFunction.CYCLE_HAZARD))
        : graph.multiply(
            notNegative(move, timing, context), graph.constant(markov.cycle().years()));
  }
}
