package org.limiar.internal.structure.markov.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.audit.AuditedModel;
import org.limiar.internal.audit.Finding;
import org.limiar.internal.audit.Rule;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.structure.tree.RolledBackNode;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.AuditCodes;

/** States and branches in which nobody can ever be, under any strategy or scenario. */
public final class Unreachable implements Rule {
  @Override
  public List<Finding> check(AuditedModel subject) {
    List<Finding> found = new ArrayList<>();
    subject.states().ifPresent(values -> found.addAll(states(values, subject)));
    subject.base().ifPresent(base -> found.addAll(branches(base)));
    return found;
  }

  private static List<Finding> states(StateValues values, AuditedModel subject) {
    Model model = subject.model();
    BitSet reached = reached(values);
    for (Scenario scenario : model.study().scenarios()) {
      if (reached.cardinality() < values.all().size()) {
        new Problems()
            .check(
                () ->
                    reached.or(
                        reached(StateValues.of(model.with(scenario.set()), subject.work()))));
      }
    }
    // Where nobody starts at all, the engine's error says so.
    return values.all().stream()
        .filter(state -> !reached.isEmpty() && !reached.get(state.index()))
        .map(
            state ->
                Finding.warning(
                    AuditCodes.UNREACHABLE_STATE,
                    state.name(),
                    state.written().position(),
                    state.name()))
        .toList();
  }

  static BitSet reached(StateValues values) {
    return values.reachedFrom(
        values.all().stream().filter(state -> state.start().mayBeNonZero()).toList());
  }

  /** Only a note, since the base case alone is seen. */
  private static List<Finding> branches(BaseCase base) {
    Map<Position, Finding> never = new LinkedHashMap<>();
    Set<Position> taken = new HashSet<>();
    Deque<RolledBackNode> waiting = new ArrayDeque<>();
    base.runs().forEach(run -> run.detail(RolledBackNode.class).ifPresent(waiting::add));
    while (!waiting.isEmpty()) {
      RolledBackNode fork = waiting.pop();
      for (RolledBackNode branch : fork.branches()) {
        Tree.Node node = branch.node();
        if (fork.node().kind() == Tree.Kind.CHANCE && branch.probability() == 0) {
          never.put(
              node.position(),
              Finding.note(
                  AuditCodes.UNREACHABLE_BRANCH, node.name(), node.position(), node.name()));
        } else {
          taken.add(node.position());
          waiting.add(branch);
        }
      }
    }
    never.keySet().removeAll(taken);
    return List.copyOf(never.values());
  }
}
