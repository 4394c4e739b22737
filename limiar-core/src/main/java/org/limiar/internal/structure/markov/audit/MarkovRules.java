package org.limiar.internal.structure.markov.audit;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.finding.StructureAudit;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Problems;

/** The audit of a Markov model, whether it stands alone or another structure enters it. */
public final class MarkovRules {
  private MarkovRules() {}

  public static StructureAudit of(Model model, Markov markov, Work work) {
    List<Rule<AuditedModel>> rules =
        new ArrayList<>(List.of(new RowSums(markov), new Conservation(markov)));
    // Formulas that have no values are among the errors of the run.
    StateValues values = new Problems().attempt(() -> new StateValues(model, work)).orElse(null);
    if (values == null) {
      return new StructureAudit(rules, List.of());
    }
    rules.addAll(
        List.of(new ExitsFromDeath(values), new Unreachable(values, work), new NoRecovery(values)));
    return new StructureAudit(rules, values.all());
  }
}
