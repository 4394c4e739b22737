package org.limiar.internal.app.structure.markov;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.workbook.formulas.CycleSheet;
import org.limiar.internal.app.workbook.formulas.SharedSheets;
import org.limiar.internal.app.workbook.formulas.StrategyColumn;
import org.limiar.internal.app.workbook.formulas.TimeSheets;
import org.limiar.internal.app.workbook.formulas.TotalCells;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** One cohort's way through the states, and what each cycle adds to each outcome. */
public final class TraceSheet {
  /** A sum longer than this is split over working columns, to stay readable. */
  private static final int LONGEST_SUM = 500;

  private final TimeSheets time;
  private final MarkovCells cells;
  private final Markov markov;
  private final StrategyColumn run;
  private final CycleSheet trace;

  /** The columns of each state: one for each stay that it tells apart. */
  private final List<List<Integer>> places = new ArrayList<>();

  private final Map<Integer, CellFormula> entrants = new HashMap<>();
  private final List<Runnable> later = new ArrayList<>();
  private final List<Runnable> totals = new ArrayList<>();

  public TraceSheet(SharedSheets sheets, MarkovCells cells, StrategyColumn run, Text name) {
    this.cells = cells;
    this.run = run;
    time = sheets.time();
    markov = cells.markov;
    Text title = Message.of("workbook.trace_of", name);
    Sheet sheet = sheets.book.sheet(Message.of("workbook.trace_tab", name));
    trace = new CycleSheet(sheet, title, Message.of("workbook.trace_note"), markov.cycles());
  }

  /** Writes the sheet from each state's share at time 0, and gives the totals by outcome. */
  public Map<String, TotalCells> write(
      List<CellFormula> start, List<Outcome> paid, Function<Outcome, CellFormula> rate) {
    int years = trace.add(Text.EMPTY, Message.of("workbook.years"));
    trace.fill(years, time.years(), time.years(), CellFormat.VALUE.as("0.00"));
    occupancy(start);
    Map<String, TotalCells> amounts = new HashMap<>();
    for (int s = 0; s < places.size(); s++) {
      if (!cells.states.get(s).onEntry().isEmpty()) {
        Text state = Text.of(markov.states().get(s).name());
        entrants.put(
            s, summed(Message.of("workbook.entrants"), state, arrivals(s), CellFormat.SHARE));
      }
    }
    paid.forEach(outcome -> amounts.put(outcome.name(), outcome(outcome, rate)));
    later.forEach(Runnable::run);
    trace.finish();
    trace.sheet.put(CycleSheet.SUMMARY, 0, Message.of("workbook.total"), CellFormat.TOTAL_LABEL);
    totals.forEach(Runnable::run);
    return amounts;
  }

  private void occupancy(List<CellFormula> start) {
    Text group = Message.of("workbook.occupancy");
    for (Markov.State state : markov.states()) {
      int stays = markov.positions(state);
      places.add(
          IntStream.rangeClosed(1, stays)
              .mapToObj(stay -> trace.add(group, CellsByStay.named(state.name(), stay, stays)))
              .toList());
    }
    int total = trace.add(group, Message.of("workbook.sum"));
    for (int s = 0; s < places.size(); s++) {
      int last = places.get(s).size() - 1;
      for (int position = 0; position <= last; position++) {
        List<CellFormula> inflows = new ArrayList<>();
        if (position > 0) {
          inflows.add(staying(s, position - 1));
        }
        if (position == last) {
          inflows.add(staying(s, last));
        }
        if (position == 0) {
          inflows.addAll(arrivals(s));
        }
        Text name = Text.of(markov.states().get(s).name());
        fill(
            places.get(s).get(position),
            name,
            position == 0 ? start.get(s) : CellFormula.ZERO,
            inflows,
            CellFormat.SHARE);
      }
    }
    CellFormula everyone =
        trace.sheet.column(places.get(0).get(0)).through(trace.sheet.column(total - 1));
    later.add(
        () ->
            trace.fill(
                total,
                CellFormula.call("SUM", everyone),
                CellFormula.call("SUM", everyone),
                CellFormat.SHARE));
  }

  /** Those in one place of a state who are still in the state a cycle later. */
  private CellFormula staying(int state, int position) {
    CellFormula before = trace.sheet.column(places.get(state).get(position)).earlier();
    List<MarkovCells.Exit> exits = cells.states.get(state).exits();
    return exits.stream()
        .filter(exit -> exit.target() == state)
        .map(exit -> before.times(exit.probability().at(run, position)))
        .findFirst()
        .orElse(exits.isEmpty() ? before : CellFormula.ZERO);
  }

  private List<CellFormula> arrivals(int target) {
    List<CellFormula> flows = new ArrayList<>();
    for (int s = 0; s < places.size(); s++) {
      for (MarkovCells.Exit exit : cells.states.get(s).exits()) {
        if (exit.target() == target && s != target) {
          flows.addAll(weighted(s, true, position -> exit.probability().at(run, position)));
        }
      }
    }
    return flows;
  }

  /** A state's occupancy, before or after the cycle, times a factor for each of its stays. */
  private List<CellFormula> weighted(int state, boolean before, IntFunction<CellFormula> factor) {
    List<CellFormula> own = places.get(state).stream().map(trace.sheet::column).toList();
    List<CellFormula> factors = IntStream.range(0, own.size()).mapToObj(factor).toList();
    if (own.size() > 1 && factors.stream().distinct().count() == 1) {
      own = List.of(CellFormula.call("SUM", own.get(0).through(own.get(own.size() - 1))));
    }
    List<CellFormula> terms = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      terms.add(CellFormula.product(before ? own.get(i).earlier() : own.get(i), factors.get(i)));
    }
    return terms;
  }

  private TotalCells outcome(Outcome outcome, Function<Outcome, CellFormula> rate) {
    Text group = Text.of(outcome.label());
    CellFormat look = CellFormat.of(outcome);
    List<CellFormula> none = List.of();
    List<CellFormula> first =
        time.startWeight().equals(CellFormula.ZERO) ? none : rewards(outcome, true);
    List<CellFormula> last =
        time.endWeight().equals(CellFormula.ZERO) ? none : rewards(outcome, false);
    CellFormula atStart = summed(group, Message.of("workbook.at_start"), first, look);
    CellFormula atEnd = summed(group, Message.of("workbook.at_end"), last, look);
    CellFormula oneOff =
        summed(group, Message.of("workbook.one_off"), oneOff(outcome.name()), look);
    CellFormula early = CellFormula.product(time.startWeight(), atStart);
    CellFormula late = CellFormula.product(time.endWeight(), atEnd);
    CellFormula plain = CellFormula.sum(List.of(early, late, oneOff));
    if (plain.equals(CellFormula.ZERO)) {
      return TotalCells.NONE;
    }
    CellFormula undiscounted = totalled(group, Message.of("workbook.undiscounted"), plain, look);
    TimeSheets.Factors factors = time.factors(rate.apply(outcome));
    CellFormula present =
        CellFormula.sum(
            List.of(
                CellFormula.product(early, factors.atEnd().earlier()),
                CellFormula.product(late, factors.atEnd()),
                CellFormula.product(oneOff, factors.oneOff())));
    return new TotalCells(
        totalled(group, Message.of("workbook.discounted"), present, look), undiscounted);
  }

  private List<CellFormula> rewards(Outcome outcome, boolean before) {
    List<CellFormula> terms = new ArrayList<>();
    for (int s = 0; s < places.size(); s++) {
      MarkovCells.StateCells state = cells.states.get(s);
      IntFunction<CellFormula> reward =
          position ->
              CellFormula.sum(
                  List.of(
                      CellFormula.product(
                          amount(state.perYear(), outcome.name(), position), time.cycleLength()),
                      amount(state.perCycle(), outcome.name(), position)));
      terms.addAll(weighted(s, before, reward));
    }
    return terms;
  }

  private List<CellFormula> oneOff(String outcome) {
    List<CellFormula> terms = new ArrayList<>();
    for (int s = 0; s < places.size(); s++) {
      MarkovCells.StateCells state = cells.states.get(s);
      for (MarkovCells.Exit exit : state.exits()) {
        IntFunction<CellFormula> expected =
            at ->
                CellFormula.product(
                    exit.probability().at(run, at), amount(exit.pay(), outcome, at));
        terms.addAll(weighted(s, true, expected));
      }
      terms.add(
          CellFormula.product(
              entrants.getOrDefault(s, CellFormula.ZERO), amount(state.onEntry(), outcome, 0)));
    }
    return terms;
  }

  private CellFormula amount(Map<String, CellsByStay> amounts, String outcome, int position) {
    return amounts.getOrDefault(outcome, CellsByStay.NONE).at(run, position);
  }

  /** A column for a sum, unless there is nothing in it. */
  private CellFormula summed(Text group, Text heading, List<CellFormula> terms, CellFormat look) {
    if (terms.stream().allMatch(CellFormula.ZERO::equals)) {
      return CellFormula.ZERO;
    }
    int column = trace.add(group, heading);
    fill(column, SharedSheets.joined(group, heading), null, terms, look);
    return trace.sheet.column(column);
  }

  private CellFormula totalled(Text group, Text heading, CellFormula term, CellFormat look) {
    int column = trace.add(group, heading);
    later.add(() -> trace.fill(column, null, term, look));
    CellFormula total = CellFormula.call("SUM", trace.span(trace.sheet.column(column)));
    totals.add(
        () ->
            trace.sheet.put(CycleSheet.SUMMARY, column, total, CellFormat.TOTAL.as(look.format())));
    return trace.sheet.cell(CycleSheet.SUMMARY, column);
  }

  /** Waits until the main columns stand, since working columns go after them. */
  private void fill(
      int column,
      Text name,
      @Nullable CellFormula first,
      List<CellFormula> terms,
      CellFormat look) {
    later.add(() -> trace.fill(column, first, shortSum(name, terms, look), look));
  }

  private CellFormula shortSum(Text name, List<CellFormula> terms, CellFormat look) {
    List<CellFormula> pieces = new ArrayList<>(List.of(CellFormula.ZERO));
    for (CellFormula term : terms) {
      int last = pieces.size() - 1;
      if (pieces.get(last).text().replace(trace.sheet.name, "").length() > LONGEST_SUM) {
        pieces.add(term);
      } else {
        pieces.set(last, CellFormula.sum(List.of(pieces.get(last), term)));
      }
    }
    pieces.removeIf(CellFormula.ZERO::equals);
    if (pieces.size() < 2) {
      return CellFormula.sum(pieces);
    }
    List<CellFormula> columns = new ArrayList<>();
    for (CellFormula piece : pieces) {
      Text heading = Message.of("workbook.part_of", name, columns.size() + 1);
      int column = trace.add(Message.of("workbook.working"), heading);
      columns.add(trace.fill(column, null, piece, look));
    }
    return CellFormula.call("SUM", columns.get(0).through(columns.get(columns.size() - 1)));
  }
}
