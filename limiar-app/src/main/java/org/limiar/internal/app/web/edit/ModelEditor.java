package org.limiar.internal.app.web.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limiar.internal.app.catalog.ModelFormat;
import org.limiar.internal.app.code.WorkbenchCodes;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;

/** Edits a model file's text in the model's terms, keeping its comments, order and style. */
public record ModelEditor(Yaml model) {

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
    return forms(path)
        .flatMap(form -> form instanceof Keys keys ? Stream.of(keys.implied()) : Stream.empty())
        .filter(key -> !key.isEmpty())
        .findFirst();
  }

  private static Stream<Type> forms(List<String> path) {
    return ModelFormat.FORMAT.at(path).forms().stream();
  }

  private List<YamlChange> add(Edit edit) {
    if (YamlValues.at(model, edit.path()).orElse(null) instanceof Yaml.Sequence list) {
      String end = Integer.toString(list.items().size());
      return List.of(new YamlChange.Put(YamlValues.path(edit.path(), end), edit.value()));
    }
    // A first item makes its list, except where one plain value is usual, as for a transition.
    if (forms(edit.path())
        .takeWhile(form -> !(form instanceof Keys keys) || keys.implied().isEmpty())
        .anyMatch(ModelEditor::isListOfMappings)) {
      return set(edit.path(), YamlValues.list(List.of(edit.value())));
    }
    checkFree(edit.parent(), edit.key());
    return set(edit.path(), edit.value());
  }

  private static boolean isListOfMappings(Type type) {
    return type instanceof Type.ListOf list && !list.nests() && list.item() instanceof Keys;
  }

  private List<YamlChange> remove(Edit edit) {
    List<List<String>> paths = new ArrayList<>(movesInto(edit.path()));
    paths.add(edit.path());
    return paths.stream()
        .filter(path -> YamlValues.at(model, path).isPresent())
        .<YamlChange>map(path -> new YamlChange.Remove(withEmptiedParent(path)))
        .toList();
  }

  /** The moves into a state have no meaning once it is gone. */
  private List<List<String>> movesInto(List<String> path) {
    List<Mention> states =
        Mention.in(model).stream().filter(key -> key.isKey() && key.mayBe(Part.STATE)).toList();
    if (states.stream().noneMatch(key -> key.declares().isPresent() && key.path().equals(path))) {
      return List.of();
    }
    return states.stream()
        .filter(key -> key.declares().isEmpty() && key.text().equals(path.get(path.size() - 1)))
        .map(Mention::path)
        .filter(move -> Collections.indexOfSubList(move, path) != 0)
        .toList();
  }

  /** Within a section, an optional mapping of the author's keys goes with its last entry. */
  private List<String> withEmptiedParent(List<String> path) {
    int size = path.size();
    List<String> parent = path.subList(0, size - 1);
    boolean optional =
        size > 2
            && forms(parent).anyMatch(Type.Mapping.class::isInstance)
            && forms(path.subList(0, size - 2))
                .flatMap(form -> form instanceof Keys keys ? keys.all().stream() : Stream.empty())
                .anyMatch(key -> key.name().equals(path.get(size - 2)) && !key.required());
    return optional && YamlValues.children(YamlValues.at(model, parent).orElseThrow()).size() == 1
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
    return Renaming.changes(model, edit.path(), name);
  }

  private void checkFree(List<String> parent, String name) {
    if (YamlValues.at(model, YamlValues.path(parent, name)).isPresent()) {
      throw WorkbenchCodes.NAME_IN_USE.exception(Position.NOWHERE, name);
    }
  }

  private static ProblemException absent(List<String> path) {
    return WorkbenchCodes.NO_SUCH_KEY.exception(Position.NOWHERE, String.join(" › ", path));
  }
}
