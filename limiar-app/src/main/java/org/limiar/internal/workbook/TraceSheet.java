package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** One cohort's way through the states, and what each cycle adds to each outcome. */
final class TraceSheet {
  /** A sum longer than this is split over working columns, to stay readable. */
  private static final int LONGEST_SUM = 500;

  private final TimeSheets time;
  private final MarkovCells cells;
  private final Markov markov;
  private final Run run;
  private final CycleSheet trace;

  /** The columns of each state: one for each stay that it tells apart. */
  private final List<List<Integer>> places = new ArrayList<>();

  private final Map<Integer, Term> entrants = new HashMap<>();
  private final List<Runnable> later = new ArrayList<>();
  private final List<Runnable> totals = new ArrayList<>();

  TraceSheet(Sheets sheets, MarkovCells cells, Run run, Text name) {
    this.cells = cells;
    this.run = run;
    time = sheets.time();
    markov = cells.markov;
    Text title = Message.of("workbook.trace_of", name);
    Sheet sheet = sheets.book.sheet(Message.of("workbook.trace_tab", name));
    trace = new CycleSheet(sheet, title, Message.of("workbook.trace_note"), markov.cycles());
  }

  /** Writes the sheet from each state's share at time 0, and gives the totals by outcome. */
  Map<String, Amounts> write(List<Term> start, List<Outcome> paid, Function<Outcome, Term> rate) {
    int years = trace.add(Text.EMPTY, Message.of("workbook.years"));
    trace.fill(years, time.years(), time.years(), Look.VALUE.as("0.00"));
    occupancy(start);
    Map<String, Amounts> amounts = new HashMap<>();
    for (int s = 0; s < places.size(); s++) {
      if (!cells.states.get(s).onEntry().isEmpty()) {
        Text state = Text.of(markov.states().get(s).name());
        entrants.put(s, summed(Message.of("workbook.entrants"), state, arrivals(s), Look.SHARE));
      }
    }
    paid.forEach(outcome -> amounts.put(outcome.name(), outcome(outcome, rate)));
    later.forEach(Runnable::run);
    trace.finish();
    trace.sheet.put(CycleSheet.SUMMARY, 0, Message.of("workbook.total"), Look.TOTAL_LABEL);
    totals.forEach(Runnable::run);
    return amounts;
  }

  private void occupancy(List<Term> start) {
    Text group = Message.of("workbook.occupancy");
    for (Markov.State state : markov.states()) {
      int stays = markov.positions(state);
      places.add(
          IntStream.rangeClosed(1, stays)
              .mapToObj(stay -> trace.add(group, Cells.named(state.name(), stay, stays)))
              .toList());
    }
    int total = trace.add(group, Message.of("workbook.sum"));
    for (int s = 0; s < places.size(); s++) {
      int last = places.get(s).size() - 1;
      for (int position = 0; position <= last; position++) {
        List<Term> inflows = new ArrayList<>();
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
            position == 0 ? start.get(s) : Term.ZERO,
            inflows,
            Look.SHARE);
      }
    }
    Term everyone = trace.sheet.column(places.get(0).get(0)).through(trace.sheet.column(total - 1));
    later.add(
        () ->
            trace.fill(total, Term.call("SUM", everyone), Term.call("SUM", everyone), Look.SHARE));
  }

  /** Those in one place of a state who are still in the state a cycle later. */
  private Term staying(int state, int position) {
    Term before = trace.sheet.column(places.get(state).get(position)).earlier();
    List<MarkovCells.Exit> exits = cells.states.get(state).exits();
    return exits.stream()
        .filter(exit -> exit.target() == state)
        .map(exit -> before.times(exit.probability().at(run, position)))
        .findFirst()
        .orElse(exits.isEmpty() ? before : Term.ZERO);
  }

  private List<Term> arrivals(int target) {
    List<Term> flows = new ArrayList<>();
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
  private List<Term> weighted(int state, boolean before, IntFunction<Term> factor) {
    List<Term> own = places.get(state).stream().map(trace.sheet::column).toList();
    List<Term> factors = IntStream.range(0, own.size()).mapToObj(factor).toList();
    if (own.size() > 1 && factors.stream().distinct().count() == 1) {
      own = List.of(Term.call("SUM", own.get(0).through(own.get(own.size() - 1))));
    }
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      terms.add(Term.product(before ? own.get(i).earlier() : own.get(i), factors.get(i)));
    }
    return terms;
  }

  private Amounts outcome(Outcome outcome, Function<Outcome, Term> rate) {
    Text group = Text.of(outcome.label());
    Look look = Look.of(outcome);
    List<Term> none = List.of();
    List<Term> first = time.startWeight().equals(Term.ZERO) ? none : rewards(outcome, true);
    List<Term> last = time.endWeight().equals(Term.ZERO) ? none : rewards(outcome, false);
    Term atStart = summed(group, Message.of("workbook.at_start"), first, look);
    Term atEnd = summed(group, Message.of("workbook.at_end"), last, look);
    Term oneOff = summed(group, Message.of("workbook.one_off"), oneOff(outcome.name()), look);
    Term early = Term.product(time.startWeight(), atStart);
    Term late = Term.product(time.endWeight(), atEnd);
    Term plain = Term.sum(List.of(early, late, oneOff));
    if (plain.equals(Term.ZERO)) {
      return Amounts.NONE;
    }
    Term undiscounted = totalled(group, Message.of("workbook.undiscounted"), plain, look);
    TimeSheets.Factors factors = time.factors(rate.apply(outcome));
    Term present =
        Term.sum(
            List.of(
                Term.product(early, factors.atEnd().earlier()),
                Term.product(late, factors.atEnd()),
                Term.product(oneOff, factors.oneOff())));
    return new Amounts(
        totalled(group, Message.of("workbook.discounted"), present, look), undiscounted);
  }

  private List<Term> rewards(Outcome outcome, boolean before) {
    List<Term> terms = new ArrayList<>();
    for (int s = 0; s < places.size(); s++) {
      MarkovCells.StateCells state = cells.states.get(s);
      IntFunction<Term> reward =
          position ->
              Term.sum(
                  List.of(
                      Term.product(
                          amount(state.perYear(), outcome.name(), position), time.cycleLength()),
                      amount(state.perCycle(), outcome.name(), position)));
      terms.addAll(weighted(s, before, reward));
    }
    return terms;
  }

  private List<Term> oneOff(String outcome) {
    List<Term> terms = new ArrayList<>();
    for (int s = 0; s < places.size(); s++) {
      MarkovCells.StateCells state = cells.states.get(s);
      for (MarkovCells.Exit exit : state.exits()) {
        IntFunction<Term> expected =
            at -> Term.product(exit.probability().at(run, at), amount(exit.pay(), outcome, at));
        terms.addAll(weighted(s, true, expected));
      }
      terms.add(
          Term.product(entrants.getOrDefault(s, Term.ZERO), amount(state.onEntry(), outcome, 0)));
    }
    return terms;
  }

  private Term amount(Map<String, Cells> amounts, String outcome, int position) {
    return amounts.getOrDefault(outcome, Cells.NONE).at(run, position);
  }

  /** A column for a sum, unless there is nothing in it. */
  private Term summed(Text group, Text heading, List<Term> terms, Look look) {
    if (terms.stream().allMatch(Term.ZERO::equals)) {
      return Term.ZERO;
    }
    int column = trace.add(group, heading);
    fill(column, Sheets.joined(group, heading), null, terms, look);
    return trace.sheet.column(column);
  }

  private Term totalled(Text group, Text heading, Term term, Look look) {
    int column = trace.add(group, heading);
    later.add(() -> trace.fill(column, null, term, look));
    Term total = Term.call("SUM", trace.span(trace.sheet.column(column)));
    totals.add(
        () -> trace.sheet.put(CycleSheet.SUMMARY, column, total, Look.TOTAL.as(look.format())));
    return trace.sheet.cell(CycleSheet.SUMMARY, column);
  }

  /** Waits until the main columns stand, since working columns go after them. */
  private void fill(int column, Text name, @Nullable Term first, List<Term> terms, Look look) {
    later.add(() -> trace.fill(column, first, shortSum(name, terms, look), look));
  }

  private Term shortSum(Text name, List<Term> terms, Look look) {
    List<Term> pieces = new ArrayList<>(List.of(Term.ZERO));
    for (Term term : terms) {
      int last = pieces.size() - 1;
      if (pieces.get(last).text().replace(trace.sheet.name, "").length() > LONGEST_SUM) {
        pieces.add(term);
      } else {
        pieces.set(last, Term.sum(List.of(pieces.get(last), term)));
      }
    }
    pieces.removeIf(Term.ZERO::equals);
    if (pieces.size() < 2) {
      return Term.sum(pieces);
    }
    List<Term> columns = new ArrayList<>();
    for (Term piece : pieces) {
      Text heading = Message.of("workbook.part_of", name, columns.size() + 1);
      int column = trace.add(Message.of("workbook.working"), heading);
      columns.add(trace.fill(column, null, piece, look));
    }
    return Term.call("SUM", columns.get(0).through(columns.get(columns.size() - 1)));
  }
}
