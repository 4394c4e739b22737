package org.limiar.internal.structure.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.AuditCodes;

/** Branches that nobody takes. They get only a note, since the base case alone is seen. */
final class UnreachableBranches implements Rule<AuditedModel> {
  @Override
  public List<Finding> check(AuditedModel subject) {
    Map<Position, Finding> never = new LinkedHashMap<>();
    Set<Position> taken = new HashSet<>();
    Deque<RolledBackNode> waiting = new ArrayDeque<>();
    subject.runs().forEach(run -> run.detail(RolledBackNode.class).ifPresent(waiting::add));
    while (!waiting.isEmpty()) {
      RolledBackNode fork = waiting.pop();
      for (RolledBackNode branch : fork.branches()) {
        String name = branch.node().name();
        Position at = branch.node().position();
        if (fork.node().kind() == Tree.Kind.CHANCE && branch.probability() == 0) {
          never.put(at, Finding.note(AuditCodes.UNREACHABLE_BRANCH, name, at, name));
        } else {
          taken.add(at);
          waiting.add(branch);
        }
      }
    }
    never.keySet().removeAll(taken);
    return List.copyOf(never.values());
  }
}
