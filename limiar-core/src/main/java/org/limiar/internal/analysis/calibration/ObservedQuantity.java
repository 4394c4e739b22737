package org.limiar.internal.analysis.calibration;

import java.util.List;
import org.limiar.internal.engine.Tracking;
import org.limiar.internal.formula.Formula;

/** What a target observes of a model. */
public sealed interface ObservedQuantity {
  /** An outcome over the whole horizon, undiscounted. */
  record Total(int outcome) implements ObservedQuantity {}

  /**
   * Occupancy at an observation's time, or the entries or the undiscounted outcome of its period.
   *
   * @param among the states whose occupancy divides it, at the period's start; may be empty
   */
  record Timed(Tracking.Series series, List<Integer> among) implements ObservedQuantity {}

  /**
   * A formula of the parameters, averaged over each observation's span of keys.
   *
   * @param by the name that holds the key; empty if there is none
   */
  record Computed(Formula formula, String by) implements ObservedQuantity {}
}
