package org.limiar.internal.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Cli;

/** What users read of a model with subgroups and stacked sets. Expected values are closed forms. */
class SubgroupsAndSetsTest {
  private static final String TREE =
      """
      format: 1
      thresholds: [1000]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters:
        price: {value: 400, range: [300, 500], distribution: "normal(mean=price, sd=100)", source: List}
        care: 100
      subgroups: {young: {weight: 1}, old: {weight: 1, set: {care: 3 * care, price: 2 * price}}}
      scenarios: {half: {set: {price: price / 2}}}
      strategies:
        Usual: {}
        Drug: {upfront: {cost: price, qaly: 0.6}}
        Cheap: {upfront: {cost: price / 2, qaly: 0.3}}
      tree:
        choose: {Medical: {pay: {cost: care}}, Surgery: {pay: {cost: 200}}}
      analyses: {threshold: {parameter: price}}
      """;

  @TempDir Path folder;

  @Test
  void theReportNamesEachSubgroupAndTellsTheSetsInWords() throws IOException {
    Path out = folder.resolve("out");
    Cli report =
        Cli.run(
            "report", write(TREE), "--scenario", "half", "--set", "price=price*0.9", "--out", out);

    assertThat(report.words())
        .contains(
            "2 in all, 1 with a source",
            "\"Drug\" is cost-effective at",
            "\"Cheap\" is cost-effective at");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Subgroup: young", "Subgroup: old", "The subgroups choose differently at Usual");
    assertThat(out.resolve("paths.csv"))
        .content()
        .contains(
            "young,Usual,Medical,1,100", "old,Usual,Medical,0,300", "old,Usual,Surgery,1,200");
    assertThat(out.resolve("parameters.csv"))
        .content()
        .contains("price,180,135 to 225", "400, then price / 2, then price*0.9")
        .doesNotContain("′");
    assertThat(out.resolve("subgroup_inputs.csv"))
        .content()
        .contains("care = 3 * care; price = 2 * price");
  }

  /** The net gain of Drug is normal(0, 150), whose EVPI is 150 / sqrt(2 pi); Cheap has half. */
  @Test
  void aParameterHasOneValueOfInformation() throws IOException {
    JsonNode headline = Cli.json("voi", write(TREE)).at("/thresholds/0");
    JsonNode rows = headline.get("whole_parameters");

    assertThat(headline.get("parameters")).as("a row for each column").hasSizeGreaterThan(1);
    assertThat(rows).hasSize(1);
    assertThat(rows.get(0).get("name").asText()).isEqualTo("price");
    assertThat(rows.get(0).get("evppi").asDouble())
        .isCloseTo(150 / Math.sqrt(2 * Math.PI), within(3.0));
  }

  /** A patient pays price * size * (0 + 1 + 2) * step, and size averages 3. */
  @Test
  void runAndPsaAgreeOnRelativeSetsInAPatientModel() throws IOException {
    Path model =
        write(
            """
            format: 1
            outcomes: {cost: {role: cost}}
            parameters:
              price: {value: 100, distribution: "normal(mean=price, sd=1e-9)"}
              build: {value: 2, distribution: "normal(mean=build, sd=1e-9)"}
              step: {value: 1, distribution: "normal(mean=step, sd=1e-9)"}
            subgroups: {light: {weight: 1}, heavy: {weight: 1, set: {build: 2 * build}}}
            scenarios: {half: {set: {price: price / 2, step: 3 * step}}}
            strategies: {Brand: {}, Generic: {set: {price: price / 5, step: 2 * step}}}
            markov:
              cycle: 1 year
              cycles: 3
              count: start
              patients:
                number: 20
                attributes: {size: {distribution: "normal(mean=build, sd=1e-9)"}}
                trackers: {visits: 0}
              states:
                Well:
                  start: 1
                  per_cycle: {cost: price * size * visits}
                  to: {Well: {p: 1, update: {visits: visits + step}}}
            """);
    JsonNode run = Cli.json("run", model, "--scenario", "half", "--set", "price=price*0.9");
    JsonNode psa =
        Cli.json("psa", model, "--scenario", "half", "--set", "price=price*0.9", "--draws", "10");

    double[] expected = {45 * 3 * 9, 9 * 3 * 18};
    for (int s = 0; s < expected.length; s++) {
      assertThat(run.at("/strategies/" + s + "/totals/cost").asDouble())
          .isCloseTo(expected[s], within(1e-4));
      assertThat(psa.at("/strategies/" + s + "/mean/cost").asDouble())
          .isCloseTo(expected[s], within(1e-4));
    }
  }

  private Path write(String yaml) throws IOException {
    return Files.writeString(folder.resolve("m.yaml"), yaml);
  }
}
