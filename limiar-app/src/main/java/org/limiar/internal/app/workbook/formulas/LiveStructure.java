package org.limiar.internal.app.workbook.formulas;

import java.util.List;
import java.util.Map;

/** How a structure is written as formulas. */
@FunctionalInterface
public interface LiveStructure {
  /** Gives each run's totals by outcome, without upfront payments. An absent outcome is 0. */
  List<Map<String, TotalCells>> write(SharedSheets sheets);
}
