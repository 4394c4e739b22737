package org.limiar.internal.structure.markov.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Payments;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.Patients;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.AuditCodes;

/** One-off costs written as a state's reward, where the counting rule changes what is paid. */
record OneOffCosts(Markov markov, StateValues values, Work work) implements Rule<AuditedModel> {
  @Override
  public List<Finding> check(AuditedModel subject) {
    Model model = subject.model();
    List<Finding> found = new ArrayList<>();
    for (Outcome outcome : model.outcomes()) {
      if (outcome.isMoney() && markov.patients().method() == Patients.Method.CYCLES) {
        CycleCorrection count = outcome.countedIn(markov.time());
        // Counted at the start, everyone's first cycle in a state has its full weight.
        if (count != CycleCorrection.START) {
          checkStay(new FirstCycleTerms(model, outcome.name(), Cycles.STAY), count, found);
        }
        checkCycle(new FirstCycleTerms(model, outcome.name(), Cycles.CYCLE), count, found);
      }
    }
    return found;
  }

  /**
   * Those who move in are counted at the end of one cycle and the start of the next, and the two
   * weights add up to 1 except under Simpson's rule. Those who start there get only the second.
   */
  private void checkStay(FirstCycleTerms terms, CycleCorrection count, List<Finding> found) {
    amounts(terms)
        .forEach(
            (state, amount) -> {
              boolean weighted = count == CycleCorrection.SIMPSON || state.hasStarters();
              // In a tunnel of one cycle `stay` is always 1, so the cost recurs.
              if (weighted && state.written.tunnel() != 1) {
                String name = state.name();
                UnaryOperator<Markov.State> onEntry =
                    old -> {
                      Markov.State s = terms.removedFrom(old);
                      Payments entry = s.onEntry().plus(terms.outcome(), amount);
                      return s.paying(s.perYear(), s.perCycle(), entry);
                    };
                Map<String, Formula> starters =
                    state.hasStarters() ? Map.of(name, amount) : Map.of();
                Finding finding = finding(terms, state, count);
                Message words = Message.of("audit.fix.in_full", name, terms.outcome());
                found.add(fixed(finding, words, terms, starters, m -> m.withState(name, onEntry)));
              }
            });
  }

  /** The first cycle's weights add up to 1 only for those who have the cost at both its ends. */
  private void checkCycle(FirstCycleTerms terms, CycleCorrection count, List<Finding> found) {
    Map<StateValues.State, Formula> amounts = amounts(terms);
    Map<String, Formula> starters = new LinkedHashMap<>();
    amounts.forEach(
        (state, amount) -> {
          if (state.hasStarters()) {
            starters.put(state.name(), amount);
          }
        });
    if (starters.isEmpty()) {
      // Whether the cost was meant for everyone who enters is for the author to say.
      amounts.keySet().forEach(state -> found.add(finding(terms, state, count)));
    } else if (count != CycleCorrection.START && someCross(amounts)) {
      StateValues.State first =
          amounts.keySet().stream()
              .filter(StateValues.State::hasStarters)
              .findFirst()
              .orElseThrow();
      // One fix for all the states: mending one alone would charge twice those who move on.
      UnaryOperator<Markov> removed =
          earlier -> {
            Markov changed = earlier;
            for (StateValues.State state : amounts.keySet()) {
              changed = changed.withState(state.name(), terms::removedFrom);
            }
            return changed;
          };
      Message words = Message.of("audit.fix.first_cycle", first.name(), terms.outcome());
      found.add(fixed(finding(terms, first, count), words, terms, starters, removed));
    }
  }

  /** Whether the first cycle can take someone into or out of the states that have the cost. */
  private boolean someCross(Map<StateValues.State, Formula> amounts) {
    return values.all().stream()
        .filter(StateValues.State::hasStarters)
        .anyMatch(
            from ->
                from.exits().stream()
                    .anyMatch(to -> amounts.containsKey(to) != amounts.containsKey(from)));
  }

  /** By state, where someone can be and the amount is not always 0. */
  private Map<StateValues.State, Formula> amounts(FirstCycleTerms terms) {
    Map<StateValues.State, Formula> amounts = new LinkedHashMap<>();
    values.reached().stream()
        .mapToObj(values.all()::get)
        .forEach(state -> terms.amount(state.written).ifPresent(a -> amounts.put(state, a)));
    if (amounts.isEmpty()) {
      return amounts;
    }
    // Their values are measured as the entry payments of a copy of the model.
    Model copy = terms.model();
    for (Map.Entry<StateValues.State, Formula> entry : amounts.entrySet()) {
      Payments paid = Payments.NONE.plus(terms.outcome(), entry.getValue());
      UnaryOperator<Markov.State> paying = s -> s.paying(s.perYear(), s.perCycle(), paid);
      copy = Markov.edited(copy, m -> m.withState(entry.getKey().name(), paying));
    }
    Model measured = copy;
    int outcome = copy.outcomeNames().indexOf(terms.outcome());
    Optional<StateValues> own = new Problems().attempt(() -> new StateValues(measured, work));
    own.ifPresent(v -> amounts.keySet().removeIf(s -> !v.all().get(s.index).paysOnEntry(outcome)));
    return amounts;
  }

  private static Finding finding(
      FirstCycleTerms terms, StateValues.State state, CycleCorrection count) {
    return Finding.warning(
        AuditCodes.ONE_OFF_WEIGHTED,
        state.name(),
        terms.amount(state.written).orElseThrow().position(),
        state.name(),
        terms.outcome(),
        terms.counter(),
        count.name().toLowerCase(Locale.ROOT));
  }

  private static Finding fixed(
      Finding finding,
      Message words,
      FirstCycleTerms terms,
      Map<String, Formula> starters,
      UnaryOperator<Markov> edit) {
    return StartPayments.of(terms.model(), terms.outcome(), starters)
        .map(atStart -> finding.fixedBy(words, model -> atStart.apply(Markov.edited(model, edit))))
        .orElse(finding);
  }
}
