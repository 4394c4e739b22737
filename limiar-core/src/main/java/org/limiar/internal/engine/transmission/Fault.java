package org.limiar.internal.engine.transmission;

import org.jspecify.annotations.Nullable;

/**
 * Where and how a lane failed.
 *
 * @param time at which the failing step or event began
 * @param window see {@link Step#earliest}
 * @param before the state then; empty if it was not kept
 * @param jump the event that failed, if it was one
 */
record Fault(
    Kind kind,
    double time,
    double length,
    double[] before,
    double[] after,
    double[] window,
    @Nullable Jump jump) {
  /** One that lies in no single step. */
  static Fault of(
      Kind kind, double time, double length, double[] before, double[] after, @Nullable Jump jump) {
    return new Fault(kind, time, length, before, after, new double[] {time, time}, jump);
  }

  /** What went wrong. */
  enum Kind {
    /** A value is negative, or not a number. */
    UNSOUND,
    STUCK,
    TOO_MANY_STOPS,
    UNSETTLED
  }
}
