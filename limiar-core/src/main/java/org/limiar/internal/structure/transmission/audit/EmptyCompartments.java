package org.limiar.internal.structure.transmission.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.AuditCodes;

/** Compartments that nobody is ever in. One with strata counts only if all of them are empty. */
public record EmptyCompartments(Transmission system) implements Rule<AuditedModel> {
  /** A compartment may fill only in a scenario, so the scenarios are run too. */
  @Override
  public boolean reruns() {
    return true;
  }

  @Override
  public List<Finding> check(AuditedModel subject) {
    Model model = subject.model();
    if (subject.runs().isEmpty()) {
      return List.of();
    }
    Map<String, List<Integer>> empty = new LinkedHashMap<>(system.families());
    dropFilled(empty, subject.runs());
    for (Scenario scenario : model.study().scenarios()) {
      if (!empty.isEmpty()) {
        new Problems().check(() -> dropFilled(empty, subject.runsOf(model.with(scenario.set()))));
      }
    }
    List<Finding> found = new ArrayList<>();
    for (String family : empty.keySet()) {
      Position at = system.compartments().get(empty.get(family).get(0)).position();
      found.add(Finding.warning(AuditCodes.EMPTY_COMPARTMENT, family, at, family));
    }
    return found;
  }

  private static void dropFilled(Map<String, List<Integer>> families, List<StrategyRun> runs) {
    for (StrategyRun run : runs) {
      Timeline timeline = Objects.requireNonNull(run.timeline());
      IntPredicate filled =
          c ->
              timeline.totalEntries(c) != 0
                  || Arrays.stream(timeline.occupancy()[c]).anyMatch(size -> size != 0);
      families.values().removeIf(members -> members.stream().anyMatch(filled::test));
    }
  }
}
