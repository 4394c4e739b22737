package org.limiar.internal.modelfile;

import java.util.List;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.StructureKind;
import org.limiar.internal.text.code.YamlCodes;
import org.limiar.internal.yaml.Yaml;

/** Finds the heading of a section that has slipped to the right, into the section above it. */
final class SectionHeadings {
  private SectionHeadings() {}

  /** Throws at once: scenarios would pass for strategies, and other errors would mislead. */
  static void check(Field file, List<String> sections) {
    for (Field section : file.entries()) {
      // Some analyses are named like sections.
      List<String> headings = section.key().equals("analyses") ? StructureKind.keys() : sections;
      List<Field> entries = section.isMapping() ? section.entries() : List.of();
      for (Field entry : entries.subList(0, Math.max(0, entries.size() - 1))) {
        if (headings.contains(entry.key())
            && entry.value() instanceof Yaml.Scalar value
            && value.text().isEmpty()
            && !file.has(entry.key())) {
          throw YamlCodes.INDENTED_SECTION.exception(entry.position(), entry.key(), section.key());
        }
      }
    }
  }
}
