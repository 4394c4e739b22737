package org.limiar.internal.structure.markov.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.audit.AuditedModel;
import org.limiar.internal.audit.Finding;
import org.limiar.internal.audit.QuotedNames;
import org.limiar.internal.audit.Rule;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** The dead cost nothing more, gain no health and do not come back. */
public final class DeadStates implements Rule {
  @Override
  public boolean appliesToScenarios() {
    return true;
  }

  @Override
  public List<Finding> check(AuditedModel subject) {
    List<Finding> found = new ArrayList<>();
    subject
        .states()
        .ifPresent(
            values -> {
              for (StateValues.State state : values.all()) {
                if (values.isDead(state)) {
                  found.addAll(rewards(state, subject.model().outcomes()));
                  exit(state, values).ifPresent(found::add);
                }
              }
            });
    return found;
  }

  private static List<Finding> rewards(StateValues.State state, List<Outcome> outcomes) {
    List<Finding> found = new ArrayList<>();
    for (int o = 0; o < outcomes.size(); o++) {
      Outcome outcome = outcomes.get(o);
      boolean recurs = state.holds() && state.lasting().get(o).isNonZero();
      if (!outcome.parts().isEmpty()) {
        continue;
      }
      Position at = rewardAt(state.written(), outcome.name());
      if (outcome.role() == Outcome.Role.EFFECT && state.reward().get(o).most() > 0) {
        found.add(health(state.name(), outcome.name(), at));
      } else if (recurs && outcome.isMoney()) {
        found.add(money(state.name(), outcome.name(), at, state.onEntry().get(o).isNonZero()));
      } else if (recurs) {
        found.add(
            Finding.note(
                AuditCodes.TALLY_AFTER_DEATH, state.name(), at, state.name(), outcome.name()));
      }
    }
    return found;
  }

  private static Finding health(String state, String outcome, Position at) {
    return Finding.warning(AuditCodes.HEALTH_AFTER_DEATH, state, at, state, outcome)
        .fixedBy(
            Message.of("audit.fix.none", state, outcome),
            model -> MarkovEdits.unrewarded(model, state, outcome, false));
  }

  private static Finding money(String state, String outcome, Position at, boolean paidOnEntry) {
    return Finding.warning(AuditCodes.COST_AFTER_DEATH, state, at, state, outcome)
        .fixedBy(
            Message.of("audit.fix.once", state, outcome),
            model -> MarkovEdits.unrewarded(model, state, outcome, !paidOnEntry));
  }

  private static Optional<Finding> exit(StateValues.State state, StateValues values) {
    String name = state.name();
    List<Text> living =
        values.exits(state).stream()
            .filter(target -> !values.isDead(target))
            .map(target -> QuotedNames.quoted(target.name()))
            .toList();
    return living.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.warning(AuditCodes.EXIT_FROM_DEATH, name, state.written().row(), name, living)
                .fixedBy(
                    Message.of("audit.fix.absorbing", name),
                    model -> MarkovEdits.absorbing(model, name)));
  }

  /** Where a state's recurring amount of an outcome is written. */
  static Position rewardAt(Markov.State state, String outcome) {
    Formula amount =
        state.perYear().amounts().getOrDefault(outcome, state.perCycle().amounts().get(outcome));
    return amount == null ? state.position() : amount.position();
  }
}
