package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Cli;

/** Names that look like the syntax of a flag or of a workbook. */
class OddNamesTest {
  private static final String MODEL =
      """
      format: 1
      outcomes: {cost: {role: cost}}
      parameters: {cases_x1000_people: 2}
      scenarios: {"[2020] prices": {set: {cases_x1000_people: 3}}}
      strategies: {A: {}}
      totals: {cost: cases_x1000_people}
      """;

  @TempDir Path folder;

  @Test
  void aFlagTakesANameThatStartsWithABracket() throws IOException {
    Path model = Files.writeString(folder.resolve("model.yaml"), MODEL);
    var run = Cli.json("run", model, "--scenario", "[2020] prices");
    assertThat(run.at("/strategies/0/totals/cost").asDouble()).isEqualTo(3);
  }

  /** ECMA-376 reads _xHHHH_ in a name as one character, and LibreOffice then shows #NAME?. */
  @Test
  void aCellsNameHoldsNoEscape() throws IOException {
    Path model = Files.writeString(folder.resolve("model.yaml"), MODEL);
    Path xlsx = folder.resolve("model.xlsx");
    assertThat(Cli.run("export", model, "--xlsx", xlsx).exit()).isZero();
    try (InputStream in = Files.newInputStream(xlsx);
        XSSFWorkbook workbook = new XSSFWorkbook(in)) {
      assertThat(workbook.getAllNames().stream().map(Name::getNameName))
          .contains("cases_x_1000_people");
    }
  }
}
