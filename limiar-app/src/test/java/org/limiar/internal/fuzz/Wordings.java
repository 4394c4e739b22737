package org.limiar.internal.fuzz;

import java.util.List;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;

/** A problem that cannot be put into words is a crash too. */
final class Wordings {
  private Wordings() {}

  static void ofAll(List<Problem> problems) {
    for (Problem problem : problems) {
      for (Language language : Language.values()) {
        problem.describe(language);
      }
    }
  }
}
