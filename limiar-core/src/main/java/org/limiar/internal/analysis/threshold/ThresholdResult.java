package org.limiar.internal.analysis.threshold;

import java.util.List;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.threshold.SignProfile.Side;
import org.limiar.internal.analysis.threshold.SignProfile.Stretch;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;

/** What a threshold search found for one pair and criterion. */
public record ThresholdResult(
    StrategyPair pair, Criterion criterion, SignProfile profile, ThresholdSearch search) {
  /** The lowest value tried that the model takes. */
  public double from() {
    return valid().get(0).from();
  }

  public double to() {
    return valid().get(valid().size() - 1).to();
  }

  /** Empty unless health is valued at a threshold. */
  public OptionalDouble threshold(Model model) {
    boolean priced = criterion.quantity() == Criterion.Measure.NET_BENEFIT;
    return priced && model.valuation().needsThreshold()
        ? OptionalDouble.of(criterion.threshold())
        : OptionalDouble.empty();
  }

  /** Whether the strategy is also more effective wherever it was found to be cheaper. */
  public boolean dominates() {
    return profile.has(Side.BETTER)
        && profile.on(Side.BETTER).stream()
            .flatMap(stretch -> search.tried(stretch.from(), stretch.to()).values().stream())
            .map(comparison -> comparison.increment(pair))
            .allMatch(step -> step.cost() >= 0 || step.gain() > 0);
  }

  private List<Stretch> valid() {
    return profile.stretches().stream().filter(s -> s.side() != Side.INVALID).toList();
  }
}
