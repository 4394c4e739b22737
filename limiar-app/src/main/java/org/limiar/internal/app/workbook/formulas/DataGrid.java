package org.limiar.internal.app.workbook.formulas;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.ZERO;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.NotLiveException;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.data.lookup.FileTable;
import org.limiar.internal.data.lookup.KeyAxis;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.KeyedTable;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A table from a data file, copied cell by cell, and read with INDEX and MATCH. */
final class DataGrid implements TableLookup {
  private static final int MOST_CELLS = 200_000;
  private static final CellFormula SEVEN_DIGITS = CellFormula.of(1_000_000);

  private final FileTable table;
  private final List<AxisCells> axes = new ArrayList<>();
  private final CellFormula values;

  /** One key: its labels in the sheet's order, and the range of the numbers that reach them. */
  private record AxisCells(KeyAxis axis, List<Integer> order, CellFormula starts) {}

  DataGrid(Book book, Sheet sheet, FileTable table, Text name) {
    if (table.values().length > MOST_CELLS) {
      throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, table.position(), table.name());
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
      sheet.put(first + r, 0, down.labels().get(rows.get(r)), CellFormat.LABEL);
      for (int c = 0; c < columns.size(); c++) {
        double value = table.values()[rows.get(r) * columns.size() + columns.get(c)];
        sheet.put(
            first + r,
            2 + c,
            Double.isNaN(value) ? call("NA") : CellFormula.of(value),
            CellFormat.INPUT);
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
        (i, key) -> sheet.put(first + i, 1, key, CellFormat.VALUE));
    if (table.keys() > 1) {
      side(
          book,
          table.axes().get(1),
          Message.of("workbook.columns_of", name),
          (i, key) -> sheet.put(keyRow, 2 + i, key, CellFormat.VALUE));
    }
  }

  @Override
  public CellFormula at(Expr.Call call, Formula formula, NameScope scope) {
    return value(call, formula, scope, List.of(values));
  }

  /** Adds the next key's position to the arguments of INDEX. */
  private CellFormula value(
      Expr.Call call, Formula formula, NameScope scope, List<CellFormula> index) {
    int k = index.size() - 1;
    if (k == axes.size()) {
      return call("INDEX", index);
    }
    Function<CellFormula, CellFormula> at =
        position ->
            value(
                call, formula, scope, Stream.concat(index.stream(), Stream.of(position)).toList());
    AxisCells side = axes.get(k);
    Expr argument = call.arguments().get(k);
    if (argument instanceof Expr.Label label) {
      double key = table.keyOf(k, label.text(), formula.positionOf(label));
      int found = side.axis.indexOf(key, table.between(), table.outside());
      return at.apply(CellFormula.of(side.order.indexOf(found) + 1));
    }
    CellFormula key = scope.term(formula.with(argument));
    boolean linear =
        table.between() == KeyedTable.Between.LINEAR && side.axis.kind() == KeyAxis.KeyType.SCALE;
    return linear ? interpolated(side, key, at) : at.apply(position(side, key));
  }

  private CellFormula position(AxisCells side, CellFormula key) {
    return switch (side.axis.kind()) {
      case SCALE -> call("MATCH", sought(side, key), side.starts, ONE);
      case AGE -> band(side, sought(side, key));
      case EXACT -> call("MATCH", key, side.starts, ZERO);
      case MUNICIPALITY -> {
        CellFormula six =
            CellFormula.when(
                key.is(">=", SEVEN_DIGITS), call("INT", key.over(CellFormula.of(10))), key);
        yield call("MATCH", six, side.starts, ZERO);
      }
      case NONE -> call("NA");
    };
  }

  /** An age between two bands, or past the last, is an error. */
  private CellFormula band(AxisCells side, CellFormula age) {
    double[] starts = side.axis.starts();
    CellFormula position = call("MATCH", age, side.starts, ONE);
    for (int i = 0; i < starts.length; i++) {
      double end = side.axis.ends()[i];
      CellFormula past = age.is(">=", CellFormula.of(Math.min(end, Double.MAX_VALUE)));
      if (i + 1 < starts.length && end < starts[i + 1]) {
        CellFormula between = call("AND", past, age.is("<", CellFormula.of(starts[i + 1])));
        position = CellFormula.when(between, call("NA"), position);
      } else if (i + 1 == starts.length && Double.isFinite(end) && !clamps()) {
        position = CellFormula.when(past, call("NA"), position);
      }
    }
    return position;
  }

  private CellFormula interpolated(
      AxisCells side, CellFormula key, Function<CellFormula, CellFormula> at) {
    CellFormula low = position(side, key);
    CellFormula high = low.plus(ONE);
    CellFormula from = call("INDEX", side.starts, low);
    CellFormula share = key.minus(from).over(call("INDEX", side.starts, high).minus(from));
    CellFormula last = call("MAX", side.starts);
    CellFormula onRow = call("OR", key.is("<=", from), from.is("=", last));
    CellFormula base = at.apply(low);
    CellFormula value =
        CellFormula.when(onRow, base, base.plus(share.times(at.apply(high).minus(base))));
    CellFormula beyond = key.is(">", TableSheet.nudged(last, side.axis.starts()[0]));
    return clamps() ? value : CellFormula.when(beyond, call("NA"), value);
  }

  private CellFormula sought(AxisCells side, CellFormula key) {
    CellFormula inside = clamps() ? call("MAX", key, call("MIN", side.starts)) : key;
    return TableSheet.nudged(inside, side.axis.starts()[0]);
  }

  private boolean clamps() {
    return table.outside() == KeyedTable.Outside.CLAMP;
  }

  private void side(
      Book book, KeyAxis axis, Text name, BiFunction<Integer, CellFormula, CellFormula> put) {
    List<CellFormula> cells = new ArrayList<>();
    Arrays.stream(axis.starts())
        .forEach(key -> cells.add(put.apply(cells.size(), CellFormula.of(key))));
    CellFormula starts = cells.isEmpty() ? ZERO : book.name(name);
    if (!cells.isEmpty()) {
      book.define(starts, cells.get(0).through(cells.get(cells.size() - 1)));
    }
    axes.add(new AxisCells(axis, order(axis), starts));
  }

  /** Labels that numbers reach come first, in rising order, as MATCH needs them. */
  private static List<Integer> order(KeyAxis axis) {
    return IntStream.concat(Arrays.stream(axis.indices()), IntStream.range(0, axis.labels().size()))
        .distinct()
        .boxed()
        .toList();
  }
}
