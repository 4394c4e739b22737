package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

/** The expected figures are differences of the models' own totals. */
class ResultWordingTest {
  @TempDir Path folder;

  private Path model(String outcomes, String totals) throws IOException {
    return Files.writeString(
        folder.resolve("model.yaml"),
        """
        format: 1
        outcomes: {cost: {role: cost}, %s}
        parameters: {common: {value: 333.3, range: [0.7, 7777.7]}, on: 0}
        strategies: {Usual: {}, New: {set: {on: 1}}}
        totals: {cost: common + 100.1 * on, %s}
        """
            .formatted(outcomes, totals));
  }

  @Test
  void lifeYearsAreNotAverted() throws IOException {
    Path file = model("life_years: {}, cases: {}", "life_years: 9 + 1.5 * on, cases: 3 - on");
    assertThat(Cli.run("run", file).words())
        .containsSubsequence("Events averted", "New Cases 1", "Changes in", "New Life years 1.5");
    assertThat(Cli.json("run", file).at("/strategies/1/averted_undiscounted/life_years").asDouble())
        .isEqualTo(-1.5);
  }

  @Test
  void aBenefitInMoneyHasANetBenefitAndNoIcer() throws IOException {
    Path file = model("income: {role: benefit}", "income: 50 + 400 * on");
    assertThat(Cli.run("run", file).words())
        .contains("299.90")
        .doesNotContain("ICER", "per income");
  }

  @Test
  void aCostThatBothStrategiesShareHasNoSwing() throws IOException {
    Path file = model("cases: {}", "cases: 1");
    assertThat(Cli.json("tornado", file).findValue("swing").doubleValue()).isZero();
  }

  @Test
  void aTableFromAFileIsDescribedByItsName() throws IOException {
    Path report = folder.resolve("out");
    Files.writeString(folder.resolve("risks.csv"), "age,risk\n0,0.1\n50,0.2\n");
    Path file = model("cases: {}", "cases: risk(60)");
    Files.writeString(
        file, Files.readString(file) + "tables: {risk: {file: risks.csv, key: age, column: risk}}");
    assertThat(Cli.run("run", file, "--out", report).err()).doesNotContain("error");
    assertThat(report.resolve("report.html")).content().contains("read from the file risks.csv");
  }

  @Test
  void diffListsOnlyTheTranslationsThatDiffer() {
    Path before = Project.example("qdenga/model.yaml");
    assertThat(Cli.json("diff", before, Project.example("qdenga-corrected/model.yaml")).toString())
        .contains("Chance de continuar sintomático")
        .doesNotContain("Taxa de desconto");
  }
}
