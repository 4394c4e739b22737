package org.limiar.internal.data.lookup;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.labels.LabelSearch;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataCell;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.model.KeyedTable.Between;
import org.limiar.internal.model.KeyedTable.Outside;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.model.Quantity;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/**
 * A model's table whose values came from a file. A cell without a number is kept as NaN, with the
 * reason, and is an error only if it is used.
 *
 * @param values by the first key's label, then the second's
 * @param description where the values come from, if they are not simply a file's; else empty
 */
public record FileTable(
    String name,
    Position position,
    String file,
    List<KeyAxis> axes,
    double[] values,
    Map<Integer, UnusableCell> gaps,
    Between between,
    Outside outside,
    Text description,
    Quantity quantity)
    implements LookupTable {

  /** Why a cell has no value; {@code code} is that of the problem. */
  record UnusableCell(Code code, int line, String row, String column, String text)
      implements Serializable {}

  /** Takes the cells one by one. */
  public static final class Builder {
    private final Field entry;
    private final DataTable table;
    private final List<KeyAxis> axes;
    private final double[] values;
    private final BitSet given = new BitSet();
    private final Map<Integer, UnusableCell> gaps = new HashMap<>();

    public Builder(Field entry, DataTable table, List<KeyAxis> axes) {
      this.entry = entry;
      this.table = table;
      this.axes = axes;
      long size = 1;
      for (KeyAxis axis : axes) {
        size *= axis.labels().size();
        Optional<List<String>> overlap = axis.overlap();
        if (overlap.isPresent()) {
          throw DataCodes.OVERLAPPING_KEYS.exception(
              entry.position(), entry.key(), LabelText.listed(overlap.get()));
        }
      }
      Grid.checkSize(size, table.source());
      values = new double[(int) size];
      Arrays.fill(values, Double.NaN);
    }

    /** Puts a value worked out from a cell of the file; NaN if that cell holds no number. */
    public void put(int index, double value, DataRow row, DataColumn column) {
      boolean twice = given.get(index);
      given.set(index);
      values[index] = twice || !Double.isFinite(value) ? Double.NaN : value;
      if (Double.isNaN(values[index])) {
        DataCell cell = row.cell(column);
        Code unusable =
            cell.isUncalculated() ? InputCodes.UNCALCULATED_VALUE : DataCodes.UNUSABLE_VALUE;
        Code absent = cell.isMissing() ? DataCodes.NEEDED_VALUE_MISSING : unusable;
        Code code = twice ? DataCodes.REPEATED_KEY : absent;
        gaps.put(
            index,
            new UnusableCell(code, row.line(), row.label(), column.label(), row.text(column)));
      }
    }

    public FileTable build() {
      Between between = entry.get("between").choice(Between.STEP);
      if (between == Between.LINEAR
          && axes.stream().noneMatch(axis -> axis.kind() == KeyAxis.KeyType.SCALE)) {
        entry.get("between").reject(DataCodes.CANNOT_INTERPOLATE, entry.key());
      }
      return new FileTable(
          entry.key(),
          entry.position(),
          table.file(),
          axes,
          values,
          Map.copyOf(gaps),
          between,
          entry.get("outside").choice(Outside.ERROR),
          Text.EMPTY,
          Quantity.UNKNOWN);
    }
  }

  public FileTable describedAs(Text text) {
    return new FileTable(
        name, position, file, axes, values, gaps, between, outside, text, quantity);
  }

  @Override
  public FileTable withQuantity(Quantity other) {
    return new FileTable(
        name, position, file, axes, values, gaps, between, outside, description, other);
  }

  @Override
  public int keys() {
    return axes.size();
  }

  @Override
  public double keyOf(int key, String label, Position usedAt) {
    KeyAxis axis = axes.get(key);
    return axis.keyOf(LabelSearch.find(axis.labels(), label, name, usedAt));
  }

  @Override
  public double[] rowsOf(int key) {
    return axes.get(key).starts();
  }

  @Override
  public double at(double[] arguments) {
    return value(arguments, 0, 0);
  }

  @Override
  public Problem whyNot(double[] arguments, Position usedAt) {
    List<Integer> cells = List.of(0);
    for (int k = 0; k < axes.size(); k++) {
      KeyAxis axis = axes.get(k);
      double key = arguments[k];
      int index = axis.indexOf(key, between, outside);
      if (index < 0) {
        // Years and codes are written without a thousands separator.
        Object shown = key == Math.rint(key) ? Long.toString((long) key) : Figure.of(key);
        return axis.starts().length == 0
            ? DataCodes.AMBIGUOUS_KEY.error(usedAt, name, shown, axis.labels().get(0))
            : DataCodes.KEY_OUT_OF_RANGE.error(usedAt, name, shown, axis.first(), axis.last());
      }
      List<Integer> used = share(axis, key) > 0 ? List.of(index, axis.next(key)) : List.of(index);
      cells =
          cells.stream()
              .flatMap(cell -> used.stream().map(i -> cell * axis.labels().size() + i))
              .toList();
    }
    int cell = cells.stream().filter(i -> Double.isNaN(values[i])).findFirst().orElse(cells.get(0));
    UnusableCell gap = gaps.get(cell);
    if (gap == null) {
      List<String> inner = axes.get(axes.size() - 1).labels();
      String outer = axes.get(0).labels().get(cell / inner.size());
      return DataCodes.NO_SUCH_ROW.error(usedAt, name, outer, inner.get(cell % inner.size()));
    }
    return gap.code.error(usedAt, name, gap.row, gap.column, file + ":" + gap.line, gap.text);
  }

  private double value(double[] arguments, int k, int outer) {
    if (k == axes.size()) {
      return values[outer];
    }
    KeyAxis axis = axes.get(k);
    int index = axis.indexOf(arguments[k], between, outside);
    if (index < 0) {
      return Double.NaN;
    }
    int base = outer * axis.labels().size();
    double low = value(arguments, k + 1, base + index);
    double share = share(axis, arguments[k]);
    return share == 0
        ? low
        : low + share * (value(arguments, k + 1, base + axis.next(arguments[k])) - low);
  }

  private double share(KeyAxis axis, double key) {
    return between == Between.LINEAR ? axis.share(key) : 0;
  }
}
