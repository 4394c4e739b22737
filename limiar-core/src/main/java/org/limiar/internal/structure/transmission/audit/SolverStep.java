package org.limiar.internal.structure.transmission.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.RerunError;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * Checks that halving the solver's step, or tightening its tolerance, hardly changes the results.
 */
public record SolverStep(Transmission system) implements Rule<AuditedModel> {
  private static final double TOTAL_TOLERANCE = 1e-3;
  private static final double INCREMENT_TOLERANCE = 1e-2;

  /** A change below this share of an outcome's largest total is always ignored. */
  private static final double NEGLIGIBLE = 1e-6;

  @Override
  public boolean reruns() {
    return true;
  }

  @Override
  public boolean replaces(Problem raised) {
    return raised.is(TransmissionCodes.COARSE_STEP);
  }

  @Override
  public List<Finding> check(AuditedModel subject) {
    if (subject.runs().isEmpty()) {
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
      List<double[]> coarse = subject.runs().stream().map(StrategyRun::totals).toList();
      trouble = drift(finer, coarse, subject.totalsOf(finer));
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

  private static Optional<Text> drift(Model model, List<double[]> coarse, List<double[]> fine) {
    for (int o = 0; o < model.outcomes().size(); o++) {
      double[] was = column(coarse, o);
      double[] is = column(fine, o);
      double floor = NEGLIGIBLE * Arrays.stream(is).map(Math::abs).max().orElse(0);
      for (int s = 0; s < was.length; s++) {
        String outcome = model.outcomeNames().get(o);
        String strategy = model.strategyNames().get(s);
        if (differ(was[s], is[s], TOTAL_TOLERANCE, floor)) {
          return Optional.of(Message.of("audit.total_moves", outcome, strategy, was[s], is[s]));
        }
        if (differ(was[s] - was[0], is[s] - is[0], INCREMENT_TOLERANCE, floor)) {
          return Optional.of(
              Message.of(
                  "audit.increment_moves", outcome, strategy, was[s] - was[0], is[s] - is[0]));
        }
      }
    }
    return Optional.empty();
  }

  private static double[] column(List<double[]> byStrategy, int outcome) {
    return byStrategy.stream().mapToDouble(totals -> totals[outcome]).toArray();
  }

  private static boolean differ(double was, double is, double share, double floor) {
    return Math.abs(is - was) > Math.max(floor, share * Math.abs(is));
  }
}
