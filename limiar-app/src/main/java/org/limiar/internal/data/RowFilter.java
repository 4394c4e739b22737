package org.limiar.internal.data;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Problem;
import org.limiar.internal.yaml.Yaml;

/**
 * Keeps the rows that a model's {@code where} asks for: column to a value, or to a list of them.
 */
public final class RowFilter {
  private RowFilter() {}

  /** A value that none of the rows has is an error. */
  public static List<Row> apply(DataTable table, List<Row> rows, Field where) {
    List<Row> kept = rows;
    for (Field condition : where.entries()) {
      Column column = table.column(condition.key(), condition.position());
      List<String> labels = kept.stream().map(row -> row.text(column)).distinct().toList();
      Set<String> wanted = new HashSet<>();
      // A list is split as YAML splits it: [2019,2020] is two years here, never a decimal.
      List<Yaml> values =
          condition.value() instanceof Yaml.Sequence list
              ? list.items()
              : Stream.ofNullable(condition.value()).toList();
      for (Yaml value : values) {
        String written =
            new Field(condition.reading(), condition.key(), condition.position(), value).text();
        wanted.add(labels.get(LabelSearch.find(labels, written, column.label(), value.position())));
      }
      if (wanted.isEmpty()) {
        throw Problem.error("Y115", condition.position(), condition.key()).exception();
      }
      kept = kept.stream().filter(row -> wanted.contains(row.text(column))).toList();
    }
    return kept;
  }
}
