package org.limiar.internal.yaml;

import java.util.Optional;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Puts the YAML library's complaints into the user's terms. */
final class SyntaxErrors {
  private SyntaxErrors() {}

  static Problem of(YamlEngineException e, Source source) {
    if (e instanceof ReaderException unreadable) {
      int at = source.text().indexOf(unreadable.getCodePoint());
      int line =
          1 + (int) source.text().chars().limit(Math.max(0, at)).filter(c -> c == '\n').count();
      return Problem.error(
          "Y103", source.at(line, 0), String.format("U+%04X", unreadable.getCodePoint()));
    }
    if (!(e instanceof MarkedYamlEngineException marked)) {
      return Problem.error("Y101", source.whole());
    }
    Position at = position(marked.getProblemMark(), source);
    Position opened = position(marked.getContextMark(), source);
    String complaint = marked.getContext() + " " + marked.getProblem();
    if (complaint.contains("TAB") || source.line(at.line()).matches(" *\t.*")) {
      return Problem.error("Y102", at);
    }
    Problem problem = Problem.error("Y101", at);
    if (complaint.contains("flow") || complaint.contains("quoted scalar")) {
      return Problem.error("Y101", opened.line() > 0 && opened.line() < at.line() ? opened : at)
          .withHint(Message.of("read.unclosed"));
    }
    if (complaint.contains("simple key")) {
      return Problem.error("Y101", opened).withHint(Message.of("read.no_colon"));
    }
    return complaint.contains("mapping values")
        ? problem.withHint(Message.of("read.second_colon"))
        : problem;
  }

  static Position position(Optional<Mark> mark, Source source) {
    return mark.isPresent()
        ? source.at(mark.get().getLine() + 1, mark.get().getColumn() + 1)
        : source.whole();
  }
}
