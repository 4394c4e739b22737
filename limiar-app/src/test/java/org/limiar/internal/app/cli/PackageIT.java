package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Launched;
import org.limiar.testing.Project;

/** The zip that {@code mvn package} makes, unpacked elsewhere. Figures are the Qdenga study's. */
class PackageIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws IOException {
    String name = "limiar-" + System.getProperty("limiar.version");
    Path place = Files.createDirectory(folder.resolve("with space"));
    try (ZipFile zip =
        new ZipFile(Project.ROOT.resolve("limiar-app/target/" + name + ".zip").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = place.resolve(entry.getName());
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip.getInputStream(entry), file);
        }
      }
    }
    home = place.resolve(name);
  }

  @Test
  void runsTheMainJobInTheLocalesLanguage() {
    Launched run =
        Launched.run(
            folder,
            Map.of("LC_ALL", "pt_BR.UTF-8"),
            "sh",
            home.resolve("limiar"),
            "run",
            home.resolve("examples/qdenga/model.yaml"),
            "--out",
            "report");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("Qdenga").contains("dominante", "856,87");
    assertThat(folder.resolve("report/report.html")).exists();
  }

  @Test
  void keepsAccentsInAPlainLocale() {
    String script =
        "sh \"$0\" new m.yaml --lang pt && sh \"$0\" run m.yaml --set \"$(printf 'pre\\303\\247o=0')\"";
    Launched run =
        Launched.run(folder, Map.of("LC_ALL", "C"), "sh", "-c", script, home.resolve("limiar"));
    assertThat(run.out()).as(run.err()).contains("\"Vacina\" is dominant");
  }

  @Test
  void resumesAfterAKillToTheSameResult() throws IOException, InterruptedException {
    Path saved = folder.resolve("checkpoint");
    List<String> psa =
        Stream.of(
                "sh",
                home.resolve("limiar"),
                "psa",
                home.resolve("examples/hip/model.yaml"),
                "--draws",
                1_000_000,
                "--json")
            .map(Object::toString)
            .toList();
    List<String> checkpointed =
        Stream.concat(psa.stream(), Stream.of("--checkpoint", saved.toString())).toList();
    Process first =
        new ProcessBuilder(checkpointed)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (first.isAlive() && bytesIn(saved) < 1_000_000) {
      Thread.sleep(10);
    }
    assertThat(first.destroyForcibly().waitFor()).as("killed before its end").isNotZero();

    Launched resumed = Launched.run(folder, Map.of("LC_ALL", "C"), checkpointed.toArray());
    assertThat(resumed.err()).contains("Going on from the checkpoint");
    assertThat(resumed.out())
        .contains("evpi")
        .isEqualTo(Launched.run(folder, Map.of(), psa.toArray()).out());
  }

  private static long bytesIn(Path directory) throws IOException {
    try (Stream<Path> files =
        Files.isDirectory(directory) ? Files.list(directory) : Stream.empty()) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }

  @Test
  void holdsCompletionAndAWindowsLauncherButNoSpark() {
    assertThat(home.resolve("completion.bash")).content().contains("--scenario");
    assertThat(home.resolve("limiar.cmd")).content().contains("limiar.jar", "\r\n");
    assertThat(home.resolve("lib")).isDirectoryNotContaining("glob:**/spark*");
  }
}
