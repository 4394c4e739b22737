package org.limiar.internal.app.workbook.formulas;

import org.limiar.internal.model.Strategy;
import org.limiar.internal.text.Text;

/**
 * One strategy that is not a mix, in one subgroup.
 *
 * @param index its column among those of all runs
 */
public record StrategyColumn(int index, Strategy.Plain strategy, NameScope place) {
  public Text label() {
    return place.label();
  }
}
