package org.limiar.internal.app.workbook;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.ZERO;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.call;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.limiar.internal.app.workbook.formulas.NameScope;
import org.limiar.internal.app.workbook.formulas.SettingCells;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellContent;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The live incremental analysis: against the comparator, on the frontier, and by net benefit. */
final class ComparisonSheet {
  /** The frontier needs a row for every pair. */
  private static final int MOST_PAIRED = 60;

  /** As in the engine, differences this small a share of the totals are rounding. */
  private static final CellFormula ROUNDING = CellFormula.of(1e-12);

  private static final CellFormat MONEY = CellFormat.VALUE.as(CellFormat.MONEY);
  private static final CellFormula BLANK = CellFormula.quoted("");

  private final Book book;
  private final Model model;
  private final Valuation valuation;
  private final TotalsTable totals;
  private final Sheet sheet;
  private final int count;
  private final List<CellContent> statuses = new ArrayList<>();

  ComparisonSheet(Book book, Model model, TotalsTable totals) {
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

  void write(NameScope scope) {
    if (count < 2 || !(valuation.hasCost() || valuation.hasEffect())) {
      return;
    }
    increments();
    if (valuation.hasCost() && valuation.hasEffect() && count <= MOST_PAIRED) {
      frontier();
    }
    List<CellFormula> thresholds =
        valuation.needsThreshold() ? SettingCells.thresholds(model, scope) : List.of(ONE);
    if (!thresholds.isEmpty()) {
      netBenefits(thresholds);
    }
  }

  /** Each strategy's status on the frontier; empty if the workbook has none. */
  List<CellContent> statuses() {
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
      sheet.put(row, 0, model.strategies().get(s).label(), CellFormat.LABEL);
      increment(sheet, row, 1, s, 0, both);
      if (both) {
        CellFormula dearer = sheet.column(1).is(">", ZERO);
        CellFormula reading = when(dearer, words("gains_at_a_cost"), words("saves_at_a_loss"));
        CellFormula traded = call("ISNUMBER", sheet.column(3));
        sheet.put(row, 4, when(traded, reading, BLANK), CellFormat.ASIDE);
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
    CellFormula gained =
        valuation.sign() < 0
            ? difference(base, s, valuation.effect())
            : difference(s, base, valuation.effect());
    on.put(row, column, difference(s, base, valuation.cost()), MONEY);
    on.put(row, column + 1, gained, valuation.inMoney() ? MONEY : CellFormat.SHARE);
    if (withRatio) {
      CellFormula cost = on.column(column);
      CellFormula gain = on.column(column + 1);
      CellFormula side = call("SIGN", gain).minus(call("SIGN", cost));
      CellFormula level = when(gain.is("=", ZERO), words("same"), cost.over(gain));
      CellFormula rest = when(side.is("<", ZERO), words("dominated"), level);
      CellFormula ratio = when(side.is(">", ZERO), words("dominant"), rest);
      on.put(
          row, column + 2, ratio, on.equals(sheet) ? CellFormat.TOTAL.as(CellFormat.MONEY) : MONEY);
    }
  }

  private CellFormula difference(int s, int base, int outcome) {
    if (outcome < 0) {
      return ZERO;
    }
    CellFormula own = totals.cell(s, outcome);
    CellFormula difference = own.minus(totals.cell(base, outcome));
    CellFormula rounding = call("ABS", difference).is("<=", ROUNDING.times(call("ABS", own)));
    return when(rounding, ZERO, difference);
  }

  /**
   * A strategy's ICER on the frontier is the highest of its ratios to less effective ones. It is on
   * the frontier if, at that threshold, no other has a higher net benefit.
   */
  private void frontier() {
    Sheet pairs = book.sheet(Message.of("workbook.pairs")).widths(30, 30, 16, 16, 16, 20, 20);
    pairs.title(Message.of("workbook.pairs")).note(Message.of("workbook.pairs_note"));
    List<Text> headings = new ArrayList<>(Sheet.labels("strategy", "versus"));
    headings.addAll(incrementHeadings().subList(0, 3));
    headings.addAll(Sheet.labels("pays_from", "lead"));
    pairs.headings(headings);
    sheet.section(Message.of("workbook.frontier"));
    sheet.headings(Sheet.labels("strategy", "status", "frontier_icer"));
    for (int s = 0; s < count; s++) {
      int first = pairs.addRows(count - 1);
      IntFunction<CellFormula> column =
          c -> pairs.cell(first, c).through(pairs.cell(first + count - 2, c));
      CellFormula icer = call("MAX", column.apply(5));
      for (int other = 0, row = first; other < count; other++) {
        if (other != s) {
          pair(pairs, row++, s, other, icer);
        }
      }
      int row = sheet.addRow();
      sheet.put(row, 0, model.strategies().get(s).label(), CellFormat.LABEL);
      sheet.put(row, 1, status(column, icer), CellFormat.VALUE);
      statuses.add(Objects.requireNonNull(sheet.get(row, 1)));
      CellFormula on = sheet.column(1).is("=", book.words(word(Frontier.Status.FRONTIER)));
      CellFormula shown = call("AND", on, icer.is(">", ZERO));
      sheet.put(
          row,
          2,
          when(shown, icer, CellFormula.quoted("–")),
          CellFormat.TOTAL.as(CellFormat.MONEY));
    }
  }

  private void pair(Sheet pairs, int row, int s, int other, CellFormula icer) {
    pairs.put(row, 0, model.strategies().get(s).label(), CellFormat.LABEL);
    pairs.put(row, 1, model.strategies().get(other).label(), CellFormat.LABEL);
    increment(pairs, row, 2, s, other, true);
    CellFormula cost = pairs.column(2);
    CellFormula gain = pairs.column(3);
    CellFormula trades = call("AND", cost.is(">", ZERO), gain.is(">", ZERO));
    pairs.put(row, 5, when(trades, pairs.column(4), ZERO), MONEY);
    pairs.put(row, 6, icer.times(gain).minus(cost), MONEY);
  }

  private CellFormula status(IntFunction<CellFormula> column, CellFormula icer) {
    CellFormula size = largest(valuation.cost()).plus(icer.times(largest(valuation.effect())));
    CellFormula beaten = call("MIN", column.apply(6)).is("<", ROUNDING.negated().times(size));
    return when(
        call("COUNTIF", column.apply(4), words("dominated")).is(">", ZERO),
        book.words(word(Frontier.Status.DOMINATED)),
        when(
            beaten,
            book.words(word(Frontier.Status.EXTENDEDLY_DOMINATED)),
            book.words(word(Frontier.Status.FRONTIER))));
  }

  private CellFormula largest(int outcome) {
    CellFormula all = totals.cell(0, outcome).through(totals.cell(count - 1, outcome));
    return call("MAX", call("MAX", all), call("MIN", all).negated());
  }

  private void netBenefits(List<CellFormula> thresholds) {
    boolean priced = valuation.needsThreshold();
    sheet.section(Message.of("workbook.net_benefits", model.strategies().get(0).label()));
    int head = sheet.addRow();
    int first = sheet.addRows(count);
    int best = sheet.addRow();
    Text corner = priced ? Message.of("workbook.at_threshold") : Message.of("workbook.strategy");
    sheet.put(head, 0, corner, CellFormat.HEADING);
    sheet.put(best, 0, Message.of("workbook.best"), CellFormat.TOTAL_LABEL);
    for (int t = 0; t < thresholds.size(); t++) {
      CellFormula threshold = thresholds.get(t);
      if (priced) {
        sheet.put(head, 1 + t, threshold, CellFormat.HEADING.as(CellFormat.MONEY));
      } else {
        sheet.put(head, 1 + t, Message.of("workbook.net_benefit"), CellFormat.HEADING);
      }
      for (int s = 0; s < count; s++) {
        CellFormula worth =
            CellFormula.product(threshold, change(s, valuation.effect(), valuation.sign()));
        sheet.put(first + s, 0, model.strategies().get(s).label(), CellFormat.LABEL);
        sheet.put(first + s, 1 + t, worth.minus(change(s, valuation.cost(), 1)), MONEY);
      }
      CellFormula all = sheet.cell(first, 1 + t).through(sheet.cell(first + count - 1, 1 + t));
      CellFormula labels = sheet.cell(first, 0).through(sheet.cell(first + count - 1, 0));
      CellFormula row = call("MATCH", call("MAX", all), all, ZERO);
      sheet.put(best, 1 + t, call("INDEX", labels, row), CellFormat.TOTAL);
    }
    if (model.choosesByThreshold() && thresholds.size() > 1) {
      sheet.note(Message.of("workbook.first_choices"));
    }
  }

  private CellFormula change(int s, int outcome, int sign) {
    if (outcome < 0) {
      return ZERO;
    }
    return totals.cell(sign < 0 ? 0 : s, outcome).minus(totals.cell(sign < 0 ? s : 0, outcome));
  }

  private CellFormula words(String key) {
    return book.words(Message.of("workbook." + key));
  }
}
