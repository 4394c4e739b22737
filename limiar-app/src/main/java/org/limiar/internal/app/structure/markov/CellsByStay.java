package org.limiar.internal.app.structure.markov;

import java.util.List;
import java.util.function.Function;
import org.limiar.internal.app.workbook.formulas.NameScope;
import org.limiar.internal.app.workbook.formulas.SharedSheets;
import org.limiar.internal.app.workbook.formulas.StrategyColumn;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The cells of a state's formula: by stay (one entry if all stays share them), then by run. */
record CellsByStay(List<List<CellFormula>> byStay) {
  static final CellsByStay NONE = new CellsByStay(List.of());

  /** The {@code position} in a tunnel counts from 0. */
  CellFormula at(StrategyColumn run, int position) {
    return byStay.isEmpty()
        ? CellFormula.ZERO
        : byStay.get(Math.min(position, byStay.size() - 1)).get(run.index());
  }

  /** How many stays these formulas of a state tell apart. */
  static int stays(
      Markov markov, Markov.State state, List<Formula> formulas, List<StrategyColumn> runs) {
    boolean told =
        state.tunnel() > 1
            && runs.stream().anyMatch(run -> formulas.stream().anyMatch(run.scope()::needsStay));
    return told ? markov.positions(state) : 1;
  }

  static Function<StrategyColumn, NameScope> scope(Markov.State state, int stay) {
    return run -> state.tunnel() == 0 ? run.scope() : run.scope().atStay(stay);
  }

  /** "Ill", or "Ill · stay 2". */
  static Text named(String name, int stay, int stays) {
    return stays == 1
        ? Text.of(name)
        : SharedSheets.joined(Text.of(name), Message.of("workbook.stay", stay));
  }
}
