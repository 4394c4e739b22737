package org.limiar.internal.app.web.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.web.edit.YamlLayout.Item;
import org.limiar.internal.app.web.edit.YamlLayout.Shape;
import org.limiar.internal.app.web.edit.YamlLayout.Span;
import org.limiar.internal.yaml.Yaml;

/** Makes a change in a YAML text, touching no more of it than it must. */
record Splice(String text) {
  /** A change to what is absent, or stands behind an alias, leaves the text as it is. */
  String apply(YamlChange change) {
    Span parent = new YamlLayout(text).root();
    Item holder = null;
    Span above = parent;
    List<String> path = change.path();
    for (int depth = 0; parent.shape() != Shape.ALIAS; depth++) {
      Item item = parent.item(path.get(depth)).orElse(null);
      if (item == null) {
        if (!(change instanceof YamlChange.Put put)) {
          return text;
        }
        Yaml value = YamlValues.nested(path.subList(depth + 1, path.size()), put.value());
        Yaml.Entry entry = YamlValues.entry(path.get(depth), value);
        return holder != null && parent.items().isEmpty()
            ? fill(above, holder, entry)
            : append(parent, entry);
      }
      if (depth + 1 == path.size()) {
        return change(change, parent, item, holder);
      }
      above = parent;
      holder = item;
      parent = item.value();
    }
    return text;
  }

  String replaced(int from, int to, String with) {
    return text.substring(0, from) + with + text.substring(to);
  }

  private String change(YamlChange change, Span parent, Item item, @Nullable Item holder) {
    if (change instanceof YamlChange.Put put) {
      return replace(item, YamlNotation.of(put.value(), parent.flow()));
    }
    if (change instanceof YamlChange.Rename rename) {
      return replaced(
          item.start(), item.keyEnd(), YamlNotation.scalar(rename.key(), parent.flow()));
    }
    if (parent.flow()) {
      return removeFromFlow(parent, item);
    }
    return parent.items().size() == 1 && holder != null
        ? replace(holder, parent.shape() == Shape.LIST ? "[]" : "{}")
        : removeFromBlock(parent, item);
  }

  private String replace(Item item, String written) {
    Span old = item.value();
    String value = old.anchor().isEmpty() ? written : "&" + old.anchor() + " " + written;
    if (!old.isBlock() || item.keyEnd() == item.start()) {
      return replaced(old.start(), old.end(), old.start() == old.end() ? " " + value : value);
    }
    int colon = text.indexOf(':', item.keyEnd()) + 1;
    int lineEnd = lineEnd(colon);
    int comment = text.substring(colon, lineEnd).indexOf(" #");
    String kept = comment < 0 ? "" : text.substring(colon + comment, lineEnd);
    return replaced(colon, old.end(), " " + value + kept);
  }

  /** Gives an empty value its first entry: on a line of its own, if its neighbours have theirs. */
  private String fill(Span parent, Item holder, Yaml.Entry entry) {
    Span old = holder.value();
    if (old.shape() == Shape.LIST) {
      return replace(holder, YamlNotation.of(YamlValues.list(List.of(entry.value())), true));
    }
    if (parent.flow() || parent.shape() == Shape.LIST || !old.anchor().isEmpty()) {
      return replace(holder, YamlNotation.of(YamlValues.mapping(List.of(entry)), true));
    }
    int lineEnd = lineEnd(old.end());
    String block = YamlNotation.block(entry, column(holder.start()) + 2);
    int colon = text.indexOf(':', holder.keyEnd()) + 1;
    return replaced(colon, lineEnd, text.substring(old.end(), lineEnd) + block);
  }

  private String append(Span parent, Yaml.Entry entry) {
    if (parent.items().isEmpty()) {
      return replaced(parent.start(), parent.end(), YamlNotation.block(entry, 0).substring(1));
    }
    boolean list = parent.shape() == Shape.LIST;
    if (parent.flow()) {
      int end = parent.last().value().end();
      String written =
          list ? YamlNotation.of(entry.value(), true) : YamlNotation.entry(entry, true);
      return replaced(end, end, ", " + written);
    }
    int indent = column(parent.items().get(0).start());
    int end = lineEnd(parent.end());
    String added =
        list
            ? "\n" + " ".repeat(indent) + "- " + YamlNotation.of(entry.value(), false)
            : (indent == 0 ? "\n" : "") + YamlNotation.block(entry, indent);
    return replaced(end, end, added);
  }

  private String removeFromBlock(Span parent, Item item) {
    int lineStart = item.start() - column(item.start());
    int next = parent.items().indexOf(item) + 1;
    // The first key of a list's item shares its line with the dash.
    if (!text.substring(lineStart, item.start()).isBlank() && next < parent.items().size()) {
      return replaced(item.start(), parent.items().get(next).start(), "");
    }
    return replaced(lineStart, Math.min(text.length(), lineEnd(item.value().end()) + 1), "");
  }

  private String removeFromFlow(Span parent, Item item) {
    int index = parent.items().indexOf(item);
    int end = item.value().end();
    if (index + 1 < parent.items().size()) {
      int next = parent.items().get(index + 1).start();
      boolean comment = text.substring(end, next).contains("#");
      return replaced(item.start(), comment ? text.indexOf(',', end) + 1 : next, "");
    }
    int previous = index == 0 ? item.start() : parent.items().get(index - 1).value().end();
    if (index > 0 && !text.substring(previous, item.start()).contains("#")) {
      return replaced(previous, end, "");
    }
    return replaced(item.start(), text.startsWith(",", end) ? end + 1 : end, "");
  }

  private int column(int offset) {
    return offset - text.lastIndexOf('\n', offset - 1) - 1;
  }

  private int lineEnd(int offset) {
    int end = text.indexOf('\n', offset);
    return end < 0 ? text.length() : end;
  }
}
