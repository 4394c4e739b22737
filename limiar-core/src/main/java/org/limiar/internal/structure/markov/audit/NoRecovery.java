package org.limiar.internal.structure.markov.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.QuotedNames;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** Living states that are left only by death, or not even so. */
record NoRecovery(StateValues values) implements Rule<AuditedModel> {
  @Override
  public List<Finding> check(AuditedModel subject) {

    BitSet reached = values.reached();
    List<StateValues.State> living =
        values.all().stream().filter(s -> reached.get(s.index) && !s.isDead()).toList();
    boolean someDie = living.size() < reached.cardinality();
    BitSet entered = new BitSet();
    living.forEach(from -> from.exits().forEach(to -> entered.set(to.index)));
    double best = living.stream().mapToDouble(StateValues.State::health).max().orElse(0);
    List<Finding> found = new ArrayList<>();
    for (StateValues.State state : living) {
      String name = state.name();
      Position at = state.written.position();
      boolean absorbing = state.exits().isEmpty();
      if (absorbing && someDie) {
        found.add(Finding.note(AuditCodes.NO_EXIT, name, at, name));
      } else if (!absorbing && entered.get(state.index) && state.livingExits().isEmpty()) {
        Text meaning =
            state.health() < best
                ? Message.of("audit.no_recovery", QuotedNames.some(decline(state, living, best)))
                : Message.of("audit.for_life");
        found.add(Finding.note(AuditCodes.NO_RECOVERY, name, at, name, meaning));
      }
    }
    return found;
  }

  /** This state, and the ill ones that lead nowhere but to it or to death. */
  private static List<Text> decline(
      StateValues.State last, List<StateValues.State> living, double best) {
    return living.stream()
        .filter(state -> state.health() < best && state.health() >= last.health())
        .filter(state -> state.index == last.index || state.livingExits().equals(List.of(last)))
        .map(state -> QuotedNames.quoted(state.name()))
        .toList();
  }
}
