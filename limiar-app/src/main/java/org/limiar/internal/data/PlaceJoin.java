package org.limiar.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.limiar.internal.data.PlaceColumn.Located;
import org.limiar.internal.model.Places;
import org.limiar.internal.model.Places.Fate;
import org.limiar.internal.model.Places.Unmatched;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;

/** Joins files to the places that the first of them lists, and accounts for every other row. */
final class PlaceJoin {
  static final int MOST_PLACES = 20_000;

  /** TABNET's rows for those whose residence is unknown: "410000 MUNICIPIO IGNORADO - PR". */
  private static final Pattern NOWHERE = Pattern.compile("\\d\\d00000?|0+");

  private final List<Located> listed;
  private final double[][] values;
  private final Set<Located> leftOut = new HashSet<>();
  private final Set<Unmatched> unmatched = new LinkedHashSet<>();

  private PlaceJoin(List<Located> listed, int columns) {
    this.listed = listed;
    values = new double[listed.size()][columns];
  }

  static Places of(List<PlaceColumn> columns) {
    PlaceColumn first = columns.get(0);
    PlaceJoin join = new PlaceJoin(places(first), columns.size());
    for (int index = 0; index < columns.size(); index++) {
      join.add(columns.get(index), index);
    }
    List<Places.Row> rows = join.rows();
    if (rows.isEmpty()) {
      throw Problem.error("L113", first.entry().position(), first.file()).exception();
    }
    return new Places(
        columns.stream().map(column -> column.entry().key()).toList(),
        rows,
        List.copyOf(join.unmatched));
  }

  /** Among rows with codes, one without is a remainder such as "Ignorado". */
  private static List<Located> places(PlaceColumn first) {
    List<Located> lines = first.lines();
    if (lines.size() > MOST_PLACES) {
      throw Problem.error("L114", first.entry().position(), lines.size(), MOST_PLACES).exception();
    }
    boolean coded = lines.stream().filter(PlaceJoin::hasCode).count() * 2 > lines.size();
    return lines.stream()
        .filter(line -> !line.name().isEmpty() && (hasCode(line) || !coded))
        .filter(line -> line.place().name().isEmpty() || !isNowhere(line))
        .toList();
  }

  /** A name tells a municipality only together with its state. */
  private static boolean mayBeNamesake(Place one, Place other) {
    return one.state().isEmpty() != other.state().isEmpty()
        && (one.municipality().isPresent() || other.municipality().isPresent());
  }

  private static boolean hasCode(Located line) {
    return !line.place().code().isEmpty();
  }

  private static boolean isNowhere(Located line) {
    return NOWHERE.matcher(line.place().code()).matches()
        && Names.key(line.place().name()).matches(".*(ignor|exterior).*");
  }

  private void add(PlaceColumn column, int index) {
    PlaceIndex rows = new PlaceIndex(column);
    Map<Located, Located> takenBy = new HashMap<>();
    List<Located> lacking = new ArrayList<>();
    int byName = 0;
    for (int place = 0; place < listed.size(); place++) {
      Located wanted = listed.get(place);
      Located found = rows.find(wanted).orElse(null);
      if (found == null) {
        lacking.add(wanted);
        continue;
      }
      Located rival = takenBy.put(found, wanted);
      if (rival != null) {
        Position at = column.table().position(found.row());
        throw Problem.error("L115", at, found.name(), rival.name(), wanted.name()).exception();
      }
      byName += mayBeNamesake(wanted.place(), found.place()) ? 1 : 0;
      if (column.lack() == PlaceColumn.Lack.LEAVE_OUT && column.isMissing(found)) {
        lacking.add(wanted);
      } else if (!leftOut.contains(wanted)) {
        values[place][index] = column.value(found);
      }
    }
    if (takenBy.isEmpty() && index > 0) {
      List<String> own = column.lines().stream().map(Located::name).toList();
      throw Problem.error("L116", at(column), column.file(), names(listed), Names.listed(own))
          .exception();
    }
    lacking.removeIf(leftOut::contains);
    settle(column, lacking);
    List<Located> unused = column.lines().stream().filter(l -> !takenBy.containsKey(l)).toList();
    report(column, unused, Fate.UNUSED, index == 0 ? "L203" : "L204");
    if (byName > 0) {
      problems(column).add(Problem.warning("L205", at(column), byName, column.file()));
    }
  }

  private void settle(PlaceColumn column, List<Located> lacking) {
    if (lacking.isEmpty()) {
      return;
    }
    switch (column.lack()) {
      case REFUSE ->
          throw Problem.error("L117", at(column), lacking.size(), column.file(), names(lacking))
              .exception();
      case ZERO -> report(column, lacking, Fate.ZERO, "L201");
      case LEAVE_OUT -> {
        leftOut.addAll(lacking);
        report(column, lacking, Fate.LEFT_OUT, "L202");
      }
    }
  }

  /** Two columns of one file have the same rows without a partner, which are told once. */
  private void report(PlaceColumn column, List<Located> lines, Fate fate, String code) {
    if (unmatched.addAll(
        lines.stream().map(line -> new Unmatched(line.name(), column.file(), fate)).toList())) {
      Problem.Severity severity =
          code.equals("L204") ? Problem.Severity.NOTE : Problem.Severity.WARNING;
      problems(column)
          .add(Problem.of(severity, code, at(column), lines.size(), column.file(), names(lines)));
    }
  }

  private List<Places.Row> rows() {
    boolean oneState = listed.stream().map(line -> line.place().state()).distinct().count() == 1;
    List<Places.Row> rows = new ArrayList<>();
    for (int i = 0; i < listed.size(); i++) {
      Located line = listed.get(i);
      Place place = line.place();
      String label = place.name().isEmpty() ? place.code() : place.name();
      if (!oneState && !place.state().isEmpty() && place.code().length() != 2) {
        label += " (" + place.state() + ")";
      }
      if (!leftOut.contains(line)) {
        rows.add(new Places.Row(line.name(), label, place.code(), values[i]));
      }
    }
    return List.copyOf(rows);
  }

  private static String names(List<Located> lines) {
    int shown = 5;
    return Names.listed(lines.stream().limit(shown).map(Located::name).toList())
        + (lines.size() > shown ? ", …" : "");
  }

  private static Position at(PlaceColumn column) {
    return column.entry().position();
  }

  private static Problems problems(PlaceColumn column) {
    return column.entry().reading().problems();
  }
}
