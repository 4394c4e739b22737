package org.limiar.internal.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.YamlCodes;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Builds a {@link Yaml} tree from the parser's events, within limits. It constructs no objects. */
public final class YamlParser {
  private static final int MAX_NESTING = 200;
  private static final int MAX_VALUES = 500_000;

  /**
   * An anchored value, with what each alias of it adds to the count of values and to the nesting.
   */
  private record Anchored(Yaml value, int size, int height) {}

  private final Source source;
  private final Problems problems;
  private final ParserEvents events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;
  private int deepest;

  private YamlParser(Source source, Problems problems) {
    this.source = source;
    this.problems = problems;
    events = new ParserEvents(source);
  }

  /** Throws if the text is not YAML. Errors that leave the rest readable go to {@code problems}. */
  public static Yaml parse(Source source, Problems problems) {
    return new YamlParser(source, problems).document();
  }

  private Yaml document() {
    Yaml document = new Yaml.Scalar("", source.whole());
    events.next();
    while (events.nextIs(Event.ID.DocumentStart)) {
      Position start = position(events.next());
      Yaml next = value(0, false);
      events.next();
      if (!isBlank(next) && !isBlank(document)) {
        throw YamlCodes.SECOND_DOCUMENT.exception(start);
      }
      document = isBlank(next) ? document : next;
    }
    return document;
  }

  private Yaml value(int depth, boolean isKey) {
    NodeEvent event = (NodeEvent) events.next();
    if (event instanceof AliasEvent alias) {
      return resolve(alias, depth);
    }
    int valuesBefore = values;
    int deepestBefore = deepest;
    deepest = 0;
    count(1, depth, event);
    Yaml value =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, isKey)
            : collection((CollectionStartEvent) event, depth);
    if (event.getAnchor().isPresent()) {
      Anchored anchored = new Anchored(value, values - valuesBefore, deepest - depth);
      anchors.put(event.getAnchor().get().getValue(), anchored);
    }
    deepest = Math.max(deepest, deepestBefore);
    return value;
  }

  private Yaml resolve(AliasEvent alias, int depth) {
    Anchored anchored = anchors.get(alias.getAlias().getValue());
    if (anchored == null) {
      throw YamlCodes.UNKNOWN_ALIAS.exception(position(alias), alias.getAlias().getValue());
    }
    count(anchored.size, depth + anchored.height, alias);
    return anchored.value;
  }

  private void count(int more, int depth, Event event) {
    values += more;
    deepest = Math.max(deepest, depth);
    if (values > MAX_VALUES || depth > MAX_NESTING) {
      throw YamlCodes.TOO_LARGE.exception(position(event), MAX_VALUES, MAX_NESTING);
    }
  }

  private Yaml scalar(ScalarEvent event, boolean isKey) {
    refuseTag(event.getTag(), event);
    Position start = position(event);
    String text = event.getValue();
    if (event.isPlain()) {
      boolean nothing = !isKey && (text.equals("~") || text.equals("null"));
      return CurlyQuotes.removed(new Yaml.Scalar(nothing ? "" : text, start));
    }
    return event.isFolded() || event.isLiteral()
        ? new Yaml.Scalar(text.strip(), source.at(start.line(), 0))
        : new Yaml.Scalar(text, source.at(start.line(), start.column() + 1));
  }

  private Yaml collection(CollectionStartEvent start, int depth) {
    refuseTag(start.getTag(), start);
    boolean hasKeys = start.getEventId() == Event.ID.MappingStart;
    List<Yaml> items = new ArrayList<>();
    while (!events.nextIs(Event.ID.SequenceEnd) && !events.nextIs(Event.ID.MappingEnd)) {
      items.add(value(depth + 1, hasKeys && items.size() % 2 == 0));
    }
    if (events.next().getEventId() == Event.ID.SequenceEnd) {
      return new Yaml.Sequence(start.isFlow() ? FlowCommas.items(items) : items, position(start));
    }
    List<Yaml.Entry> entries = new ArrayList<>();
    for (int i = 0; i < items.size(); i += 2) {
      if (items.get(i) instanceof Yaml.Scalar key && !key.text().isBlank()) {
        SyntaxErrors.requireSpaceAfterColon(key);
        entries.add(new Yaml.Entry(key.text(), key.position(), items.get(i + 1)));
      } else {
        problems.add(YamlCodes.BAD_KEY.error(items.get(i).position()));
      }
    }
    List<Yaml.Entry> whole = start.isFlow() ? FlowCommas.entries(entries, problems) : entries;
    return new Yaml.Mapping(MergeKeys.applied(distinct(whole), problems), position(start));
  }

  private List<Yaml.Entry> distinct(List<Yaml.Entry> entries) {
    Map<String, Yaml.Entry> byKey = new LinkedHashMap<>();
    for (Yaml.Entry written : entries) {
      Yaml.Entry entry = new Yaml.Entry(written.key().strip(), written.position(), written.value());
      Yaml.Entry first = byKey.putIfAbsent(entry.key(), entry);
      if (first != null) {
        String line = Integer.toString(first.position().line());
        problems.add(YamlCodes.REPEATED_KEY.error(entry.position(), entry.key(), line));
      }
    }
    return List.copyOf(byKey.values());
  }

  private void refuseTag(Optional<String> tag, Event event) {
    if (tag.isPresent()) {
      throw YamlCodes.TAG.exception(position(event));
    }
  }

  private static boolean isBlank(Yaml value) {
    return value instanceof Yaml.Scalar scalar && scalar.text().isEmpty();
  }

  private Position position(Event event) {
    return SyntaxErrors.position(event.getStartMark(), source);
  }
}
