package org.limiar.internal.app.structure.markov;

import static org.limiar.internal.app.workbook.formulas.SharedSheets.joined;

import java.util.List;
import java.util.stream.IntStream;
import org.limiar.internal.app.workbook.formulas.FormulaTable;
import org.limiar.internal.app.workbook.formulas.NameScope;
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
    int stay = Math.min(position, byStay.size() - 1);
    return byStay.isEmpty() ? CellFormula.ZERO : byStay.get(stay).get(run.index());
  }

  /** One of the stays of a state that get lines of their own, counted from 1. */
  record Stay(Markov.State state, int number, int count) {
    /** The stays that these formulas of a state distinguish. */
    static List<Stay> of(
        Markov markov, Markov.State state, List<Formula> formulas, List<StrategyColumn> runs) {
      boolean differ =
          state.tunnel() > 1
              && runs.stream().anyMatch(run -> formulas.stream().anyMatch(run.scope()::needsStay));
      return all(state, differ ? markov.substates(state) : 1);
    }

    static List<Stay> all(Markov.State state, int count) {
      return IntStream.rangeClosed(1, count).mapToObj(n -> new Stay(state, n, count)).toList();
    }

    /** "Ill", or "Ill · stay 2". */
    Text label(String name) {
      return joined(Text.of(name), count == 1 ? Text.EMPTY : Message.of("workbook.stay", number));
    }

    /** Adds a line for a formula as it reads in this stay. */
    List<CellFormula> line(FormulaTable table, Text first, Text second, Formula formula) {
      return table.line(first, second, formula, run -> scope(run).translate(formula));
    }

    NameScope scope(StrategyColumn run) {
      return state.tunnel() == 0 ? run.scope() : run.scope().atStay(number);
    }
  }
}
