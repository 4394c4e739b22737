package org.limiar.internal.app.web.edit;

import java.util.List;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.YamlCodes;
import org.limiar.internal.yaml.Yaml;

/**
 * What a form asks of a model file.
 *
 * @param value the new value, or the new name; unused in a removal
 */
public record Edit(Operation operation, List<String> path, Yaml value) {
  /** {@code ADD} makes a key that must be new, or appends to the list at the path. */
  public enum Operation {
    SET,
    ADD,
    REMOVE,
    RENAME
  }

  private static final int LONGEST_PATH = 200;

  public static Edit read(Field edit) {
    edit.allow("op", "path", "value");
    Operation operation = edit.need("op").choice(Operation.SET);
    List<String> path = edit.need("path").list().stream().map(Field::name).toList();
    if (path.isEmpty() || path.size() > LONGEST_PATH) {
      edit.get("path").reject(YamlCodes.EMPTY, "path");
    }
    Field value = operation == Operation.REMOVE ? edit.get("value") : edit.need("value");
    Yaml given = operation == Operation.RENAME ? YamlValues.text(value.name()) : value.value();
    return new Edit(operation, path, given == null ? YamlValues.EMPTY : YamlValues.bare(given));
  }

  List<String> parent() {
    return path.subList(0, path.size() - 1);
  }

  String key() {
    return path.get(path.size() - 1);
  }
}
