package org.limiar.internal.data.lookup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.limiar.internal.data.labels.LabelSearch;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.RowKinds;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.DataCodes;

/** Applies a model's {@code subtotals}, which says which places of a file sum up others. */
public final class Subtotals {
  private static final Set<Code> DOUBTS =
      Set.of(DataCodes.UNCONFIRMED_SUBTOTAL, DataCodes.NAMED_LIKE_SUBTOTAL);

  private Subtotals() {}

  /** Makes the named rows the subtotals. A row whose label shows it to be a sum stays one. */
  public static DataTable apply(DataTable table, Field told) {
    if (!told.isPresent()) {
      return table;
    }
    List<DataRow> rows = table.allRows();
    Predicate<DataRow> named = row -> false;
    for (Field name : LabelSearch.items(told)) {
      named = name.name().equals("none") ? named : named.or(called(table, name));
    }
    DataRow.Kind[] kinds = RowKinds.byLabels(table.columns(), rows);
    List<DataRow> sorted = new ArrayList<>();
    for (DataRow row : rows) {
      DataRow.Kind kind = named.test(row) ? DataRow.Kind.SUBTOTAL : kinds[sorted.size()];
      sorted.add(row.kind() == DataRow.Kind.TOTAL ? row : row.as(kind));
    }
    return with(table, sorted);
  }

  /** The table as a model with these {@code subtotals} would add it up, with any warning. */
  public static DataTable preview(DataTable read, Field told) {
    DataTable table = apply(read, told);
    RowSelection all = new RowSelection(table, table.dataRows(), List.of(), List.of());
    return table.withWarning(all.mismatch(table.valueColumns()));
  }

  public static DataTable withoutWarnings(DataTable table) {
    return with(table, table.allRows());
  }

  /** Matches a row's whole label or one cell of it, so that a place is found in all its years. */
  private static Predicate<DataRow> called(DataTable table, Field name) {
    String written = name.name();
    Predicate<DataRow> literal =
        row ->
            LabelText.same(row.label(), written)
                || table.columns().stream()
                    .anyMatch(c -> !c.holdsValues() && LabelText.same(row.text(c), written));
    if (table.allRows().stream().anyMatch(literal)) {
      return literal;
    }
    List<String> labels = table.allRows().stream().map(DataRow::label).distinct().toList();
    String label = labels.get(LabelSearch.find(labels, written, table.file(), name.valueAt()));
    return row -> row.label().equals(label);
  }

  private static DataTable with(DataTable table, List<DataRow> rows) {
    List<Problem> warnings =
        table.warnings().stream().filter(w -> DOUBTS.stream().noneMatch(w::is)).toList();
    return table.with(List.copyOf(rows), warnings);
  }
}
