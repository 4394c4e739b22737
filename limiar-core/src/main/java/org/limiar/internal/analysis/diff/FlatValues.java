package org.limiar.internal.analysis.diff;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Substitution;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.yaml.Yaml;

/** A part of a model as plain values by key. Two ways to write one number are the same value. */
final class FlatValues {
  private record Leaf(String shown, String meaning) {}

  private final Map<String, Leaf> leaves = new LinkedHashMap<>();

  static FlatValues of(@Nullable Yaml yaml) {
    return new FlatValues().add("", yaml);
  }

  /** One value for each entry of a mapping, however deep it goes. */
  static FlatValues byEntry(@Nullable Yaml yaml) {
    if (!(yaml instanceof Yaml.Mapping mapping)) {
      return of(yaml);
    }
    FlatValues all = new FlatValues();
    mapping.entries().forEach(entry -> all.leaves.put(entry.key(), leaf(entry.value())));
    return all;
  }

  FlatValues add(String key, String text) {
    if (!text.isEmpty()) {
      leaves.put(key, new Leaf(text, text));
    }
    return this;
  }

  FlatValues add(String key, Formula formula) {
    leaves.put(key, new Leaf(Substitution.spelledOut(formula), meaning(formula)));
    return this;
  }

  /** The items of a list of mappings have no names, so each is its own key. */
  FlatValues add(String key, @Nullable Yaml yaml) {
    if (yaml instanceof Yaml.Mapping mapping && !mapping.entries().isEmpty()) {
      mapping.entries().forEach(entry -> add(join(key, entry.key()), entry.value()));
    } else if (yaml instanceof Yaml.Sequence list
        && list.items().stream().anyMatch(Yaml.Mapping.class::isInstance)) {
      for (Yaml item : list.items()) {
        Leaf leaf = leaf(item);
        String own = key + '\n' + leaf.meaning;
        while (leaves.putIfAbsent(own, leaf) != null) {
          own += '\n';
        }
      }
    } else if (yaml != null) {
      leaves.put(key, leaf(yaml));
    }
    return this;
  }

  FlatValues add(String key, FlatValues part) {
    part.leaves.forEach((own, leaf) -> leaves.put(join(key, own), leaf));
    return this;
  }

  /** Less the keys under {@code key}. */
  FlatValues without(String key) {
    leaves.keySet().removeIf(own -> own.equals(key) || own.startsWith(key + "."));
    return this;
  }

  List<ModelChange.Detail> against(FlatValues later) {
    Leaf none = new Leaf("", "");
    List<ModelChange.Detail> details = new ArrayList<>();
    for (String key : ModelChanges.union(leaves.keySet(), later.leaves.keySet())) {
      Leaf was = leaves.getOrDefault(key, none);
      Leaf is = later.leaves.getOrDefault(key, none);
      if (!was.meaning.equals(is.meaning)) {
        details.add(
            new ModelChange.Detail(key.lines().findFirst().orElse(""), was.shown, is.shown));
      }
    }
    return details;
  }

  private static String join(String key, String inner) {
    return key.isEmpty() || inner.isEmpty() ? key + inner : key + "." + inner;
  }

  private static Leaf leaf(Yaml yaml) {
    if (yaml instanceof Yaml.Scalar scalar) {
      String text = scalar.text().strip();
      Optional<Formula> formula =
          new Problems().attempt(() -> Formula.parse(text, Position.NOWHERE));
      return new Leaf(text, formula.map(FlatValues::meaning).orElse(text));
    }
    if (yaml instanceof Yaml.Sequence list) {
      return joined(list.items().stream().map(FlatValues::leaf).toList(), "[", "]");
    }
    List<Leaf> entries = new ArrayList<>();
    for (Yaml.Entry entry : ((Yaml.Mapping) yaml).entries()) {
      Leaf value = leaf(entry.value());
      entries.add(new Leaf(entry.key() + ": " + value.shown, entry.key() + ": " + value.meaning));
    }
    return joined(entries, "{", "}");
  }

  private static Leaf joined(List<Leaf> items, String open, String close) {
    return new Leaf(
        items.stream().map(Leaf::shown).collect(Collectors.joining(", ", open, close)),
        items.stream().map(Leaf::meaning).collect(Collectors.joining(", ", open, close)));
  }

  /** The formula's pieces in order, free of spaces, brackets and the style of its numbers. */
  private static String meaning(Formula formula) {
    return formula.pieces().stream().map(FlatValues::word).collect(Collectors.joining(" "));
  }

  private static String word(Expr piece) {
    if (piece instanceof Expr.Literal literal) {
      return Double.toString(literal.value());
    } else if (piece instanceof Expr.Name name) {
      return name.name();
    } else if (piece instanceof Expr.Label label) {
      return '"' + label.text() + '"';
    } else if (piece instanceof Expr.Binary binary) {
      return "#" + binary.operator();
    } else if (piece instanceof Expr.Call call) {
      return call.name() + "/" + call.arguments().size();
    } else if (piece instanceof Expr.Named named) {
      return named.name() + "=";
    }
    return piece instanceof Expr.Not ? "#not" : "#minus";
  }
}
