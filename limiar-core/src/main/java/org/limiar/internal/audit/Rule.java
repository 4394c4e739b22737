package org.limiar.internal.audit;

import java.util.List;

/** One check, or a family of checks that share their work. */
public interface Rule {
  List<Finding> check(AuditedModel subject);

  /** Whether it runs the model again, which is too slow for every {@code run}. */
  default boolean reruns() {
    return false;
  }

  /** Whether a scenario may have this fault where the base case does not. */
  default boolean appliesToScenarios() {
    return false;
  }
}
