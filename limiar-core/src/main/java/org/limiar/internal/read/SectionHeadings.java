package org.limiar.internal.read;

import java.util.List;
import java.util.Set;
import org.limiar.internal.text.Problem;
import org.limiar.internal.yaml.Yaml;

/** Finds the heading of a section that has slipped to the right, into the section above it. */
final class SectionHeadings {
  private static final Set<String> SECTIONS =
      Set.of(
          "outcomes",
          "perspectives",
          "parameters",
          "tables",
          "curves",
          "formulas",
          JointReader.KEY,
          "strategies",
          "scenarios",
          "subgroups",
          "analyses",
          "markov",
          "tree",
          "transmission",
          "totals");

  /** These are also the names of analyses. */
  private static final Set<String> ANALYSES = Set.of("scenarios", "subgroups");

  private SectionHeadings() {}

  /** Throws at once: scenarios would pass for strategies, and other errors would mislead. */
  static void check(Field file) {
    for (Field section : file.entries()) {
      List<Field> entries = section.isMapping() ? section.entries() : List.of();
      for (Field entry : entries.subList(0, Math.max(0, entries.size() - 1))) {
        if (SECTIONS.contains(entry.key())
            && entry.value() instanceof Yaml.Scalar value
            && value.text().isEmpty()
            && !file.has(entry.key())
            && !(section.key().equals("analyses") && ANALYSES.contains(entry.key()))) {
          throw Problem.error("Y123", entry.position(), entry.key(), section.key()).exception();
        }
      }
    }
  }
}
