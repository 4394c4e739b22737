package org.limiar.internal.yaml;

import java.util.Optional;
import java.util.regex.Pattern;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.YamlCodes;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;

/** Puts the YAML library's complaints into the user's terms. */
final class SyntaxErrors {
  private static final Pattern HASH_IN_BRACES = Pattern.compile("[^{#]*+\\{[^}#]* #[^}]*}");

  private static final Pattern SEMICOLON_IN_BRACES =
      Pattern.compile("[^{]*+\\{[^;(\"]*+; *[\\p{L}0-9_]+: ");

  private SyntaxErrors() {}

  /** {@code reached} is how far the library had read, for an exception that names no place. */
  static Problem of(RuntimeException e, Position reached) {
    Source source = reached.source();
    if (e instanceof ReaderException unreadable) {
      int at = source.text().indexOf(unreadable.getCodePoint());
      int line =
          1 + (int) source.text().chars().limit(Math.max(0, at)).filter(c -> c == '\n').count();
      return YamlCodes.CONTROL_CHARACTER.error(
          source.at(line, 0), String.format("U+%04X", unreadable.getCodePoint()));
    }
    if (source.text().startsWith("{\\rtf")) {
      return invalid(source.whole(), Message.of("read.plain_text"));
    }
    if (source.text().stripLeading().startsWith("```")) {
      return invalid(source.at(1, 0), Message.of("read.fence"));
    }
    if (!(e instanceof MarkedYamlEngineException marked)) {
      return source.line(reached.line()).contains("\\")
          ? invalid(reached, Message.of("read.backslash"))
          : YamlCodes.INVALID.error(reached);
    }
    Position at = position(marked.getProblemMark(), source);
    Position opened = position(marked.getContextMark(), source);
    String complaint = marked.getContext() + " " + marked.getProblem();
    if (complaint.contains("TAB") || source.line(at.line()).matches(" *\t.*")) {
      return YamlCodes.TAB.error(at);
    }
    if (complaint.contains("escape")) {
      return invalid(at, Message.of("read.backslash"));
    }
    if (complaint.contains("flow") || complaint.contains("quoted scalar")) {
      Position start = opened.line() > 0 && opened.line() < at.line() ? opened : at;
      if (SEMICOLON_IN_BRACES.matcher(source.line(start.line())).lookingAt()) {
        return semicolons(start);
      }
      boolean cut = HASH_IN_BRACES.matcher(source.line(start.line())).lookingAt();
      return inLine(start, cut ? Message.of("read.hash") : Message.of("read.unclosed"));
    }
    if (complaint.contains("simple key")) {
      return invalid(opened, Message.of("read.no_colon"));
    }
    if (complaint.contains("mapping values")) {
      return strayColon(at);
    }
    boolean startsLine = at.column() == indent(source.line(at.line())) + 1;
    return startsLine && complaint.contains("block")
        ? invalid(at, outOfLine(at))
        : YamlCodes.INVALID.error(at);
  }

  /** The line to blame may be far above: the first of the group, or the one that heads it. */
  private static Message outOfLine(Position at) {
    int first = 0;
    for (int number = at.line() - 1; number >= 1; number--) {
      String line = at.source().line(number);
      if (line.isBlank() || line.strip().startsWith("#")) {
        continue;
      }
      if (indent(line) < at.column() - 1) {
        return first == 0 || indent(at.source().line(first)) == at.column() - 1
            ? Message.of("read.indentation")
            : Message.of("read.not_under", Integer.toString(first), line.strip().split(":", -1)[0]);
      }
      first = number;
    }
    return Message.of("read.indentation");
  }

  /** In <code>Dead:{dead: true}</code> YAML takes all up to the second colon for the key. */
  static void refuseGluedValue(Yaml.Scalar key) {
    if (key.text().contains(":{") || key.text().contains(":[")) {
      throw invalid(key.position(), Message.of("read.no_colon")).exception();
    }
  }

  static Problem semicolons(Position at) {
    return invalid(at, Message.of("read.semicolons"));
  }

  /** A line's first colon is only out of place where the line above runs on into it. */
  private static Problem strayColon(Position at) {
    Source source = at.source();
    String line = source.line(at.line());
    if (line.indexOf(": ") >= 0 && line.indexOf(": ") < at.column() - 1) {
      return inLine(at, Message.of("read.second_colon"));
    }
    int number = at.line() - 1;
    while (number > 1 && source.line(number).isBlank()) {
      number--;
    }
    String above = source.line(number);
    return above.contains(": ")
        ? invalid(source.at(at.line(), indent(line) + 1), Message.of("read.indentation"))
        : invalid(source.at(number, indent(above) + 1), Message.of("read.no_colon"));
  }

  /** Curly quotes protect nothing, so advice to add quotes would only puzzle. */
  private static Problem inLine(Position at, Message hint) {
    boolean curly = at.source().line(at.line()).contains("“");
    return invalid(at, curly ? Message.of("read.curly_quotes") : hint);
  }

  private static Problem invalid(Position at, Message hint) {
    return YamlCodes.INVALID.error(at).withHint(hint);
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  static Position position(Optional<Mark> mark, Source source) {
    return mark.isPresent()
        ? source.at(mark.get().getLine() + 1, mark.get().getColumn() + 1)
        : source.whole();
  }
}
