package org.limiar.internal.app.workbook.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The sheets that every part of a live workbook writes to. */
public final class SharedSheets {

  public final Book book;
  public final Model model;
  public final List<StrategyColumn> runs = new ArrayList<>();
  public final FormulaTable payments;
  public final CheckSheet checks;
  final InputSheet inputs;
  final TableSheet tables;
  private final @Nullable TimeSheets time;

  public SharedSheets(Book book, Model model) {
    this.book = book;
    this.model = model;
    inputs = new InputSheet(book);
    tables = new TableSheet(book);
    payments = new FormulaTable(this, "payments");
    Cycles cycles = model.structure().discreteTime().orElse(null);
    time = cycles == null ? null : new TimeSheets(book, inputs, cycles, paid());
    checks = new CheckSheet(book, value -> time == null ? value : time.span(value));
  }

  /** "A · B", or whichever is not empty. */
  public static Text joined(Text first, Text second) {
    if (first.equals(Text.EMPTY) || second.equals(Text.EMPTY)) {
      return first.equals(Text.EMPTY) ? second : first;
    }
    return Message.of("workbook.joined", first, second);
  }

  /** Adds a sheet for a structure's own formulas, before that of the payments. */
  public FormulaTable addTable(String key) {
    FormulaTable table = new FormulaTable(this, key);
    book.sheets.remove(table.sheet);
    book.sheets.add(book.sheets.indexOf(payments.sheet), table.sheet);
    return table;
  }

  /** The outcomes that are paid, and not sums of others. */
  public List<Outcome> paid() {
    return model.outcomes().stream().filter(outcome -> outcome.parts().isEmpty()).toList();
  }

  /** Only for a structure with cycles. */
  public TimeSheets time() {
    return Objects.requireNonNull(time);
  }

  /** The cells of {@code cycle}, {@code time} and {@code cycle_length}, if there are cycles. */
  Map<String, CellFormula> timeNames() {
    return time == null ? Map.of() : time.timeNames;
  }

  /** Drops the sheets that were not used, and puts the checks last. */
  public void finish() {
    inputs.finish();

    if (time != null) {
      time.finish(book);
    }
    book.sheets.removeIf(sheet -> sheet.isUnused() || sheet.equals(checks.sheet));
    book.sheets.add(checks.sheet);
  }
}
