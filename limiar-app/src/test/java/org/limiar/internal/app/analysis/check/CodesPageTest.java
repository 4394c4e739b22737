package org.limiar.internal.app.analysis.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Text;
import org.limiar.testing.Project;

/**
 * Keeps {@code docs/reference/codes.md} the same as the bundles; the page says how to write it
 * anew.
 */
class CodesPageTest {
  private static final Path PAGE = Project.ROOT.resolve("docs/reference/codes.md");

  private static final String HEAD =
      """
      # Codes

      Every error, warning and note has a code that stays the same across versions and languages.
      `limiar explain CODE` explains one, in Portuguese too (`--lang pt`). In a real message, each
      "…" below is a name or a number from your file. [Audit rules](audit-rules.md) says when each A code is raised.

      This page is written from the message bundles, and a test fails when it is stale. To write it anew:

          LIMIAR_REWRITE=1 mvn -q test -Dtest=CodesPageTest -Dsurefire.failIfNoSpecifiedTests=false
      """;

  @Test
  void thePageExplainsEveryCode() throws IOException {
    String page = page();
    if (System.getenv("LIMIAR_REWRITE") != null) {
      Files.writeString(PAGE, page);
    }
    assertThat(Files.readString(PAGE).lines())
        .as("docs/reference/codes.md is stale: its head says how to write it anew")
        .containsExactlyElementsOf(page.lines().toList());
  }

  @Test
  void everyCodeIsExplainedInBothLanguages() {
    for (CodeExplanation explanation : CodeExplanation.all()) {
      for (Language language : Language.values()) {
        assertThat(explanation.meaning().in(language))
            .as(explanation.code())
            .containsPattern("\\p{L}{3}");
        assertThat(explanation.fix().in(language))
            .as(explanation.code())
            .containsPattern("\\p{L}{3}");
      }
    }
  }

  private static String page() {
    StringBuilder page = new StringBuilder(HEAD);
    for (List<CodeExplanation> family : CodeExplanation.families()) {
      page.append("\n## ").append(cell(family.get(0).family()));
      page.append("\n\n| Code | Meaning | What to do |\n|---|---|---|\n");
      for (CodeExplanation one : family) {
        String why = one.why().map(text -> ". " + cell(text)).orElse("");
        page.append(
            "| %s | %s%s | %s |\n"
                .formatted(one.code(), cell(one.meaning()), why, cell(one.fix())));
      }
    }
    return page.toString();
  }

  private static String cell(Text text) {
    return text.in(Language.EN).replace("|", "\\|").replace('\n', ' ');
  }
}
