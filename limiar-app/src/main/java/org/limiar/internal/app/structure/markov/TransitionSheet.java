package org.limiar.internal.app.structure.markov;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.limiar.internal.app.workbook.formulas.CheckSheet;
import org.limiar.internal.app.workbook.formulas.FormulaTable;
import org.limiar.internal.app.workbook.formulas.NameScope;
import org.limiar.internal.app.workbook.formulas.SharedSheets;
import org.limiar.internal.app.workbook.formulas.StrategyColumn;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.MoveTiming;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The probabilities of a Markov model's moves and its starting shares, for every run. */
final class TransitionSheet {
  private final SharedSheets sheets;
  private final Markov markov;

  private final FormulaTable lines;

  TransitionSheet(SharedSheets sheets, Markov markov) {
    this.sheets = sheets;
    this.markov = markov;

    lines =
        sheets.addTable(
            Message.of("workbook.transitions"), Message.of("workbook.transitions_note"));
    lines.part("moves", "from", "to");
  }

  /** The cells of each of a state's moves. */
  List<CellsByStay> row(Markov.State state) {
    List<Formula> formulas = state.moves().stream().map(Markov.Move::probability).toList();
    List<CellsByStay> cells =
        formulas.stream().map(f -> new CellsByStay(new ArrayList<>())).toList();
    int stays = formulas.isEmpty() ? 0 : CellsByStay.stays(markov, state, formulas, sheets.runs);
    for (int stay = 1; stay <= stays; stay++) {
      Text from = CellsByStay.named(state.name(), stay, stays);
      Function<StrategyColumn, NameScope> scope = CellsByStay.scope(state, stay);
      List<List<Text>> labels =
          state.moves().stream().map(move -> List.of(from, Text.of(move.target()))).toList();
      List<List<CellFormula>> row =
          state.hasCompetingMoves()
              ? competing(from, state, scope)
              : shares(labels, formulas, scope);
      check(Message.of("model.moves_out_of", from), from, row, markov.allowUnbalanced());
      for (int i = 0; i < row.size(); i++) {
        cells.get(i).byStay().add(row.get(i));
      }
    }
    return cells;
  }

  /** The shares at time 0: by state, then by run. */
  List<List<CellFormula>> starts() {
    lines.part("start", "state");
    List<List<Text>> labels =
        markov.stateNames().stream().map(name -> List.of(Text.of(name), Text.EMPTY)).toList();
    List<List<CellFormula>> cells =
        shares(
            labels,
            markov.states().stream().map(Markov.State::start).toList(),
            StrategyColumn::scope);
    check(Message.of("model.starting_shares"), Text.EMPTY, cells, false);
    return cells;
  }

  private List<List<CellFormula>> shares(
      List<List<Text>> labels, List<Formula> formulas, Function<StrategyColumn, NameScope> scope) {
    List<List<CellFormula>> cells = new ArrayList<>();
    int rest = -1;
    FormulaTable.Line left = null;
    for (int i = 0; i < formulas.size(); i++) {
      Formula formula = formulas.get(i);
      Text first = labels.get(i).get(0);
      Text second = labels.get(i).get(1);
      if (formula.isRest()) {
        rest = i;
        left = lines.reserve(first, second, Formula.REST);
      } else {
        cells.add(lines.line(first, second, formula, run -> scope.apply(run).term(formula)));
      }
    }
    if (left != null) {
      cells.add(rest, lines.fill(left, run -> CheckSheet.rest(run.of(cells)), CellFormat.VALUE));
    }
    return cells;
  }

  /** Of a cycle's hazards H, a share exp(-H) has no event; the others are parted in proportion. */
  private List<List<CellFormula>> competing(
      Text from, Markov.State state, Function<StrategyColumn, NameScope> scope) {
    Map<String, List<CellFormula>> hazards = new LinkedHashMap<>();
    for (Markov.Move move : state.moves()) {
      MoveTiming timing = move.timing();
      if (timing != null) {
        hazards.put(move.target(), hazard(from, move.target(), timing, scope));
      }
    }
    List<List<CellFormula>> all = List.copyOf(hazards.values());
    List<CellFormula> total =
        lines.derived(
            from, Message.of("workbook.all_hazards"), run -> CellFormula.sum(run.of(all)));
    List<List<CellFormula>> cells = new ArrayList<>();
    for (Markov.Move move : state.moves()) {
      List<CellFormula> own = hazards.get(move.target());
      Function<StrategyColumn, CellFormula> probability =
          run -> {
            CellFormula sum = total.get(run.index());
            CellFormula none = CellFormula.call("EXP", sum.negated());
            if (own == null) {
              return none;
            }
            CellFormula share = CellFormula.ONE.minus(none).times(own.get(run.index())).over(sum);
            return CellFormula.when(sum.is("=", CellFormula.ZERO), CellFormula.ZERO, share);
          };
      cells.add(lines.derived(from, Text.of(move.target()), probability));
    }
    return cells;
  }

  private List<CellFormula> hazard(
      Text from, String target, MoveTiming timing, Function<StrategyColumn, NameScope> scope) {
    Text label = Message.of("workbook.hazard", target);
    if (timing instanceof MoveTiming.ByCurve curve) {
      Formula hazard = curve.inCycle(CurveFunction.CYCLE_HAZARD);
      return lines.line(from, label, hazard, run -> scope.apply(run).term(hazard));
    }
    Formula rate = timing.formula();
    List<CellFormula> yearly =
        lines.line(
            from, Message.of("workbook.rate", target), rate, run -> scope.apply(run).term(rate));
    return lines.derived(
        from, label, run -> yearly.get(run.index()).times(sheets.time().cycleLength));
  }

  private void check(Text what, Text from, List<List<CellFormula>> cells, boolean lenient) {
    List<CellFormula> sums =
        lines.total(from, Message.of("workbook.sum"), r -> CellFormula.sum(r.of(cells)));
    for (StrategyColumn run : sheets.runs) {
      sheets.checks.shares(what, run.label(), run.of(cells), sums.get(run.index()), lenient);
    }
  }
}
