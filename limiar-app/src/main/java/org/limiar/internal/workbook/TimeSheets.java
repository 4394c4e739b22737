package org.limiar.internal.workbook;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.model.Counting;
import org.limiar.internal.model.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The clock of a Markov model, all that changes with it, and the discount factors. */
final class TimeSheets {
  /** The row of formulas as written stays on screen, so it must stay low. */
  private static final int LONGEST_QUOTE = 70;

  private final Markov markov;
  private final CycleSheet varying;
  private final CycleSheet discounting;
  private final Map<String, Term> clock;
  private final Term length;
  private final Term years;
  private final Term paidAt;
  private final Term startWeight;
  private final Term endWeight;
  private final Map<Term, Factors> factors = new HashMap<>();
  private final Map<Term, Term> parts = new HashMap<>();
  private final Map<Term, Term> runningTotals = new HashMap<>();
  private boolean varies;

  /** The discount factors at a cycle's end and for its one-off payments. */
  record Factors(Term atEnd, Term oneOff) {}

  TimeSheets(Book book, InputSheet inputs, Markov markov) {
    this.markov = markov;
    Counting counting = markov.counting();
    Message rule = Message.of("workbook.count_" + counting.name().toLowerCase(Locale.ROOT));
    varying = sheet(book, Message.of("workbook.by_cycle"), Message.of("workbook.by_cycle_note"));
    discounting =
        sheet(
            book,
            Message.of("workbook.discounting"),
            Message.of("workbook.discounting_note", rule));
    length =
        inputs.fixed(
            Text.of(Markov.CYCLE_LENGTH),
            Message.of("workbook.cycle_length", markov.cycle(), markov.cycles()),
            inYears(Term.ONE));
    Term time =
        column(
            varying, Message.of("workbook.time"), null, inYears(varying.cycle().minus(Term.ONE)));
    clock = Map.of(Markov.CYCLE, varying.cycle(), Markov.TIME, time, Markov.CYCLE_LENGTH, length);
    Term end = discounting.cycle().times(length);
    years = column(discounting, Message.of("workbook.years"), end, end);
    Term lead = Term.of(counting.paymentLead()).times(length);
    paidAt =
        counting.paymentLead() == 0
            ? years
            : column(discounting, Message.of("workbook.paid_at"), null, years.minus(lead));
    startWeight = column(discounting, Message.of("workbook.start_weight"), null, startShare());
    endWeight =
        column(discounting, Message.of("workbook.end_weight"), null, Term.ONE.minus(startWeight));
  }

  Map<String, Term> clock() {
    return clock;
  }

  Term cycleLength() {
    return length;
  }

  Term years() {
    return years;
  }

  /** Zero where the counting rule ignores a cycle's start. */
  Term startWeight() {
    return markov.counting() == Counting.END ? Term.ZERO : startWeight;
  }

  Term endWeight() {
    return markov.counting() == Counting.START ? Term.ZERO : endWeight;
  }

  /** A column for something that changes from cycle to cycle. */
  Term add(Text group, Text heading, String written, Term term) {
    varies = true;
    Term whole = Column.resolve(term, (kind, part) -> column(group, heading, kind, part));
    int column = varying.add(group, heading);
    String shown =
        written.length() > LONGEST_QUOTE ? written.substring(0, LONGEST_QUOTE) + "…" : written;
    varying.sheet.put(CycleSheet.SUMMARY, column, shown, Look.ASIDE);
    Term cell = varying.fill(column, null, whole, Look.SHARE);
    varying.flush();
    return cell;
  }

  private Term column(Text group, Text whole, Column kind, Term part) {
    boolean totals = kind == Column.RUNNING_TOTALS;
    Term cell = (totals ? runningTotals : parts).get(part);
    if (cell == null) {
      int column =
          varying.add(
              group, Message.of(totals ? "workbook.accumulated_for" : "workbook.piece_of", whole));
      Term each = totals ? varying.sheet.column(column).earlier().plus(part) : part;
      cell = varying.fill(column, totals ? Term.ZERO : null, each, Look.SHARE);
      varying.flush();
      (totals ? runningTotals : parts).put(part, cell);
    }
    return kind == Column.CELL ? cell : varying.span(cell);
  }

  /** A term's values in all cycles, if it has a column; else the term. */
  Term span(Term term) {
    return term.isTimed() ? varying.span(term) : term;
  }

  /** Where a reader finds a column. */
  Text whereIs(Term column) {
    String text = column.text().replace(Term.ROW, "");
    return Message.of(
        "workbook.see_column", varying.sheet.name, text.substring(text.lastIndexOf('!') + 1));
  }

  Factors factors(Term rate) {
    return factors.computeIfAbsent(
        rate,
        key -> {
          Term atEnd = factor(rate, Message.of("workbook.factor"), years);
          return new Factors(
              atEnd,
              paidAt.equals(years)
                  ? atEnd
                  : factor(rate, Message.of("workbook.one_off_factor"), paidAt));
        });
  }

  void finish(Book book) {
    varying.finish();
    discounting.finish();
    if (!varies) {
      book.sheets.remove(varying.sheet);
      book.formulas.removeIf(entry -> entry.sheet.equals(varying.sheet));
    }
  }

  private Term factor(Term rate, Text heading, Term time) {
    Term factor = Term.ONE.over(Term.ONE.plus(rate).raisedTo(time));
    int column = discounting.add(Text.of(rate.text()), heading);
    discounting.sheet.put(CycleSheet.SUMMARY, column, rate, Look.TOTAL.as(Look.PERCENT));
    Term cell = discounting.fill(column, time.equals(years) ? factor : null, factor, Look.SHARE);
    discounting.flush();
    return cell;
  }

  private Term startShare() {
    Term three = Term.of(3);
    return markov.counting() == Counting.SIMPSON
        ? Term.when(
            Term.call("MOD", discounting.cycle(), Term.of(2)).is("=", Term.ONE),
            Term.ONE.over(three),
            Term.of(2).over(three))
        : Term.of(markov.counting().startWeight(1));
  }

  /** Divides last, as the engine does, so that twelve months are exactly one year. */
  private Term inYears(Term cycles) {
    Term units = Term.product(cycles, Term.of(markov.cycle().amount()));
    return switch (markov.cycle().unit()) {
      case YEAR -> units;
      case MONTH -> units.over(Term.of(12));
      case WEEK -> units.times(Term.of(7)).over(Term.of(365.25));
      case DAY -> units.over(Term.of(365.25));
    };
  }

  private CycleSheet sheet(Book book, Text title, Text note) {
    return new CycleSheet(book.sheet(title), title, note, markov.cycles());
  }

  private static Term column(CycleSheet sheet, Text heading, @Nullable Term first, Term each) {
    Term cell = sheet.fill(sheet.add(Text.EMPTY, heading), first, each, Look.VALUE.as("0.0000"));
    sheet.flush();
    return cell;
  }
}
