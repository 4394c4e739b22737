package org.limiar.internal.structure.transmission.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.audit.AuditedModel;
import org.limiar.internal.audit.Finding;
import org.limiar.internal.audit.RerunError;
import org.limiar.internal.audit.Rule;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** Halving the solver's step, or tightening its tolerance, changes nothing that matters. */
public final class SolverStep implements Rule {
  private static final double OF_A_TOTAL = 1e-3;
  private static final double OF_AN_INCREMENT = 1e-2;

  /** Next to an outcome's largest total, a change this small is nothing, whatever it is part of. */
  private static final double NEGLIGIBLE = 1e-6;

  @Override
  public boolean reruns() {
    return true;
  }

  @Override
  public List<Finding> check(AuditedModel subject) {
    if (!(subject.model().structure() instanceof Transmission system) || subject.base().isEmpty()) {
      return List.of();
    }
    Model finer = subject.model().withStructure(system.finer());
    Position at = system.solver().position();
    Message change =
        Message.of(
            system.solver() instanceof Transmission.Rk4
                ? "audit.fix.half_step"
                : "audit.fix.tolerance");
    Optional<Text> trouble;
    try {
      trouble =
          drift(finer, subject.base().get().comparison(), Evaluator.compare(finer, subject.work()));
    } catch (ProblemException e) {
      trouble = Optional.of(new RerunError(e.problems().get(0)));
    }
    return trouble.stream()
        .map(
            text ->
                Finding.warning(AuditCodes.DEPENDS_ON_SOLVER, "", at, change, text)
                    .fixedBy(change, model -> model.withStructure(system.finer())))
        .toList();
  }

  private static Optional<Text> drift(Model model, Comparison coarse, Comparison fine) {
    for (int o = 0; o < model.outcomes().size(); o++) {
      double[] was = column(coarse, o);
      double[] is = column(fine, o);
      double floor = NEGLIGIBLE * Arrays.stream(is).map(Math::abs).max().orElse(0);
      for (int s = 0; s < was.length; s++) {
        String outcome = model.outcomeNames().get(o);
        String strategy = model.strategyNames().get(s);
        if (differ(was[s], is[s], OF_A_TOTAL, floor)) {
          return Optional.of(Message.of("audit.total_moves", outcome, strategy, was[s], is[s]));
        }
        if (differ(was[s] - was[0], is[s] - is[0], OF_AN_INCREMENT, floor)) {
          return Optional.of(
              Message.of(
                  "audit.increment_moves", outcome, strategy, was[s] - was[0], is[s] - is[0]));
        }
      }
    }
    return Optional.empty();
  }

  private static double[] column(Comparison comparison, int outcome) {
    return comparison.totals().stream().mapToDouble(totals -> totals[outcome]).toArray();
  }

  private static boolean differ(double was, double is, double share, double floor) {
    return Math.abs(is - was) > Math.max(floor, share * Math.abs(is));
  }
}
