package org.limiar.internal.app.analysis.threshold;

import java.util.List;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.threshold.Criterion;
import org.limiar.internal.analysis.threshold.SignProfile;
import org.limiar.internal.analysis.threshold.SignProfile.Side;
import org.limiar.internal.analysis.threshold.SignProfile.Stretch;
import org.limiar.internal.analysis.threshold.ThresholdSearch;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;

/** What a threshold search found for one pair and criterion. */
record ThresholdResult(
    StrategyPair pair, Criterion criterion, SignProfile profile, ThresholdSearch search) {
  /** The lowest value tried that the model takes. */
  double from() {
    return valid().get(0).from();
  }

  double to() {
    return valid().get(valid().size() - 1).to();
  }

  /** Empty unless health is valued at a threshold. */
  OptionalDouble threshold(Model model) {
    boolean priced = criterion.quantity() == Criterion.Quantity.NET_BENEFIT;
    return priced && model.valuation().needsThreshold()
        ? OptionalDouble.of(criterion.threshold())
        : OptionalDouble.empty();
  }

  List<Stretch> on(Side side) {
    return profile.stretches().stream().filter(stretch -> stretch.side() == side).toList();
  }

  private List<Stretch> valid() {
    return profile.stretches().stream().filter(s -> s.side() != Side.INVALID).toList();
  }
}
