package org.limiar.internal.app.web.edit;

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

  private final List<YamlChange> changes = new ArrayList<>();
  private final String old;
  private final String name;

  private Mentions(String old, String name) {
    this.old = old;
    this.name = name;
  }

  /** Of a parameter, formula, table, curve or compartment. Only some of them are {@code called}. */
  static List<YamlChange> ofInput(Yaml model, String old, String name, boolean called) {
    Mentions mentions = new Mentions(family(old), family(name));
    // In beta(mean=beta), only the last word can be a parameter.
    String after = called || old.contains("(") ? "(?! *=[^=])" : "(?! *(=[^=]|\\())";
    Pattern word =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_.])" + Pattern.quote(mentions.old) + "(?![\\p{L}\\p{N}_])" + after);
    for (Yaml.Entry section : YamlValues.children(model)) {
      if (!WORDED_SECTIONS.contains(section.key())) {
        mentions.inputs(section, List.of(), word);
      }
    }
    return mentions.changes;
  }

  static List<YamlChange> ofOutcome(Yaml model, String old, String name) {
    Mentions mentions = new Mentions(old, name);
    YamlValues.children(model).forEach(section -> mentions.outcomes(section, List.of()));
    return mentions.changes;
  }

  private void inputs(Yaml.Entry entry, List<String> parent, Pattern word) {
    List<String> path = YamlValues.path(parent, entry.key());
    Yaml value = entry.value();
    boolean namesAFile = YamlValues.at(value, List.of("file")).isPresent();
    boolean worded = WORDED.contains(entry.key()) && !(value instanceof Yaml.Mapping);
    if (value instanceof Yaml.Scalar scalar && !worded && word.matcher(scalar.text()).find()) {
      changes.add(
          new YamlChange.Put(
              path,
              YamlValues.text(
                  word.matcher(scalar.text()).replaceAll(Matcher.quoteReplacement(name)))));
    } else if (!worded && !namesAFile) {
      YamlValues.children(value).forEach(child -> inputs(child, path, word));
    }
    if (isUnder(parent, KEYED_BY_INPUT) && family(entry.key()).equals(old)) {
      changes.add(new YamlChange.Rename(path, name + entry.key().substring(old.length())));
    }
  }

  private void outcomes(Yaml.Entry entry, List<String> parent) {
    List<String> path = YamlValues.path(parent, entry.key());
    boolean lists =
        path.get(0).equals("perspectives")
            || (path.get(0).equals("outcomes") && path.indexOf("sum") == 2);
    if (lists && entry.value().equals(YamlValues.text(old))) {
      changes.add(new YamlChange.Put(path, YamlValues.text(name)));
    } else if (isUnder(parent, KEYED_BY_OUTCOME) && entry.key().equals(old)) {
      changes.add(new YamlChange.Rename(path, name));
    } else {
      YamlValues.children(entry.value()).forEach(child -> outcomes(child, path));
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
