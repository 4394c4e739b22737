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
        ? Optional.of(Markov.edited(model, Markov::allowingUnbalanced))
        : Optional.empty();
  }

  @Override
  public List<Finding> check(AuditedModel subject) {

    return subject.raised().stream().filter(this::replaces).map(this::finding).toList();
  }

  /** Only the probability of staying can absorb the difference without anyone's judgement. */
  private Finding finding(Problem problem) {
    for (Markov.State state : markov.states()) {
      if (!state.moves().isEmpty() && state.row().equals(problem.position())) {
        String name = state.name();
        Finding finding = Finding.about(name, problem);
        Message fix = Message.of("audit.fix.rest", name);
        return state.moves().stream().anyMatch(move -> move.target().equals(name))
            ? finding.fixedBy(fix, model -> MarkovEdits.balanced(model, name))
            : finding;
      }
    }
    return Finding.of(problem);
  }
}
