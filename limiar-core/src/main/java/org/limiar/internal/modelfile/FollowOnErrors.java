package org.limiar.internal.modelfile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Spelling;
import org.limiar.internal.text.code.FormulaCodes;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.YamlCodes;
import org.limiar.internal.yaml.Yaml;

/** Leaves out the errors that only follow from another, and would lead the user astray. */
final class FollowOnErrors {
  /** After these, the rest of the line is not what its writer meant. */
  private static final List<Code> DROP_AN_ENTRY = List.of(YamlCodes.BAD_KEY, YamlCodes.STRAY_COMMA);

  private static final String STRATA = "strata";

  private final List<Problem> errors;

  /** Without its strata, nothing that is written over them can be read. */
  private final boolean lostStrata;

  /** Unknown keys and the keys beneath them: names that their writer takes for defined. */
  private final Set<String> unread = new HashSet<>();

  private FollowOnErrors(List<Problem> errors, Yaml file) {
    this.errors = errors;
    Set<Position> unknown =
        withCode(YamlCodes.UNKNOWN_KEY).map(Problem::position).collect(Collectors.toSet());
    if (!unknown.isEmpty()) {
      gatherUnread(file, unknown, false);
    }
    lostStrata =
        unread.contains(STRATA)
            || withCode(YamlCodes.UNKNOWN_KEY)
                .anyMatch(key -> Spelling.closest(argument(key, 0), List.of(STRATA)).isPresent());
  }

  static ProblemException pruned(ProblemException all, Yaml file) {
    FollowOnErrors causes = new FollowOnErrors(all.problems(), file);
    return new ProblemException(all.problems().stream().filter(p -> !causes.follows(p)).toList());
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
    if (DROP_AN_ENTRY.stream().noneMatch(error::is)
        && DROP_AN_ENTRY.stream()
            .flatMap(this::withCode)
            .anyMatch(cause -> cause.position().line() == at.line())) {
      return true;
    }
    if (!error.is(YamlCodes.UNKNOWN_KEY) && lostStrata) {
      return true;
    }
    if (error.is(FormulaCodes.UNKNOWN_NAME) || error.is(FormulaCodes.UNKNOWN_FUNCTION)) {
      return unread.contains(argument(error, 0)) || usesBadName(at);
    }
    if (error.is(YamlCodes.EMPTY) || error.is(ModelCodes.NO_STRATEGY)) {
      return withCode(YamlCodes.NOT_A_MAPPING).anyMatch(other -> other.position().equals(at));
    }
    return (error.is(FormulaCodes.UNEXPECTED_TEXT) && usesBadName(at))
        || (error.is(ModelCodes.UNKNOWN_NAME) && unread.contains(argument(error, 1)))
        || (error.is(ModelCodes.NOT_ONE_STRUCTURE)
            && withCode(YamlCodes.UNKNOWN_KEY).anyMatch(key -> key.position().column() == 1));
  }

  private boolean usesBadName(Position at) {
    String line = at.source().line(at.line());
    return withCode(ModelCodes.BAD_NAME).anyMatch(name -> line.contains(argument(name, 0)));
  }

  private Stream<Problem> withCode(Code code) {
    return errors.stream().filter(error -> error.is(code));
  }

  private static String argument(Problem problem, int index) {
    return problem.message() instanceof Message message
        ? message.arguments().get(index).toString()
        : "";
  }
}
