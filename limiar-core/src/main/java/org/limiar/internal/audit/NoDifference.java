package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.AuditCodes;

/** Every strategy differs from the others, and every outcome is paid somewhere. */
final class NoDifference implements Rule<AuditContext> {
  @Override
  public List<Finding> check(AuditContext subject) {
    List<Finding> found = new ArrayList<>();
    subject.base().ifPresent(base -> checkStrategies(base, found));
    List<Outcome> outcomes = subject.model().outcomes();
    for (int o = 0; o < outcomes.size() && subject.base().isPresent(); o++) {
      int index = o;
      if (subject.runs().stream().allMatch(run -> run.totals()[index] == 0)) {
        String name = outcomes.get(o).name();
        Position at = outcomes.get(o).position();
        found.add(Finding.note(AuditCodes.OUTCOME_ALWAYS_ZERO, name, at, name));
      }
    }
    return found;
  }

  private static void checkStrategies(BaseCase base, List<Finding> found) {
    List<Strategy> strategies = base.model().strategies();
    for (int s = 1; s < strategies.size(); s++) {
      for (int other = 0; other < s; other++) {
        if (strategies.get(s) instanceof Strategy.Plain own
            && strategies.get(other) instanceof Strategy.Plain twin
            && same(base.totals(s), base.totals(other))) {
          String name = own.name();
          found.add(
              Finding.warning(AuditCodes.SAME_RESULTS, name, own.position(), name, twin.name()));
          break;
        }
      }
    }
  }

  static boolean same(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(o -> Increment.difference(a[o], b[o]) == 0);
  }
}
