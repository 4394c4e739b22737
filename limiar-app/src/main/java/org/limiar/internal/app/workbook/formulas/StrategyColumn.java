package org.limiar.internal.app.workbook.formulas;

import java.util.List;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.text.Text;

/**
 * One strategy that is not a mix, in one subgroup.
 *
 * @param index its column among those of all runs
 */
public record StrategyColumn(int index, Strategy.Plain strategy, NameScope scope) {
  public Text label() {
    return scope.label();
  }

  /** Its own cell in each of the lines of a {@link FormulaTable}. */
  public List<CellFormula> of(List<List<CellFormula>> lines) {
    return lines.stream().map(line -> line.get(index)).toList();
  }
}
