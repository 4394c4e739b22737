package org.limiar.internal.workbook;

import java.util.List;
import java.util.function.Function;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The cells of a state's formula: by stay (one entry if all stays share them), then by run. */
record Cells(List<List<Term>> byStay) {
  static final Cells NONE = new Cells(List.of());

  /** The {@code position} in a tunnel counts from 0. */
  Term at(Run run, int position) {
    return byStay.isEmpty()
        ? Term.ZERO
        : byStay.get(Math.min(position, byStay.size() - 1)).get(run.index());
  }

  /** How many stays these formulas of a state tell apart. */
  static int stays(Markov markov, Markov.State state, List<Formula> formulas, List<Run> runs) {
    boolean told =
        state.tunnel() > 1
            && runs.stream().anyMatch(run -> formulas.stream().anyMatch(run.place()::needsStay));
    return told ? markov.positions(state) : 1;
  }

  static Function<Run, Place> place(Markov.State state, int stay) {
    return run -> state.tunnel() == 0 ? run.place() : run.place().atStay(stay);
  }

  /** "Ill", or "Ill · stay 2". */
  static Text named(String name, int stay, int stays) {
    return stays == 1
        ? Text.of(name)
        : Sheets.joined(Text.of(name), Message.of("workbook.stay", stay));
  }
}
