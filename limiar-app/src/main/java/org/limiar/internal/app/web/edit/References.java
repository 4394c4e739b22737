package org.limiar.internal.app.web.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.yaml.Yaml;

/** The places of a model file that name one of its parts. */
record References(Yaml model) {
  private static final List<String> STATES = List.of("markov", "states");
  static final Set<List<String>> INPUTS =
      Set.of(List.of("parameters"), List.of("formulas"), List.of("transmission", "compartments"));
  static final Set<List<String>> CALLED = Set.of(List.of("tables"), List.of("curves"));

  static boolean namesAnInput(List<String> section) {
    return INPUTS.contains(section) || CALLED.contains(section);
  }

  /** The changes that keep references whole when the key at {@code path} becomes {@code name}. */
  List<YamlChange> following(List<String> path, String name) {
    List<String> parent = path.subList(0, path.size() - 1);
    String old = path.get(path.size() - 1);
    if (namesAnInput(parent)) {
      return Mentions.ofInput(model, old, name, CALLED.contains(parent));
    }
    if (parent.equals(List.of("outcomes"))) {
      return Mentions.ofOutcome(model, old, name);
    }
    List<List<String>> keys = new ArrayList<>();
    List<List<String>> values = new ArrayList<>();
    if (parent.equals(STATES)) {
      keys.addAll(movesTo(old));
      keys.addAll(found(List.of("accepted"), old));
      trees().forEach(tree -> entrances(tree, values));
    } else if (parent.equals(List.of("strategies"))) {
      keys.addAll(found(parent, "mix", old));
      keys.addAll(found(List.of("accepted"), old));
      values.addAll(found(List.of("analyses"), "strategy"));
      values.addAll(found(List.of("analyses"), "against"));
    } else if (parent.equals(List.of("scenarios"))) {
      values.addAll(found(List.of("analyses"), "scenario"));
    }
    return Stream.<YamlChange>concat(
            keys.stream().map(key -> new YamlChange.Rename(key, name)),
            values.stream()
                .flatMap(value -> Stream.concat(Stream.of(value), below(value).stream()))
                .filter(
                    value -> YamlValues.at(model, value).equals(Optional.of(YamlValues.text(old))))
                .map(value -> new YamlChange.Put(value, YamlValues.text(name))))
        .toList();
  }

  /** What has no meaning once the key at {@code path} is gone: the moves into a state. */
  List<List<String>> fallingWith(List<String> path) {
    boolean state = path.size() == 3 && path.subList(0, 2).equals(STATES);
    return state
        ? movesTo(path.get(2)).stream().filter(move -> !move.get(2).equals(path.get(2))).toList()
        : List.of();
  }

  private List<List<String>> movesTo(String state) {
    return found(STATES, "to", state);
  }

  private List<List<String>> trees() {
    List<List<String>> roots = new ArrayList<>(found(List.of("strategies"), "tree"));
    roots.add(List.of("tree"));
    return roots;
  }

  private void entrances(List<String> node, List<List<String>> into) {
    into.add(YamlValues.path(node, "enter"));
    for (String fork : List.of("chance", "choose")) {
      below(YamlValues.path(node, fork)).forEach(branch -> entrances(branch, into));
    }
  }

  /** For each child of {@code parent} that holds these steps, the whole path. */
  private List<List<String>> found(List<String> parent, String... steps) {
    return below(parent).stream()
        .map(child -> YamlValues.path(child, steps))
        .filter(path -> YamlValues.at(model, path).isPresent())
        .toList();
  }

  private List<List<String>> below(List<String> path) {
    return YamlValues.children(YamlValues.at(model, path).orElse(YamlValues.EMPTY)).stream()
        .map(child -> YamlValues.path(path, child.key()))
        .toList();
  }
}
