package org.limiar.internal.app.workbook.formulas;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.ZERO;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.call;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellContent;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.NotLiveException;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.compile.Shares;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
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
  private record EngineTotal(Text what, Text where, CellContent cell, double expected) {}

  final Sheet sheet;
  private final Book book;
  private final UnaryOperator<CellFormula> span;
  private final List<ShareCheck> checks = new ArrayList<>();
  private final List<EngineTotal> totals = new ArrayList<>();

  /** {@code span} gives a formula's values in all cycles. */
  CheckSheet(Book book, UnaryOperator<CellFormula> span) {
    this.book = book;
    this.span = span;
    sheet = book.titledSheet("checks", 52, 30, 20, 20, 18, 24);
  }

  public void shares(
      Text what, Text where, List<CellFormula> shares, CellFormula sum, boolean lenient) {
    CellFormula least = call("MIN", shares.stream().map(span).toList());
    checks.add(new ShareCheck(what, where, least, span.apply(sum), lenient));
  }

  public void total(Text what, Text where, CellContent cell, double expected) {
    totals.add(new EngineTotal(what, where, cell, expected));
  }

  /** Once the formulas have their values, throws unless each total is the engine's. */
  public void verifyTotals() {
    for (EngineTotal total : totals) {
      double found = total.cell.number();
      if (!(Math.abs(found - total.expected) <= RELATIVE * Math.abs(total.expected) + ABSOLUTE)) {
        throw new NotLiveException(
            WorkbookCodes.RESULTS_DISAGREE,
            Position.NOWHERE,
            SharedSheets.joined(total.where, total.what),
            Double.isNaN(found) ? Message.of("workbook.an_error") : Figure.significant(found, 15),
            Figure.significant(total.expected, 15));
      }
    }
  }

  /** Writes the checks on shares, and gives the one word for them all. */
  public Optional<CellFormula> writeShares() {
    if (checks.isEmpty()) {
      return Optional.empty();
    }
    sheet.section(Message.of("workbook.sums"));
    sheet.headings("what", "where", "least_share", "least_sum", "greatest_sum", "verdict");
    int first = sheet.addRows(checks.size());
    CellFormula allowed = book.words(Message.of("workbook.allowed"));
    CellFormula passed = book.words(Message.of("workbook.passed"));
    CellFormula failed = book.words(Message.of("workbook.failed"));
    CellFormula tolerance = CellFormula.of(Shares.SUM_TOLERANCE);
    CellFormula negative = sheet.column(2).is("<", tolerance.negated());
    CellFormula off = call("MAX", ONE.minus(sheet.column(3)), sheet.column(4).minus(ONE));
    CellFormat format = CellFormat.VALUE.as("0.000000000");
    for (int row = first; row < first + checks.size(); row++) {
      ShareCheck check = checks.get(row - first);
      label(row, check.what, check.where);
      sheet.put(row, 2, check.least, format);
      sheet.put(row, 3, call("MIN", check.sum), format);
      sheet.put(row, 4, call("MAX", check.sum), format);
      CellFormula balanced =
          when(off.is("<=", tolerance), passed, check.lenient ? allowed : failed);
      CellFormula verdict = call("IFERROR", when(negative, failed, balanced), failed);
      sheet.put(row, VERDICT, verdict, CellFormat.VALUE);
    }
    sheet.alarm(first, checks.size(), VERDICT);
    CellFormula verdicts = sheet.range(first, checks.size(), VERDICT);
    return Optional.of(ifAny(verdicts, failed, ifAny(verdicts, allowed, passed)));
  }

  /** Writes the engine's figures beside the live ones, and gives the one word for them all. */
  public CellFormula writeTotals() {
    sheet.section(Message.of("workbook.against"));
    sheet.headings("what", "where", "exported", "now", "difference", "verdict");
    int first = sheet.addRows(totals.size());
    CellFormula same = book.words(Message.of("workbook.unchanged"));
    CellFormula changed = book.words(Message.of("workbook.changed"));
    CellFormula relative = CellFormula.of(RELATIVE).times(call("ABS", sheet.column(2)));
    CellFormula tolerance = relative.plus(CellFormula.of(ABSOLUTE));
    CellFormula verdict = when(call("ABS", sheet.column(4)).is("<=", tolerance), same, changed);
    for (int row = first; row < first + totals.size(); row++) {
      EngineTotal total = totals.get(row - first);
      label(row, total.what, total.where);
      sheet.put(row, 2, total.expected, CellFormat.AMOUNT);
      sheet.put(
          row, 3, total.cell.sheet.cell(total.cell.row, total.cell.column), CellFormat.AMOUNT);
      sheet.put(row, 4, sheet.column(3).minus(sheet.column(2)), CellFormat.VALUE.as("0.0E+00"));

      sheet.put(row, VERDICT, call("IFERROR", verdict, changed), CellFormat.VALUE);
    }
    return ifAny(sheet.range(first, totals.size(), VERDICT), changed, same);
  }

  private static CellFormula ifAny(CellFormula verdicts, CellFormula word, CellFormula otherwise) {
    return when(call("COUNTIF", verdicts, word).is(">", ZERO), word, otherwise);
  }

  private void label(int row, Text what, Text where) {
    String words = what.in(book.language);
    if (what instanceof Message && !words.isEmpty()) {
      words = Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
    sheet.put(row, 0, words, CellFormat.LABEL);
    sheet.put(row, 1, where, CellFormat.LABEL);
  }
}
