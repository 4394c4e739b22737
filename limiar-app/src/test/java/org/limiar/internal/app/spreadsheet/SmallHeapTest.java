package org.limiar.internal.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.app.cli.Main;

/** Runs a second Java, since the size of the heap cannot be changed from within. */
class SmallHeapTest {
  @ParameterizedTest
  @CsvSource({"500001, D102", "499999, I106"})
  void refusesALargeFileCleanly(int rows, String code, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("large.csv");
    Files.writeString(file, "Town;1;2;3;4;5;6;7;8;9\n".repeat(rows));
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "table",
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains(code);
    assertThat(java.waitFor()).isNotZero();
  }
}
