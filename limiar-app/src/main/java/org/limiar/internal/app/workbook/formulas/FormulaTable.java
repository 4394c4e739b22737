package org.limiar.internal.app.workbook.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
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

  /** The one input cell of each plain number, which other runs and stays refer to. */
  private final IdentityHashMap<Formula, CellFormula> inputs = new IdentityHashMap<>();

  /** The keys of a part that has no line yet. */
  private List<String> part = List.of();

  /** What a line holds in the column of each run. */
  public interface Content {
    CellFormula of(StrategyColumn run);
  }

  /** A row that has its labels. */
  public record Line(int row, Text name, String written) {}

  FormulaTable(SharedSheets sheets, String key) {
    this.sheets = sheets;
    sheet = sheets.book.titledSheet(key, 28, 28, 38);
    runs = sheets.runs;
  }

  /**
   * Starts a part, which shows only if it gets a line. The {@link Sheet#headings keys} are those of
   * its title and of its one or two columns of labels.
   */
  public void part(String... keys) {
    part = List.of(keys);
  }

  /** Adds a line for one of the model's formulas, and gives its cell for each run. */
  public List<CellFormula> line(Text first, Text second, Formula formula, Content source) {
    if (!formula.names().isEmpty()) {
      return fill(reserve(first, second, formula.text()), source, CellFormat.VALUE);
    }
    int row = reserve(first, second, "").row;
    List<CellFormula> cells = new ArrayList<>();
    for (StrategyColumn run : runs) {
      CellFormula content = source.of(run);
      CellFormat format = InputSheet.format(formula, content);
      CellFormula input = inputs.get(formula);
      if (input == null && !content.equals(ABSENT)) {
        cells.add(put(row, run, content, format));
        inputs.put(formula, cells.get(run.index()));
      } else {
        CellFormula copy = input == null || content.equals(ABSENT) ? ABSENT : input;
        cells.add(put(row, run, copy, format.asValue()));
      }
    }
    return cells;
  }

  /** A line that the workbook works out from others. */
  public List<CellFormula> derived(Text first, Text second, Content source) {
    return fill(reserve(first, second, ""), source, CellFormat.VALUE);
  }

  public List<CellFormula> total(Text first, Text second, Content source) {
    return fill(start(first, second, "", CellFormat.TOTAL_LABEL), source, CellFormat.TOTAL);
  }

  /** Takes the row of a line that needs those after it, for {@link #fill}. */
  public Line reserve(Text first, Text second, String written) {
    return start(first, second, written, CellFormat.LABEL);
  }

  /** What changes with time gets a column elsewhere, and a pointer to it here. */
  public List<CellFormula> fill(Line line, Content source, CellFormat format) {
    List<CellFormula> contents = runs.stream().map(source::of).toList();
    boolean shared = contents.stream().distinct().count() == 1;
    Map<CellFormula, CellFormula> columns = new HashMap<>();
    List<CellFormula> cells = new ArrayList<>();
    for (StrategyColumn run : runs) {
      CellFormula content = contents.get(run.index());
      if (content.isTimed()) {
        Text group = shared ? Text.EMPTY : run.label();
        CellFormula column = columns.computeIfAbsent(content, key -> column(group, line, content));
        sheet.put(line.row, FIRST + run.index(), sheets.time().whereIs(column), CellFormat.ASIDE);
        cells.add(column);
      } else {
        cells.add(put(line.row, run, content, format));
      }
    }
    return cells;
  }

  private CellFormula column(Text group, Line line, CellFormula content) {
    boolean hasOne = content.isReference() && !sheets.timeNames().containsValue(content);
    return hasOne ? content : sheets.time().add(group, line.name, line.written, content);
  }

  private CellFormula put(int row, StrategyColumn run, CellFormula content, CellFormat format) {
    if (content.equals(ABSENT)) {
      sheet.put(row, FIRST + run.index(), "", format);
      return CellFormula.ZERO;
    }
    return sheet.put(row, FIRST + run.index(), content, format);
  }

  private Line start(Text first, Text second, String written, CellFormat format) {
    if (!part.isEmpty()) {
      int[] widths = new int[FIRST + runs.size()];
      Arrays.setAll(widths, column -> column < FIRST ? sheet.width(column) : 21);
      sheet.widths(widths).section(Message.of("workbook." + part.get(0))).headings(part.get(1));
      sheet.heading(part.size() > 2 ? Message.of("workbook." + part.get(2)) : Text.EMPTY);
      sheet.heading(Message.of("workbook.written"));
      runs.forEach(run -> sheet.heading(run.label()));
      part = List.of();
    }
    int row = sheet.addRow();
    sheet.put(row, 0, first, format);
    sheet.put(row, 1, second, format);
    sheet.put(row, WRITTEN, written, format.equals(CellFormat.LABEL) ? CellFormat.ASIDE : format);
    return new Line(row, SharedSheets.joined(first, second), written);
  }
}
