package org.limiar.internal.text;

import java.util.List;
import java.util.stream.Collectors;

/** The user's input is wrong; holds every independent error that was found. */
public final class ProblemException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final List<Problem> problems;

  public ProblemException(List<Problem> problems) {
    // No stack trace is kept: the cause is in the user's file.
    super(null, null, false, false);
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }

  public String describe(Language language) {
    return problems.stream().map(p -> p.describe(language)).collect(Collectors.joining("\n"));
  }

  @Override
  public String getMessage() {
    return describe(Language.EN);
  }
}
