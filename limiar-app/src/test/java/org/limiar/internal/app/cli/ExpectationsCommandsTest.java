package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Cli;

class ExpectationsCommandsTest {
  private static final String MODEL =
      """
      format: 1
      outcomes: {cost: {role: cost}}
      parameters: {price: 100, doses: 2}
      strategies: {Usual: {}}
      scenarios: {Dear: {set: {price: 200}}}
      totals: {cost: price}
      expectations:
        Right: {result: cost * doses, expected: 200, tolerance: 0, source: Invoice}
        Wrong: {result: cost, expected: 80, tolerance: 5%, source: <b>Paper}
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "m", ".yaml"), text);
  }

  @Test
  void aMissIsAWarningWithBothFiguresAndTheGap() throws IOException {
    JsonNode check = Cli.json("check", file(MODEL));
    assertThat(check.at("/counts/warnings").asInt()).isEqualTo(1);
    assertThat(check.at("/findings/0/about").asText()).isEqualTo("Wrong");
    assertThat(check.at("/findings/0/message").asText())
        .contains("80 was expected", "gives 100", "gap of 20", "tolerance is 5%");
    assertThat(check.get("expectations").findValuesAsText("status"))
        .containsExactly("met", "missed");
    assertThat(check.at("/expectations/1/relative_gap").asDouble()).isEqualTo(0.25);
    assertThat(check.at("/expectations/1/tolerance").asDouble()).isEqualTo(4);
  }

  @Test
  void anAcceptedMissStaysInTheTable() throws IOException {
    JsonNode check = Cli.json("check", file(MODEL + "accepted: {A601: {Wrong: An old price.}}"));
    assertThat(check.at("/counts/warnings").asInt()).isZero();
    assertThat(check.at("/expectations/1/status").asText()).isEqualTo("accepted");
    assertThat(check.at("/expectations/1/accepted").asText()).isEqualTo("An old price.");
  }

  @Test
  void aWrongEntryIsAnErrorOfCheckAloneAndTheOthersAreTested() throws IOException {
    Path file = file(MODEL.replace("cost * doses", "cots"));
    Cli check = Cli.run("check", file, "--json");
    assertThat(check.exit()).isEqualTo(1);
    assertThat(check.parsed().get("expectations").findValuesAsText("status"))
        .containsExactly("missed", "untested");
    assertThat(Cli.run("run", file).exit()).isZero();
  }

  @Test
  void theReportTestsTheModelAsWritten() throws IOException {
    Path out = folder.resolve("out");
    JsonNode report =
        Cli.json("report", file(MODEL), "--scenario", "Dear", "--set", "doses=5", "--out", out);
    assertThat(report.at("/run/strategies/0/totals/cost").asDouble()).isEqualTo(200);
    assertThat(report.at("/check/expectations/0/status").asText()).isEqualTo("met");
    assertThat(report.at("/check/expectations/1/computed").asDouble()).isEqualTo(100);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Validation", "as its file has it: 1 of 2", "&lt;b")
        .doesNotContain("<b>Paper");
  }

  @Test
  void diffShowsAWiderTolerance() throws IOException {
    assertThat(Cli.run("diff", file(MODEL), file(MODEL.replace("5%", "50%"))).words())
        .contains("expectations", "Wrong", "50%");
  }
}
