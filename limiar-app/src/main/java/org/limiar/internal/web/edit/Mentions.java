package org.limiar.internal.web.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.limiar.internal.yaml.Yaml;

/**
 * Carries a new name into the formulas and keys that use the old one. A mention that is missed is
 * no silent fault: reading the model reports a name that nothing has.
 */
final class Mentions {
  /** Keys whose values are words or other kinds of name, not formulas. */
  private static final Set<String> WORDED =
      Set.of(
          "title",
          "description",
          "currency",
          "label",
          "unit",
          "source",
          "role",
          "sum",
          "enter",
          "count",
          "cycle",
          "method",
          "family",
          "clock",
          "between",
          "outside",
          "analysis",
          "strategy",
          "against",
          "scenario",
          "subgroup",
          "perspective");

  private static final Set<String> WORDED_SECTIONS =
      Set.of("report", "translations", "accepted", "perspectives");
  private static final Set<String> KEYED_BY_INPUT = Set.of("set", "vary", "fit", "dirichlet");
  private static final Set<String> KEYED_BY_OUTCOME =
      Set.of("pay", "upfront", "per_year", "per_cycle", "on_entry", "totals");

  private final List<Change> changes = new ArrayList<>();
  private final String old;
  private final String name;

  private Mentions(String old, String name) {
    this.old = old;
    this.name = name;
  }

  /** Of a parameter, formula, table, curve or compartment. Only some of them are {@code called}. */
  static List<Change> ofInput(Yaml model, String old, String name, boolean called) {
    Mentions mentions = new Mentions(family(old), family(name));
    // In beta(mean=beta), only the last word can be a parameter.
    String after = called || old.contains("(") ? "(?! *=[^=])" : "(?! *(=[^=]|\\())";
    Pattern word =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_.])" + Pattern.quote(mentions.old) + "(?![\\p{L}\\p{N}_])" + after);
    for (Yaml.Entry section : Values.children(model)) {
      if (!WORDED_SECTIONS.contains(section.key())) {
        mentions.inputs(section, List.of(), word);
      }
    }
    return mentions.changes;
  }

  static List<Change> ofOutcome(Yaml model, String old, String name) {
    Mentions mentions = new Mentions(old, name);
    Values.children(model).forEach(section -> mentions.outcomes(section, List.of()));
    return mentions.changes;
  }

  private void inputs(Yaml.Entry entry, List<String> parent, Pattern word) {
    List<String> path = Values.path(parent, entry.key());
    Yaml value = entry.value();
    boolean namesAFile = Values.at(value, List.of("file")).isPresent();
    boolean worded = WORDED.contains(entry.key()) && !(value instanceof Yaml.Mapping);
    if (value instanceof Yaml.Scalar scalar && !worded && word.matcher(scalar.text()).find()) {
      changes.add(
          new Change.Put(
              path,
              Values.text(word.matcher(scalar.text()).replaceAll(Matcher.quoteReplacement(name)))));
    } else if (!worded && !namesAFile) {
      Values.children(value).forEach(child -> inputs(child, path, word));
    }
    if (isUnder(parent, KEYED_BY_INPUT) && family(entry.key()).equals(old)) {
      changes.add(new Change.Rename(path, name + entry.key().substring(old.length())));
    }
  }

  private void outcomes(Yaml.Entry entry, List<String> parent) {
    List<String> path = Values.path(parent, entry.key());
    boolean lists =
        path.get(0).equals("perspectives")
            || (path.get(0).equals("outcomes") && path.indexOf("sum") == 2);
    if (lists && entry.value().equals(Values.text(old))) {
      changes.add(new Change.Put(path, Values.text(name)));
    } else if (isUnder(parent, KEYED_BY_OUTCOME) && entry.key().equals(old)) {
      changes.add(new Change.Rename(path, name));
    } else {
      Values.children(entry.value()).forEach(child -> outcomes(child, path));
    }
  }

  private static boolean isUnder(List<String> parent, Set<String> keys) {
    return !parent.isEmpty() && keys.contains(parent.get(parent.size() - 1));
  }

  /** {@code S} of {@code S(age)}. */
  static String family(String key) {
    return key.replaceFirst("(?s)\\(.*", "");
  }
}
