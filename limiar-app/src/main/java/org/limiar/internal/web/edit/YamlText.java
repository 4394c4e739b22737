package org.limiar.internal.web.edit;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** A YAML text with what it says. Changing it gives a text that says just what was asked. */
record YamlText(String text, Yaml content) {
  /** Throws the text's errors of syntax. */
  static YamlText of(Source source) {
    Yaml content = Values.parse(source);
    if (!(content instanceof Yaml.Mapping)) {
      throw Problem.error("M100", source.whole()).exception();
    }
    return new YamlText(source.text(), Values.bare(content));
  }

  /**
   * Values that are shared through an anchor stay shared if the changes treat them alike. Throws
   * W120 if no text reads back as it should.
   */
  YamlText with(List<Change> changes) {
    Yaml wanted = content;
    for (Change change : changes) {
      wanted = change.appliedTo(wanted);
    }
    Yaml expected = wanted;
    return attempt(changes, expected, false)
        .or(() -> attempt(changes, expected, true))
        .orElseThrow(() -> Problem.error("W120", Position.NOWHERE).exception());
  }

  private Optional<YamlText> attempt(List<Change> changes, Yaml expected, boolean unsharing) {
    try {
      YamlText changed = this;
      for (Change change : changes) {
        String before = unsharing ? unshared(changed.text, change.path()) : changed.text;
        String after = new Splice(before).apply(change);
        changed = new YamlText(after, read(after));
      }
      return Optional.of(changed).filter(result -> result.content.equals(expected));
    } catch (ProblemException | YamlEngineException misread) {
      return Optional.empty();
    }
  }

  /** The same content, in which a change at {@code path} reaches no other place. */
  private static String unshared(String text, List<String> path) {
    for (Layout.Alias alias : new Layout(text).aliases()) {
      Layout.Anchored target = alias.target();
      boolean crossed = leadsTo(alias.path(), path) && alias.path().size() < path.size();
      boolean touched = leadsTo(target.path(), path) || leadsTo(path, target.path());
      if (crossed || (touched && !leadsTo(path, alias.path()))) {
        Optional<Yaml> value = Values.at(read(text), alias.path());
        return value.isEmpty() ? text : unshared(copied(text, alias, value.get(), !crossed), path);
      }
    }
    return text;
  }

  /** Writes an alias out. If it takes over the anchor, the later aliases follow it. */
  private static String copied(String text, Layout.Alias alias, Yaml value, boolean takesAnchor) {
    Layout.Span target = alias.target().span();
    String anchor = takesAnchor ? "&" + target.anchor() : "";
    String copy = (anchor + " " + Notation.of(value, true)).strip();
    String written = new Splice(text).replaced(alias.span().start(), alias.span().end(), copy);
    return takesAnchor
        ? new Splice(written)
            .replaced(target.start() - space(text, target), target.start() + anchor.length(), "")
        : written;
  }

  private static int space(String text, Layout.Span span) {
    return text.startsWith(": ", span.start() - 2) || text.startsWith("- ", span.start() - 2)
        ? 1
        : 0;
  }

  private static boolean leadsTo(List<String> start, List<String> path) {
    return start.size() <= path.size() && path.subList(0, start.size()).equals(start);
  }

  private static Yaml read(String text) {
    return Values.bare(Values.parse(new Source("", text)));
  }
}
