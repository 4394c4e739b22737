package org.limiar.internal.app.workbook.formulas;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.SheetColumn;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The clock of a model in cycles, all that changes with it, and the discount factors. */
public final class TimeSheets {
  /** The row of formulas as written stays on screen, so it must stay low. */
  private static final int LONGEST_QUOTE = 70;

  final Cycles timing;
  private final CycleSheet varying;
  private final CycleSheet discounting;
  final Map<String, CellFormula> clock;
  public final CellFormula cycleLength;
  final CellFormula years;
  private final CellFormula paidAt;

  /** The weights of a cycle's start and end; zero for one that the counting rule ignores. */
  final CellFormula startWeight;

  final CellFormula endWeight;
  private final Map<CellFormula, Factors> factors = new HashMap<>();
  private final Map<CellFormula, CellFormula> parts = new HashMap<>();
  private final Map<CellFormula, CellFormula> runningTotals = new HashMap<>();
  private boolean varies;

  /** The discount factors at a cycle's end and for its one-off payments. */
  record Factors(CellFormula atEnd, CellFormula oneOff) {}

  TimeSheets(Book book, InputSheet inputs, Cycles timing) {
    this.timing = timing;
    CycleCorrection counting = timing.correction();
    Message rule = Message.of("workbook.count_" + counting.name().toLowerCase(Locale.ROOT));
    varying = sheet(book, Message.of("workbook.by_cycle"), Message.of("workbook.by_cycle_note"));
    discounting =
        sheet(
            book,
            Message.of("workbook.discounting"),
            Message.of("workbook.discounting_note", rule));
    cycleLength =
        inputs.fixed(
            Text.of(Cycles.CYCLE_LENGTH),
            Message.of("workbook.cycle_length", timing.length(), timing.count()),
            inYears(ONE));
    CellFormula time =
        column(varying, Message.of("workbook.time"), null, inYears(varying.cycle().minus(ONE)));
    clock =
        Map.of(Cycles.CYCLE, varying.cycle(), Cycles.TIME, time, Cycles.CYCLE_LENGTH, cycleLength);
    CellFormula end = discounting.cycle().times(cycleLength);
    years = column(discounting, Message.of("workbook.years"), end, end);
    CellFormula lead = CellFormula.of(counting.paymentLead()).times(cycleLength);
    paidAt =
        counting.paymentLead() == 0
            ? years
            : column(discounting, Message.of("workbook.paid_at"), null, years.minus(lead));
    CellFormula first =
        column(discounting, Message.of("workbook.start_weight"), null, startShare());
    CellFormula last =
        column(discounting, Message.of("workbook.end_weight"), null, ONE.minus(first));
    startWeight = counting == CycleCorrection.END ? CellFormula.ZERO : first;
    endWeight = counting == CycleCorrection.START ? CellFormula.ZERO : last;
  }

  /** A column for something that changes from cycle to cycle. */
  CellFormula add(Text group, Text heading, String written, CellFormula term) {
    varies = true;
    CellFormula whole =
        SheetColumn.resolve(term, (kind, part) -> column(group, heading, kind, part));
    int column = varying.add(group, heading);
    String shown =
        written.length() > LONGEST_QUOTE ? written.substring(0, LONGEST_QUOTE) + "…" : written;
    varying.sheet.put(CycleSheet.SUMMARY, column, shown, CellFormat.ASIDE);
    CellFormula cell = varying.fill(column, null, whole, CellFormat.SHARE);
    varying.flush();
    return cell;
  }

  private CellFormula column(Text group, Text whole, SheetColumn kind, CellFormula part) {
    boolean totals = kind == SheetColumn.RUNNING_TOTALS;
    CellFormula cell = (totals ? runningTotals : parts).get(part);
    if (cell == null) {
      int column =
          varying.add(
              group, Message.of(totals ? "workbook.accumulated_for" : "workbook.piece_of", whole));
      CellFormula each = totals ? varying.sheet.column(column).earlier().plus(part) : part;
      cell = varying.fill(column, totals ? CellFormula.ZERO : null, each, CellFormat.SHARE);
      varying.flush();
      (totals ? runningTotals : parts).put(part, cell);
    }
    return kind == SheetColumn.CELL ? cell : varying.span(cell);
  }

  /** A term's values in all cycles, if it has a column; else the term. */
  CellFormula span(CellFormula term) {
    return term.isTimed() ? varying.span(term) : term;
  }

  /** Where a reader finds a column. */
  Text whereIs(CellFormula column) {
    String text = column.text().replace(CellFormula.ROW, "");
    return Message.of(
        "workbook.see_column", varying.sheet.name, text.substring(text.lastIndexOf('!') + 1));
  }

  Factors factors(CellFormula rate) {
    return factors.computeIfAbsent(
        rate,
        key -> {
          CellFormula atEnd = factor(rate, Message.of("workbook.factor"), years);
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

  private CellFormula factor(CellFormula rate, Text heading, CellFormula time) {
    CellFormula factor = ONE.over(ONE.plus(rate).raisedTo(time));
    int column = discounting.add(Text.of(rate.text()), heading);
    discounting.sheet.put(
        CycleSheet.SUMMARY, column, rate, CellFormat.TOTAL.as(CellFormat.PERCENT));
    CellFormula cell =
        discounting.fill(column, time.equals(years) ? factor : null, factor, CellFormat.SHARE);
    discounting.flush();
    return cell;
  }

  private CellFormula startShare() {
    CellFormula three = CellFormula.of(3);
    return timing.correction() == CycleCorrection.SIMPSON
        ? CellFormula.when(
            CellFormula.call("MOD", discounting.cycle(), CellFormula.of(2)).is("=", ONE),
            ONE.over(three),
            CellFormula.of(2).over(three))
        : CellFormula.of(timing.correction().startWeight(1));
  }

  /** Divides last, as the engine does, so that twelve months are exactly one year. */
  private CellFormula inYears(CellFormula cycles) {
    CellFormula units = CellFormula.product(cycles, CellFormula.of(timing.length().amount()));
    return switch (timing.length().unit()) {
      case YEAR -> units;
      case MONTH -> units.over(CellFormula.of(12));
      case WEEK -> units.times(CellFormula.of(7)).over(CellFormula.of(365.25));
      case DAY -> units.over(CellFormula.of(365.25));
    };
  }

  private CycleSheet sheet(Book book, Text title, Text note) {
    return new CycleSheet(book.sheet(title), title, note, timing.count());
  }

  private static CellFormula column(
      CycleSheet sheet, Text heading, @Nullable CellFormula first, CellFormula each) {
    CellFormula cell =
        sheet.fill(sheet.add(Text.EMPTY, heading), first, each, CellFormat.VALUE.as("0.0000"));
    sheet.flush();
    return cell;
  }
}
