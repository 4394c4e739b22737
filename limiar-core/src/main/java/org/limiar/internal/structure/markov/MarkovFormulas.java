package org.limiar.internal.structure.markov;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Payments;
import org.limiar.internal.quantity.Expected;
import org.limiar.internal.quantity.FormulaVisitor;

/** What a Markov model takes each of its formulas for. */
public final class MarkovFormulas {
  private MarkovFormulas() {}

  public static Markov visit(Markov markov, FormulaVisitor visitor) {
    double cycle = markov.cycle().years();
    List<Markov.State> states = new ArrayList<>();
    for (Markov.State state : markov.states()) {
      List<Markov.Move> moves = new ArrayList<>();
      for (Markov.Move move : state.moves()) {
        moves.add(visit(move, cycle, visitor));
      }
      states.add(
          state
              .with(moves)
              .paying(
                  visitor.visit(state.perYear(), Expected.amount(1)),
                  visitor.visit(state.perCycle(), Expected.amount(cycle)),
                  visitor.visit(state.onEntry(), Expected.ANYTHING)));
    }
    return markov.withStates(states);
  }

  private static Markov.Move visit(Markov.Move move, double cycle, FormulaVisitor visitor) {
    MoveTiming timing = move.timing() == null ? null : visit(move.timing(), visitor);
    Formula probability =
        timing == null
            ? visitor.visit(move.probability(), Expected.probability(cycle))
            : timing.alone();
    Payments pay = visitor.visit(move.pay(), Expected.ANYTHING);
    return new Markov.Move(move.target(), move.position(), probability, pay, timing, move.update());
  }

  private static MoveTiming visit(MoveTiming timing, FormulaVisitor visitor) {
    return timing instanceof MoveTiming.Rate rate
        ? new MoveTiming.Rate(visitor.visit(rate.formula(), Expected.rate(1)))
        : timing;
  }
}
