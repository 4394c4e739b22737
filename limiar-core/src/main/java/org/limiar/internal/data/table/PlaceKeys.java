package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limiar.internal.data.labels.AgeBand;
import org.limiar.internal.data.labels.BrazilianStates;
import org.limiar.internal.data.labels.LabelSearch;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.PlaceCodes;

/**
 * The columns of a table that say which place a row is about. A code, a name and a state may share
 * one cell, as in TABNET, or have a column each, as in IBGE's tables.
 */
public record PlaceKeys(List<DataColumn> columns) {
  private static final Pattern CODE_HEADING =
      Pattern.compile("^c.d|geocod|^ibge|^cd|^co(mun|ibge)|^id(mun|ibge)|(code|c.digo)$");
  private static final Pattern NAME_HEADING =
      Pattern.compile("munic.pio|municipality|^nome|^name|^cidade|^nmmun|^mun$");
  private static final Pattern STATE_HEADING = Pattern.compile("^(sigla|sg)?uf$|^estado$|^state$");

  private static final Pattern AREA_HEADING = Pattern.compile("sa.de|^local|^regional");

  private static final int STATE_DIGITS = 2;
  private static final int OWN_DIGITS = 5;
  private static final int SAMPLED = 50;

  public static PlaceKeys of(DataTable table, Field key) {
    List<DataColumn> columns =
        key.isPresent()
            ? LabelSearch.items(key).stream().map(table::column).toList()
            : usual(table);
    if (columns.isEmpty()) {
      throw PlaceCodes.NO_PLACE_COLUMN.exception(key.position(), table.file());
    }
    return new PlaceKeys(columns);
  }

  /** The columns with codes, names and states, or else the columns that label the rows. */
  public static List<DataColumn> usual(DataTable table) {
    List<DataColumn> found = detect(table.columns(), table.dataRows());
    return found.isEmpty() ? table.labelColumns() : found;
  }

  /** The rows are sampled throughout, since SIDRA lists the states before the towns. */
  static List<DataColumn> detect(List<DataColumn> columns, List<DataRow> rows) {
    int size = Math.min(SAMPLED, rows.size());
    List<DataRow> sample =
        IntStream.range(0, size)
            .mapToObj(i -> rows.get((int) ((long) i * rows.size() / size)))
            .toList();
    List<DataColumn> found =
        columns.stream()
            .filter(c -> sample.stream().filter(row -> tellsPlace(c, row)).count() * 2 > size)
            .toList();
    if (found.size() == 1 && isStateHeading(found.get(0).label())) {
      // Health regions of different states share their names.
      return columns.stream().filter(c -> found.contains(c) || namesArea(c)).toList();
    }
    return columns.stream()
        .filter(c -> found.contains(c) || (!found.isEmpty() && mixesLevels(c, sample)))
        .toList();
  }

  /** SIDRA's "Cód.", where the codes of a few towns follow those of many states. */
  private static boolean mixesLevels(DataColumn column, List<DataRow> sample) {
    return LabelText.key(column.label()).matches("c.d(\\.|igo)?")
        && sample.stream().anyMatch(row -> tellsPlace(column, row));
  }

  private static boolean namesArea(DataColumn column) {
    return column.isLabel() && AREA_HEADING.matcher(LabelText.key(column.label())).find();
  }

  static boolean isNameHeading(String heading) {
    return NAME_HEADING.matcher(LabelText.key(heading)).find();
  }

  public static boolean isStateHeading(String heading) {
    return STATE_HEADING.matcher(LabelText.key(heading)).find();
  }

  /** Whether most of the table's rows are municipalities. */
  static boolean listsTowns(DataTable table) {
    PlaceKeys keys = new PlaceKeys(usual(table));
    List<DataRow> rows = table.dataRows();
    return rows.stream().filter(row -> keys.place(row).isTown()).count() * 2 > rows.size();
  }

  /** Throws if the row names two municipalities, as of residence and of notification. */
  public Place onlyPlace(DataTable table, DataRow row) {
    Set<String> municipalities = new LinkedHashSet<>();
    columns.forEach(column -> read(row.text(column)).municipality().ifPresent(municipalities::add));
    if (municipalities.size() > 1) {
      throw PlaceCodes.SEVERAL_IN_ROW.exception(
          table.position(row), municipalities, DataColumn.listed(columns));
    }
    return place(row);
  }

  public Place place(DataRow row) {
    List<String> codes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    String state = "";
    for (DataColumn column : columns) {
      String text = row.text(column);
      Place place = read(text);
      if (columns.size() > 1 && isState(column, text)) {
        state = BrazilianStates.expected(text);
        continue;
      }
      codes.add(place.code());
      names.add(place.name());
      state = place.code().isEmpty() && !place.state().isEmpty() ? place.state() : state;
    }
    codes.removeIf(String::isEmpty);
    names.removeIf(String::isEmpty);
    String code = code(codes);
    if (code.length() >= STATE_DIGITS && (state.isEmpty() || code.length() > OWN_DIGITS)) {
      state = BrazilianStates.ofCode(code.substring(0, STATE_DIGITS));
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

  /** IBGE's estimates give the state's two digits and the municipality's five in two columns. */
  private static String code(List<String> codes) {
    if (codes.size() == 2
        && codes.get(0).length() == STATE_DIGITS
        && codes.get(1).length() <= OWN_DIGITS) {
      return codes.get(0) + "0".repeat(OWN_DIGITS - codes.get(1).length()) + codes.get(1);
    }
    return codes.stream().max(Comparator.comparingInt(String::length)).orElse("");
  }

  private static boolean tellsPlace(DataColumn column, DataRow row) {
    String heading = LabelText.key(column.label());
    String text = row.text(column);
    Place place = Place.of(text);
    boolean named = isNameHeading(column.label());
    if (!place.name().isEmpty()) {
      return named || place.municipality().isPresent() || isState(column, text);
    }
    boolean coded = CODE_HEADING.matcher(heading).find();
    if (place.municipality().isPresent()) {
      return coded || (named && column.isLabel());
    }
    return coded && !place.code().isEmpty() && heading.matches(".*(uf|mun(ic(.pio)?)?)\\.?");
  }

  private static boolean isState(DataColumn column, String text) {
    return isStateHeading(column.label()) && !BrazilianStates.expected(text).isEmpty();
  }
}
