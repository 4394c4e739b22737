package org.limiar.internal.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.limiar.testing.Project;

/** Replays the fuzzers' seeds, whole and cut short. Among them are inputs that once failed. */
class SeedsTest {
  private static final int CUTS = 20;

  @TestFactory
  Stream<DynamicTest> formulas() throws IOException {
    return replay("formula", FormulaFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> models() throws IOException {
    return replay("model", ModelFuzzer::fuzzerTestOneInput);
  }

  @TestFactory
  Stream<DynamicTest> tables() throws IOException {
    return replay("table", TableFuzzer::fuzzerTestOneInput);
  }

  private static Stream<DynamicTest> replay(String folder, Consumer<byte[]> target)
      throws IOException {
    try (Stream<Path> files =
        Files.list(Project.ROOT.resolve("limiar-app/src/test/resources/fuzz/" + folder))) {
      return files.sorted().toList().stream()
          .map(file -> DynamicTest.dynamicTest(file.toString(), () -> replay(file, target)));
    }
  }

  private static void replay(Path file, Consumer<byte[]> target) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int cut = 1; cut <= CUTS; cut++) {
      byte[] part = Arrays.copyOf(whole, whole.length * cut / CUTS);
      assertThatCode(() -> target.accept(part))
          .as("the first %d bytes", part.length)
          .doesNotThrowAnyException();
    }
  }
}
