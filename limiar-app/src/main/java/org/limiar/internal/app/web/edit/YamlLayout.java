package org.limiar.internal.app.web.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Where each key and value of a YAML text starts and ends. */
final class YamlLayout {
  enum Shape {
    SCALAR,
    ALIAS,
    MAPPING,
    LIST
  }

  /** A value. It starts at its anchor, whose name is empty if there is none. */
  record Span(Shape shape, int start, int end, boolean flow, String anchor, List<Item> items) {
    Optional<Item> item(String key) {
      return items.stream().filter(item -> item.key.equals(key)).findFirst();
    }

    boolean isBlock() {
      return !flow && !items.isEmpty();
    }

    Item last() {
      return items.get(items.size() - 1);
    }
  }

  /** An entry of a mapping, or an item of a list, whose key is its place and is not written. */
  record Item(String key, int start, int keyEnd, Span value) {}

  /** A {@code *name}, with the value that it repeats. */
  record Alias(Span span, List<String> path, Anchored target) {}

  record Anchored(Span span, List<String> path) {}

  private final String text;
  private final ParserImpl events;
  private final int[] offsets;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final List<Alias> aliases = new ArrayList<>();
  private final Span root;

  /** The text must be YAML, and hold a document. */
  YamlLayout(String text) {
    this.text = text;
    offsets = offsets(text);
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    events = new ParserImpl(settings, new StreamReader(settings, text));
    events.next();
    events.next();
    root = span(List.of());
  }

  Span root() {
    return root;
  }

  List<Alias> aliases() {
    return aliases;
  }

  private Span span(List<String> path) {
    NodeEvent event = (NodeEvent) events.next();
    int start = at(event.getStartMark());
    if (event instanceof AliasEvent alias) {
      Span span = new Span(Shape.ALIAS, start, at(event.getEndMark()), true, "", List.of());
      Anchored target = Objects.requireNonNull(anchors.get(alias.getAlias().getValue()));
      aliases.add(new Alias(span, path, target));
      return span;
    }
    String anchor = event.getAnchor().map(Anchor::getValue).orElse("");
    Span span =
        event instanceof CollectionStartEvent opening
            ? collection(opening, anchor, path)
            : scalar(start, trimmed(start, at(event.getEndMark())), anchor);
    anchors.put(anchor, new Anchored(span, path));
    return span;
  }

  private Span collection(CollectionStartEvent opening, String anchor, List<String> path) {
    Shape shape = opening.getEventId() == Event.ID.MappingStart ? Shape.MAPPING : Shape.LIST;
    List<Item> items = new ArrayList<>();
    while (!events.checkEvent(Event.ID.SequenceEnd) && !events.checkEvent(Event.ID.MappingEnd)) {
      if (shape == Shape.MAPPING) {
        entry(path, items);
      } else {
        item(path, items, opening.isFlow());
      }
    }
    int closed = at(events.next().getEndMark());
    int end = opening.isFlow() ? closed : items.get(items.size() - 1).value.end;
    return new Span(shape, at(opening.getStartMark()), end, opening.isFlow(), anchor, items);
  }

  private void item(List<String> path, List<Item> items, boolean flow) {
    String place = Integer.toString(items.size());
    Span value = span(YamlValues.path(path, place));
    if (flow
        && value.shape == Shape.SCALAR
        && !items.isEmpty()
        && isOpen(items.get(items.size() - 1).value)) {
      lengthenLast(items, value.end);
    } else {
      int start = flow ? value.start : text.lastIndexOf('-', value.start - 1);
      items.add(new Item(place, start, start, value));
    }
  }

  /** Whether it is a scalar with a bracket that is not closed. */
  private boolean isOpen(Span value) {
    IntStream letters = IntStream.range(value.start, value.end).map(text::charAt);
    return value.shape == Shape.SCALAR
        && letters.map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
  }

  private void entry(List<String> path, List<Item> items) {
    String name = events.peekEvent() instanceof ScalarEvent scalar ? scalar.getValue() : "";
    Span key = span(path);
    Span value = span(YamlValues.path(path, name));
    boolean colon = text.substring(key.end, Math.max(key.end, value.start)).contains(":");
    if (colon || items.isEmpty()) {
      items.add(new Item(name, key.start, key.end, value));
    } else {
      lengthenLast(items, key.end);
    }
  }

  /**
   * YAML cuts {@code {qaly: 0,8}} and {@code [max(a, b)]} at the comma; Limiar joins them again.
   */
  private static void lengthenLast(List<Item> items, int end) {
    Item cut = items.remove(items.size() - 1);
    items.add(
        new Item(cut.key, cut.start, cut.keyEnd, scalar(cut.value.start, end, cut.value.anchor)));
  }

  private static Span scalar(int start, int end, String anchor) {
    return new Span(Shape.SCALAR, start, end, true, anchor, List.of());
  }

  /** A scalar of several lines runs on to the next key. */
  private int trimmed(int start, int end) {
    return start + text.substring(start, end).stripTrailing().length();
  }

  private int at(Optional<Mark> mark) {
    return offsets[mark.orElseThrow().getIndex()];
  }

  /** The parser counts code points. */
  private static int[] offsets(String text) {
    int[] offsets = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
    }
    return offsets;
  }
}
