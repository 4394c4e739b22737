package org.limiar.internal.structure.markov.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Payments;
import org.limiar.internal.structure.markov.Markov;

/** The mechanical fixes of a Markov model, whether it stands alone or a tree enters it. */
final class MarkovEdits {
  private MarkovEdits() {}

  /** As if the file said {@code allow_unbalanced: true}. */
  static Model lenient(Model model) {
    return Markov.edited(
        model,
        m ->
            new Markov(
                m.position(), m.cycle(), m.cycles(), m.counting(), true, m.states(), m.patients()));
  }

  /** Gives the state's move to {@code target} the probability {@code rest}. */
  static Model balanced(Model model, String state, String target) {
    return moved(
        model,
        state,
        moves ->
            moves.stream()
                .map(
                    m ->
                        m.target().equals(target)
                            ? new Markov.Move(
                                target,
                                m.position(),
                                Formula.parse(Formula.REST, m.position()),
                                m.pay())
                            : m)
                .toList());
  }

  static Model absorbing(Model model, String state) {
    return moved(model, state, moves -> List.of());
  }

  /** Takes an outcome out of the state's rewards; if {@code once}, pays it on entry instead. */
  static Model unrewarded(Model model, String state, String outcome, boolean once) {
    return edited(
        model,
        state,
        s -> {
          Payments onEntry = s.onEntry();
          for (Payments recurring : List.of(s.perYear(), s.perCycle())) {
            Formula amount = recurring.amounts().get(outcome);
            onEntry = once && amount != null ? plus(onEntry, outcome, amount) : onEntry;
          }
          return with(
              s, s.moves(), without(s.perYear(), outcome), without(s.perCycle(), outcome), onEntry);
        });
  }

  private static Model moved(Model model, String state, UnaryOperator<List<Markov.Move>> change) {
    return edited(
        model,
        state,
        s -> with(s, change.apply(s.moves()), s.perYear(), s.perCycle(), s.onEntry()));
  }

  private static Model edited(Model model, String state, UnaryOperator<Markov.State> change) {
    return Markov.edited(model, markov -> markov.withState(state, change));
  }

  private static Markov.State with(
      Markov.State s,
      List<Markov.Move> moves,
      Payments perYear,
      Payments perCycle,
      Payments onEntry) {
    return new Markov.State(
        s.name(),
        s.position(),
        s.start(),
        s.row(),
        moves,
        perYear,
        perCycle,
        onEntry,
        s.dead(),
        s.tunnel());
  }

  private static Payments without(Payments payments, String outcome) {
    Map<String, Formula> amounts = new LinkedHashMap<>(payments.amounts());
    amounts.remove(outcome);
    return new Payments(amounts);
  }

  private static Payments plus(Payments payments, String outcome, Formula amount) {
    Map<String, Formula> amounts = new LinkedHashMap<>(payments.amounts());
    amounts.merge(
        outcome,
        amount,
        (a, b) -> a.with(new Expr.Binary(Operator.ADD, a.expr(), b.expr(), Expr.Span.NONE)));
    return new Payments(amounts);
  }
}
