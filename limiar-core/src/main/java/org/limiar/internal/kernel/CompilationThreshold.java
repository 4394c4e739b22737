package org.limiar.internal.kernel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * How much programs of each shape have been interpreted. For a small program, generating loops and
 * waiting for the JIT costs about as much as {@link #HOT} steps of a lane, so that is when it is
 * done. The count is by shape because each of thousands of places has a program of its own.
 */
final class CompilationThreshold {
  private static final long HOT = 3_000_000;
  private static final double SMALL = 100;
  private static final int MOST_SHAPES = 10_000;
  private static final Map<Long, Long> STEPS = new ConcurrentHashMap<>();

  private CompilationThreshold() {}

  /** Counts steps of a lane, and says whether the shape is now hot. */
  static boolean add(long signature, int nodes, long laneSteps) {
    // The loops of a large program mostly repeat one another, so they repay their cost sooner.
    long weight = Math.max(1, Math.round(Math.cbrt(nodes / SMALL)));
    if (STEPS.size() > MOST_SHAPES) {
      STEPS.clear();
    }
    return STEPS.merge(signature, weight * laneSteps, Long::sum) >= HOT;
  }

  static boolean isHot(long signature) {
    return STEPS.getOrDefault(signature, 0L) >= HOT;
  }
}
