package org.limiar.internal.workbook;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The sheets that every part of a live workbook writes to. */
final class Sheets {
  final Book book;
  final InputSheet inputs;
  final TableSheet tables;
  final CheckSheet checks;
  final Sheet transitions;
  final Sheet payments;
  private final @Nullable TimeSheets time;

  Sheets(Book book, Model model) {
    this.book = book;
    inputs = new InputSheet(book);
    tables = new TableSheet(book);
    transitions = book.sheet(Message.of("workbook.transitions"));
    payments = book.sheet(Message.of("workbook.payments"));
    time = model.markov().map(markov -> new TimeSheets(book, inputs, markov)).orElse(null);
    checks = new CheckSheet(book, term -> time == null ? term : time.span(term));
  }

  /** "A · B", or whichever is not empty. */
  static Text joined(Text first, Text second) {
    if (first.equals(Text.EMPTY) || second.equals(Text.EMPTY)) {
      return first.equals(Text.EMPTY) ? second : first;
    }
    return Message.of("workbook.joined", first, second);
  }

  TimeSheets time() {
    return Objects.requireNonNull(time);
  }

  Map<String, Term> clock() {
    return time == null ? Map.of() : time.clock();
  }

  Term byCycle(Text group, Text heading, String written, Term term) {
    return time().add(group, heading, written, term);
  }

  void finish() {
    inputs.finish();
    tables.finish();
    if (time != null) {
      time.finish(book);
    }
    book.sheets.removeIf(sheet -> sheet.rows.isEmpty());
  }
}
