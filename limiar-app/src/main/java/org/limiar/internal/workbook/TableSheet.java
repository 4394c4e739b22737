package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.limiar.internal.data.FileTable;
import org.limiar.internal.model.KeyedTable;
import org.limiar.internal.model.Table;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The model's tables, one under another, and the formulas that read them. */
final class TableSheet {
  /** As in the engine, a key that rounding left a hair below a row belongs to that row. */
  private static final Term ROUNDING = Term.of(1e-12);

  private final Book book;
  private final Sheet sheet;
  private boolean used;

  /** The first row of each table's first copy, which alone holds its inputs. */
  private final IdentityHashMap<Table, Integer> originals = new IdentityHashMap<>();

  /** The named ranges of a table by one number. */
  private record Columns(Term keys, Term values, Term slopes, List<Term> rows) {}

  TableSheet(Book book) {
    this.book = book;
    sheet = book.sheet(Message.of("workbook.tables")).widths(28, 18, 18);
    sheet.title(Message.of("workbook.tables")).note(Message.of("workbook.tables_note"));
  }

  /** The {@code terms} are those of the table's own formulas. */
  Lookup add(Table table, Text name, List<Term> terms) {
    if (table instanceof KeyedTable keyed) {
      return keyed(keyed, name, terms);
    }
    if (table instanceof FileTable file) {
      Lookup grid = new DataGrid(book, sheet, file, name);
      used = true;
      return grid;
    }
    throw new NotLive("X102", table.position(), table.name());
  }

  void finish() {
    if (!used) {
      book.sheets.remove(sheet);
    }
  }

  private Lookup keyed(KeyedTable table, Text name, List<Term> terms) {
    boolean linear = table.between() == KeyedTable.Between.LINEAR;
    boolean timed = terms.stream().anyMatch(Term::isTimed);
    if (timed && linear) {
      throw new NotLive("X102", table.position(), table.name());
    }
    List<Term> values = new ArrayList<>(terms);
    Arrays.stream(table.values()).forEach(value -> values.add(Term.of(value)));
    Columns columns = write(table, name, values);
    return (call, formula, place) -> {
      Term key = place.term(formula.with(call.arguments().get(0)));
      boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
      Term inside = clamps ? Term.call("MAX", key, Term.call("MIN", columns.keys)) : key;
      if (linear) {
        Term last = nudged(Term.call("MAX", columns.keys), table);
        Term value = interpolated(inside, table, columns);
        return clamps ? value : Term.when(key.is(">", last), Term.call("NA"), value);
      }
      Term sought = nudged(inside, table);
      if (timed) {
        List<Term> choices = new ArrayList<>(columns.rows);
        choices.add(0, Term.call("MATCH", sought, columns.keys, Term.ONE));
        return Term.call("CHOOSE", choices);
      }
      return Term.call("LOOKUP", sought, columns.keys, columns.values);
    };
  }

  private static Term interpolated(Term key, KeyedTable table, Columns columns) {
    // A line has no jumps, so rounding matters only at the first row, and only if that is an edge.
    Term sought = table.outside() == KeyedTable.Outside.CLAMP ? key : nudged(key, table);
    Term past = key.minus(Term.call("LOOKUP", sought, columns.keys));
    return Term.call("LOOKUP", sought, columns.keys, columns.values)
        .plus(Term.call("LOOKUP", sought, columns.keys, columns.slopes).times(past));
  }

  private static Term nudged(Term key, KeyedTable table) {
    return nudged(key, table.rowKeys()[0]);
  }

  static Term nudged(Term key, double firstKey) {
    if (key.isNumber() && key.number() == Math.rint(key.number())) {
      return key;
    }
    return firstKey >= 0
        ? key.times(Term.ONE.plus(ROUNDING))
        : key.plus(Term.call("ABS", key).times(ROUNDING));
  }

  private Columns write(KeyedTable table, Text name, List<Term> values) {
    used = true;
    boolean linear = table.between() == KeyedTable.Between.LINEAR;
    boolean clamps = table.outside() == KeyedTable.Outside.CLAMP;
    sheet.section(name);
    sheet.note(
        Message.of(
            "workbook.sentences",
            linear ? Message.of("workbook.linear") : Message.of("workbook.step"),
            clamps ? Message.of("workbook.clamp") : Message.of("workbook.no_clamp")));
    List<Text> headings =
        List.of(
            Message.of("workbook.key"), Message.of("workbook.value"), Message.of("workbook.slope"));
    sheet.headings(headings.subList(0, linear ? 3 : 2));
    int count = values.size();
    int first = sheet.addRows(count);
    int original = originals.computeIfAbsent(table, key -> first);
    List<Term> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int row = first + i;
      Term value = values.get(i);
      put(row, original + i, 0, Term.of(table.rowKeys()[i]));
      rows.add(value.isTimed() ? value : sheet.cell(row, 1));
      if (value.isTimed()) {
        sheet.put(row, 1, table.formulas().get(i).text(), Look.ASIDE);
      } else {
        put(row, original + i, 1, value);
      }
      if (linear) {
        sheet.put(row, 2, i + 1 < count ? rise(row, 1).over(rise(row, 0)) : Term.ZERO, Look.VALUE);
      }
    }
    return new Columns(
        range(Message.of("workbook.keys_of", name), first, count, 0),
        range(name, first, count, 1),
        linear ? range(Message.of("workbook.slopes_of", name), first, count, 2) : Term.ZERO,
        rows);
  }

  private void put(int row, int original, int column, Term term) {
    boolean input = term.isNumber() && row == original;
    Term content = term.isNumber() && !input ? sheet.cell(original, column) : term;
    sheet.put(row, column, content, input ? Look.INPUT : Look.VALUE);
  }

  private Term rise(int row, int column) {
    return sheet.cell(row + 1, column).minus(sheet.cell(row, column));
  }

  private Term range(Text name, int first, int count, int column) {
    Term range = book.name(name);
    book.define(range, sheet.cell(first, column).through(sheet.cell(first + count - 1, column)));
    return range;
  }
}
