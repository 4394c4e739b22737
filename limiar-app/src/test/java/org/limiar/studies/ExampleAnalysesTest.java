package org.limiar.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

/**
 * The examples' analyses, against the published figures and those of {@code reference/hip.mjs} and
 * {@code reference/qdenga.mjs}.
 */
class ExampleAnalysesTest {
  private static JsonNode analysis(String command, String example, String name) {
    return Cli.json(command, Project.example(example + "/model.yaml"), "--analysis", name);
  }

  /** The one crossing of a search. */
  private static double crossing(JsonNode result, int search) {
    JsonNode crossings = result.get("searches").get(search).get("crossings");
    assertThat(crossings).hasSize(1);
    return crossings.get(0).get("value").asDouble();
  }

  /** Ruffino-Netto and Arantes: of 27,000 cases, 14,400·E·p are averted. */
  @Test
  void bcgsTableIsAsPublished() {
    JsonNode points = analysis("sweep", "bcg", "table").get("points");
    assertThat(points).hasSize(18);
    for (int row = 0; row < 18; row++) {
      int efficacy = 8 - 2 * (row / 6);
      int coverage = 10 - row % 6;
      double averted = 144 * efficacy * coverage;
      double spent = 800_000 * coverage;
      List<Double> shown = new ArrayList<>();
      points.get(row).at("/strategies/1/shown").forEach(cell -> shown.add(cell.asDouble()));
      assertThat(shown.stream().mapToDouble(Double::doubleValue).toArray())
          .containsExactly(
              new double[] {
                27_000 - averted,
                averted,
                1000 * averted,
                spent,
                1000 * averted - spent,
                0.18 * efficacy
              },
              within(1e-7));
    }
  }

  @Test
  void bcgPaysFromFiveNinths() {
    assertThat(crossing(analysis("threshold", "bcg", "lowest_efficacy"), 0))
        .isCloseTo(5.0 / 9, within(1e-10));
  }

  @Test
  void hipsTableMatchesTheReferenceProgram() {
    List<Double> ratios = new ArrayList<>();
    for (JsonNode point : analysis("sweep", "hip", "by_age").get("points")) {
      JsonNode step = point.at("/strategies/1/against_comparator");
      ratios.add(
          Math.round(100 * step.get("cost").asDouble() / step.get("gain").asDouble()) / 100.0);
    }
    assertThat(ratios.subList(0, 6))
        .containsExactly(-482.73, -195.32, 871.79, 4717.71, 18748.48, 59157.17);
    assertThat(ratios.subList(6, 12))
        .containsExactly(-816.02, -788.71, -321.87, 1944.73, 10993.81, 37834.35);
  }

  @Test
  void theNewHipIsWorthItToAges75And79() {
    assertThat(crossing(analysis("threshold", "hip", "oldest_women"), 0)).isEqualTo(75);
    assertThat(crossing(analysis("threshold", "hip", "oldest_men"), 0)).isEqualTo(79);
  }

  @Test
  void qdengaIsDominantUpTo760() {
    JsonNode result = analysis("threshold", "qdenga", "highest_price");
    assertThat(crossing(result, 2)).isCloseTo(760.44, within(0.005));
    assertThat(result.at("/searches/2/verdict").asText())
        .contains("is dominant", "up to R$ 760.44");
    // The gain, 11.023704 - 10.552729, at R$ 40,000.
    assertThat(crossing(result, 0)).isCloseTo(760.44 + 40_000 * 0.470975, within(0.05));
    assertThat(result.get("warnings").toString()).contains("M204");
  }

  /** Published for Brazil: at most 0.002; the model's assumptions make it a little likelier. */
  @Test
  void hepatitisAPaysInUnderOneDrawInAHundred() {
    JsonNode pairs = analysis("psa", "hepatitis-a", "psa").get("pairs");
    assertThat(pairs.findValues("probability"))
        .hasSize(9)
        .allMatch(share -> share.isNumber() && share.asDouble() < 0.01);
  }

  @Test
  void hepatitisAPaysNowhereButWouldWithALowPriceOrMoreCases() {
    JsonNode areas = analysis("scenarios", "hepatitis-a", "scenarios");
    // The last scenario, with no immunity and 35 times the reported cases, is the one that pays.
    assertThat(areas.findValuesAsText("best").subList(0, 7)).containsOnly("No vaccine");
    assertThat(areas.findValuesAsText("best")).hasSize(8).endsWith("One dose");
    JsonNode best = analysis("two-way", "hepatitis-a", "two-way").get("best");
    // Published: one dose pays below R$ 7.78, or from 28 times the reported cases.
    assertThat(best.at("/0/6").asText()).as("R$ 5, 10.9 times").isEqualTo("One dose");
    assertThat(best.at("/46/6").asText()).as("R$ 24.17, 10.9 times").isEqualTo("No vaccine");
    assertThat(best.at("/46/20").asText()).as("R$ 24.17, 34 times").isEqualTo("One dose");
  }
}
