package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.incremental.Frontier;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The live incremental analysis: against the comparator, on the frontier, and by net benefit. */
final class Comparison {
  /** The frontier needs a row for every pair. */
  private static final int MOST_PAIRED = 60;

  /** As in the engine, differences this small a share of the totals are rounding. */
  private static final Term ROUNDING = Term.of(1e-12);

  private static final Look MONEY = Look.VALUE.as(Look.MONEY);
  private static final Term BLANK = Term.quoted("");

  private final Book book;
  private final Model model;
  private final Valuation valuation;
  private final TotalsTable totals;
  private final Sheet sheet;
  private final int count;
  private final List<Entry> statuses = new ArrayList<>();

  Comparison(Book book, Model model, TotalsTable totals) {
    this.book = book;
    this.model = model;
    this.totals = totals;
    valuation = model.valuation();
    sheet = totals.sheet();
    count = model.strategies().size();
  }

  static Text word(Frontier.Status status) {
    return Message.of("workbook.status_" + status.word());
  }

  void write(Place place) {
    if (count < 2 || !(valuation.hasCost() || valuation.hasEffect())) {
      return;
    }
    increments();
    if (valuation.hasCost() && valuation.hasEffect() && count <= MOST_PAIRED) {
      frontier();
    }
    List<Term> thresholds =
        valuation.needsThreshold()
            ? IntStream.range(0, model.about().thresholds().size())
                .mapToObj(i -> Settings.threshold(model, i, place))
                .toList()
            : List.of(Term.ONE);
    if (!thresholds.isEmpty()) {
      netBenefits(thresholds);
    }
  }

  /** Each strategy's place on the frontier; empty if the workbook has none. */
  List<Entry> statuses() {
    return statuses;
  }

  private void increments() {
    boolean both = valuation.hasCost() && valuation.hasEffect();
    List<Text> headings = new ArrayList<>(List.of(Message.of("workbook.strategy")));
    headings.addAll(incrementHeadings());
    sheet.section(Message.of("workbook.against_first", model.strategies().get(0).label()));
    sheet.headings(headings.subList(0, both ? 5 : 3));
    for (int s = 1; s < count; s++) {
      int row = sheet.addRow();
      sheet.put(row, 0, model.strategies().get(s).label(), Look.LABEL);
      increment(sheet, row, 1, s, 0, both);
      if (both) {
        Term dearer = sheet.column(1).is(">", Term.ZERO);
        Term reading = Term.when(dearer, words("gains_at_a_cost"), words("saves_at_a_loss"));
        Term traded = Term.call("ISNUMBER", sheet.column(3));
        sheet.put(row, 4, Term.when(traded, reading, BLANK), Look.ASIDE);
      }
    }
  }

  private List<Text> incrementHeadings() {
    Text gain = Message.of("workbook.no_effect");
    if (valuation.hasEffect()) {
      String label = model.outcomes().get(valuation.effect()).label();
      gain =
          valuation.sign() < 0
              ? Message.of("workbook.averted", label)
              : Message.of("workbook.gained", label);
    }
    return List.of(
        Message.of("workbook.extra_cost"),
        gain,
        Message.of("workbook.icer"),
        Message.of("workbook.reading"));
  }

  /** Three cells: the cost, the gain, and their ratio or the word that stands for it. */
  private void increment(Sheet on, int row, int column, int s, int base, boolean withRatio) {
    Term gained =
        valuation.sign() < 0
            ? difference(base, s, valuation.effect())
            : difference(s, base, valuation.effect());
    on.put(row, column, difference(s, base, valuation.cost()), MONEY);
    on.put(row, column + 1, gained, valuation.inMoney() ? MONEY : Look.SHARE);
    if (withRatio) {
      Term cost = on.column(column);
      Term gain = on.column(column + 1);
      Term side = Term.call("SIGN", gain).minus(Term.call("SIGN", cost));
      Term level = Term.when(gain.is("=", Term.ZERO), words("same"), cost.over(gain));
      Term rest = Term.when(side.is("<", Term.ZERO), words("dominated"), level);
      Term ratio = Term.when(side.is(">", Term.ZERO), words("dominant"), rest);
      on.put(row, column + 2, ratio, on.equals(sheet) ? Look.TOTAL.as(Look.MONEY) : MONEY);
    }
  }

  private Term difference(int s, int base, int outcome) {
    if (outcome < 0) {
      return Term.ZERO;
    }
    Term own = totals.cell(s, outcome);
    Term difference = own.minus(totals.cell(base, outcome));
    Term rounding = Term.call("ABS", difference).is("<=", ROUNDING.times(Term.call("ABS", own)));
    return Term.when(rounding, Term.ZERO, difference);
  }

  /**
   * A strategy's ICER on the frontier is the highest of its ratios to less effective ones. It is on
   * the frontier if, at that threshold, no other has a higher net benefit.
   */
  private void frontier() {
    Sheet pairs = book.sheet(Message.of("workbook.pairs")).widths(30, 30, 16, 16, 16, 20, 20);
    pairs.title(Message.of("workbook.pairs")).note(Message.of("workbook.pairs_note"));
    List<Text> headings =
        new ArrayList<>(List.of(Message.of("workbook.strategy"), Message.of("workbook.versus")));
    headings.addAll(incrementHeadings().subList(0, 3));
    headings.addAll(List.of(Message.of("workbook.pays_from"), Message.of("workbook.lead")));
    pairs.headings(headings);
    sheet.section(Message.of("workbook.frontier"));
    sheet.headings(
        Stream.of("strategy", "status", "frontier_icer")
            .map(key -> Message.of("workbook." + key))
            .toList());
    for (int s = 0; s < count; s++) {
      int first = pairs.addRows(count - 1);
      IntFunction<Term> column =
          c -> pairs.cell(first, c).through(pairs.cell(first + count - 2, c));
      Term icer = Term.call("MAX", column.apply(5));
      for (int other = 0, row = first; other < count; other++) {
        if (other != s) {
          pair(pairs, row++, s, other, icer);
        }
      }
      int row = sheet.addRow();
      sheet.put(row, 0, model.strategies().get(s).label(), Look.LABEL);
      sheet.put(row, 1, status(column, icer), Look.VALUE);
      statuses.add(Objects.requireNonNull(sheet.get(row, 1)));
      Term on = sheet.column(1).is("=", book.words(word(Frontier.Status.FRONTIER)));
      Term shown = Term.call("AND", on, icer.is(">", Term.ZERO));
      sheet.put(row, 2, Term.when(shown, icer, Term.quoted("–")), Look.TOTAL.as(Look.MONEY));
    }
  }

  private void pair(Sheet pairs, int row, int s, int other, Term icer) {
    pairs.put(row, 0, model.strategies().get(s).label(), Look.LABEL);
    pairs.put(row, 1, model.strategies().get(other).label(), Look.LABEL);
    increment(pairs, row, 2, s, other, true);
    Term cost = pairs.column(2);
    Term gain = pairs.column(3);
    Term trades = Term.call("AND", cost.is(">", Term.ZERO), gain.is(">", Term.ZERO));
    pairs.put(row, 5, Term.when(trades, pairs.column(4), Term.ZERO), MONEY);
    pairs.put(row, 6, icer.times(gain).minus(cost), MONEY);
  }

  private Term status(IntFunction<Term> column, Term icer) {
    Term size = largest(valuation.cost()).plus(icer.times(largest(valuation.effect())));
    Term beaten = Term.call("MIN", column.apply(6)).is("<", ROUNDING.negated().times(size));
    return Term.when(
        Term.call("COUNTIF", column.apply(4), words("dominated")).is(">", Term.ZERO),
        book.words(word(Frontier.Status.DOMINATED)),
        Term.when(
            beaten,
            book.words(word(Frontier.Status.EXTENDEDLY_DOMINATED)),
            book.words(word(Frontier.Status.FRONTIER))));
  }

  private Term largest(int outcome) {
    Term all = totals.cell(0, outcome).through(totals.cell(count - 1, outcome));
    return Term.call("MAX", Term.call("MAX", all), Term.call("MIN", all).negated());
  }

  private void netBenefits(List<Term> thresholds) {
    boolean priced = valuation.needsThreshold();
    sheet.section(Message.of("workbook.net_benefits", model.strategies().get(0).label()));
    int head = sheet.addRow();
    int first = sheet.addRows(count);
    int best = sheet.addRow();
    Text corner = priced ? Message.of("workbook.at_threshold") : Message.of("workbook.strategy");
    sheet.put(head, 0, corner, Look.HEADING);
    sheet.put(best, 0, Message.of("workbook.best"), Look.TOTAL_LABEL);
    for (int t = 0; t < thresholds.size(); t++) {
      Term threshold = thresholds.get(t);
      if (priced) {
        sheet.put(head, 1 + t, threshold, Look.HEADING.as(Look.MONEY));
      } else {
        sheet.put(head, 1 + t, Message.of("workbook.net_benefit"), Look.HEADING);
      }
      for (int s = 0; s < count; s++) {
        Term worth = Term.product(threshold, change(s, valuation.effect(), valuation.sign()));
        sheet.put(first + s, 0, model.strategies().get(s).label(), Look.LABEL);
        sheet.put(first + s, 1 + t, worth.minus(change(s, valuation.cost(), 1)), MONEY);
      }
      Term all = sheet.cell(first, 1 + t).through(sheet.cell(first + count - 1, 1 + t));
      Term labels = sheet.cell(first, 0).through(sheet.cell(first + count - 1, 0));
      Term place = Term.call("MATCH", Term.call("MAX", all), all, Term.ZERO);
      sheet.put(best, 1 + t, Term.call("INDEX", labels, place), Look.TOTAL);
    }
    if (model.choice().isPresent() && thresholds.size() > 1) {
      sheet.note(Message.of("workbook.first_choices"));
    }
  }

  private Term change(int s, int outcome, int sign) {
    if (outcome < 0) {
      return Term.ZERO;
    }
    return totals.cell(sign < 0 ? 0 : s, outcome).minus(totals.cell(sign < 0 ? s : 0, outcome));
  }

  private Term words(String key) {
    return book.words(Message.of("workbook." + key));
  }
}
