package org.limiar.internal.workbook;

import org.limiar.internal.model.Strategy;
import org.limiar.internal.text.Text;

/**
 * One strategy that is not a mix, in one subgroup.
 *
 * @param index its column among those of all runs
 */
record Run(int index, Strategy.Plain strategy, Place place) {
  Text label() {
    return place.label();
  }
}
