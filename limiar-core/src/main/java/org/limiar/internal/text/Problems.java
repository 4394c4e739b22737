package org.limiar.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Collects problems, so that the user sees all independent ones at once. The same code at the same
 * position counts once, however many strategies or cycles meet it.
 */
public final class Problems {
  /** Past this many errors nobody reads on, so the work stops. */
  private static final int MAX_ERRORS = 50;

  private final List<Problem> found = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();
  private int errors;

  public void add(Problem problem) {
    Position position = problem.position();
    String detail = position.column() > 0 ? "" : problem.message().in(Language.EN);
    if (seen.add(problem.code() + position + detail)) {
      found.add(problem);
      errors += problem.isError() ? 1 : 0;
    }
    if (errors >= MAX_ERRORS) {
      throwIfErrors();
    }
  }

  /** Runs a step whose failure should not hide the errors of the steps after it. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (ProblemException e) {
      if (errors >= MAX_ERRORS) {
        throw e;
      }
      e.problems().forEach(this::add);
      return Optional.empty();
    }
  }

  /** Like {@link #attempt}, for a step with no result. */
  public void check(Runnable step) {
    attempt(
        () -> {
          step.run();
          return true;
        });
  }

  public int errors() {
    return errors;
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Throws the errors, in the order of their lines. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new ProblemException(
          found.stream()
              .filter(Problem::isError)
              .sorted(Comparator.comparingInt(problem -> problem.position().line()))
              .toList());
    }
  }

  /** Everything that is not an error. */
  public List<Problem> warnings() {
    return found.stream().filter(problem -> !problem.isError()).toList();
  }
}
