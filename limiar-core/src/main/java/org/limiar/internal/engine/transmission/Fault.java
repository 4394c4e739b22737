package org.limiar.internal.engine.transmission;

import org.jspecify.annotations.Nullable;

/**
 * Where and how a lane failed.
 *
 * @param time at which the failing step or event began
 * @param before the state then; empty if it was not kept
 * @param jump the event that failed, if it was one
 */
record Fault(
    Kind kind, double time, double length, double[] before, double[] after, @Nullable Jump jump) {
  /** What went wrong. */
  enum Kind {
    /** A value is negative, or not a number. */
    UNSOUND,
    STUCK,
    TOO_MANY_STOPS,
    UNSETTLED
  }
}
