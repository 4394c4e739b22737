package org.limiar.internal.yaml;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.text.Position;

/** A YAML value with its place. Scalars stay text: the key that holds one decides what it means. */
public sealed interface Yaml extends Serializable {
  Position position();

  /**
   * Text; empty for a key without a value.
   *
   * @param position of the first character of the text, inside any quotes
   * @param glued whether only a comma separates it from the list item before, with a digit on each
   *     side, as with the {@code 5} of {@code [0,5]}
   */
  record Scalar(String text, Position position, boolean glued) implements Yaml {
    public Scalar(String text, Position position) {
      this(text, position, false);
    }
  }

  /** A list. */
  record Sequence(List<Yaml> items, Position position) implements Yaml {}

  /** Keys with values, in the file's order. No key is repeated. */
  record Mapping(List<Entry> entries, Position position) implements Yaml {
    public static final Mapping EMPTY = new Mapping(List.of(), Position.NOWHERE);

    /** With the other's values in place of its own; the entries of a {@code set} are merged. */
    public Mapping overriddenBy(Mapping other) {
      Map<String, Entry> merged = new LinkedHashMap<>();
      entries.forEach(entry -> merged.put(entry.key, entry));
      for (Entry entry : other.entries) {
        Entry old = merged.put(entry.key, entry);
        if (old != null
            && entry.key.equals("set")
            && old.value instanceof Mapping a
            && entry.value instanceof Mapping b) {
          merged.put(entry.key, new Entry(entry.key, entry.position, a.overriddenBy(b)));
        }
      }
      return new Mapping(List.copyOf(merged.values()), position);
    }
  }

  /** A key with its value. */
  record Entry(String key, Position position, Yaml value) implements Serializable {}
}
