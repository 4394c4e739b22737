package org.limiar.internal.app.web.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.app.code.WorkbenchCodes;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.yaml.Yaml;

/** Edits a model file's text in the model's terms, keeping its comments, order and style. */
public final class ModelEditor {
  /** Lists that a first item may create. */
  private static final Set<List<String>> LISTS =
      Set.of(List.of("transmission", "flows"), List.of("transmission", "events"));

  /** Mappings that say nothing when empty. */
  private static final Set<String> OPTIONAL =
      Set.of(
          "per_year", "per_cycle", "on_entry", "pay", "upfront", "set", "to", "chance", "choose");

  /** Mappings whose keys are the user's names, which may look like the format's. */
  private static final Set<String> NAMING =
      Set.of(
          "states",
          "strategies",
          "scenarios",
          "subgroups",
          "parameters",
          "outcomes",
          "chance",
          "choose",
          "to");

  private final Yaml model;

  private ModelEditor(Yaml model) {
    this.model = model;
  }

  /** The new text. Throws, and so changes nothing, if any edit cannot be made faithfully. */
  public static String apply(Source source, List<Edit> edits) {
    YamlText text = YamlText.of(source);
    for (Edit edit : edits) {
      text = text.with(new ModelEditor(text.content()).changes(edit));
    }
    return text.text();
  }

  private List<YamlChange> changes(Edit edit) {
    return switch (edit.operation()) {
      case SET -> set(edit.path(), edit.value());
      case ADD -> add(edit);
      case REMOVE -> remove(edit);
      case RENAME -> rename(edit);
    };
  }

  /** {@code price: 5} is short for {@code price: {value: 5}}, and grows only when it must. */
  private List<YamlChange> set(List<String> path, Yaml value) {
    List<YamlChange> changes = new ArrayList<>();
    for (int length = 1; length < path.size(); length++) {
      List<String> parent = path.subList(0, length);
      Yaml held = YamlValues.at(model, parent).orElse(YamlValues.EMPTY);
      if (held instanceof Yaml.Sequence
          && YamlValues.at(held, path.subList(length, length + 1)).isEmpty()) {
        throw absent(path);
      }
      if (held instanceof Yaml.Scalar scalar && !scalar.text().isEmpty()) {
        String implied = impliedKey(parent).orElseThrow(() -> absent(path));
        if (path.equals(YamlValues.path(parent, implied))) {
          return List.of(new YamlChange.Put(parent, value));
        }
        changes.add(new YamlChange.Put(parent, YamlValues.nested(List.of(implied), held)));
      }
    }
    changes.add(new YamlChange.Put(path, value));
    return changes;
  }

  private static Optional<String> impliedKey(List<String> path) {
    // A stratified parameter is a list of parameters.
    if (path.size() >= 2
        && path.get(0).equals("parameters")
        && path.stream().skip(2).allMatch(step -> step.matches("\\d+"))) {
      return Optional.of("value");
    }
    boolean move = path.size() == 5 && path.get(1).equals("states") && path.get(3).equals("to");
    return move ? Optional.of("p") : Optional.empty();
  }

  private List<YamlChange> add(Edit edit) {
    if (YamlValues.at(model, edit.path()).orElse(null) instanceof Yaml.Sequence list) {
      String end = Integer.toString(list.items().size());
      return List.of(new YamlChange.Put(YamlValues.path(edit.path(), end), edit.value()));
    }
    if (LISTS.contains(edit.path())) {
      return set(edit.path(), YamlValues.list(List.of(edit.value())));
    }
    checkFree(edit.parent(), edit.key());
    return set(edit.path(), edit.value());
  }

  private List<YamlChange> remove(Edit edit) {
    List<List<String>> paths = new ArrayList<>(new References(model).fallingWith(edit.path()));
    paths.add(edit.path());
    return paths.stream()
        .filter(path -> YamlValues.at(model, path).isPresent())
        .<YamlChange>map(path -> new YamlChange.Remove(withEmptiedParent(path)))
        .toList();
  }

  private List<String> withEmptiedParent(List<String> path) {
    int size = path.size();
    List<String> parent = path.subList(0, size - 1);
    boolean idle =
        size > 2 && OPTIONAL.contains(path.get(size - 2)) && !NAMING.contains(path.get(size - 3));
    return idle && YamlValues.children(YamlValues.at(model, parent).orElseThrow()).size() == 1
        ? parent
        : path;
  }

  private List<YamlChange> rename(Edit edit) {
    String name = ((Yaml.Scalar) edit.value()).text();
    if (YamlValues.at(model, edit.path()).isEmpty()
        || !(YamlValues.at(model, edit.parent()).orElseThrow() instanceof Yaml.Mapping)) {
      throw absent(edit.path());
    }
    if (name.equals(edit.key())) {
      return List.of();
    }
    checkFree(edit.parent(), name);
    if (References.namesAnInput(edit.parent())) {
      checkFormulaName(name);
    }
    List<YamlChange> changes = new ArrayList<>(new References(model).following(edit.path(), name));
    changes.add(new YamlChange.Rename(edit.path(), name));
    return changes;
  }

  private void checkFree(List<String> parent, String name) {
    if (YamlValues.at(model, YamlValues.path(parent, name)).isPresent()) {
      throw WorkbenchCodes.NAME_IN_USE.exception(Position.NOWHERE, name);
    }
  }

  /** Once in the formulas, a name like "a - b" or another input's could not be told apart again. */
  private void checkFormulaName(String name) {
    if (!Formula.isName(Mentions.family(name))) {
      throw ModelCodes.BAD_NAME.exception(Position.NOWHERE, name);
    }
    Stream.concat(References.INPUTS.stream(), References.CALLED.stream())
        .forEach(section -> checkFree(section, name));
  }

  private static ProblemException absent(List<String> path) {
    return WorkbenchCodes.NO_SUCH_KEY.exception(Position.NOWHERE, String.join(" › ", path));
  }
}
