package org.limiar.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.text.Position;
import org.limiar.internal.yaml.Yaml;

/** Reads options that name things and may say more of each. */
public final class NamedOptions {
  private NamedOptions() {}

  /** The entries of a mapping; a name or a list of names gives entries with blank values. */
  public static List<Field> of(Field field) {
    if (field.isMapping()) {
      return field.entries();
    }
    Map<String, Field> entries = new LinkedHashMap<>();
    for (Field item : field.list()) {
      Yaml blank = new Yaml.Scalar("", item.position());
      entries.put(item.name(), new Field(field.reading(), item.text(), item.position(), blank));
    }
    return List.copyOf(entries.values());
  }

  /** Part of an entry's text, to be read as a value of its own. */
  public static Field piece(Field entry, String text, Position position) {
    Position line =
        position.source().at(position.line(), text.equals(entry.key()) ? position.column() : 0);
    return new Field(entry.reading(), entry.key(), line, new Yaml.Scalar(text, line));
  }
}
