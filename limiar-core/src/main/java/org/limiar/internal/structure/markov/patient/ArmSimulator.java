package org.limiar.internal.structure.markov.patient;

import org.jspecify.annotations.Nullable;

/** Takes patients through one arm, for one parameter set, on one thread. */
interface ArmSimulator extends AutoCloseable {
  /**
   * Adds each patient's discounted totals, by outcome and patient.
   *
   * @param keys of the patients' random numbers
   * @param trace null if only the totals are wanted
   * @throws SimulationFault where the model cannot take the set
   */
  void run(long[] keys, int count, double[][] totals, @Nullable PatientTrace trace);

  @Override
  default void close() {}
}
