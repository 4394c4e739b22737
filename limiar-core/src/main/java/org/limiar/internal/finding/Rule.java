package org.limiar.internal.finding;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;

/**
 * One check, or a family of checks that share their work.
 *
 * @param <M> what it needs to know of the model
 */
public interface Rule<M extends AuditedModel> {
  List<Finding> check(M subject);

  /** Whether it runs the model again, which is too slow for every {@code run}. */
  default boolean reruns() {
    return false;
  }

  /** Whether a scenario may have this fault where the base case does not. */
  default boolean appliesToScenarios() {
    return false;
  }

  /** Whether its findings, if it has any, say all that this problem of the run says. */
  default boolean replaces(Problem raised) {
    return false;
  }

  /** A version of the model that runs despite these errors, so that they hide no other fault. */
  default Optional<Model> tolerating(Model model, List<Problem> errors) {
    return Optional.empty();
  }
}
