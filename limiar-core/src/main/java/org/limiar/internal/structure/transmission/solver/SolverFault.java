package org.limiar.internal.structure.transmission.solver;

import org.jspecify.annotations.Nullable;

/**
 * Where and how a lane failed.
 *
 * @param time at which the failing step or event began
 * @param window see {@link RungeKuttaStep#earliest}
 * @param before the state then; empty if it was not kept
 * @param jump the event that failed, if it was one
 */
public record SolverFault(
    Kind kind,
    double time,
    double length,
    double[] before,
    double[] after,
    double[] window,
    @Nullable EventProgram jump) {
  /** One that lies in no single step. */
  public static SolverFault of(
      Kind kind,
      double time,
      double length,
      double[] before,
      double[] after,
      @Nullable EventProgram jump) {
    return new SolverFault(kind, time, length, before, after, new double[] {time, time}, jump);
  }

  /** What went wrong. */
  public enum Kind {
    /** A value is negative, or not a number. */
    UNSOUND,
    STUCK,
    TOO_MANY_STOPS,
    UNSETTLED
  }
}
