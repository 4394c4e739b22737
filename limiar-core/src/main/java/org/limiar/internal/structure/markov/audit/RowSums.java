package org.limiar.internal.structure.markov.audit;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.ModelCodes;

/** The engine finds probabilities that do not sum to 1; this adds the fix. */
record RowSums(Markov markov) implements Rule<AuditedModel> {

  @Override
  public boolean appliesToScenarios() {
    return true;
  }

  @Override
  public boolean replaces(Problem raised) {
    return raised.is(ModelCodes.SHARES_SUM);
  }

  @Override
  public Optional<Model> tolerating(Model model, List<Problem> errors) {
    return errors.stream().allMatch(this::replaces)
        ? Optional.of(MarkovEdits.lenient(model))
        : Optional.empty();
  }

  @Override
  public List<Finding> check(AuditedModel subject) {

    return subject.raised().stream()
        .filter(this::replaces)
        .map(
            problem ->
                markov.states().stream()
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
