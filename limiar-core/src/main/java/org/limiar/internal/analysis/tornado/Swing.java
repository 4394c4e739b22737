package org.limiar.internal.analysis.tornado;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;

/**
 * What moving one parameter to each end of its range does.
 *
 * @param span empty for everybody where the subgroups move between values of their own
 */
public record Swing(
    String name, Optional<InputRange> span, Comparison low, Comparison base, Comparison high) {
  /** How far a pair's result moves over the base case and the ends that the model can take. */
  public double width(StrategyPair pair, ToDoubleFunction<Comparison> result) {
    if (sound().allMatch(trial -> trial.matches(base, pair))) {
      return 0;
    }
    DoubleSummaryStatistics values = sound().mapToDouble(result).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** How far the pair's incremental net benefit moves. */
  public double width(StrategyPair pair, double threshold) {
    return width(pair, trial -> trial.increment(pair).netBenefit(threshold));
  }

  public boolean changesNothing() {
    return low.matches(base) && high.matches(base);
  }

  /** Whether the strategy of highest net benefit at an end is not that of the base case. */
  public boolean changesBest(double threshold) {
    return sound().map(trial -> trial.frontier().best(threshold)).distinct().count() > 1;
  }

  private Stream<Comparison> sound() {
    return Stream.of(low, base, high).filter(Comparison::isSound);
  }
}
