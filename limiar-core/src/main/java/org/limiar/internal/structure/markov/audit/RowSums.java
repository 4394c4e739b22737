package org.limiar.internal.structure.markov.audit;

import java.util.List;
import org.limiar.internal.audit.AuditedModel;
import org.limiar.internal.audit.Finding;
import org.limiar.internal.audit.Rule;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.ModelCodes;

/** The engine finds probabilities that do not sum to 1; this adds the fix. */
public final class RowSums implements Rule {
  public static final Code CODE = ModelCodes.SHARES_SUM;

  @Override
  public boolean appliesToScenarios() {
    return true;
  }

  @Override
  public List<Finding> check(AuditedModel subject) {
    List<Markov.State> states = subject.model().markov().map(Markov::states).orElse(List.of());
    return subject.raised().stream()
        .filter(problem -> problem.is(CODE))
        .map(
            problem ->
                states.stream()
                    .filter(
                        state -> !state.moves().isEmpty() && state.row().equals(problem.position()))
                    .findFirst()
                    .map(state -> withFix(problem, state))
                    .orElse(Finding.of(problem)))
        .toList();
  }

  /** Only those who stay can take up the difference without a judgement on where it belongs. */
  private static Finding withFix(Problem problem, Markov.State state) {
    String name = state.name();
    Finding finding = Finding.about(name, problem);
    return state.moves().stream().anyMatch(move -> move.target().equals(name))
        ? finding.fixedBy(
            Message.of("audit.fix.rest", name), model -> MarkovEdits.balanced(model, name, name))
        : finding;
  }
}
