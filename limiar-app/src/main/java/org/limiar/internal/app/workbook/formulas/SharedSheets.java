package org.limiar.internal.app.workbook.formulas;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.workbook.CheckSheet;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The sheets that every part of a live workbook writes to. */
public final class SharedSheets {
  public final Book book;
  final InputSheet inputs;
  final TableSheet tables;
  public final CheckSheet checks;
  public final Sheet transitions;
  public final Sheet payments;
  private final @Nullable TimeSheets time;

  public SharedSheets(Book book, Model model) {
    this.book = book;
    inputs = new InputSheet(book);
    tables = new TableSheet(book);
    transitions = book.sheet(Message.of("workbook.transitions"));
    payments = book.sheet(Message.of("workbook.payments"));
    time = model.markov().map(markov -> new TimeSheets(book, inputs, markov)).orElse(null);
    checks = new CheckSheet(book, term -> time == null ? term : time.span(term));
  }

  /** "A · B", or whichever is not empty. */
  public static Text joined(Text first, Text second) {
    if (first.equals(Text.EMPTY) || second.equals(Text.EMPTY)) {
      return first.equals(Text.EMPTY) ? second : first;
    }
    return Message.of("workbook.joined", first, second);
  }

  public TimeSheets time() {
    return Objects.requireNonNull(time);
  }

  Map<String, CellFormula> clock() {
    return time == null ? Map.of() : time.clock();
  }

  CellFormula byCycle(Text group, Text heading, String written, CellFormula term) {
    return time().add(group, heading, written, term);
  }

  public void finish() {
    inputs.finish();
    tables.finish();
    if (time != null) {
      time.finish(book);
    }
    book.sheets.removeIf(sheet -> sheet.rows.isEmpty());
  }
}
