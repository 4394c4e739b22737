package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.finding.AuditedState;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.AuditCodes;

/** The dead cost nothing more and gain no health. */
final class DeadStates implements Rule<AuditContext> {
  @Override
  public boolean appliesToScenarios() {
    return true;
  }

  @Override
  public List<Finding> check(AuditContext subject) {
    List<Finding> found = new ArrayList<>();
    for (AuditedState state : subject.states()) {
      if (state.isDead()) {
        found.addAll(rewards(state, subject.model().outcomes()));
      }
    }
    return found;
  }

  private static List<Finding> rewards(AuditedState state, List<Outcome> outcomes) {
    List<Finding> found = new ArrayList<>();
    for (int o = 0; o < outcomes.size(); o++) {
      Outcome outcome = outcomes.get(o);

      if (!outcome.parts().isEmpty()) {
        continue;
      }
      Position at = state.rewardAt(outcome.name());
      if (outcome.role() == Outcome.Role.EFFECT && state.mostPerYear(o) > 0) {
        found.add(health(state, outcome.name(), at));
      } else if (state.recurs(o) && outcome.isMoney()) {
        found.add(money(state, outcome.name(), at));
      } else if (state.recurs(o)) {
        found.add(
            Finding.note(
                AuditCodes.TALLY_AFTER_DEATH, state.name(), at, state.name(), outcome.name()));
      }
    }
    return found;
  }

  private static Finding health(AuditedState state, String outcome, Position at) {
    return Finding.warning(AuditCodes.HEALTH_AFTER_DEATH, state.name(), at, state.name(), outcome)
        .fixedBy(
            Message.of("audit.fix.none", state.name(), outcome),
            model -> state.unrewarded(model, outcome, false));
  }

  private static Finding money(AuditedState state, String outcome, Position at) {
    return Finding.warning(AuditCodes.COST_AFTER_DEATH, state.name(), at, state.name(), outcome)
        .fixedBy(
            Message.of("audit.fix.once", state.name(), outcome),
            model -> state.unrewarded(model, outcome, true));
  }
}
