package org.limiar.internal.app.workbook.formulas;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.ZERO;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.util.CellRangeAddress;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellContent;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.compile.Shares;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Live checks: shares still add up to 1, and the totals are still those that Limiar found. */
public final class CheckSheet {
  private static final int VERDICT = 5;
  private static final double RELATIVE = 1e-9;

  /** What {@code 1 - EXP(-x)} loses of a very small x, and rounding of a total that is 0. */
  private static final double ABSOLUTE = 1e-12;

  private record ShareCheck(
      Text what, Text where, CellFormula least, CellFormula sum, boolean lenient) {}

  /** A cell, with what the engine says it holds. */
  public record EngineTotal(Text what, Text where, CellContent cell, double expected) {
    public boolean holds() {
      return Math.abs(cell.number() - expected) <= RELATIVE * Math.abs(expected) + ABSOLUTE;
    }
  }

  final Sheet sheet;
  private final Book book;
  private final UnaryOperator<CellFormula> span;
  private final List<ShareCheck> checks = new ArrayList<>();
  private final Text failed = Message.of("workbook.failed");

  /** {@code span} gives a term's values in all cycles. */
  CheckSheet(Book book, UnaryOperator<CellFormula> span) {
    this.book = book;
    this.span = span;
    sheet = book.sheet(Message.of("workbook.checks")).widths(52, 30, 20, 20, 18, 24);
    sheet.title(Message.of("workbook.checks")).note(Message.of("workbook.checks_note"));
  }

  /** What other shares leave of 1. */
  public static CellFormula rest(List<CellFormula> others) {
    return others.isEmpty() ? ONE : ONE.minus(CellFormula.sum(others));
  }

  public void shares(
      Text what, Text where, List<CellFormula> shares, CellFormula sum, boolean lenient) {
    CellFormula least = call("MIN", shares.stream().map(span).toList());
    checks.add(new ShareCheck(what, where, least, span.apply(sum), lenient));
  }

  /** Writes the checks on shares, and gives the one word for them all. */
  public Optional<CellFormula> writeShares() {
    if (checks.isEmpty()) {
      return Optional.empty();
    }
    sheet.section(Message.of("workbook.sums"));
    sheet.headings(
        Sheet.labels("what", "where", "least_share", "least_sum", "greatest_sum", "verdict"));
    int first = sheet.addRows(checks.size());
    CellFormula tolerance = CellFormula.of(Shares.SUM_TOLERANCE);
    CellFormula allowed = book.words(Message.of("workbook.allowed"));
    CellFormula passed = book.words(Message.of("workbook.passed"));
    for (int i = 0; i < checks.size(); i++) {
      ShareCheck check = checks.get(i);
      int row = first + i;
      label(row, check.what, check.where);
      CellFormat format = CellFormat.VALUE.as("0.000000000");
      sheet.put(row, 2, check.least, format);
      sheet.put(row, 3, call("MIN", check.sum), format);
      sheet.put(row, 4, call("MAX", check.sum), format);
      CellFormula off = call("MAX", ONE.minus(sheet.column(3)), sheet.column(4).minus(ONE));
      CellFormula balanced =
          CellFormula.when(
              off.is("<=", tolerance), passed, check.lenient ? allowed : book.words(failed));
      CellFormula verdict =
          CellFormula.when(
              sheet.column(2).is("<", tolerance.negated()), book.words(failed), balanced);
      sheet.put(row, VERDICT, call("IFERROR", verdict, book.words(failed)), CellFormat.VALUE);
    }
    int last = first + checks.size() - 1;
    sheet.alarms.put(new CellRangeAddress(first, last, VERDICT, VERDICT), failed.in(book.language));
    CellFormula verdicts = sheet.cell(first, VERDICT).through(sheet.cell(last, VERDICT));
    return Optional.of(
        CellFormula.when(
            any(verdicts, book.words(failed)),
            book.words(failed),
            CellFormula.when(any(verdicts, allowed), allowed, passed)));
  }

  /** Writes the engine's figures beside the live ones, and gives the one word for them all. */
  public CellFormula writeTotals(List<EngineTotal> totals) {
    sheet.section(Message.of("workbook.against"));
    sheet.headings(Sheet.labels("what", "where", "exported", "now", "difference", "verdict"));
    int first = sheet.addRows(totals.size());
    CellFormula same = book.words(Message.of("workbook.unchanged"));
    CellFormula changed = book.words(Message.of("workbook.changed"));
    for (int i = 0; i < totals.size(); i++) {
      EngineTotal total = totals.get(i);
      int row = first + i;
      label(row, total.what, total.where);
      sheet.put(row, 2, total.expected, CellFormat.SHARE);
      sheet.put(row, 3, total.cell.sheet.cell(total.cell.row, total.cell.column), CellFormat.SHARE);
      sheet.put(row, 4, sheet.column(3).minus(sheet.column(2)), CellFormat.VALUE.as("0.0E+00"));
      CellFormula room =
          CellFormula.of(RELATIVE)
              .times(call("ABS", sheet.column(2)))
              .plus(CellFormula.of(ABSOLUTE));
      CellFormula verdict =
          CellFormula.when(call("ABS", sheet.column(4)).is("<=", room), same, changed);
      sheet.put(row, VERDICT, call("IFERROR", verdict, changed), CellFormat.VALUE);
    }
    CellFormula verdicts =
        sheet.cell(first, VERDICT).through(sheet.cell(first + totals.size() - 1, VERDICT));
    return CellFormula.when(any(verdicts, changed), changed, same);
  }

  private static CellFormula any(CellFormula verdicts, CellFormula words) {
    return call("COUNTIF", verdicts, words).is(">", ZERO);
  }

  private void label(int row, Text what, Text where) {
    String words = what.in(book.language);
    boolean own = what instanceof Message && !words.isEmpty();
    sheet.put(
        row,
        0,
        own ? Character.toUpperCase(words.charAt(0)) + words.substring(1) : words,
        CellFormat.LABEL);
    sheet.put(row, 1, where, CellFormat.LABEL);
  }
}
