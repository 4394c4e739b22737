package org.limiar.internal.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.YamlCodes;

/** The key {@code <<}, which brings in the entries of other mappings. */
final class MergeKeys {
  private static final String KEY = "<<";

  private MergeKeys() {}

  /** A mapping's own entries win over those brought in, and earlier mappings over later ones. */
  static List<Yaml.Entry> applied(List<Yaml.Entry> entries, Problems problems) {
    Map<String, Yaml.Entry> merged = new LinkedHashMap<>();
    for (Yaml.Entry entry : entries) {
      if (!entry.key().equals(KEY)) {
        merged.put(entry.key(), entry);
        continue;
      }
      for (Yaml other :
          entry.value() instanceof Yaml.Sequence list ? list.items() : List.of(entry.value())) {
        if (other instanceof Yaml.Mapping mapping) {
          mapping.entries().forEach(brought -> merged.putIfAbsent(brought.key(), brought));
        } else {
          problems.add(YamlCodes.NOT_A_MAPPING.error(entry.position(), KEY));
        }
      }
    }
    return List.copyOf(merged.values());
  }
}
