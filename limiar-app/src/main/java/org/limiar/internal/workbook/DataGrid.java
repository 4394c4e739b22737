package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.data.FileTable;
import org.limiar.internal.data.KeyAxis;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.KeyedTable;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A table from a data file, copied cell by cell, and read with INDEX and MATCH. */
final class DataGrid implements Lookup {
  private static final int MOST_CELLS = 200_000;
  private static final Term SEVEN_DIGITS = Term.of(1_000_000);

  private final FileTable table;
  private final List<Side> sides = new ArrayList<>();
  private final Term values;

  /** One key: its labels in the sheet's order, and the range of the numbers that reach them. */
  private record Side(KeyAxis axis, List<Integer> order, Term starts) {}

  DataGrid(Book book, Sheet sheet, FileTable table, Text name) {
    if (table.values().length > MOST_CELLS) {
      throw new NotLive("X102", table.position(), table.name());
    }
    this.table = table;
    KeyAxis down = table.axes().get(0);
    List<Integer> rows = order(down);
    List<Integer> columns = table.keys() > 1 ? order(table.axes().get(1)) : List.of(0);
    sheet.section(name).note(Message.of("workbook.copied", table.file()));
    List<Text> headings = new ArrayList<>(List.of(Text.EMPTY, Message.of("workbook.key")));
    for (int column : columns) {
      headings.add(
          table.keys() > 1
              ? Text.of(table.axes().get(1).labels().get(column))
              : Message.of("workbook.value"));
    }
    sheet.headings(headings);
    int keyRow = table.keys() > 1 && table.axes().get(1).starts().length > 0 ? sheet.addRow() : 0;
    int first = sheet.addRows(rows.size());
    for (int r = 0; r < rows.size(); r++) {
      sheet.put(first + r, 0, down.labels().get(rows.get(r)), Look.LABEL);
      for (int c = 0; c < columns.size(); c++) {
        double value = table.values()[rows.get(r) * columns.size() + columns.get(c)];
        sheet.put(
            first + r, 2 + c, Double.isNaN(value) ? Term.call("NA") : Term.of(value), Look.INPUT);
      }
    }
    values = book.name(name);
    book.define(
        values,
        sheet.cell(first, 2).through(sheet.cell(first + rows.size() - 1, 1 + columns.size())));
    side(
        book,
        down,
        Message.of("workbook.keys_of", name),
        (i, key) -> sheet.put(first + i, 1, key, Look.VALUE));
    if (table.keys() > 1) {
      side(
          book,
          table.axes().get(1),
          Message.of("workbook.columns_of", name),
          (i, key) -> sheet.put(keyRow, 2 + i, key, Look.VALUE));
    }
  }

  @Override
  public Term at(Expr.Call call, Formula formula, Place place) {
    return value(call, formula, place, List.of(values));
  }

  /** Adds the next key's position to the arguments of INDEX. */
  private Term value(Expr.Call call, Formula formula, Place place, List<Term> index) {
    int k = index.size() - 1;
    if (k == sides.size()) {
      return Term.call("INDEX", index);
    }
    Function<Term, Term> at =
        position ->
            value(
                call, formula, place, Stream.concat(index.stream(), Stream.of(position)).toList());
    Side side = sides.get(k);
    Expr argument = call.arguments().get(k);
    if (argument instanceof Expr.Label label) {
      double key = table.keyOf(k, label.text(), formula.positionOf(label));
      int found = side.axis.indexOf(key, table.between(), table.outside());
      return at.apply(Term.of(side.order.indexOf(found) + 1));
    }
    Term key = place.term(formula.with(argument));
    boolean linear =
        table.between() == KeyedTable.Between.LINEAR && side.axis.kind() == KeyAxis.Kind.SCALE;
    return linear ? interpolated(side, key, at) : at.apply(position(side, key));
  }

  private Term position(Side side, Term key) {
    return switch (side.axis.kind()) {
      case SCALE -> Term.call("MATCH", sought(side, key), side.starts, Term.ONE);
      case AGE -> band(side, sought(side, key));
      case EXACT -> Term.call("MATCH", key, side.starts, Term.ZERO);
      case MUNICIPALITY -> {
        Term six =
            Term.when(key.is(">=", SEVEN_DIGITS), Term.call("INT", key.over(Term.of(10))), key);
        yield Term.call("MATCH", six, side.starts, Term.ZERO);
      }
      case NONE -> Term.call("NA");
    };
  }

  /** An age between two bands, or past the last, is an error. */
  private Term band(Side side, Term age) {
    double[] starts = side.axis.starts();
    Term position = Term.call("MATCH", age, side.starts, Term.ONE);
    for (int i = 0; i < starts.length; i++) {
      double end = side.axis.ends()[i];
      Term past = age.is(">=", Term.of(Math.min(end, Double.MAX_VALUE)));
      if (i + 1 < starts.length && end < starts[i + 1]) {
        Term between = Term.call("AND", past, age.is("<", Term.of(starts[i + 1])));
        position = Term.when(between, Term.call("NA"), position);
      } else if (i + 1 == starts.length && Double.isFinite(end) && !clamps()) {
        position = Term.when(past, Term.call("NA"), position);
      }
    }
    return position;
  }

  private Term interpolated(Side side, Term key, Function<Term, Term> at) {
    Term low = position(side, key);
    Term high = low.plus(Term.ONE);
    Term from = Term.call("INDEX", side.starts, low);
    Term share = key.minus(from).over(Term.call("INDEX", side.starts, high).minus(from));
    Term last = Term.call("MAX", side.starts);
    Term onRow = Term.call("OR", key.is("<=", from), from.is("=", last));
    Term base = at.apply(low);
    Term value = Term.when(onRow, base, base.plus(share.times(at.apply(high).minus(base))));
    Term beyond = key.is(">", TableSheet.nudged(last, side.axis.starts()[0]));
    return clamps() ? value : Term.when(beyond, Term.call("NA"), value);
  }

  private Term sought(Side side, Term key) {
    Term inside = clamps() ? Term.call("MAX", key, Term.call("MIN", side.starts)) : key;
    return TableSheet.nudged(inside, side.axis.starts()[0]);
  }

  private boolean clamps() {
    return table.outside() == KeyedTable.Outside.CLAMP;
  }

  private void side(Book book, KeyAxis axis, Text name, BiFunction<Integer, Term, Term> put) {
    List<Term> cells = new ArrayList<>();
    Arrays.stream(axis.starts()).forEach(key -> cells.add(put.apply(cells.size(), Term.of(key))));
    Term starts = cells.isEmpty() ? Term.ZERO : book.name(name);
    if (!cells.isEmpty()) {
      book.define(starts, cells.get(0).through(cells.get(cells.size() - 1)));
    }
    sides.add(new Side(axis, order(axis), starts));
  }

  /** Labels that numbers reach come first, in rising order, as MATCH needs them. */
  private static List<Integer> order(KeyAxis axis) {
    return IntStream.concat(Arrays.stream(axis.indices()), IntStream.range(0, axis.labels().size()))
        .distinct()
        .boxed()
        .toList();
  }
}
