package org.limiar.internal.text;

import java.io.Serializable;

/**
 * One kind of problem. Its {@code id}, such as M204, stays the same in every release and language,
 * and is the key of its message and hint in the bundles.
 */
public record Code(String id) implements Serializable {
  public Problem error(Position position, Object... arguments) {
    return Problem.of(Problem.Severity.ERROR, this, position, arguments);
  }

  public Problem warning(Position position, Object... arguments) {
    return Problem.of(Problem.Severity.WARNING, this, position, arguments);
  }

  public Problem note(Position position, Object... arguments) {
    return Problem.of(Problem.Severity.NOTE, this, position, arguments);
  }

  /** An error to throw, where the work cannot go on. */
  public ProblemException exception(Position position, Object... arguments) {
    return error(position, arguments).exception();
  }

  @Override
  public String toString() {
    return id;
  }
}
