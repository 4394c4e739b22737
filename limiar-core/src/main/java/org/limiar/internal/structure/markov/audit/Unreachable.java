package org.limiar.internal.structure.markov.audit;

import java.util.BitSet;
import java.util.List;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.AuditCodes;

/** States in which nobody can ever be, under any strategy or scenario. */
record Unreachable(StateValues values, Work work) implements Rule<AuditedModel> {
  @Override
  public List<Finding> check(AuditedModel subject) {

    Model model = subject.model();
    BitSet reached = values.reached();
    for (Scenario scenario : model.study().scenarios()) {
      if (reached.cardinality() < values.all().size()) {
        new Problems()
            .check(() -> reached.or(new StateValues(model.with(scenario.set()), work).reached()));
      }
    }
    // Where nobody starts at all, the engine's error says so.
    return values.all().stream()
        .filter(state -> !reached.isEmpty() && !reached.get(state.index))
        .map(state -> state.written)
        .map(s -> Finding.warning(AuditCodes.UNREACHABLE_STATE, s.name(), s.position(), s.name()))
        .toList();
  }
}
