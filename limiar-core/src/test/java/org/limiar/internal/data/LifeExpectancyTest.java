package org.limiar.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.testing.Tables;

/** Life expectancy calculated from qx or mx. */
class LifeExpectancyTest {
  @TempDir Path folder;

  /** Expected values are closed forms for a hazard that is constant within each band. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          age,mx¶0-9,0.02¶10+,0.02 => t(0) => 50 => D362
          age,mx¶0-59,0¶60+,0.05 => t(0) + t(70) => 80 + 20 => D362
          age,qx,mx¶0-49,0.2,0.004¶50+,1,0.04 => t(0) => 0.2 * 50 / -log(0.8) + 0.8 * 25 => D362
          age,mx¶0,0.01¶80,0.1 => t(0) => 100 * (1 - exp(-0.8)) + 10 * exp(-0.8) => D363
          age,qx¶78,0.2¶79,0.2¶80+,1 => t(78) => -1 / log(0.8) => D364
          age,qx¶78,0.2¶79,0.2 => t(79) => -1 / log(0.8) => D364
          age,qx¶99,0.5¶100,1¶101,1 => t(99) => 0.5 / log(2) + 0.5 * 0.5 => D364
          """)
  void matchesClosedForms(String file, String formula, String expected, String said) {
    Model model = model(file, "", formula);
    assertThat(Tables.value(model.definitions(), "x"))
        .isCloseTo(Tables.value(Definitions.NONE, expected), within(1e-9));
    assertThat(model.origin().warnings()).extracting(p -> "" + p.code()).containsExactly(said);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "age,qx¶40,0.002¶41,0.003",
        "age,mx¶40,0.002¶41,0.003",
        "age,qx¶0-59,0.1¶60+,1",
        "age,qx¶78,0¶79,0.1¶80+,1",
        "age,mx¶0-79,0.01¶80+,0"
      })
  void refusesATableThatSaysTooLittleOfOldAge(String file) {
    assertThat(Tables.error(() -> model(file, "", "t(41)"))).isEqualTo("D365@4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"age,mx¶0,0.01¶1,NA¶2+,0.1", "age,mx¶0,0.01¶1-4,0.01¶10+,0.1"})
  void pointsAtAGapThatYoungerAgesDependOn(String file) {
    assertThat(Tables.error(() -> model(file, "", "t(0)"))).endsWith("@3");
  }

  /** Expected values are IBGE's own ex. The margins are those that the manual's methods state. */
  @ParameterizedTest
  @ValueSource(strings = {"2010-both", "2011-both", "2018-female", "2018-male", "2024-both"})
  void agreesWithIbge(String name) throws IOException {
    String text;
    try (InputStream in =
        DataFiles.class.getResourceAsStream("/org/limiar/lifetables/ibge-" + name + ".csv")) {
      text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
    Definitions lastAgeKnown = model(text, ", column: qx (per thousand)", "0").definitions();
    Definitions onlyQx = model(text.replaceAll("(?m),[^,\\n]*$", ""), "", "0").definitions();
    List<String> rows = text.lines().skip(1).toList();
    for (int age = 0; age < rows.size(); age++) {
      double published = Double.parseDouble(rows.get(age).split(",", -1)[2]);
      String call = "t(" + age + ")";
      assertThat(Tables.value(lastAgeKnown, call)).isCloseTo(published, within(0.01));
      assertThat(Tables.value(onlyQx, call)).isCloseTo(published, within(age == 0 ? 0.5 : 1.0));
    }
  }

  private Model model(String content, String keys, String formula) {
    Path file = folder.resolve("life.csv");
    try {
      Files.writeString(file, content.replace('¶', '\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Tables.model(
        "file: life.csv, as: life_expectancy" + keys, formula, 2020, DataFiles.beside(file));
  }
}
