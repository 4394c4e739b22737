package org.limiar.internal.analysis.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.engine.SamplingError;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.PatientCodes;

/**
 * How far a base case with simulated patients may lie from the result for infinitely many.
 *
 * @param errors by strategy
 */
public record MonteCarloErrors(List<SamplingError> errors) {
  /** A difference within this many standard errors of 0 could have either sign. */
  private static final double DOUBTFUL = 2;

  /** Empty if nothing is simulated. */
  public static Optional<MonteCarloErrors> of(List<StrategyRun> runs) {
    return runs.stream()
        .flatMap(run -> run.detail(SamplingError.class).stream())
        .findFirst()
        .map(
            any ->
                runs.stream().map(c -> c.detail(SamplingError.class).orElseGet(any::zero)).toList())
        .map(MonteCarloErrors::new);
  }

  /** Paired: the same patients go through both strategies. */
  public SamplingError difference(int strategy, int other) {
    return errors.get(strategy).minus(errors.get(other));
  }

  /** A warning if other patients could well give another verdict. */
  Optional<Problem> warning(BaseCase base) {
    List<Strategy> strategies = base.model().strategies();
    List<Integer> members = base.frontier().members();
    int best = base.comparison().best().orElse(members.get(members.size() - 1));
    for (int other = 0; other < errors.size(); other++) {
      if (other != best && isDoubtful(base, best, other)) {
        return Optional.of(
            PatientCodes.WITHIN_ERROR.warning(
                base.model().origin().source().whole(),
                strategies.get(best).label(),
                strategies.get(other).label(),
                errors.get(best).patients()));
      }
    }
    return Optional.empty();
  }

  private boolean isDoubtful(BaseCase base, int best, int other) {
    Valuation valuation = base.model().valuation();
    SamplingError error = difference(best, other);
    Increment step = base.frontier().increment(best, other);
    OptionalDouble threshold = base.threshold();
    if (threshold.isPresent()) {
      double price = threshold.getAsDouble();
      if (isWithin(step.netBenefit(price), error.ofNetBenefit(valuation, price))) {
        return true;
      }
    }
    // A verdict of dominance, or one without a threshold, rests on the two signs.
    return valuation.needsThreshold()
        && (threshold.isEmpty() || base.frontier().members().size() == 1)
        && (isWithin(step.cost(), error.standardError(valuation.cost()))
            || isWithin(step.gain(), error.standardError(valuation.effect())));
  }

  /** An error that is unknown, as with a single patient, leaves everything in doubt. */
  private static boolean isWithin(double difference, double error) {
    return Double.isNaN(error) || Math.abs(difference) < DOUBTFUL * error;
  }
}
