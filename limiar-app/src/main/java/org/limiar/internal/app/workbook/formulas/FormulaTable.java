package org.limiar.internal.app.workbook.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A table with a line for each of the structure's formulas, and a column for each run. */
public final class FormulaTable {
  /** For a run to which a line does not apply. */
  public static final CellFormula ABSENT = CellFormula.quoted("");

  private static final int WRITTEN = 2;
  private static final int FIRST = 3;

  private final SharedSheets sheets;
  final Sheet sheet;
  private final List<StrategyColumn> runs;
  private final Text title;
  private final Text note;

  /** The one input cell of each plain number, which other runs and stays refer to. */
  private final IdentityHashMap<Formula, CellFormula> inputs = new IdentityHashMap<>();

  private List<Text> heading = List.of();

  /** A row that has its labels. */
  public record Line(int row, Text name, String written) {}

  FormulaTable(SharedSheets sheets, Text title, Text note) {
    this.sheets = sheets;
    sheet = sheets.book.sheet(title);
    runs = sheets.runs;
    this.title = title;
    this.note = note;
  }

  /**
   * Starts a part, which shows only if it gets a line. The {@link Sheet#labels keys} are those of
   * its title and of its one or two columns of labels.
   */
  public void part(String... keys) {
    heading = Sheet.labels(keys);
  }

  /** A line of the model's; gives its cell for each run. */
  public List<CellFormula> line(
      Text first, Text second, Formula formula, Function<StrategyColumn, CellFormula> termOf) {
    if (!formula.names().isEmpty()) {
      return fill(start(first, second, formula.text(), CellFormat.LABEL), termOf, CellFormat.VALUE);
    }
    int row = start(first, second, "", CellFormat.LABEL).row;
    List<CellFormula> cells = new ArrayList<>();
    for (StrategyColumn run : runs) {
      CellFormula term = termOf.apply(run);
      CellFormat format = InputSheet.format(formula, term);
      CellFormula input = inputs.get(formula);
      if (input == null && !term.equals(ABSENT)) {
        cells.add(put(row, run, term, format));
        inputs.put(formula, cells.get(run.index()));
      } else {
        CellFormula copy = input == null || term.equals(ABSENT) ? ABSENT : input;
        cells.add(put(row, run, copy, CellFormat.VALUE.as(format.pattern())));
      }
    }
    return cells;
  }

  /** A line that the workbook works out from others. */
  public List<CellFormula> derived(
      Text first, Text second, Function<StrategyColumn, CellFormula> termOf) {
    return fill(start(first, second, "", CellFormat.LABEL), termOf, CellFormat.VALUE);
  }

  public List<CellFormula> total(
      Text first, Text second, Function<StrategyColumn, CellFormula> termOf) {
    return fill(start(first, second, "", CellFormat.TOTAL_LABEL), termOf, CellFormat.TOTAL);
  }

  /** Takes the row of a line that needs those after it, for {@link #fill}. */
  public Line reserve(Text first, Text second, String written) {
    return start(first, second, written, CellFormat.LABEL);
  }

  /** What changes with time gets a column elsewhere, and a pointer to it here. */
  public List<CellFormula> fill(
      Line line, Function<StrategyColumn, CellFormula> termOf, CellFormat format) {
    List<CellFormula> terms = runs.stream().map(termOf).toList();
    boolean shared = terms.stream().distinct().count() == 1;
    Map<CellFormula, CellFormula> columns = new HashMap<>();
    List<CellFormula> cells = new ArrayList<>();
    for (StrategyColumn run : runs) {
      CellFormula term = terms.get(run.index());
      if (term.isTimed()) {
        Text group = shared ? Text.EMPTY : run.label();
        CellFormula column = columns.computeIfAbsent(term, key -> column(group, line, term));
        sheet.put(line.row, FIRST + run.index(), sheets.time().whereIs(column), CellFormat.ASIDE);
        cells.add(column);
      } else {
        cells.add(put(line.row, run, term, format));
      }
    }
    return cells;
  }

  private CellFormula column(Text group, Line line, CellFormula term) {
    boolean hasOne = term.isReference() && !sheets.clock().containsValue(term);
    return hasOne ? term : sheets.time().add(group, line.name, line.written, term);
  }

  private CellFormula put(int row, StrategyColumn run, CellFormula term, CellFormat format) {
    if (term.equals(ABSENT)) {
      sheet.put(row, FIRST + run.index(), "", format);
      return CellFormula.ZERO;
    }
    return sheet.put(row, FIRST + run.index(), term, format);
  }

  private Line start(Text first, Text second, String written, CellFormat format) {
    if (sheet.rows.isEmpty()) {
      int[] widths = new int[FIRST + runs.size()];
      Arrays.setAll(widths, column -> column < WRITTEN ? 28 : column == WRITTEN ? 38 : 21);
      sheet.widths(widths).title(title).note(note);
    }
    if (!heading.isEmpty()) {
      Text other = heading.size() > 2 ? heading.get(2) : Text.EMPTY;
      List<Text> headings =
          new ArrayList<>(List.of(heading.get(1), other, Message.of("workbook.written")));
      runs.forEach(run -> headings.add(run.label()));
      sheet.section(heading.get(0)).headings(headings);
      heading = List.of();
    }
    int row = sheet.addRow();
    sheet.put(row, 0, first, format);
    sheet.put(row, 1, second, format);
    sheet.put(row, WRITTEN, written, format.equals(CellFormat.LABEL) ? CellFormat.ASIDE : format);
    return new Line(row, SharedSheets.joined(first, second), written);
  }
}
