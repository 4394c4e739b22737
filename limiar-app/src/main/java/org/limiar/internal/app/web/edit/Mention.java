package org.limiar.internal.app.web.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.catalog.ModelFormat;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.yaml.Yaml;

/**
 * A single value in a model file, or a key that its author chose, with what the format says of it.
 *
 * @param value the key's value; null if the mention is itself a value
 * @param forms the types that its text may have
 * @param declares the sort of part that it gives a name to
 */
record Mention(
    List<String> path,
    String text,
    @Nullable Yaml value,
    List<Type> forms,
    Optional<Part> declares) {

  /** Each comes before the keys above it, so that changes in this order find their paths. */
  static List<Mention> in(Yaml model) {
    List<Mention> all = new ArrayList<>();
    gather(model, List.of(), ModelFormat.FORMAT.file(), all);
    return all;
  }

  private static void gather(Yaml value, List<String> path, Type type, List<Mention> all) {
    List<Type> forms = type.forms();
    if (value instanceof Yaml.Scalar scalar) {
      all.add(new Mention(path, scalar.text(), null, forms, Optional.empty()));
    }
    boolean isMapping = value instanceof Yaml.Mapping;
    List<Type> keyForms = new ArrayList<>();
    Optional<Part> declares = Optional.empty();
    for (Type form : forms) {
      if (isMapping && form instanceof Type.Mapping mapping) {
        keyForms.addAll(mapping.key().forms());
        if (mapping.declares() && mapping.key() instanceof Part part) {
          declares = Optional.of(part);
        }
      }
    }
    for (Yaml.Entry child : YamlValues.children(value)) {
      List<String> below = YamlValues.path(path, child.key());
      Type held = isMapping ? type.under(child.key()) : type.items();
      gather(child.value(), below, ModelFormat.FORMAT.resolved(held), all);
      if (!keyForms.isEmpty()) {
        all.add(new Mention(below, child.key(), child.value(), keyForms, declares));
      }
    }
  }

  boolean isKey() {
    return value != null;
  }

  boolean mayBe(Type type) {
    return forms.contains(type);
  }

  List<String> parent() {
    return path.subList(0, path.size() - 1);
  }

  YamlChange becoming(String other) {
    return isKey()
        ? new YamlChange.Rename(path, other)
        : new YamlChange.Put(path, YamlValues.text(other));
  }
}
