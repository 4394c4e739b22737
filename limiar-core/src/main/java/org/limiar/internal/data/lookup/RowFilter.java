package org.limiar.internal.data.lookup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.limiar.internal.data.labels.BrazilianStates;
import org.limiar.internal.data.labels.LabelSearch;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.PlaceKeys;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.YamlCodes;
import org.limiar.internal.yaml.Yaml;

/**
 * Keeps the rows that a model's {@code where} asks for: column to a value, or to a list of them.
 */
public final class RowFilter {
  /** The {@code stateless} rows were dropped by a condition on the state, since they name none. */
  public record Filtered(List<DataRow> kept, List<DataRow> stateless) {}

  private RowFilter() {}

  /** A value that none of the rows has is an error. */
  public static Filtered apply(DataTable table, Field where) {
    Filtered result = new Filtered(table.allRows(), List.of());
    for (Field condition : where.entries()) {
      if (condition.value() == null
          || (condition.value() instanceof Yaml.Sequence list && list.items().isEmpty())) {
        throw YamlCodes.EMPTY.exception(condition.position(), condition.key());
      }
      result = narrow(table, result, condition);
    }
    return result;
  }

  private static Filtered narrow(DataTable table, Filtered before, Field condition) {
    List<Field> values = LabelSearch.items(condition);
    Optional<DataColumn> own = table.findColumn(condition.key());
    if (PlaceKeys.isStateHeading(condition.key())) {
      PlaceKeys keys = new PlaceKeys(own.map(List::of).orElseGet(() -> PlaceKeys.usual(table)));
      List<String> states =
          before.kept.stream().map(row -> state(keys.place(row), own.isPresent())).toList();
      List<String> wanted =
          values.stream().map(value -> state(Place.of(value.text()), true)).toList();
      if (!wanted.contains("") && states.containsAll(wanted)) {
        return byState(before, states, wanted, own.isEmpty());
      }
      if (own.isEmpty() && states.stream().anyMatch(state -> !state.isEmpty())) {
        int index = 0;
        while (!wanted.get(index).isEmpty() && states.contains(wanted.get(index))) {
          index++;
        }
        Field absent = values.get(index);
        List<String> present =
            states.stream().filter(state -> !state.isEmpty()).distinct().sorted().toList();
        throw DataCodes.NO_SUCH_STATE.exception(
            absent.valueAt(), table.file(), absent.text(), String.join(", ", present));
      }
    }
    DataColumn column = table.column(condition.key(), condition.position());
    List<String> labels = before.kept.stream().map(row -> row.text(column)).distinct().toList();
    Set<String> wanted = new HashSet<>();
    for (Field value : values) {
      wanted.add(
          labels.get(LabelSearch.find(labels, value.text(), column.label(), value.valueAt())));
    }
    return new Filtered(
        before.kept.stream().filter(row -> wanted.contains(row.text(column))).toList(),
        before.stateless.stream().filter(row -> wanted.contains(row.text(column))).toList());
  }

  private static Filtered byState(
      Filtered before, List<String> states, List<String> wanted, boolean inferred) {
    List<DataRow> kept = new ArrayList<>();
    List<DataRow> stateless = new ArrayList<>();
    for (int i = 0; i < states.size(); i++) {
      if (wanted.contains(states.get(i))) {
        kept.add(before.kept.get(i));
      } else if (inferred && states.get(i).isEmpty()) {
        stateless.add(before.kept.get(i));
      }
    }
    return new Filtered(kept, stateless);
  }

  /** A bare name means a state only where states are expected: a town of RN is called Paraná. */
  private static String state(Place place, boolean expected) {
    return place.state().isEmpty() && expected
        ? BrazilianStates.expected(place.name())
        : place.state();
  }
}
