package org.limiar.internal.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.testing.Cli;

class VaccineGuideTest {
  @TempDir Path folder;

  private final Map<String, Object> answers =
      Json.object(
          "population",
          30000,
          "incidence",
          5000,
          "severe_share",
          4,
          "efficacy",
          60,
          "coverage",
          50,
          "dose_price",
          95);

  /** Closed form: with nobody dying, each year is alike, and the trapezoid rule discounts it. */
  @Test
  void theResultsAreThoseOfTheAnswers() {
    answers.putAll(Map.of("fatality", 0, "protection_years", 2.5));
    JsonNode strategies =
        Cli.json("run", write("en"), "--set", "mortality_at_birth=0").get("strategies");
    double years = 0;
    for (int k = 0; k < 3; k++) {
      years += Math.min(1, 2.5 - k) * (Math.pow(1.05, -k) + Math.pow(1.05, -k - 1)) / 2;
    }
    double averted = 0.05 * 0.6 * 0.5;
    assertThat(added(strategies, "cases")).isCloseTo(-averted * 2.5, within(1e-12));
    assertThat(added(strategies, "cost"))
        .isCloseTo(0.5 * 2 * (95 + 5) - averted * years * (0.96 * 150 + 0.04 * 3500), within(1e-9));
    assertThat(added(strategies, "qaly"))
        .isCloseTo(averted * years * (0.96 * 3 + 0.04 * 15) / 365.25, within(1e-12));
  }

  @Test
  void lifeExpectancyIsWhatTheCommentSays() {
    answers.putAll(Map.of("age", 0, "incidence", 0));
    assertThat(Cli.json("run", write("en")).at("/strategies/0/undiscounted/qaly").asDouble())
        .isCloseTo(76, within(0.5));
  }

  @Test
  void bothLanguagesGiveOneModelWithNoErrorOrWarning() {
    List<Path> files = List.of(write("en"), write("pt"));
    for (Path file : files) {
      assertThat(Cli.json("check", file).get("findings").findValuesAsText("severity"))
          .as(Cli.run("check", file).out())
          .doesNotContain("error", "warning");
    }
    assertThat(Cli.json("run", files.get(1)).at("/strategies/1/icer").asDouble())
        .isPositive()
        .isEqualTo(Cli.json("run", files.get(0)).at("/strategies/1/icer").asDouble());
  }

  @Test
  void onlyWhatWasNotAnsweredIsAssumed() {
    answers.putAll(Map.of("place", "Foz: \"#1\" <<title>>", "mild_days", 1.234));
    Model model = ModelFile.open(write("en")).model();
    assertThat(model.metadata().title()).isEqualTo("Vaccination, Foz: \"#1\" <<title>>");
    assertThat(model.parameters().stream().filter(p -> !p.notes().assumed()).map(Parameter::name))
        .containsExactlyInAnyOrder(
            "people",
            "incidence",
            "severe_share",
            "efficacy",
            "coverage",
            "dose_price",
            "mild_days");
  }

  @ParameterizedTest
  @CsvSource({
    "efficacy,100",
    "efficacy,0",
    "coverage,99.9",
    "severe_share,100",
    "incidence,100000",
    "incidence,0.001",
    "dose_price,0",
    "age,100"
  })
  void answersAtTheirLimitsStillGiveASoundModel(String key, double value) {
    answers.put(key, value);
    Path file = write("pt");
    assertThat(Cli.json("check", file).at("/counts/errors").asInt()).isZero();
    assertThat(Cli.run("psa", file, "--draws", 200).exit()).isZero();
  }

  @Test
  void anImpossibleOrMissingAnswerWritesNothing() {
    try (Served served = Served.over(folder)) {
      answers.put("efficacy", 140);
      assertThat(served.post("api/new", Map.of("vaccine", answers)).refusal())
          .isEqualTo("422 W123");
      answers.putAll(Map.of("efficacy", 60, "threshold", "40.000"));
      assertThat(served.post("api/new", Map.of("vaccine", answers)).refusal())
          .isEqualTo("422 F103");
      answers.keySet().removeAll(Set.of("efficacy", "threshold"));
      assertThat(served.post("api/new", Map.of("vaccine", answers)).refusal())
          .isEqualTo("422 Y113");
    }
    assertThat(folder).isEmptyDirectory();
  }

  private Path write(String language) {
    try (Served served = Served.over(folder)) {
      return folder.resolve(
          served
              .post("api/new?lang=" + language, Map.of("vaccine", answers))
              .json()
              .get("path")
              .asText());
    }
  }

  private static double added(JsonNode strategies, String outcome) {
    return strategies.at("/1/totals/" + outcome).asDouble()
        - strategies.at("/0/totals/" + outcome).asDouble();
  }
}
