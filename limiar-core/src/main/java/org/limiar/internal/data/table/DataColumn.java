package org.limiar.internal.data.table;

import java.util.List;
import org.limiar.internal.data.labels.LabelText;

/**
 * A column of a {@link DataTable}.
 *
 * @param index its place among all the table's columns, from 0
 * @param label the heading; of a header with several rows, as much as tells the columns apart
 * @param parts the heading's rows, top first; empty if the column has no heading
 */
public record DataColumn(int index, String label, List<String> parts, Role role) {
  /** What the column holds. */
  public enum Role {
    /** Names the rows, alone or with its neighbours. It may hold numbers, such as ages. */
    LABEL,
    VALUE,
    /** Values that sum up other columns. */
    TOTAL,
    /** Words, or R's row numbers. */
    TEXT
  }

  /** Their headings in quotes, for a message. */
  public static String listed(List<DataColumn> columns) {
    return LabelText.listed(columns.stream().map(DataColumn::label).toList());
  }

  boolean isLabel() {
    return role == Role.LABEL;
  }

  public boolean isTotal() {
    return role == Role.TOTAL;
  }

  public boolean holdsValues() {
    return role == Role.VALUE || role == Role.TOTAL;
  }

  /** Whether it only says which year a row is about, as SIDRA's "Ano" does. */
  public boolean isYear() {
    return !parts.isEmpty() && parts.stream().allMatch(part -> part.matches("(?i)ano|year"));
  }

  /** Whether a user who writes {@code name} may mean this column. */
  public boolean answersTo(String name) {
    return LabelText.same(label, name)
        || LabelText.same(String.join(" / ", parts), name)
        || parts.stream().anyMatch(part -> LabelText.same(part, name));
  }
}
