package org.limiar.internal.structure.transmission.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Strata;
import org.limiar.internal.model.Strata.Stratum;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.StrataExpansion;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.TransmissionCodes;
import org.limiar.internal.text.code.YamlCodes;

/** Reads {@code strata}, and finds the names that have them, before any formula is read. */
public final class StrataReader {
  private static final int MOST_MEMBERS = 1_000;
  private static final Pattern HEAD = Pattern.compile("([^\\s()]+)\\((.*)\\)");

  private StrataReader() {}

  public static Strata read(Field file) {
    Field transmission = file.get("transmission");
    Map<String, Stratum> byName = new LinkedHashMap<>();
    for (Field entry : transmission.get("strata").entries()) {
      if (!Formula.isName(entry.key()) || entry.key().equals(Transmission.TIME)) {
        entry.rejectKey(ModelCodes.BAD_NAME, entry.key());
      }
      byName.put(entry.key(), stratum(entry, byName));
    }
    if (byName.isEmpty()) {
      return Strata.NONE;
    }
    List<Field> entries =
        Stream.of(
                file.get("parameters"),
                file.get("formulas"),
                file.get("tables"),
                transmission.get("compartments"))
            .flatMap(section -> section.entries().stream())
            .toList();
    Map<String, List<Stratum>> families = new LinkedHashMap<>();
    Map<String, Field> taken = new HashMap<>();
    transmission.get("strata").entries().forEach(entry -> taken.put(entry.key(), entry));
    for (Field entry : entries) {
      String name = family(entry.key());
      Field first = taken.putIfAbsent(name, entry);
      if (first != null) {
        entry.rejectKey(ModelCodes.DEFINED_TWICE, name, Integer.toString(first.position().line()));
      } else if (!name.equals(entry.key())) {
        families.put(name, declared(entry, byName));
      }
    }
    file.problems().throwIfErrors();
    return new Strata(Collections.unmodifiableMap(byName), Collections.unmodifiableMap(families));
  }

  /** {@code S} of {@code S(age)}; any other text as it is. */
  private static String family(String written) {
    Matcher head = HEAD.matcher(written);
    return head.matches() ? head.group(1) : written;
  }

  private static Stratum stratum(Field entry, Map<String, Stratum> earlier) {
    String name = entry.key();
    if (entry.isList()) {
      return new Stratum(name, name, labels(entry));
    }
    Stratum same = earlier.get(entry.text());
    if (same != null) {
      return new Stratum(name, same.root(), same.labels());
    }
    int size = entry.whole(1, MOST_MEMBERS, 1);
    return new Stratum(
        name, name, IntStream.rangeClosed(1, size).mapToObj(Integer::toString).toList());
  }

  private static List<String> labels(Field entry) {
    Set<String> labels = new LinkedHashSet<>();
    for (Field item : entry.list()) {
      String label = item.name();
      // With the labels 0, 5 and 10, nobody could tell whether `age` is 5 or 2.
      boolean misleads =
          label.matches("[0-9.]+") && !label.equals(Integer.toString(labels.size() + 1));
      if (!labels.add(label) || misleads) {
        item.reject(TransmissionCodes.BAD_MEMBER, label);
      }
    }
    if (labels.isEmpty() || labels.size() > MOST_MEMBERS) {
      entry.reject(YamlCodes.NOT_WHOLE, entry.key(), 1, MOST_MEMBERS);
    }
    return List.copyOf(labels);
  }

  private static List<Stratum> declared(Field entry, Map<String, Stratum> byName) {
    String name = family(entry.key());
    String inside = entry.key().substring(name.length() + 1, entry.key().length() - 1);
    List<Stratum> strata = new ArrayList<>();
    for (String word : inside.split("[,;]", -1)) {
      Stratum stratum = byName.get(word.strip());
      if (stratum == null || strata.contains(stratum)) {
        entry.rejectKey(
            TransmissionCodes.REPEATED_STRATUM, entry.key(), List.copyOf(byName.keySet()));
      } else {
        strata.add(stratum);
      }
    }
    if (!Formula.isName(name)
        || name.equals(StrataExpansion.SUM)
        || Builtin.named(name).filter(Builtin::isReserved).isPresent()) {
      entry.rejectKey(ModelCodes.BAD_NAME, name);
    }
    return List.copyOf(strata);
  }
}
