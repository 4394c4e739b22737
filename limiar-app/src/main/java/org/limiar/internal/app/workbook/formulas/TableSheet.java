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
import org.limiar.internal.formula.Expr;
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
    /** The value of {@code call}, a piece of {@code formula}. */
    CellFormula at(Expr.Call call, Formula formula, NameScope scope);
  }

  /** The named ranges of a table by one number. */
  private record Columns(
      CellFormula keys, CellFormula values, CellFormula slopes, List<CellFormula> rows) {}

  TableSheet(Book book) {
    this.book = book;
    sheet = book.sheet(Message.of("workbook.tables")).widths(28, 18, 18);
    sheet.title(Message.of("workbook.tables")).note(Message.of("workbook.tables_note"));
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

  void finish() {
    // The title and the note take two rows.
    if (sheet.rows.size() == 2) {
      book.sheets.remove(sheet);
    }
  }

  private Lookup keyed(KeyedTable table, Text name, List<CellFormula> formulas) {
    boolean linear = table.between() == KeyedTable.Between.LINEAR;
    boolean timed = formulas.stream().anyMatch(CellFormula::isTimed);
    if (timed && linear) {
      throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, table.position(), table.name());
    }
    List<CellFormula> values = new ArrayList<>(formulas);
    Arrays.stream(table.values()).forEach(value -> values.add(CellFormula.of(value)));
    Columns columns = write(table, name, values);
    return (call, formula, scope) -> {
      CellFormula key = scope.translate(formula.with(call.arguments().get(0)));
      boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
      CellFormula inside = clamps ? call("MAX", key, call("MIN", columns.keys)) : key;
      if (linear) {
        CellFormula last = nudged(call("MAX", columns.keys), table.rowKeys()[0]);
        CellFormula value = interpolated(inside, table, columns);
        return clamps ? value : CellFormula.when(key.is(">", last), call("NA"), value);
      }
      CellFormula sought = nudged(inside, table.rowKeys()[0]);
      if (timed) {
        List<CellFormula> choices = new ArrayList<>(columns.rows);
        choices.add(0, call("MATCH", sought, columns.keys, ONE));
        return call("CHOOSE", choices);
      }
      return call("LOOKUP", sought, columns.keys, columns.values);
    };
  }

  private static CellFormula interpolated(CellFormula key, KeyedTable table, Columns columns) {
    // A line has no jumps, so rounding matters only at the first row, and only if that is an edge.
    boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
    CellFormula sought = clamps ? key : nudged(key, table.rowKeys()[0]);
    CellFormula past = key.minus(call("LOOKUP", sought, columns.keys));
    return call("LOOKUP", sought, columns.keys, columns.values)
        .plus(call("LOOKUP", sought, columns.keys, columns.slopes).times(past));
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

  private Columns write(KeyedTable table, Text name, List<CellFormula> values) {

    boolean linear = table.between() == KeyedTable.Between.LINEAR;
    boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
    Text between = Message.of(linear ? "workbook.linear" : "workbook.step");
    Text outside = Message.of(clamps ? "workbook.clamp" : "workbook.no_clamp");
    sheet.section(name).note(Message.of("workbook.sentences", between, outside));
    sheet.headings("key", "value");
    if (linear) {
      sheet.heading(Message.of("workbook.slope"));
    }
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
    return new Columns(
        range(Message.of("workbook.keys_of", name), first, count, 0),
        range(name, first, count, 1),
        linear ? range(Message.of("workbook.slopes_of", name), first, count, 2) : ZERO,
        rows);
  }

  private void put(int row, int original, int column, CellFormula value) {
    boolean input = value.isNumber() && row == original;
    CellFormula content = value.isNumber() && !input ? sheet.cell(original, column) : value;
    sheet.put(row, column, content, input ? CellFormat.INPUT : CellFormat.VALUE);
  }

  private CellFormula rise(int row, int column) {
    return sheet.cell(row + 1, column).minus(sheet.cell(row, column));
  }

  private CellFormula range(Text name, int first, int count, int column) {
    return book.define(book.name(name), sheet.range(first, count, column));
  }
}
