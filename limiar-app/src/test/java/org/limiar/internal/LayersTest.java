package org.limiar.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Imports run one way, as docs/architecture.md lists the packages. */
class LayersTest {
  private static final List<String> ORDER =
      List.of(
          "text",
          "yaml",
          "formula",
          "distribution",
          "kernel",
          "model",
          "compile",
          "read",
          "engine",
          "evaluate",
          "chain",
          "analysis",
          "audit",
          "present",
          "render",
          "data",
          "study",
          "view",
          "catalog",
          "report",
          "workbook",
          "web",
          "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.matches(Pattern.compile(".*/test(-classes)?/org/limiar/.*")))
          .importPackages("org.limiar.internal");

  @Test
  void noPackageUsesALaterOne() {
    for (int layer = 0; layer < ORDER.size() - 1; layer++) {
      noClasses()
          .that()
          .resideInAPackage(path(ORDER.get(layer)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              ORDER.stream().skip(layer + 1L).map(LayersTest::path).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    assertThat(CLASSES.getPackage("org.limiar.internal").getSubpackages())
        .allSatisfy(each -> assertThat(ORDER).contains(each.getRelativeName()));
  }

  private static String path(String layer) {
    return "org.limiar.internal." + layer + "..";
  }
}
