package org.limiar.internal.structure.markov.audit;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.QuotedNames;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** The dead do not come back. */
record ExitsFromDeath(StateValues values) implements Rule<AuditedModel> {
  @Override
  public boolean appliesToScenarios() {
    return true;
  }

  @Override
  public List<Finding> check(AuditedModel subject) {
    return values.all().stream()
        .filter(StateValues.State::isDead)
        .flatMap(state -> exit(state).stream())
        .toList();
  }

  private Optional<Finding> exit(StateValues.State state) {
    String name = state.name();
    List<Text> living =
        values.exits(state).stream()
            .filter(target -> !target.isDead())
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
}
