package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Timing;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The probabilities of a Markov model's moves and its starting shares, for every run. */
final class TransitionSheet {
  private final Sheets sheets;
  private final Markov markov;
  private final List<Run> runs;
  private final Schedule lines;

  TransitionSheet(Sheets sheets, Markov markov, List<Run> runs) {
    this.sheets = sheets;
    this.markov = markov;
    this.runs = runs;
    Text title = Message.of("workbook.transitions");
    lines =
        new Schedule(
            sheets, sheets.transitions, runs, title, Message.of("workbook.transitions_note"));
    lines.part(
        Message.of("workbook.moves"), Message.of("workbook.from"), Message.of("workbook.to"));
  }

  /** The cells of each of a state's moves. */
  List<Cells> row(Markov.State state) {
    List<Formula> formulas = state.moves().stream().map(Markov.Move::probability).toList();
    List<Cells> cells = formulas.stream().map(f -> new Cells(new ArrayList<>())).toList();
    int stays = formulas.isEmpty() ? 0 : Cells.stays(markov, state, formulas, runs);
    for (int stay = 1; stay <= stays; stay++) {
      Text from = Cells.named(state.name(), stay, stays);
      Function<Run, Place> place = Cells.place(state, stay);
      List<List<Text>> labels =
          state.moves().stream().map(move -> List.of(from, Text.of(move.target()))).toList();
      List<List<Term>> row =
          state.hasCompetingMoves()
              ? competing(from, state, place)
              : shares(labels, formulas, place);
      check(Message.of("model.moves_out_of", from), from, row, markov.allowUnbalanced());
      for (int i = 0; i < row.size(); i++) {
        cells.get(i).byStay().add(row.get(i));
      }
    }
    return cells;
  }

  /** The shares at time 0: by state, then by run. */
  List<List<Term>> starts() {
    lines.part(Message.of("workbook.start"), Message.of("workbook.state"), Text.EMPTY);
    List<List<Text>> labels =
        markov.stateNames().stream().map(name -> List.of(Text.of(name), Text.EMPTY)).toList();
    List<List<Term>> cells =
        shares(labels, markov.states().stream().map(Markov.State::start).toList(), Run::place);
    check(Message.of("model.starting_shares"), Text.EMPTY, cells, false);
    return cells;
  }

  private List<List<Term>> shares(
      List<List<Text>> labels, List<Formula> formulas, Function<Run, Place> place) {
    List<List<Term>> cells = new ArrayList<>();
    int rest = -1;
    Schedule.Line left = null;
    for (int i = 0; i < formulas.size(); i++) {
      Formula formula = formulas.get(i);
      Text first = labels.get(i).get(0);
      Text second = labels.get(i).get(1);
      if (formula.isRest()) {
        rest = i;
        left = lines.reserve(first, second, Formula.REST);
      } else {
        cells.add(lines.line(first, second, formula, run -> place.apply(run).term(formula)));
      }
    }
    if (left != null) {
      cells.add(rest, lines.fill(left, run -> CheckSheet.rest(of(run, cells)), Look.VALUE));
    }
    return cells;
  }

  /** Of a cycle's hazards H, a share exp(-H) has no event; the others are parted in proportion. */
  private List<List<Term>> competing(Text from, Markov.State state, Function<Run, Place> place) {
    Map<String, List<Term>> hazards = new LinkedHashMap<>();
    for (Markov.Move move : state.moves()) {
      Timing timing = move.timing();
      if (timing != null) {
        hazards.put(move.target(), hazard(from, move.target(), timing, place));
      }
    }
    List<List<Term>> all = List.copyOf(hazards.values());
    List<Term> total =
        lines.derived(from, Message.of("workbook.all_hazards"), run -> Term.sum(of(run, all)));
    List<List<Term>> cells = new ArrayList<>();
    for (Markov.Move move : state.moves()) {
      List<Term> own = hazards.get(move.target());
      Function<Run, Term> probability =
          run -> {
            Term sum = total.get(run.index());
            Term none = Term.call("EXP", sum.negated());
            if (own == null) {
              return none;
            }
            Term share = Term.ONE.minus(none).times(own.get(run.index())).over(sum);
            return Term.when(sum.is("=", Term.ZERO), Term.ZERO, share);
          };
      cells.add(lines.derived(from, Text.of(move.target()), probability));
    }
    return cells;
  }

  private List<Term> hazard(Text from, String target, Timing timing, Function<Run, Place> place) {
    Text label = Message.of("workbook.hazard", target);
    if (timing instanceof Timing.ByCurve curve) {
      Formula hazard = curve.inCycle(CurveFunction.CYCLE_HAZARD);
      return lines.line(from, label, hazard, run -> place.apply(run).term(hazard));
    }
    Formula rate = timing.formula();
    List<Term> yearly =
        lines.line(
            from, Message.of("workbook.rate", target), rate, run -> place.apply(run).term(rate));
    return lines.derived(
        from, label, run -> yearly.get(run.index()).times(sheets.time().cycleLength()));
  }

  private void check(Text what, Text from, List<List<Term>> cells, boolean lenient) {
    List<Term> sums = lines.total(from, Message.of("workbook.sum"), r -> Term.sum(of(r, cells)));
    for (Run run : runs) {
      sheets.checks.shares(what, run.label(), of(run, cells), sums.get(run.index()), lenient);
    }
  }

  private static List<Term> of(Run run, List<List<Term>> lines) {
    return lines.stream().map(line -> line.get(run.index())).toList();
  }
}
