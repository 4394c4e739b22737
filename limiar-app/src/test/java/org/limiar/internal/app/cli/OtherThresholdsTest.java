package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.Evaluation;
import org.limiar.testing.Cli;

/** By hand: at 120,000 Treat is chosen, and Test gains 120,000 * gain - 60,000 - fee. */
class OtherThresholdsTest {
  private static final String MODEL =
      """
      format: 1
      thresholds: [40000, 120000]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters:
        fee: {value: 100, distribution: "gamma(mean=100, sd=10)"}
        gain: {distribution: "normal(mean=1, sd=0.5)"}
      subgroups: {young: {weight: 1}, old: {weight: 1}}
      strategies:
        No test: {tree: {pay: {qaly: 10}}}
        Test:
          upfront: {cost: fee}
          tree:
            choose:
              Watch: {pay: {qaly: 10}}
              Treat: {pay: {cost: 60000, qaly: 10 + gain}}
      """;

  private Path file = Path.of("");

  @BeforeEach
  void write(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("choose.yaml"), MODEL);
  }

  @Test
  void theWorkbookSaysWhichChoicesItsNetBenefitsRestOn() throws IOException {
    Path saved = file.resolveSibling("choose.xlsx");
    assertThat(Cli.run("export", file, "--xlsx", saved).exit()).isZero();
    try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(saved))) {
      assertThat(new XSSFExcelExtractor(book).getText()).contains("choices at the first threshold");
    }
  }

  @Test
  void theHighestFeeIsThatOfTheChoiceMadeThere() {
    JsonNode json = Cli.json("threshold", file, "--parameter", "fee");

    assertThat(json.at("/searches/1/crossings/0/value").asDouble()).isCloseTo(60000, within(1e-3));
    assertThat(json.get("warnings").toString()).contains("V213");
  }

  @Test
  void runKeepsItsTotalsAndGivesEachThresholdsOwnNetBenefit() {
    JsonNode json = Cli.json("run", file);

    assertThat(json.at("/strategies/1/totals/cost").asDouble()).isEqualTo(100);
    assertThat(json.at("/strategies/1/net_benefit/0/monetary").asDouble()).isEqualTo(399_900);
    assertThat(json.at("/strategies/1/net_benefit/1/monetary").asDouble()).isEqualTo(1_259_900);
    assertThat(json.get("warnings").toString()).contains("V212");
  }

  @Test
  void aPsaGivesAtEachThresholdWhatItGivesAtThatOneAlone() {
    JsonNode both = Cli.json("psa", file);
    JsonNode alone = Cli.json("psa", file, "--threshold", "120000");

    for (String part : new String[] {"", "/pairs/0", "/subgroups/1"}) {
      assertThat(both.at(part + "/thresholds/1"))
          .isNotEmpty()
          .isEqualTo(alone.at(part + "/thresholds/0"));
    }
    // Φ(59,900 / 60,000), within four standard errors.
    assertThat(both.at("/thresholds/1/probability/Test").asDouble())
        .isCloseTo(0.841, within(0.047));
    assertThat(both.at("/thresholds/0/probability/Test").asDouble()).isZero();
    assertThat(both.get("choices_made_at").asDouble()).isEqualTo(40000);
    assertThat(both.get("warnings").toString()).contains("U129");
  }

  @Test
  void soDoesTheValueOfInformation() {
    JsonNode both = Cli.json("voi", file, "--draws", 500).at("/thresholds/1");
    JsonNode alone = Cli.json("voi", file, "--draws", 500, "--threshold", "120000");

    assertThat(both).isEqualTo(alone.at("/thresholds/0"));
    assertThat(both.at("/parameters/0/evppi").asDouble()).isPositive();
  }

  @Test
  void theLibraryChoosesAtTheThresholdThatItIsAskedAbout() {
    Evaluation model = Evaluation.parse(MODEL).with("gain", 1);

    assertThat(model.run().best(40000).name()).isEqualTo("No test");
    assertThat(model.run().best(120000).totals()).containsEntry("cost", 60100.0);
    assertThat(model.draw(3, 1).get(2).best(120000).name()).isEqualTo("Test");
  }
}
