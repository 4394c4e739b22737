package org.limiar.internal.app.analysis.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.testing.Cli;

/** Closed forms: treatment adds {@code price} to the cost and risk × effect to the QALYs. */
class SensitivityCommandsTest {
  private static final String MODEL =
      """
      format: 1
      thresholds: [100]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters:
        price: {value: 10, range: [-5, 30]}
        effect: {value: 0.5, range: [-0.1, 1]}
        risk: {value: 0.1, range: ±50%}
        bare: 1
      formulas: {given: 0}
      strategies: {None: {}, Treat: {set: {given: bare}}}
      scenarios: {half: {set: {price: price / 2}}}
      subgroups:
        young: {weight: 3}
        old: {weight: 1, set: {risk: {value: 0.9, range: [0.8, 1]}}}
      tree:
        pay: {cost: given * price}
        chance:
          ill: {p: risk * (1 - given * effect)}
          well: {p: rest, pay: {qaly: 1}}
      """;

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void write() throws IOException {
    model = Files.writeString(folder.resolve("model.yaml"), MODEL);
  }

  /** The arguments are parted by semicolons; the model follows the first. */
  private Object[] line(String arguments) {
    List<Object> words = new ArrayList<>(List.of(arguments.split(";", -1)));
    words.add(1, model);
    return words.toArray();
  }

  private static void assertNear(JsonNode number, double expected) {
    assertThat(number.isNumber()).as(number.toString()).isTrue();
    assertThat(number.asDouble()).isCloseTo(expected, within(1e-8));
  }

  @Test
  void theTornadoPoolsEachSubgroupsOwnRange() {
    JsonNode result = Cli.json(line("tornado"));
    assertThat(result.get("parameters").findValuesAsText("name"))
        .containsExactly("price", "effect", "risk");
    assertNear(result.at("/parameters/2/low/result"), 50 * (0.75 * 0.05 + 0.25 * 0.8) - 10);
    assertNear(result.at("/subgroups/1/parameters/2/high/result"), 40);
    assertThat(result.get("fixed").toString()).contains("bare");
  }

  @Test
  void allSubgroupsMayBuildOnOneParameter() throws IOException {
    Files.writeString(
        model,
        MODEL
            .replace("{weight: 3}", "{weight: 3, set: {price: price / 2}}")
            .replace("set: {risk:", "set: {price: 2 * price, risk:"));
    JsonNode result = Cli.json(line("tornado;--parameter;price"));
    assertNear(result.at("/parameters/0/high/cost"), 30 * (0.75 / 2 + 0.25 * 2));
  }

  @Test
  void aSweepSaysWhichOutcomesAreDiscounted() throws IOException {
    Object[] sweep = line("sweep;--vary;risk;--show;averted(cost)");
    assertThat(Cli.run(sweep).words()).doesNotContain("discounted");
    String timed =
        """
        markov:
          cycle: 1 year
          cycles: 2
          states: {Ill: {start: 1, per_year: {cost: risk}}}
        """;
    Files.writeString(
        model,
        MODEL.replaceAll("(?s)tree:.*", timed).replace("role: cost", "role: cost, discount: 5%"));
    assertThat(Cli.run(sweep).words()).contains("also within `averted` and `incremental`: Cost.");
  }

  @Test
  void anIcerThatChangesSignIsGivenInWords() {
    String text = Cli.run(line("tornado;--show;icer;--subgroup;young")).words();
    assertThat(text)
        .contains("effect 0.5 -0.1 1 dominated 100.00", "price 10 -5 30 dominant 600.00");
    JsonNode unbounded = Cli.json(line("tornado;--show;icer")).at("/parameters/0");
    assertThat(unbounded.get("name").asText()).isEqualTo("effect");
    assertThat(unbounded.get("swing").isNull()).isTrue();
    assertThat(unbounded.at("/low/result").isNull()).isTrue();
  }

  @Test
  void aDominantBaseCaseHasNoIcerToDraw() {
    assertThat(Cli.run(line("tornado;--show;icer;--set;price=-1")).words())
        .contains("The base case has no ICER (dominant)");
  }

  @Test
  void aLoneStrategyIsShownByItsOwnTotals() throws IOException {
    Files.writeString(model, MODEL.replace("None: {}, ", ""));
    assertNear(Cli.json(line("tornado")).at("/parameters/0/high/result"), 30);
  }

  @Test
  void thresholdsAreFoundForEachSubgroupAndAnyWillingnessToPay() {
    JsonNode result = Cli.json(line("threshold;--parameter;price;--threshold;1000"));
    assertNear(result.at("/searches/0/crossings/0/value"), 150);
    assertNear(result.at("/searches/1/crossings/0/value"), 0);
    assertNear(result.at("/subgroups/0/searches/0/crossings/0/value"), 50);
    assertNear(result.at("/subgroups/1/searches/0/crossings/0/value"), 450);
  }

  @Test
  void noCrossingAndSeveralAreSaid() {
    assertThat(Cli.run(line("threshold;--parameter;price;--range;[1, 4]")).words())
        .contains("there is no crossing");
    String wavy = "threshold;--parameter;bare;--range;[0, 1];--set;price=-sin(10 * bare + 1)";
    assertThat(Cli.run(line(wavy.replace("bare", "effect"))).words()).contains("3 crossings");
    assertThat(Cli.run(line("threshold;--parameter;price;--step;1;--subgroup;young")).words())
        .contains("up to 4", "tied at 5")
        .doesNotContain("2 crossings");
  }

  @Test
  void aSweepTakesListsStepsSharesAndOwnRanges() {
    JsonNode points =
        Cli.json(
                line(
                    "sweep;--vary;price=[1, 2];--vary;effect=0 to 1 by 0.5;--show;x=price*incremental(qaly)"))
            .get("points");
    assertThat(points).hasSize(6);
    assertNear(points.at("/4/strategies/1/shown/x"), 2 * 0.3 * 0.5);
    assertNear(Cli.json(line("sweep;--vary;price")).at("/points/10/values/price"), 30);
    assertNear(Cli.json(line("sweep;--vary;bare=+-10%")).at("/points/1/values/bare"), 0.92);
  }

  @Test
  void theMapFollowsTheLineOfEqualNetBenefit() {
    JsonNode result =
        Cli.json(line("two-way;--vary;price=1 to 29 by 7;--vary;effect=0 to 1 by 0.25"));
    for (int i = 0; i < 5; i++) {
      for (int j = 0; j < 5; j++) {
        String best = 100 * 0.3 * 0.25 * j >= 1 + 7 * i ? "Treat" : "None";
        assertThat(result.get("best").get(i).get(j).asText()).isEqualTo(best);
      }
    }
  }

  @Test
  void aSetActsAfterEachScenario() {
    String cost = "/scenarios/0/strategies/1/totals/cost";
    assertNear(Cli.json(line("scenarios")).at(cost), 5);
    assertNear(Cli.json(line("scenarios;--set;price=price+1")).at(cost), 6);
  }

  @Test
  void subgroupsShowWhatTargetingGains() {
    JsonNode result = Cli.json(line("subgroups"));
    assertThat(result.findValuesAsText("best")).containsExactly("Treat", "None", "Treat");
    assertNear(result.at("/pooled/strategies/1/icer"), 10 / 0.15);
    assertNear(result.get("gain_from_targeting"), 0.75 * 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tornado;--show;icer",
        "threshold;--parameter;effect",
        "sweep;--vary;risk=0 to 1.2",
        "two-way;--vary;price;--vary;risk=0 to 1.2",
        "scenarios",
        "subgroups"
      })
  void eachWritesAChartAndTablesInPortuguese(String arguments) {
    Path out = folder.resolve("out");
    Cli result = Cli.run(line(arguments + ";--lang;pt;--out;" + out));
    assertThat(result.exit()).as(result.err()).isZero();
    assertThat(result.out()).doesNotContain("NaN");
    assertThat(out.resolve("report.html")).content(StandardCharsets.UTF_8).contains("Figura");
    assertThat(out).isDirectoryContaining("glob:**.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tornado;--parameter;bare | V107
          tornado;--parameter;prise | M101
          tornado;--range;[0, 1] | V111
          tornado;--strategy;None | V106
          tornado;--threshold;-1 | M113
          threshold;--parameter;price;--step;0 | V112
          threshold;--parameter;price;--range;[2, 1] | M112
          threshold;--parameter;risk;--range;[2, 3] | M203
          sweep;--vary;price=0 to 1 by 0 | V112
          sweep;--vary;price=0 to 1e12 by 1 | V101
          sweep;--vary;price=[] | Y115
          sweep;--vary;price=10,20 | V118
          sweep;--vary;price=5-30 | V119
          sweep;--vary;bare | V107
          sweep;--vary;price;--show;risk | V104
          sweep;--vary;price;--show;averted(averted(cost)) | V109
          two-way;--vary;price | V113
          two-way;--vary;price;--vary;effect=1 | V114
          scenarios;--scenario;half | V116
          subgroups;--subgroup;old | V117
          """)
  void wrongRequestsAreRefused(String arguments, String code) {
    Cli result = Cli.run(line(arguments));
    assertThat(result.exit()).isNotZero();
    assertThat(result.err()).contains("error " + code);
  }
}
