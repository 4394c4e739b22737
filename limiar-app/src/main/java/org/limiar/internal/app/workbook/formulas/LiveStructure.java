package org.limiar.internal.app.workbook.formulas;

import java.util.Map;

/**
 * How a structure is written as formulas. One in cycles is given sheets of time and discounting.
 */
@FunctionalInterface
public interface LiveStructure {
  /** Writes what all runs share, and returns the writer of each run. */
  RunWriter write(SharedSheets sheets);

  /** Writes the formulas of one run. */
  @FunctionalInterface
  interface RunWriter {
    /** The run's totals by outcome, without upfront payments. An absent outcome is 0. */
    Map<String, TotalCells> write(StrategyColumn run);
  }
}
