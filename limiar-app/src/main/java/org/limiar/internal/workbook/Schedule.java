package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A table with a line for each of the structure's formulas, and a column for each run. */
final class Schedule {
  /** For a run to which a line does not apply. */
  static final Term ABSENT = Term.quoted("");

  private static final int WRITTEN = 2;
  private static final int FIRST = 3;

  private final Sheets sheets;
  private final Sheet sheet;
  private final List<Run> runs;
  private final Text title;
  private final Text note;

  /** The one input cell of each plain number, which other runs and stays refer to. */
  private final IdentityHashMap<Formula, Term> inputs = new IdentityHashMap<>();

  private List<Text> heading = List.of();

  /** A row that has its labels. */
  record Line(int row, Text name, String written) {}

  Schedule(Sheets sheets, Sheet sheet, List<Run> runs, Text title, Text note) {
    this.sheets = sheets;
    this.sheet = sheet;
    this.runs = runs;
    this.title = title;
    this.note = note;
  }

  /** Starts a part, which shows only if it gets a line. */
  void part(Text name, Text first, Text second) {
    heading = List.of(name, first, second);
  }

  /** A line of the model's; gives its cell for each run. */
  List<Term> line(Text first, Text second, Formula formula, Function<Run, Term> termOf) {
    if (!formula.names().isEmpty()) {
      return fill(start(first, second, formula.text(), Look.LABEL), termOf, Look.VALUE);
    }
    int row = start(first, second, "", Look.LABEL).row;
    List<Term> cells = new ArrayList<>();
    for (Run run : runs) {
      Term term = termOf.apply(run);
      Look look = InputSheet.look(formula, term);
      Term input = inputs.get(formula);
      if (input == null && !term.equals(ABSENT)) {
        cells.add(put(row, run, term, look));
        inputs.put(formula, cells.get(run.index()));
      } else {
        Term copy = input == null || term.equals(ABSENT) ? ABSENT : input;
        cells.add(put(row, run, copy, Look.VALUE.as(look.format())));
      }
    }
    return cells;
  }

  /** A line that the workbook works out from others. */
  List<Term> derived(Text first, Text second, Function<Run, Term> termOf) {
    return fill(start(first, second, "", Look.LABEL), termOf, Look.VALUE);
  }

  List<Term> total(Text first, Text second, Function<Run, Term> termOf) {
    return fill(start(first, second, "", Look.TOTAL_LABEL), termOf, Look.TOTAL);
  }

  /** Takes the row of a line that needs those after it, for {@link #fill}. */
  Line reserve(Text first, Text second, String written) {
    return start(first, second, written, Look.LABEL);
  }

  /** What changes with time gets a column elsewhere, and a pointer to it here. */
  List<Term> fill(Line line, Function<Run, Term> termOf, Look look) {
    List<Term> terms = runs.stream().map(termOf).toList();
    boolean shared = terms.stream().distinct().count() == 1;
    Map<Term, Term> columns = new HashMap<>();
    List<Term> cells = new ArrayList<>();
    for (Run run : runs) {
      Term term = terms.get(run.index());
      if (term.isTimed()) {
        Text group = shared ? Text.EMPTY : run.label();
        Term column = columns.computeIfAbsent(term, key -> column(group, line, term));
        sheet.put(line.row, FIRST + run.index(), sheets.time().whereIs(column), Look.ASIDE);
        cells.add(column);
      } else {
        cells.add(put(line.row, run, term, look));
      }
    }
    return cells;
  }

  private Term column(Text group, Line line, Term term) {
    boolean hasOne = term.isReference() && !sheets.clock().containsValue(term);
    return hasOne ? term : sheets.byCycle(group, line.name, line.written, term);
  }

  private Term put(int row, Run run, Term term, Look look) {
    if (term.equals(ABSENT)) {
      sheet.put(row, FIRST + run.index(), "", look);
      return Term.ZERO;
    }
    return sheet.put(row, FIRST + run.index(), term, look);
  }

  private Line start(Text first, Text second, String written, Look look) {
    if (sheet.rows.isEmpty()) {
      int[] widths = new int[FIRST + runs.size()];
      Arrays.setAll(widths, column -> column < WRITTEN ? 28 : column == WRITTEN ? 38 : 21);
      sheet.widths(widths).title(title).note(note);
    }
    if (!heading.isEmpty()) {
      List<Text> headings = new ArrayList<>(heading.subList(1, 3));
      headings.add(Message.of("workbook.written"));
      runs.forEach(run -> headings.add(run.label()));
      sheet.section(heading.get(0)).headings(headings);
      heading = List.of();
    }
    int row = sheet.addRow();
    sheet.put(row, 0, first, look);
    sheet.put(row, 1, second, look);
    sheet.put(row, WRITTEN, written, look.equals(Look.LABEL) ? Look.ASIDE : look);
    return new Line(row, Sheets.joined(first, second), written);
  }
}
