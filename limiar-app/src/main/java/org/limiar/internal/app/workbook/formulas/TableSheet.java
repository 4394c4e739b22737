package org.limiar.internal.app.workbook.formulas;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.ZERO;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.NotLiveException;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.data.lookup.FileTable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.KeyedTable;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The model's tables, one under another, and the formulas that read them. */
final class TableSheet {
  /** As in the engine, a key that rounding left just below a row belongs to that row. */
  private static final CellFormula ROUNDING = CellFormula.of(1e-12);

  private final Book book;
  private final Sheet sheet;

  /** The first row of each table's first copy, which alone holds its inputs. */
  private final IdentityHashMap<LookupTable, Integer> originals = new IdentityHashMap<>();

  /** How formulas read one of the model's tables. */
  interface Lookup {
    CellFormula at(List<Formula> keys, NameScope scope);
  }

  TableSheet(Book book) {
    this.book = book;
    sheet = book.titledSheet("tables", 28, 18, 18);
  }

  /** The {@code formulas} are the table's own, translated. */
  Lookup add(LookupTable table, Text name, List<CellFormula> formulas) {
    if (table instanceof KeyedTable keyed) {
      return keyed(keyed, name, formulas);
    }
    if (table instanceof FileTable file) {
      return new DataGrid(book, sheet, file, name);
    }
    throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, table.position(), table.name());
  }

  private Lookup keyed(KeyedTable table, Text name, List<CellFormula> formulas) {
    boolean linear = table.between() == KeyedTable.Between.LINEAR;
    boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
    boolean timed = formulas.stream().anyMatch(CellFormula::isTimed);
    if (timed && linear) {
      throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, table.position(), table.name());
    }
    Text between = Message.of(linear ? "workbook.linear" : "workbook.step");
    Text outside = Message.of(clamps ? "workbook.clamp" : "workbook.no_clamp");
    sheet.section(name).note(Message.of("workbook.sentences", between, outside));
    sheet.headings("key", "value");
    if (linear) {
      sheet.heading(Message.of("workbook.slope"));
    }
    List<CellFormula> rows = write(table, formulas, linear);
    CellFormula keys = nameColumn(Message.of("workbook.keys_of", name), rows.size(), 0);
    CellFormula values = nameColumn(name, rows.size(), 1);
    CellFormula slopes =
        linear ? nameColumn(Message.of("workbook.slopes_of", name), rows.size(), 2) : ZERO;
    double firstKey = table.rowKeys()[0];
    return (arguments, scope) -> {
      CellFormula key = scope.translate(arguments.get(0));
      CellFormula inside = clamps ? call("MAX", key, call("MIN", keys)) : key;
      // A line has no jumps, so rounding matters only at its first row, if that is an edge.
      CellFormula sought = linear && clamps ? inside : nudged(inside, firstKey);
      if (timed) {
        List<CellFormula> choices = new ArrayList<>(rows);
        choices.add(0, call("MATCH", sought, keys, ONE));
        return call("CHOOSE", choices);
      }
      CellFormula step = call("LOOKUP", sought, keys, values);
      if (!linear) {
        return step;
      }
      CellFormula past = inside.minus(call("LOOKUP", sought, keys));
      CellFormula value = step.plus(call("LOOKUP", sought, keys, slopes).times(past));
      CellFormula beyond = key.is(">", nudged(call("MAX", keys), firstKey));
      return clamps ? value : CellFormula.when(beyond, call("NA"), value);
    };
  }

  /** The key, raised by the margin for rounding error. */
  static CellFormula nudged(CellFormula key, double firstKey) {
    if (key.isNumber() && key.number() == Math.rint(key.number())) {
      return key;
    }
    return firstKey >= 0
        ? key.times(ONE.plus(ROUNDING))
        : key.plus(call("ABS", key).times(ROUNDING));
  }

  /** Writes a table's rows, and gives the value of each. */
  private List<CellFormula> write(KeyedTable table, List<CellFormula> formulas, boolean linear) {
    List<CellFormula> values = new ArrayList<>(formulas);
    Arrays.stream(table.values()).forEach(value -> values.add(CellFormula.of(value)));
    int count = values.size();
    int first = sheet.addRows(count);
    int original = originals.computeIfAbsent(table, key -> first);
    List<CellFormula> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int row = first + i;
      CellFormula value = values.get(i);
      put(row, original + i, 0, CellFormula.of(table.rowKeys()[i]));
      rows.add(value.isTimed() ? value : sheet.cell(row, 1));
      if (value.isTimed()) {
        sheet.put(row, 1, table.formulas().get(i).text(), CellFormat.ASIDE);
      } else {
        put(row, original + i, 1, value);
      }
      if (linear) {
        sheet.put(row, 2, i + 1 < count ? rise(row, 1).over(rise(row, 0)) : ZERO, CellFormat.VALUE);
      }
    }
    return rows;
  }

  private void put(int row, int original, int column, CellFormula value) {
    boolean input = value.isNumber() && row == original;
    CellFormula content = value.isNumber() && !input ? sheet.cell(original, column) : value;
    sheet.put(row, column, content, input ? CellFormat.INPUT : CellFormat.VALUE);
  }

  private CellFormula rise(int row, int column) {
    return sheet.cell(row + 1, column).minus(sheet.cell(row, column));
  }

  /** Names a column of the rows that were written last. */
  private CellFormula nameColumn(Text name, int count, int column) {
    return book.define(book.name(name), sheet.range(sheet.rows.size() - count, count, column));
  }
}
