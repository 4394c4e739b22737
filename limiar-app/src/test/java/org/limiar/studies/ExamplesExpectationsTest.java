package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.audit.validation.Validation;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Acceptance;
import org.limiar.testing.Project;

/** The expected figures, and their sources, are in the examples' own files. */
class ExamplesExpectationsTest {
  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Project.example(""))) {
      return files
          .filter(file -> file.endsWith("model.yaml"))
          .filter(file -> !ModelFile.open(file).model().study().expectations().isEmpty())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExpectationIsMetOrItsMissIsAcceptedByName(Path example) {
    ModelFile file = ModelFile.open(example);
    Validation validation = Validation.of(file.model(), file.files(), Work.quiet());
    assertThat(validation.errors()).isEmpty();
    List<String> accepted =
        file.model().origin().accepted().stream()
            .filter(acceptance -> acceptance.code().equals("A601"))
            .map(Acceptance::about)
            .toList();
    assertThat(validation.tested())
        .allMatch(Validation.Row::hasValue)
        .filteredOn(row -> !row.isMet())
        .extracting(row -> row.expectation().name())
        .containsExactlyInAnyOrderElementsOf(accepted);
    assertThat(file.model().metadata().translations().byCode().get("pt"))
        .containsKeys(
            validation.tested().stream()
                .map(row -> row.expectation().name())
                .toArray(String[]::new));
  }
}
