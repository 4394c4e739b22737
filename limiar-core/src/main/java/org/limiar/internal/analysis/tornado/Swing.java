package org.limiar.internal.analysis.tornado;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.comparison.Comparison;

/**
 * What moving one parameter to each end of its range does.
 *
 * @param range empty for everybody where the subgroups move between values of their own
 */
public record Swing(
    String name, Optional<InputRange> range, Comparison low, Comparison base, Comparison high) {
  boolean changesNothing() {
    return low.matches(base) && high.matches(base);
  }

  /** The strategies that are best at an end, but not in the base case. */
  public List<Integer> otherBest() {
    return Stream.of(low, high)
        .flatMapToInt(end -> end.best().stream())
        .filter(best -> !base.best().equals(OptionalInt.of(best)))
        .distinct()
        .boxed()
        .toList();
  }

  Stream<Comparison> sound() {
    return Stream.of(low, base, high).filter(Comparison::isSound);
  }
}
