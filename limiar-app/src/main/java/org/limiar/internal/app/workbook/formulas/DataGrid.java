package org.limiar.internal.app.workbook.formulas;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.ZERO;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.call;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
final class DataGrid implements TableSheet.Lookup {
  private static final int MOST_CELLS = 200_000;
  private static final CellFormula SEVEN_DIGITS = CellFormula.of(1_000_000);

  private final FileTable table;
  private final List<AxisCells> axes = new ArrayList<>();
  private final CellFormula values;

  /** An axis: its labels in the sheet's order, and the range of the numbers where they start. */
  private record AxisCells(KeyAxis axis, List<Integer> order, CellFormula starts) {}

  DataGrid(Book book, Sheet sheet, FileTable table, Text name) {
    if (table.values().length > MOST_CELLS) {
      throw new NotLiveException(WorkbookCodes.NO_SUCH_FUNCTION, table.position(), table.name());
    }
    this.table = table;
    KeyAxis down = table.axes().get(0);
    KeyAxis across = table.keys() > 1 ? table.axes().get(1) : null;
    List<Integer> rows = order(down);
    List<Integer> columns = across == null ? List.of(0) : order(across);
    boolean copied = table.description().equals(Text.EMPTY);
    sheet
        .section(name)
        .note(copied ? Message.of("workbook.copied", table.file()) : table.description());
    sheet.headings().heading(Text.EMPTY).heading(Message.of("workbook.key"));
    for (int column : columns) {
      sheet.heading(
          across == null ? Message.of("workbook.value") : Text.of(across.labels().get(column)));
    }
    int keyRow = across != null && across.starts().length > 0 ? sheet.addRow() : 0;
    int first = sheet.addRows(rows.size());
    for (int r = 0; r < rows.size(); r++) {
      sheet.put(first + r, 0, down.labels().get(rows.get(r)), CellFormat.LABEL);
      for (int c = 0; c < columns.size(); c++) {
        double value = table.values()[rows.get(r) * columns.size() + columns.get(c)];
        CellFormula content = Double.isNaN(value) ? call("NA") : CellFormula.of(value);
        sheet.put(first + r, 2 + c, content, CellFormat.INPUT);
      }
    }
    CellFormula last = sheet.cell(first + rows.size() - 1, 1 + columns.size());
    values = book.define(book.name(name), sheet.cell(first, 2).through(last));
    addAxis(book, sheet, Message.of("workbook.keys_of", name), first, 1);
    if (across != null) {
      addAxis(book, sheet, Message.of("workbook.columns_of", name), keyRow, 2);
    }
  }

  @Override
  public CellFormula at(List<Formula> arguments, NameScope scope) {
    return value(arguments, scope, List.of(values));
  }

  /** Adds the next key's position to the arguments of INDEX. */
  private CellFormula value(List<Formula> arguments, NameScope scope, List<CellFormula> index) {
    int k = index.size() - 1;
    if (k == axes.size()) {
      return call("INDEX", index);
    }
    Function<CellFormula, CellFormula> at =
        position ->
            value(arguments, scope, Stream.concat(index.stream(), Stream.of(position)).toList());
    AxisCells keys = axes.get(k);
    Formula argument = arguments.get(k);
    if (argument.expr() instanceof Expr.Label label) {
      double key = table.keyOf(k, label.text(), argument.positionOf(label));
      int found = keys.axis.indexOf(key, table.between(), table.outside());
      return at.apply(CellFormula.of(keys.order.indexOf(found) + 1));
    }
    CellFormula key = scope.translate(argument);
    boolean linear =
        table.between() == KeyedTable.Between.LINEAR && keys.axis.kind() == KeyAxis.KeyType.SCALE;
    return linear ? interpolated(keys, key, at) : at.apply(position(keys, key));
  }

  private CellFormula position(AxisCells keys, CellFormula key) {
    return switch (keys.axis.kind()) {
      case SCALE -> call("MATCH", sought(keys, key), keys.starts, ONE);
      case AGE -> band(keys, sought(keys, key));
      case EXACT -> call("MATCH", key, keys.starts, ZERO);
      case MUNICIPALITY -> {
        // The seventh digit of a code is a check digit.
        CellFormula six =
            when(key.is(">=", SEVEN_DIGITS), call("INT", key.over(CellFormula.of(10))), key);
        yield call("MATCH", six, keys.starts, ZERO);
      }
      case NONE -> call("NA");
    };
  }

  /** An age between two bands, or past the last, is an error. */
  private CellFormula band(AxisCells keys, CellFormula age) {
    double[] starts = keys.axis.starts();
    CellFormula position = call("MATCH", age, keys.starts, ONE);
    for (int i = 0; i < starts.length; i++) {
      double end = keys.axis.ends()[i];
      CellFormula past = age.is(">=", CellFormula.of(Math.min(end, Double.MAX_VALUE)));
      if (i + 1 < starts.length && end < starts[i + 1]) {
        CellFormula between = call("AND", past, age.is("<", CellFormula.of(starts[i + 1])));
        position = when(between, call("NA"), position);
      } else if (i + 1 == starts.length && Double.isFinite(end) && !clamps()) {
        position = when(past, call("NA"), position);
      }
    }
    return position;
  }

  private CellFormula interpolated(
      AxisCells keys, CellFormula key, Function<CellFormula, CellFormula> at) {
    CellFormula low = position(keys, key);
    CellFormula high = low.plus(ONE);
    CellFormula from = call("INDEX", keys.starts, low);
    CellFormula share = key.minus(from).over(call("INDEX", keys.starts, high).minus(from));
    CellFormula last = call("MAX", keys.starts);
    CellFormula onRow = call("OR", key.is("<=", from), from.is("=", last));
    CellFormula base = at.apply(low);
    CellFormula value = when(onRow, base, base.plus(share.times(at.apply(high).minus(base))));
    CellFormula beyond = key.is(">", TableSheet.nudged(last, keys.axis.starts()[0]));
    return clamps() ? value : when(beyond, call("NA"), value);
  }

  private CellFormula sought(AxisCells keys, CellFormula key) {
    CellFormula inside = clamps() ? call("MAX", key, call("MIN", keys.starts)) : key;
    return TableSheet.nudged(inside, keys.axis.starts()[0]);
  }

  private boolean clamps() {
    return table.outside() == KeyedTable.Outside.CLAMP;
  }

  /** Writes and names the numbers at which the next axis's labels start. The first runs down. */
  private void addAxis(Book book, Sheet sheet, Text name, int row, int column) {
    KeyAxis axis = table.axes().get(axes.size());
    boolean down = axes.isEmpty();
    List<CellFormula> cells = new ArrayList<>();
    for (int i = 0; i < axis.starts().length; i++) {
      CellFormula start = CellFormula.of(axis.starts()[i]);
      cells.add(
          sheet.put(down ? row + i : row, down ? column : column + i, start, CellFormat.VALUE));
    }
    CellFormula starts =
        cells.isEmpty() ? ZERO : book.define(book.name(name), CellFormula.range(cells));
    axes.add(new AxisCells(axis, order(axis), starts));
  }

  /** Labels that stand for numbers come first, in rising order, as MATCH needs them. */
  private static List<Integer> order(KeyAxis axis) {
    return IntStream.concat(Arrays.stream(axis.indices()), IntStream.range(0, axis.labels().size()))
        .distinct()
        .boxed()
        .toList();
  }
}
