package org.limiar.properties;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A YAML mapping. Its values are blocks, lists, or anything else as text. See {@link Spelling} for
 * the marks that keys and text may hold.
 *
 * @param fixed how many of the first entries have a meaning by their place, and so are not shuffled
 */
record Block(Map<String, Object> entries, int fixed) {
  /** From keys and values in turn. */
  static Block of(Object... pairs) {
    Block block = withFixed(0);
    for (int i = 0; i + 1 < pairs.length; i += 2) {
      block.put((String) pairs[i], pairs[i + 1]);
    }
    return block;
  }

  static Block withFixed(int fixed) {
    return new Block(new LinkedHashMap<>(), fixed);
  }

  Block put(String key, Object value) {
    entries.put(key, value);
    return this;
  }

  /** Leaves out a block with nothing in it. */
  Block putIfAny(String key, Block block) {
    return block.entries.isEmpty() ? this : put(key, block);
  }

  Block putAll(Block other) {
    entries.putAll(other.entries);
    return this;
  }
}
