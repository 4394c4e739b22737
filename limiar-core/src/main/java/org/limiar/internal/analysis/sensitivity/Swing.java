package org.limiar.internal.analysis.sensitivity;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What moving one parameter to each end of its range does.
 *
 * @param span empty for everybody where the subgroups move between values of their own
 */
public record Swing(String name, Optional<Span> span, Trial low, Trial base, Trial high) {
  /** How far a result moves over the base case and the ends that the model can take. */
  public double width(ToDoubleFunction<Trial> result) {
    DoubleSummaryStatistics values = sound().mapToDouble(result).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** How far the pair's incremental net benefit moves. */
  public double width(Pair pair, double threshold) {
    return width(trial -> trial.increment(pair).netBenefit(threshold));
  }

  public boolean changesNothing() {
    return low.matches(base) && high.matches(base);
  }

  /** Whether the strategy of highest net benefit at an end is not that of the base case. */
  public boolean changesBest(double threshold) {
    return sound().map(trial -> trial.frontier().best(threshold)).distinct().count() > 1;
  }

  /** Whether the better of the pair at an end is not that of the base case. */
  public boolean reverses(Pair pair, double threshold) {
    Criterion criterion = Criterion.netBenefit(threshold);
    return sound().map(t -> criterion.advantage(t.increment(pair)) >= 0).distinct().count() > 1;
  }

  private Stream<Trial> sound() {
    return Stream.of(low, base, high).filter(Trial::isSound);
  }
}
