package org.limiar.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Problem;

/**
 * The columns of a table that say which place a row is about. A code, a name and a state may share
 * one cell, as in TABNET, or have a column each, as in IBGE's tables.
 */
record PlaceKeys(DataTable table, List<Column> columns) {
  private static final Pattern CODE_HEADING =
      Pattern.compile("^c.d|geocod|^ibge|^cd|^co(mun|ibge)|^id(mun|ibge)|(code|c.digo)$");
  private static final Pattern NAME_HEADING =
      Pattern.compile("munic.pio|municipality|^nome|^name|^cidade|^nmmun");
  private static final Pattern STATE_HEADING = Pattern.compile("^(sigla|sg)?uf$|^estado$|^state$");

  private static final int STATE_DIGITS = 2;
  private static final int OWN_DIGITS = 5;
  private static final int SAMPLED = 50;

  static PlaceKeys of(DataTable table, Field key) {
    if (key.isPresent()) {
      return new PlaceKeys(
          table,
          PlaceColumn.items(key).stream()
              .map(name -> table.column(name.name(), name.valueAt()))
              .toList());
    }
    List<Row> sample = table.dataRows().stream().limit(SAMPLED).toList();
    List<Column> found = new ArrayList<>();
    for (Column column : table.columns()) {
      if (sample.stream().filter(row -> tellsPlace(column, row)).count() * 2 > sample.size()) {
        found.add(column);
      }
    }
    List<Column> columns = found.isEmpty() ? table.labelColumns() : found;
    if (columns.isEmpty()) {
      throw Problem.error("L110", key.position(), table.source().name()).exception();
    }
    return new PlaceKeys(table, columns);
  }

  Place place(Row row) {
    List<String> codes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Set<String> municipalities = new LinkedHashSet<>();
    String state = "";
    for (Column column : columns) {
      String text = row.text(column);
      Place place = read(text);
      if (columns.size() > 1 && isState(column, text)) {
        state = States.ofName(text);
        continue;
      }
      place.municipality().ifPresent(municipalities::add);
      codes.add(place.code());
      names.add(place.name());
      state = place.code().isEmpty() && !place.state().isEmpty() ? place.state() : state;
    }
    if (municipalities.size() > 1) {
      String headings = Names.listed(columns.stream().map(Column::label).toList());
      throw Problem.error("L123", table.position(row), municipalities, headings).exception();
    }
    codes.removeIf(String::isEmpty);
    names.removeIf(String::isEmpty);
    String code = code(codes);
    if (code.length() >= STATE_DIGITS) {
      state = States.ofCode(code.substring(0, STATE_DIGITS));
    }
    return new Place(code, String.join(" / ", names), state);
  }

  /** "10 a 14 anos" is not the place "a 14 anos" with the code 10. */
  private static Place read(String text) {
    Place place = Place.of(text);
    boolean ages =
        place.municipality().isEmpty() && !place.name().isEmpty() && AgeBand.of(text).isPresent();
    return ages ? new Place("", text, "") : place;
  }

  /** IBGE's estimates part the state's two digits from the municipality's five. */
  private static String code(List<String> codes) {
    if (codes.size() == 2
        && codes.get(0).length() == STATE_DIGITS
        && codes.get(1).length() <= OWN_DIGITS) {
      return codes.get(0) + "0".repeat(OWN_DIGITS - codes.get(1).length()) + codes.get(1);
    }
    return codes.stream().max(Comparator.comparingInt(String::length)).orElse("");
  }

  private static boolean tellsPlace(Column column, Row row) {
    String heading = Names.key(column.label());
    String text = row.text(column);
    Place place = Place.of(text);
    boolean named = NAME_HEADING.matcher(heading).find();
    if (!place.name().isEmpty()) {
      return named || place.municipality().isPresent() || isState(column, text);
    }
    boolean coded = CODE_HEADING.matcher(heading).find();
    if (place.municipality().isPresent()) {
      return coded || (named && column.role() == Column.Role.LABEL);
    }
    return coded && !place.code().isEmpty() && heading.matches(".*(uf|mun(ic(.pio)?)?)\\.?");
  }

  private static boolean isState(Column column, String text) {
    return STATE_HEADING.matcher(Names.key(column.label())).find()
        && !States.ofName(text).isEmpty();
  }
}
