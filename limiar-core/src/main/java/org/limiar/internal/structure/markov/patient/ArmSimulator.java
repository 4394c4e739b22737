package org.limiar.internal.structure.markov.patient;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes patients through one arm, for one parameter set, on one thread. */
interface ArmSimulator extends AutoCloseable {
  /**
   * Adds each patient's discounted totals, by outcome and patient.
   *
   * @param keys of the patients' random numbers
   * @param ledger null if only the totals are wanted
   * @throws SimulationFault where the model cannot take the set
   */
  void run(long[] keys, int count, double[][] totals, @Nullable PatientTotals ledger);

  /** Of the last run's patients, if the model asks for them. */
  default List<List<Histories.Step>> steps() {
    return List.of();
  }

  @Override
  default void close() {}
}
