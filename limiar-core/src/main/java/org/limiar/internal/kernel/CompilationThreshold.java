package org.limiar.internal.kernel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Decides when to stop interpreting a program and generate its loops. For a small program,
 * generating them and waiting for the JIT costs about as much as interpreting {@link #HOT} steps of
 * one lane. Steps are counted by the shape of the program, because each of thousands of places has
 * its own program of the same shape.
 */
final class CompilationThreshold {
  private static final long HOT = 3_000_000;
  private static final double SMALL = 100;
  private static final int MAX_SHAPES = 10_000;
  private static final Map<Long, Long> STEPS = new ConcurrentHashMap<>();

  private CompilationThreshold() {}

  /** Counts steps of a lane, and says whether the shape is now hot. */
  static boolean add(long signature, int nodes, long laneSteps) {
    // The loops of a large program mostly repeat one another, so they repay their cost sooner.
    long weight = Math.max(1, Math.round(Math.cbrt(nodes / SMALL)));
    if (STEPS.size() > MAX_SHAPES) {
      STEPS.clear();
    }
    return STEPS.merge(signature, weight * laneSteps, Long::sum) >= HOT;
  }

  static boolean isHot(long signature) {
    return STEPS.getOrDefault(signature, 0L) >= HOT;
  }
}
