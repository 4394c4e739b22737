package org.limiar.internal.app.workbook.xlsx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/** A workbook that is being built: its sheets, its names and its formulas. */
public final class Book {
  public static final int MOST_FORMULAS = 400_000;

  public final Language language;
  final String title;
  public final List<Sheet> sheets = new ArrayList<>();

  /** What each defined name refers to. */
  final Map<String, CellFormula> names = new LinkedHashMap<>();

  /** In the order of writing, so that most come after the cells that they use. */
  public final List<CellContent> formulas = new ArrayList<>();

  private final Naming naming = new Naming();

  public Book(String title, Language language) {
    this.title = title;
    this.language = language;
  }

  public static NotLiveException tooLarge() {
    return new NotLiveException(WorkbookCodes.TOO_MANY_FORMULAS, Position.NOWHERE, MOST_FORMULAS);
  }

  /** Adds a sheet, called as nearly {@code name} as spreadsheets allow. */
  public Sheet sheet(Text name) {
    Sheet sheet = new Sheet(this, naming.ofSheet(name.in(language)));
    sheets.add(sheet);
    return sheet;
  }

  /** Adds a sheet that starts with the messages {@code workbook.KEY} and {@code KEY_note}. */
  public Sheet titledSheet(String key, int... widths) {
    Text title = Message.of("workbook." + key);
    Sheet sheet = sheet(title).widths(widths).title(title);
    sheet.titleRows = sheet.note(Message.of("workbook." + key + "_note")).rows.size();
    return sheet;
  }

  /** Reserves a name as near to {@code wanted} as spreadsheets allow, for {@link #define}. */
  public CellFormula name(Text wanted) {
    return CellFormula.reference(naming.ofCell(wanted.in(language)));
  }

  public CellFormula define(CellFormula name, CellFormula cells) {
    names.put(name.text(), cells);
    return name;
  }

  /** Words for a formula to show. */
  public CellFormula words(Text text) {
    return CellFormula.quoted(text.in(language));
  }

  void addFormula(CellContent formula) {
    formulas.add(formula);
    if (formulas.size() > MOST_FORMULAS) {
      throw tooLarge();
    }
  }
}
