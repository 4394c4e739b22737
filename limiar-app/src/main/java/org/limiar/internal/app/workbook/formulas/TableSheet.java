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
import org.limiar.internal.model.KeyedTable;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The model's tables, one under another, and the formulas that read them. */
final class TableSheet {
  /** As in the engine, a key that rounding left a hair below a row belongs to that row. */
  private static final CellFormula ROUNDING = CellFormula.of(1e-12);

  private final Book book;
  private final Sheet sheet;
  private boolean used;

  /** The first row of each table's first copy, which alone holds its inputs. */
  private final IdentityHashMap<LookupTable, Integer> originals = new IdentityHashMap<>();

  /** The named ranges of a table by one number. */
  private record Columns(
      CellFormula keys, CellFormula values, CellFormula slopes, List<CellFormula> rows) {}

  TableSheet(Book book) {
    this.book = book;
    sheet = book.sheet(Message.of("workbook.tables")).widths(28, 18, 18);
    sheet.title(Message.of("workbook.tables")).note(Message.of("workbook.tables_note"));
  }

  /** The {@code terms} are those of the table's own formulas. */
  TableLookup add(LookupTable table, Text name, List<CellFormula> terms) {
    if (table instanceof KeyedTable keyed) {
      return keyed(keyed, name, terms);
    }
    if (table instanceof FileTable file) {
      TableLookup grid = new DataGrid(book, sheet, file, name);
      used = true;
      return grid;
    }
    throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, table.position(), table.name());
  }

  void finish() {
    if (!used) {
      book.sheets.remove(sheet);
    }
  }

  private TableLookup keyed(KeyedTable table, Text name, List<CellFormula> terms) {
    boolean linear = table.between() == KeyedTable.Between.LINEAR;
    boolean timed = terms.stream().anyMatch(CellFormula::isTimed);
    if (timed && linear) {
      throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, table.position(), table.name());
    }
    List<CellFormula> values = new ArrayList<>(terms);
    Arrays.stream(table.values()).forEach(value -> values.add(CellFormula.of(value)));
    Columns columns = write(table, name, values);
    return (call, formula, scope) -> {
      CellFormula key = scope.term(formula.with(call.arguments().get(0)));
      boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
      CellFormula inside = clamps ? call("MAX", key, call("MIN", columns.keys)) : key;
      if (linear) {
        CellFormula last = nudged(call("MAX", columns.keys), table);
        CellFormula value = interpolated(inside, table, columns);
        return clamps ? value : CellFormula.when(key.is(">", last), call("NA"), value);
      }
      CellFormula sought = nudged(inside, table);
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
    CellFormula sought = table.outside() == KeyedTable.Outside.CLAMP ? key : nudged(key, table);
    CellFormula past = key.minus(call("LOOKUP", sought, columns.keys));
    return call("LOOKUP", sought, columns.keys, columns.values)
        .plus(call("LOOKUP", sought, columns.keys, columns.slopes).times(past));
  }

  private static CellFormula nudged(CellFormula key, KeyedTable table) {
    return nudged(key, table.rowKeys()[0]);
  }

  static CellFormula nudged(CellFormula key, double firstKey) {
    if (key.isNumber() && key.number() == Math.rint(key.number())) {
      return key;
    }
    return firstKey >= 0
        ? key.times(ONE.plus(ROUNDING))
        : key.plus(call("ABS", key).times(ROUNDING));
  }

  private Columns write(KeyedTable table, Text name, List<CellFormula> values) {
    used = true;
    boolean linear = table.between() == KeyedTable.Between.LINEAR;
    boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
    sheet.section(name);
    sheet.note(
        Message.of(
            "workbook.sentences",
            linear ? Message.of("workbook.linear") : Message.of("workbook.step"),
            clamps ? Message.of("workbook.clamp") : Message.of("workbook.no_clamp")));
    sheet.headings(Sheet.labels("key", "value", "slope").subList(0, linear ? 3 : 2));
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

  private void put(int row, int original, int column, CellFormula term) {
    boolean input = term.isNumber() && row == original;
    CellFormula content = term.isNumber() && !input ? sheet.cell(original, column) : term;
    sheet.put(row, column, content, input ? CellFormat.INPUT : CellFormat.VALUE);
  }

  private CellFormula rise(int row, int column) {
    return sheet.cell(row + 1, column).minus(sheet.cell(row, column));
  }

  private CellFormula range(Text name, int first, int count, int column) {
    CellFormula range = book.name(name);
    book.define(range, sheet.cell(first, column).through(sheet.cell(first + count - 1, column)));
    return range;
  }
}
