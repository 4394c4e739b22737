package org.limiar.internal.app.web.edit;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.yaml.Yaml;

/** One change to a YAML document. A path's steps are keys, or places in a list from 0. */
sealed interface YamlChange {
  List<String> path();

  /** Makes missing parents; the place just past a list's end appends to it. */
  record Put(List<String> path, Yaml value) implements YamlChange {}

  record Remove(List<String> path) implements YamlChange {}

  record Rename(List<String> path, String key) implements YamlChange {}

  /** What the document should hold afterwards. */
  default Yaml appliedTo(Yaml root) {
    return applied(root, 0);
  }

  private Yaml applied(Yaml parent, int depth) {
    List<Yaml.Entry> children = new ArrayList<>(YamlValues.children(parent));
    String key = path().get(depth);
    int index = children.stream().map(Yaml.Entry::key).toList().indexOf(key);
    if (index < 0) {
      if (!(this instanceof Put put)) {
        return parent;
      }
      List<String> below = path().subList(depth + 1, path().size());
      children.add(YamlValues.entry(key, YamlValues.nested(below, put.value())));
    } else if (depth + 1 < path().size()) {
      children.set(index, YamlValues.entry(key, applied(children.get(index).value(), depth + 1)));
    } else if (this instanceof Put put) {
      children.set(index, YamlValues.entry(key, put.value()));
    } else if (this instanceof Rename rename) {
      children.set(index, YamlValues.entry(rename.key(), children.get(index).value()));
    } else {
      children.remove(index);
    }
    return parent instanceof Yaml.Sequence
        ? YamlValues.list(children.stream().map(Yaml.Entry::value).toList())
        : YamlValues.mapping(children);
  }
}
