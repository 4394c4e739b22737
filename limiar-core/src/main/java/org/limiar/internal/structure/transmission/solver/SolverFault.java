package org.limiar.internal.structure.transmission.solver;

import org.jspecify.annotations.Nullable;

/**
 * Where and how a lane failed.
 *
 * @param time at which the failing step or event began
 * @param window the values of {@link RungeKuttaStep#earliest} and {@link RungeKuttaStep#latest}
 * @param before the state then; empty if it was not kept
 * @param event the event that failed, if it was one
 */
record SolverFault(
    Kind kind,
    double time,
    double length,
    double[] before,
    double[] after,
    double[] window,
    @Nullable EventProgram event) {
  /** A fault that belongs to no single step or event. */
  SolverFault(Kind kind, double time, double length, double[] before, double[] after) {
    this(kind, time, length, before, after, new double[] {time, time}, null);
  }

  enum Kind {
    /** A value is negative, or not a number. */
    INVALID,
    STUCK,
    TOO_MANY_STOPS,
    UNSETTLED
  }
}
