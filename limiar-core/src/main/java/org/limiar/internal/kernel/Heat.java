package org.limiar.internal.kernel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How much programs of each shape have been interpreted. Generating loops and waiting for the JIT
 * costs about as much as {@link #HOT} steps of a lane, however large the program, so that is when
 * it is done. The count is by shape because each of thousands of places has a program of its own.
 */
final class Heat {
  private static final long HOT = 3_000_000;
  private static final int MOST_SHAPES = 10_000;
  private static final Map<Long, Long> STEPS = new ConcurrentHashMap<>();

  private Heat() {}

  /** Counts steps of a lane, and says whether the shape is now hot. */
  static boolean add(long signature, long laneSteps) {
    if (STEPS.size() > MOST_SHAPES) {
      STEPS.clear();
    }
    return STEPS.merge(signature, laneSteps, Long::sum) >= HOT;
  }

  static boolean isHot(long signature) {
    return STEPS.getOrDefault(signature, 0L) >= HOT;
  }
}
