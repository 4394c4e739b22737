package org.limiar.internal.app.web.edit;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.app.code.WorkbenchCodes;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.yaml.Yaml;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** A YAML text with what it says. Changing it gives a text that says just what was asked. */
record YamlText(String text, Yaml content) {
  /** Throws the text's errors of syntax. */
  static YamlText of(Source source) {
    Yaml content = YamlValues.parse(source);
    if (!(content instanceof Yaml.Mapping)) {
      throw ModelCodes.NOT_A_MODEL.exception(source.whole());
    }
    return new YamlText(source.text(), YamlValues.bare(content));
  }

  /**
   * Values that are shared through an anchor stay shared if the changes treat them alike. Throws
   * W120 if no text reads back as it should.
   */
  YamlText with(List<YamlChange> changes) {
    Yaml wanted = content;
    for (YamlChange change : changes) {
      wanted = change.appliedTo(wanted);
    }
    Yaml expected = wanted;
    return attempt(changes, expected, false)
        .or(() -> attempt(changes, expected, true))
        .orElseThrow(() -> WorkbenchCodes.UNSAFE_EDIT.exception(Position.NOWHERE));
  }

  private Optional<YamlText> attempt(List<YamlChange> changes, Yaml expected, boolean unsharing) {
    try {
      String changed = text;
      for (YamlChange change : changes) {
        changed = new Splice(unsharing ? unshared(changed, change.path()) : changed).apply(change);
      }
      return Optional.of(new YamlText(changed, read(changed)))
          .filter(result -> result.content.equals(expected));
    } catch (ProblemException | YamlEngineException misread) {
      return Optional.empty();
    }
  }

  /** The same content, in which a change at {@code path} reaches no other place. */
  private static String unshared(String text, List<String> path) {
    for (YamlLayout.Alias alias : new YamlLayout(text).aliases()) {
      YamlLayout.Anchored target = alias.target();
      boolean crossed = leadsTo(alias.path(), path) && alias.path().size() < path.size();
      boolean touched = leadsTo(target.path(), path) || leadsTo(path, target.path());
      if (crossed || (touched && !leadsTo(path, alias.path()))) {
        Optional<Yaml> value = YamlValues.at(read(text), alias.path());
        return value.isEmpty() ? text : unshared(copied(text, alias, value.get(), !crossed), path);
      }
    }
    return text;
  }

  /** Writes an alias out. If it takes over the anchor, the later aliases follow it. */
  private static String copied(
      String text, YamlLayout.Alias alias, Yaml value, boolean takesAnchor) {
    YamlLayout.Span target = alias.target().span();
    String anchor = takesAnchor ? "&" + target.anchor() : "";
    String copy = (anchor + " " + YamlNotation.of(value, true)).strip();
    String written = new Splice(text).replaced(alias.span().start(), alias.span().end(), copy);
    if (!takesAnchor) {
      return written;
    }
    int start = target.start();
    int space = text.startsWith(": ", start - 2) || text.startsWith("- ", start - 2) ? 1 : 0;
    return new Splice(written).replaced(start - space, start + anchor.length(), "");
  }

  private static boolean leadsTo(List<String> start, List<String> path) {
    return start.size() <= path.size() && path.subList(0, start.size()).equals(start);
  }

  private static Yaml read(String text) {
    return YamlValues.bare(YamlValues.parse(new Source("", text)));
  }
}
