package org.limiar.internal.app.analysis.histories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

class PatientCommandsTest {
  private static final String CLINIC =
      """
      format: 1
      outcomes: {cost: {role: cost}}
      strategies: {A: {}}
      markov:
        cycle: 1 year
        cycles: 1
        patients:
          number: 20000
          drawn_from: {file: people.csv, weight: Peso}
          attributes:
            age: {column: Idade}
            male: {column: Sexo, equals: M}
        states:
          Well: {start: 1, per_year: {cost: age * male}}
      """;

  @TempDir Path folder;

  private Path clinic(String model, String rows) throws IOException {
    Files.writeString(folder.resolve("people.csv"), "Nome;Sexo;Idade;Peso\n" + rows);
    return Files.writeString(folder.resolve("model.yaml"), model);
  }

  /** Expected: the same file run as a cohort. */
  @Test
  void everyScenarioIsRunWithThePatientsAndSeedThatWereAsked() {
    Path hiv = Project.example("hiv/model.yaml");
    JsonNode table = Cli.json("scenarios", hiv, "--patients", 50, "--seed", 7);
    JsonNode alone =
        Cli.json("run", hiv, "--scenario", "other_causes", "--patients", 50, "--seed", 7);
    assertThat(table.findValues("totals")).containsAll(alone.findValues("totals"));
  }

  @Test
  void aFlagTurnsACohortIntoPatientsAndBack() {
    Path hiv = Project.example("hiv/model.yaml");
    JsonNode cohort = Cli.json("run", hiv);
    JsonNode patients = Cli.json("run", hiv, "--patients", 5000, "--seed", 2, "--threads", 1);
    String cost = cohort.at("/strategies/1/totals").fieldNames().next();
    JsonNode second = patients.at("/strategies/1");
    double error = second.at("/se/" + cost).asDouble();
    assertThat(second.at("/totals/" + cost).asDouble())
        .isCloseTo(cohort.at("/strategies/1/totals/" + cost).asDouble(), within(4 * error));
    assertThat(second.at("/se_difference/" + cost).asDouble()).isPositive().isLessThan(error);
    assertThat(cohort.at("/strategies/1").has("se")).isFalse();
    assertThat(Cli.json("run", hiv, "--patients", 5000, "--seed", 2, "--threads", 3))
        .isEqualTo(patients);
    assertThat(
            Cli.json("run", Project.example("sick-sicker/model.yaml"), "--patients", 0)
                .has("patients"))
        .isFalse();
  }

  @Test
  void theTerminalShowsErrorsAndDoubts() {
    Cli result =
        Cli.run(
            "run",
            Project.example("hip-events/model.yaml"),
            "--patients",
            20,
            "--set",
            "new_hazard_ratio=0.01");
    assertThat(result.words())
        .contains("Paired error", "20 simulated patients", "Event by event over 60 years");
    assertThat(Cli.run("run", Project.example("sick-sicker/model.yaml"), "--patients", 1).words())
        .contains("within Monte Carlo error");
  }

  @Test
  void historiesAreThoseOfTheRunsFirstPatients() {
    Path model = Project.example("sick-sicker-memory/model.yaml");
    JsonNode histories = Cli.json("histories", model, "--first", 4, "--seed", 9).get("histories");
    double sum = 0;
    for (JsonNode history : histories) {
      sum +=
          history.get("strategy").asText().equals("Treatment")
              ? history.at("/totals/qaly").asDouble()
              : 0;
      assertThat(history.at("/steps/0/state").asText()).isEqualTo("Healthy");
      assertThat(history.at("/steps/0/values/response").asDouble()).isBetween(0.95, 1.05);
    }
    assertThat(histories).hasSize(8);
    assertThat(
            Cli.json("run", model, "--patients", 4, "--seed", 9)
                .at("/strategies/1/totals/qaly")
                .asDouble())
        .isCloseTo(sum / 4, within(1e-12));
  }

  /** Expected: (3 × 70.5 + 1 × 0 + 0 × 99) / 4, since a row's values stay together. */
  @Test
  void attributesComeFromWeightedRows() throws IOException {
    JsonNode result =
        Cli.json("run", clinic(CLINIC, "Rui;M;70,5;3\nAna;F;20;1\nIvo;M;99;0\n"))
            .at("/strategies/0");
    assertThat(result.at("/totals/cost").asDouble())
        .isCloseTo(52.875, within(4 * result.at("/se/cost").asDouble()));
    assertThat(result.at("/se/cost").asDouble())
        .isCloseTo(70.5 * Math.sqrt(0.75 * 0.25 / 20000), withinPercentage(9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Rui;M;;3     | D203
          Rui;;70;3    | D203
          Rui;F;70;3   | P112
          Rui;M;70;-3  | P111
          """)
  void aWrongTableIsRefused(String row, String code) throws IOException {
    Cli result = Cli.run("run", clinic(CLINIC, "Ana;F;20;1\n" + row + "\nEva;F;30;1\n"));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(code);
  }

  @Test
  void whatNeedsAnotherKindOfModelSaysSo() {
    assertThat(Cli.run("run", Project.example("bcg/model.yaml"), "--patients", 5).err())
        .contains("P104");
    assertThat(Cli.run("chain", Project.example("hip-events/model.yaml")).err()).contains("P109");
  }
}
