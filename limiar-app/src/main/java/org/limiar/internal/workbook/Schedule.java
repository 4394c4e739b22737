package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A table with a line for each of the structure's formulas, and a column for each run. */
final class Schedule {
  /** For a run to which a line does not apply. */
  static final Term ABSENT = Term.quoted("");

  private static final int FIRST = 3;

  private final Sheets sheets;
  private final Sheet sheet;
  private final List<Run> runs;
  private final Text title;
  private final Text note;
  private List<Text> heading = List.of();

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

  /** A line of the model's. A number that runs share is an input only in the first of them. */
  List<Term> line(Text first, Text second, Formula formula, Function<Run, Term> termOf) {
    List<Term> terms = runs.stream().map(termOf).toList();
    String written =
        terms.stream().allMatch(t -> t.isNumber() || t.equals(ABSENT)) && formula.names().isEmpty()
            ? ""
            : formula.text();
    boolean plain = formula.names().isEmpty();
    return write(
        List.of(first, second),
        written,
        terms,
        term -> plain ? InputSheet.look(formula, term) : Look.VALUE);
  }

  /** A line that the workbook works out from others. */
  List<Term> derived(Text first, Text second, Function<Run, Term> termOf) {
    return write(List.of(first, second), "", runs.stream().map(termOf).toList(), t -> Look.VALUE);
  }

  List<Term> total(Text first, Text second, Function<Run, Term> termOf) {
    return write(List.of(first, second), "", runs.stream().map(termOf).toList(), t -> Look.TOTAL);
  }

  /** Takes the row of a line that needs those after it, for {@link #fill}. */
  int reserve(Text first, Text second) {
    return start(List.of(first, second), Look.LABEL);
  }

  List<Term> fill(int row, Text name, String written, List<Term> terms, Function<Term, Look> look) {
    sheet.put(row, 2, written, Look.ASIDE);
    List<Term> cells = new ArrayList<>();
    for (Run run : runs) {
      Term term = terms.get(run.index());
      int column = FIRST + run.index();
      int same = terms.indexOf(term);
      if (term.equals(ABSENT)) {
        sheet.put(row, column, "", Look.VALUE);
        cells.add(Term.ZERO);
      } else if (term.isTimed()) {
        boolean shared = terms.stream().allMatch(term::equals);
        Term cell =
            same < run.index()
                ? cells.get(same)
                : term.isReference() && !sheets.clock().containsValue(term)
                    ? term
                    : sheets.byCycle(shared ? Text.EMPTY : run.label(), name, written, term);
        sheet.put(row, column, sheets.time().whereIs(cell), Look.ASIDE);
        cells.add(cell);
      } else if (term.isNumber() && same < run.index()) {
        Look copy = Look.VALUE.as(look.apply(term).format());
        cells.add(sheet.put(row, column, cells.get(same), copy));
      } else {
        cells.add(sheet.put(row, column, term, look.apply(term)));
      }
    }
    return cells;
  }

  private List<Term> write(
      List<Text> labels, String written, List<Term> terms, Function<Term, Look> look) {
    boolean total = look.apply(Term.ONE).equals(Look.TOTAL);
    int row = start(labels, total ? Look.TOTAL_LABEL : Look.LABEL);
    List<Term> cells = fill(row, Sheets.joined(labels.get(0), labels.get(1)), written, terms, look);
    if (total) {
      sheet.put(row, 2, "", Look.TOTAL_LABEL);
    }
    return cells;
  }

  private int start(List<Text> labels, Look look) {
    if (sheet.rows.isEmpty()) {
      int[] widths = new int[FIRST + runs.size()];
      Arrays.setAll(widths, column -> column < 2 ? 28 : column == 2 ? 38 : 20);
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
    sheet.put(row, 0, labels.get(0), look);
    sheet.put(row, 1, labels.get(1), look);
    return row;
  }
}
