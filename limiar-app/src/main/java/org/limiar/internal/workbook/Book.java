package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/** A workbook in the making: its sheets, its names and its formulas. */
final class Book {
  static final int MOST_FORMULAS = 400_000;

  final Language language;
  final String title;
  final List<Sheet> sheets = new ArrayList<>();

  /** What each defined name refers to. */
  final Map<String, Term> names = new LinkedHashMap<>();

  /** In the order of writing, in which most follow what they use. */
  final List<Entry> formulas = new ArrayList<>();

  private final Naming naming = new Naming();

  Book(String title, Language language) {
    this.title = title;
    this.language = language;
  }

  static NotLive tooLarge() {
    return new NotLive("X103", Position.NOWHERE, MOST_FORMULAS);
  }

  /** Adds a sheet, called as nearly {@code name} as spreadsheets allow. */
  Sheet sheet(Text name) {
    Sheet sheet = new Sheet(this, naming.ofSheet(name.in(language)));
    sheets.add(sheet);
    return sheet;
  }

  /** Reserves a name as near to {@code wanted} as spreadsheets allow, for {@link #define}. */
  Term name(Text wanted) {
    return Term.reference(naming.ofCell(wanted.in(language)));
  }

  void define(Term name, Term cells) {
    names.put(name.text(), cells);
  }

  /** Words for a formula to show. */
  Term words(Text text) {
    return Term.quoted(text.in(language));
  }

  void count(Entry formula) {
    formulas.add(formula);
    if (formulas.size() > MOST_FORMULAS) {
      throw tooLarge();
    }
  }
}
