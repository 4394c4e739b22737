package org.limiar.internal.analysis.voi;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A group's partial EVPI at each threshold. */
public record GroupValue(ParameterGroup group, List<PartialEvpi> evpi) {
  /** The most valuable at the threshold of this index first. */
  public static List<GroupValue> ranked(Stream<GroupValue> groups, int threshold) {
    return groups
        .sorted(Comparator.comparingDouble(own -> -own.evpi.get(threshold).value()))
        .toList();
  }

  /** At the first threshold. */
  public PartialEvpi first() {
    return evpi.get(0);
  }
}
