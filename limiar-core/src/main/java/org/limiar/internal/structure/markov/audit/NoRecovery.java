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
        values.all().stream().filter(s -> reached.get(s.index()) && !s.isDead()).toList();
    boolean someDie = living.size() < reached.cardinality();
    BitSet entered = new BitSet();
    living.forEach(from -> values.exits(from).forEach(to -> entered.set(to.index())));
    double best = living.stream().mapToDouble(values::health).max().orElse(0);
    List<Finding> found = new ArrayList<>();
    for (StateValues.State state : living) {
      List<StateValues.State> exits = values.exits(state);
      Position at = state.written().position();
      if (exits.isEmpty()) {
        if (someDie) {
          found.add(Finding.note(AuditCodes.NO_EXIT, state.name(), at, state.name()));
        }
      } else if (entered.get(state.index()) && exits.stream().allMatch(StateValues.State::isDead)) {
        Text meaning =
            values.health(state) < best
                ? Message.of("audit.no_recovery", QuotedNames.some(decline(state, living, best)))
                : Message.of("audit.for_life");
        found.add(Finding.note(AuditCodes.NO_RECOVERY, state.name(), at, state.name(), meaning));
      }
    }
    return found;
  }

  /** This state, and the ill ones that lead nowhere but to it or to death. */
  private List<Text> decline(StateValues.State last, List<StateValues.State> living, double best) {
    return living.stream()
        .filter(state -> values.health(state) < best)
        .filter(
            state -> {
              List<StateValues.State> next =
                  values.exits(state).stream().filter(to -> !to.isDead()).toList();
              return state.index() == last.index()
                  || (next.size() == 1
                      && next.get(0).index() == last.index()
                      && values.health(state) >= values.health(last));
            })
        .map(state -> QuotedNames.quoted(state.name()))
        .toList();
  }
}
