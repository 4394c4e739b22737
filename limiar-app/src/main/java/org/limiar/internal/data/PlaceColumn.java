package org.limiar.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;
import org.limiar.internal.yaml.Yaml;

/**
 * One entry of a model's {@code places: columns}: the rows of a file, each with the place that it
 * is about, and the columns whose sum is its number.
 */
record PlaceColumn(
    Field entry, DataTable table, List<Located> lines, List<Column> summed, double per, Lack lack) {

  /** What to do about a place that the file does not have. */
  enum Lack {
    REFUSE,
    ZERO,
    LEAVE_OUT
  }

  /** A row, read as a place. */
  record Located(Row row, Place place) {
    /** The code, if there is one, then the name. */
    String name() {
      if (place.code().isEmpty()) {
        return place.state().isEmpty() ? place.name() : place.name() + " (" + place.state() + ")";
      }
      return (place.code() + " " + place.name()).strip();
    }
  }

  private static final List<String> KEYS = List.of("column", "key", "where", "per", "unmatched");

  static PlaceColumn read(DataFiles files, Field entry) {
    Problems problems = entry.reading().problems();
    entry.allow(Stream.concat(DataFiles.KEYS.stream(), KEYS.stream()).toList()).need("file");
    double per = entry.has("per") ? entry.get("per").amount() : 1;
    if (per == 0) {
      entry.get("per").reject("L107");
    }
    String lack = entry.get("unmatched").oneOf(List.of("zero", "leave_out"));
    problems.throwIfErrors();
    DataTable table = files.read(entry);
    PlaceKeys keys = PlaceKeys.of(table, entry.get("key"));
    List<Located> lines =
        RowFilter.apply(table, table.dataRows(), entry.get("where")).stream()
            .map(row -> new Located(row, keys.place(row)))
            .toList();
    return new PlaceColumn(
        entry,
        table,
        lines,
        summed(table, entry.get("column"), keys.columns()),
        per,
        lack.isEmpty() ? Lack.REFUSE : Lack.valueOf(lack.toUpperCase(Locale.ROOT)));
  }

  String file() {
    return table.source().name();
  }

  boolean isMissing(Located line) {
    return summed.stream().anyMatch(column -> line.row.cell(column).isMissing());
  }

  /** Throws if a cell is missing or is no number. */
  double value(Located line) {
    return summed.stream().mapToDouble(column -> table.number(line.row, column)).sum() / per;
  }

  private static List<Column> summed(DataTable table, Field wanted, List<Column> keys) {
    List<Column> values = table.valueColumns().stream().filter(c -> !keys.contains(c)).toList();
    if (!wanted.isPresent()) {
      if (values.size() != 1) {
        String headings = Names.listed(values.stream().map(Column::label).toList());
        throw Problem.error("L108", wanted.position(), table.source().name(), headings).exception();
      }
      return values;
    }
    List<Column> summed = new ArrayList<>();
    for (Field heading : items(wanted)) {
      summed.addAll(named(table, values, heading));
    }
    boolean withTotal = summed.stream().anyMatch(column -> column.role() == Column.Role.TOTAL);
    boolean withPart = summed.stream().anyMatch(column -> column.role() != Column.Role.TOTAL);
    if (Set.copyOf(summed).size() < summed.size() || (withTotal && withPart)) {
      throw Problem.error("L109", wanted.valueAt()).exception();
    }
    return summed;
  }

  /** Split as YAML splits them: [2022,2023] is two headings, never a decimal. */
  static List<Field> items(Field field) {
    if (field.value() instanceof Yaml.Sequence list && !list.items().isEmpty()) {
      return list.items().stream()
          .map(item -> new Field(field.reading(), field.key(), item.position(), item))
          .toList();
    }
    return List.of(field);
  }

  /** The column with this heading, or those whose age bands make up this band. */
  private static List<Column> named(DataTable table, List<Column> values, Field heading) {
    String written = heading.name();
    return table
        .findColumn(written)
        .map(List::of)
        .or(() -> AgeBand.of(written).flatMap(band -> tiling(values, band)))
        .orElseGet(() -> List.of(table.column(written, heading.valueAt())));
  }

  /** Empty unless each age of the band is in exactly one column, and those hold no other age. */
  private static Optional<List<Column>> tiling(List<Column> values, AgeBand band) {
    List<Column> found = new ArrayList<>();
    for (double from = band.from(); from < band.to(); ) {
      double start = from;
      Map<Column, AgeBand> next = new HashMap<>();
      for (Column column : values) {
        AgeBand.of(column.label())
            .filter(own -> own.from() == start && own.to() <= band.to())
            .ifPresent(own -> next.put(column, own));
      }
      double end = next.values().stream().mapToDouble(AgeBand::to).max().orElse(start);
      next.values().removeIf(own -> own.to() < end);
      if (next.size() != 1) {
        return Optional.empty();
      }
      found.addAll(next.keySet());
      from = end;
    }
    return Optional.of(found);
  }
}
