package org.limiar.internal.app.workbook;

import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.analysis.run.Provenance;
import org.limiar.internal.app.workbook.formulas.SharedSheets;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.model.Metadata;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.Version;

/** What the first sheet of a live workbook says of itself. */
final class CoverSheet {
  private CoverSheet() {}

  static void write(Sheet sheet, BaseCase base, Text variant) {
    Metadata about = base.model().metadata();
    String file = base.model().origin().source().name();
    sheet.title(Text.of(about.title().isEmpty() ? file : about.title()));
    if (!about.description().isEmpty()) {
      sheet.note(Text.of(about.description().strip()));
    }
    Integer year = about.priceYear();
    Text prices = year == null ? Text.EMPTY : Message.of("workbook.prices_of", year.toString());
    Text context = SharedSheets.joined(variant, prices);
    if (!context.equals(Text.EMPTY)) {
      sheet.note(context);
    }
    sheet.note(Message.of("workbook.live_note"));
    base.warnings().forEach(warning -> problem(sheet, warning));
  }

  static void problem(Sheet sheet, Problem problem) {
    sheet.paragraph(problem::headline, CellFormat.WARNING);
  }

  /** Which files the workbook was made from. */
  static void origin(Sheet sheet, Model model) {
    sheet.section(Message.of("workbook.made_by", Version.NUMBER));
    Provenance.files(model)
        .forEach(file -> sheet.note(Message.of("workbook.file", file.name(), file.sha256())));
  }
}
