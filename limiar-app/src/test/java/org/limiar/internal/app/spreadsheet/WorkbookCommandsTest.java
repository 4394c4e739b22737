package org.limiar.internal.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

/** What a workbook leaves in doubt reaches the user of each command. */
class WorkbookCommandsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "chain",
        "chain --json",
        "check",
        "psa --draws 10",
        "tornado",
        "scenarios",
        "voi --draws 200"
      })
  void warnsOfAHiddenSheet(String command, @TempDir Path folder) throws IOException {
    Files.copy(Workbooks.fixture("hidden2.xlsx"), folder.resolve("hidden2.xlsx"));
    Path model = folder.resolve("model.yaml");
    Files.writeString(
        model,
        """
        format: 1
        title: Hidden
        thresholds: [40000]
        outcomes: {cost: {role: cost}, qaly: {role: effect}}
        tables: {rate: {file: hidden2.xlsx, column: Value}}
        parameters: {gain: {value: 0.5, range: [0.4, 0.6], distribution: "beta(alpha=5, beta=5)"}}
        strategies: {A: {}, B: {upfront: {cost: 10, qaly: gain}}}
        scenarios: {Low: {set: {gain: 0.1}}}
        markov:
          cycle: 1 year
          cycles: 2
          states:
            Well: {start: 1, per_year: {qaly: 1, cost: rate("aa")}, to: {Dead: 0.1, Well: rest}}
            Dead: {dead: true}
        """);
    List<Object> words = new ArrayList<>(List.of(command.split(" ", -1)));
    words.add(1, model);
    Cli result = Cli.run(words.toArray());
    assertThat(result.words()).as(result.err()).contains("I110");
  }

  @Test
  void stopsAtAPlaceholderZero() {
    Cli result = Cli.run("run", Workbooks.fixture("zero.yaml"));
    assertThat(result.exit()).isNotZero();
    assertThat(result.err()).contains("I115", "xw_formula.xlsx:3");
  }

  @Test
  void trustsTheResultsInLimiarsOwnWorkbook(@TempDir Path folder) throws IOException {
    Path book = folder.resolve("hip.xlsx");
    Cli.run("export", Project.ROOT.resolve("examples/hip/model.yaml"), "--xlsx", book);
    assertThat(FileGrids.of("hip", Files.readAllBytes(book), null, null).sheets())
        .isNotEmpty()
        .allMatch(sheet -> sheet.uncalculated().isEmpty() && sheet.doubtfulZeros().isEmpty());
  }
}
