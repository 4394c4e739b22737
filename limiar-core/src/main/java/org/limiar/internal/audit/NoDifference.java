package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.text.code.AuditCodes;

/** Every strategy differs from the others, and every outcome is paid somewhere. */
final class NoDifference implements Rule<AuditContext> {
  @Override
  public List<Finding> check(AuditContext subject) {
    return subject
        .base()
        .map(base -> Stream.concat(twins(base), unpaid(base)).toList())
        .orElse(List.of());
  }

  private static Stream<Finding> twins(BaseCase base) {
    List<Strategy> strategies = base.model().strategies();
    List<Finding> found = new ArrayList<>();
    for (int s = 1; s < strategies.size(); s++) {
      double[] own = base.totals(s);
      if (strategies.get(s) instanceof Strategy.Plain plain) {
        IntStream.range(0, s)
            .filter(other -> strategies.get(other) instanceof Strategy.Plain)
            .filter(other -> same(own, base.totals(other)))
            .limit(1)
            .mapToObj(other -> strategies.get(other).name())
            .forEach(
                twin ->
                    found.add(
                        Finding.warning(
                            AuditCodes.SAME_RESULTS,
                            plain.name(),
                            plain.position(),
                            plain.name(),
                            twin)));
      }
    }
    return found.stream();
  }

  private static Stream<Finding> unpaid(BaseCase base) {
    List<Outcome> outcomes = base.model().outcomes();
    return IntStream.range(0, outcomes.size())
        .filter(o -> base.runs().stream().allMatch(run -> run.totals()[o] == 0))
        .mapToObj(outcomes::get)
        .map(
            outcome ->
                Finding.note(
                    AuditCodes.OUTCOME_ALWAYS_ZERO,
                    outcome.name(),
                    outcome.position(),
                    outcome.name()));
  }

  static boolean same(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(o -> Increment.difference(a[o], b[o]) == 0);
  }
}
