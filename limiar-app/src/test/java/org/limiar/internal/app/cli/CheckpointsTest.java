package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

class CheckpointsTest {
  @TempDir Path folder;

  private Cli psa(int seed, Object... more) {
    Stream<Object> usual =
        Stream.of(
            "psa", Project.example("hip/model.yaml"), "--draws", 5000, "--seed", seed, "--json");
    return Cli.run(Stream.concat(usual, Stream.of(more)).toArray());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCutOrSpoiltCheckpointResumesToTheSameResult(boolean cut) throws IOException {
    String whole = psa(1).out();
    assertThat(psa(1, "--checkpoint", folder).out()).isEqualTo(whole);
    Path log;
    try (Stream<Path> files = Files.list(folder)) {
      log = files.findFirst().orElseThrow();
    }
    byte[] saved = Files.readAllBytes(log);
    byte[] damaged = Arrays.copyOf(saved, cut ? saved.length * 55 / 100 : saved.length);
    damaged[saved.length * 55 / 100 - 1] ^= 1;
    Files.write(log, damaged);

    Cli resumed = psa(1, "--checkpoint", folder);
    assertThat(resumed.err()).contains("holds 50% of the work");
    assertThat(resumed.out()).isEqualTo(whole);
    assertThat(log).hasBinaryContent(saved);
  }

  @Test
  void anotherSeedOrInputStartsAfresh() {
    psa(1, "--checkpoint", folder);
    assertThat(psa(2, "--checkpoint", folder).err()).doesNotContain("checkpoint");
    assertThat(psa(1, "--checkpoint", folder, "--set", "male=1").err())
        .doesNotContain("checkpoint");
  }

  @Test
  void sparkIsNotInTheDefaultInstall() {
    assertThat(psa(1, "--spark", "local[2]").err()).contains("C130");
  }
}
