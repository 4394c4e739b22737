package org.limiar.internal.app.workbook;

import java.util.Objects;
import org.limiar.internal.app.workbook.xlsx.CellContent;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Text;

/** A table of every outcome's total under every strategy. */
record TotalsTable(Sheet sheet, int firstRow) {
  /** Gives the formula of one cell, and may refer to the table's other cells. */
  @FunctionalInterface
  interface Content {
    CellFormula of(TotalsTable table, int strategy, int outcome);
  }

  /** Sums of outcomes are worked out here; {@code content} is asked only for their parts. */
  static TotalsTable write(Sheet sheet, Text title, Model model, Content content) {
    sheet.section(title).headings("strategy");
    model.outcomes().forEach(outcome -> sheet.heading(heading(model, outcome)));
    TotalsTable table = new TotalsTable(sheet, sheet.addRows(model.strategies().size()));
    for (int s = 0; s < model.strategies().size(); s++) {
      sheet.put(table.firstRow + s, 0, model.strategies().get(s).label(), CellFormat.LABEL);
      for (int o = 0; o < model.outcomes().size(); o++) {
        Outcome outcome = model.outcomes().get(o);
        CellFormula total = outcome.parts().isEmpty() ? content.of(table, s, o) : CellFormula.ZERO;
        for (String part : outcome.parts()) {
          total = CellFormula.sum(total, sheet.column(1 + model.outcomeNames().indexOf(part)));
        }
        sheet.put(table.firstRow + s, 1 + o, total, CellFormat.of(outcome));
      }
    }
    return table;
  }

  /** The outcome's label, with the currency if it is money. */
  private static Text heading(Model model, Outcome outcome) {
    String currency = Figure.currencyPrefix(model.metadata().currency()).strip();
    boolean shown = outcome.isMoney() && !currency.isEmpty();
    return Text.of(outcome.label() + (shown ? " (" + currency + ")" : ""));
  }

  CellFormula cell(int strategy, int outcome) {
    return sheet.cell(firstRow + strategy, 1 + outcome);
  }

  CellContent content(int strategy, int outcome) {
    return Objects.requireNonNull(sheet.get(firstRow + strategy, 1 + outcome));
  }
}
