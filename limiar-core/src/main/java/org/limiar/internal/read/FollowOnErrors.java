package org.limiar.internal.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Spelling;
import org.limiar.internal.yaml.Yaml;

/** Leaves out the errors that only follow from another, and would lead the user astray. */
final class FollowOnErrors {
  /** After these, the rest of the line is not what its writer meant. */
  private static final List<String> DROP_AN_ENTRY = List.of("Y107", "Y110");

  private static final String STRATA = "strata";

  private final List<Problem> errors;

  /** Without its strata, nothing that is written over them can be read. */
  private final boolean lostStrata;

  /** Unknown keys and the keys beneath them: names that their writer takes for defined. */
  private final Set<String> unread = new HashSet<>();

  private FollowOnErrors(List<Problem> errors, Yaml file) {
    this.errors = errors;
    Set<Position> unknown = withCode("Y112").map(Problem::position).collect(Collectors.toSet());
    if (!unknown.isEmpty()) {
      gatherUnread(file, unknown, false);
    }
    lostStrata =
        unread.contains(STRATA)
            || withCode("Y112")
                .anyMatch(key -> Spelling.closest(argument(key, 0), List.of(STRATA)).isPresent());
  }

  static ProblemException pruned(ProblemException all, Yaml file) {
    FollowOnErrors cascades = new FollowOnErrors(all.problems(), file);
    return new ProblemException(all.problems().stream().filter(p -> !cascades.follows(p)).toList());
  }

  private void gatherUnread(Yaml value, Set<Position> unknown, boolean beneath) {
    if (value instanceof Yaml.Mapping mapping) {
      for (Yaml.Entry entry : mapping.entries()) {
        boolean stray = beneath || unknown.contains(entry.position());
        if (stray) {
          unread.add(entry.key());
        }
        gatherUnread(entry.value(), unknown, stray);
      }
    }
  }

  private boolean follows(Problem error) {
    Position at = error.position();
    if (!DROP_AN_ENTRY.contains(error.code())
        && DROP_AN_ENTRY.stream()
            .flatMap(this::withCode)
            .anyMatch(cause -> cause.position().line() == at.line())) {
      return true;
    }
    if (!error.code().equals("Y112") && lostStrata) {
      return true;
    }
    return switch (error.code()) {
      case "F110", "F111" -> unread.contains(argument(error, 0)) || usesBadName(at);
      case "F101" -> usesBadName(at);
      case "M101" -> unread.contains(argument(error, 1));
      case "M108" -> withCode("Y112").anyMatch(key -> key.position().column() == 1);
      case "Y115", "M105" -> withCode("Y111").anyMatch(other -> other.position().equals(at));
      default -> false;
    };
  }

  private boolean usesBadName(Position at) {
    String line = at.source().line(at.line());
    return withCode("M104").anyMatch(name -> line.contains(argument(name, 0)));
  }

  private Stream<Problem> withCode(String code) {
    return errors.stream().filter(error -> error.code().equals(code));
  }

  private static String argument(Problem problem, int index) {
    return problem.message() instanceof Message message
        ? message.arguments().get(index).toString()
        : "";
  }
}
