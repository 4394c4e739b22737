package org.limiar.internal.app.analysis.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

/**
 * A vaccine of 50 halves a risk whose every case costs 100 and 0.1 QALY. At 1,000 a QALY, its net
 * benefit for one person is 100 × risk - 50, from which every expected value follows.
 */
class PlacesCommandTest {
  private static final String MODEL =
      """
      format: 1
      thresholds: [1000]
      outcomes: {cost: {role: cost}, lost: {role: harm}, cases: {}}
      parameters: {risk: 0.1, price: 50, kept: 1}
      strategies: {None: {}, Vaccine: {upfront: {cost: price}, set: {kept: 0.5}}}
      markov:
        cycle: 1 year
        cycles: 1
        states:
          Well: {start: 1, to: {Ill: risk * kept, Well: rest}}
          Ill: {on_entry: {cost: 100, lost: 0.1, cases: 1}}
      places:
        columns:
          residents: {file: people.csv}
          ill: {file: cases.csv%s}
        people: residents
        set: {risk: ill / residents}
      """;

  private static final String PEOPLE =
      "Município;População\n411520 MARINGA;1000\n412625 SARANDI;200\n432010 SARANDI;100\n";
  private static final String CASES =
      "Município;Casos\n4320107 Sarandi;20\n4115200 Maringá;700\n4126256 Sarandi;180\n";

  @TempDir Path folder;

  private Path model(String people, String cases, String options) throws IOException {
    Files.writeString(folder.resolve("people.csv"), people.replace("\\n", "\n"));
    Files.writeString(folder.resolve("cases.csv"), cases.replace("\\n", "\n"));
    return Files.writeString(folder.resolve("model.yaml"), MODEL.formatted(options));
  }

  private static JsonNode place(JsonNode json, String code) {
    for (JsonNode place : json.get("places")) {
      if (place.get("code").asText().equals(code)) {
        return place;
      }
    }
    throw new AssertionError("no place " + code);
  }

  private static double[] each(JsonNode json, String pointer) {
    JsonNode places = json.get("places");
    return IntStream.range(0, places.size())
        .mapToDouble(i -> places.get(i).at(pointer).asDouble())
        .toArray();
  }

  @Test
  void placesAreRankedAndABudgetCoversTheBestFirst() throws IOException {
    Path model = model(PEOPLE, CASES, "");
    JsonNode json = Cli.json("places", model, "--price", "price", "--budget", "20000");
    assertThat(json.get("places").findValuesAsText("label"))
        .containsExactly("SARANDI (PR)", "MARINGA (PR)", "SARANDI (RS)");
    assertThat(json.get("places").findValuesAsText("verdict"))
        .containsExactly("cost_effective", "cost_effective", "not_cost_effective");
    assertThat(each(json, "/highest_price"))
        .containsExactly(new double[] {90, 70, 20}, within(1e-9));
    assertThat(each(json, "/averted/cases"))
        .containsExactly(new double[] {90, 350, 10}, within(1e-9));
    assertThat(each(json, "/outlay")).containsExactly(new double[] {1e4, 5e4, 5e3}, within(1e-9));
    assertThat(each(json, "/covered")).containsExactly(new double[] {1, 0.2, 0}, within(1e-9));
    assertThat(json.at("/budget/net_benefit").asDouble())
        .isCloseTo(200 * 40 + 200 * 20, within(1e-6));
    assertThat(each(Cli.json("places", model, "--budget", "1e9"), "/covered"))
        .containsExactly(1, 1, 0);
  }

  @Test
  void placesAreOrdinarySubgroups() throws IOException {
    Path model = model(PEOPLE, CASES, "");
    String cases = "/strategies/0/totals/cases";
    assertThat(Cli.json("run", model).at(cases).asDouble()).isCloseTo(900.0 / 1300, within(1e-12));
    for (String written : List.of("4320107", "432010", "sarandi (RS)")) {
      assertThat(Cli.json("run", model, "--subgroup", written).at(cases).asDouble()).isEqualTo(0.2);
    }
    assertThat(Cli.run("run", model, "--subgroup", "Sarandi").err()).contains("D311");
    assertThat(Cli.json("run", model, "--set", "risk=risk/2").at(cases).asDouble())
        .isCloseTo(450.0 / 1300, within(1e-12));
    assertThat(Cli.run("places", model, "--subgroup", "Maringá").words())
        .contains("In MARINGA (PR), \"Vaccine\" is cost-effective");
    assertThat(Cli.run("places", model, "--price", "kept").err()).contains("L122");
  }

  @Test
  void aPlacesCountsMayShapeItsDistribution() throws IOException {
    Path model = model(PEOPLE, CASES, "");
    String distribution = "{distribution: \"beta(alpha=ill, beta=residents - ill)\"}";
    Files.writeString(model, Files.readString(model).replace("ill / residents", distribution));
    JsonNode first = Cli.json("psa", model, "--draws", "4000", "--seed", "1").at("/subgroups/2");
    // The beta's standard deviation is 0.0398, so the mean's is 0.00063.
    assertThat(first.at("/strategies/0/mean/cases").asDouble()).isCloseTo(0.2, within(0.0025));
  }

  @Test
  void aPlaceWithoutARowNeedsAChoiceAndIsListed() throws IOException {
    String cases = "Município;Casos\n411520 MARINGA;700\n412625 SARANDI;180\n410830 FOZ;9\n";
    assertThat(Cli.run("run", model(PEOPLE, cases, "")).err()).contains("L117", "432010 SARANDI");
    JsonNode zero = Cli.json("places", model(PEOPLE, cases, ", unmatched: zero"));
    assertThat(place(zero, "432010").at("/columns/ill").asDouble()).isZero();
    assertThat(zero.get("unmatched").findValuesAsText("fate")).containsExactly("zero", "unused");
    Path without = model(PEOPLE, cases, ", unmatched: leave_out");
    JsonNode run = Cli.json("run", without);
    assertThat(run.at("/strategies/0/totals/cases").asDouble())
        .isCloseTo(880.0 / 1200, within(1e-12));
    assertThat(run.get("warnings").toString()).contains("L202", "432010 SARANDI", "410830 FOZ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Município;Casos\\nMaringá;700\\nSarandi (RS);20\\nSarandi (PR);180 | ''",
        "UF;Município;Casos\\nPR;Maringá;700\\nRS;Sarandi;20\\nPR;Sarandi;180 | ''",
        "Cód.;Município;Casos\\n4115200;Maringá (PR);700\\n4320107;Sarandi (RS);20\\n4126256;Sarandi (PR);180 | ''",
        "nome,cod_ibge,casos\\nMaringá,4115200,700\\nSarandi,4320107,20\\nSarandi,4126256,180 | ''",
        "UF;COD. UF;COD. MUNIC;NOME DO MUNICÍPIO;CASOS\\nPR;41;15200;Maringá;700\\nRS;43;20107;Sarandi;20\\nPR;41;26256;Sarandi;180 | ''",
        "n,onde,casos\\n7,4115200,700\\n3,4320107,20\\n9,4126256,180 | ', key: onde, column: casos'",
        "Município;5-9;10-14;15-19;Total\\n411520 M;1;300;400;701\\n432010 S;5;-;20;25\\n412625 S;2;80;100;182 | ', column: 10 a 19 anos'",
        "Ano;Município;Casos\\n2023;411520 M;1\\n2024;411520 M;700\\n2024;432010 S;20\\n2024;412625 S;180 | ', where: {Ano: 2024}'"
      })
  void filesOfOtherShapesGiveTheSameJoin(String cases, String options) throws IOException {
    JsonNode json = Cli.json("places", model(PEOPLE, cases, options));
    assertThat(each(json, "/columns/ill")).containsExactly(180, 700, 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Município;Casos\\nMaringá;700\\nSarandi;180 | '' | L115",
        "Município;Ano;Casos\\nMaringá;1;700\\nSarandi;1;180\\nSarandi;1;20 | ', column: Casos' | L112",
        "Ano;Município;Casos\\n2023;411520 M;1\\n2024;411520 M;700 | '' | L111",
        "Município;Casos\\n410830 FOZ;9\\n410210 ASTORGA;9 | ', unmatched: zero' | L116",
        "Município;Casos\\n411520 M;...\\n432010 S;20\\n412625 S;180 | ', unmatched: zero' | D203",
        "Mun. residência;Mun. notificação;Casos\\n411520 M;412625 S;7 | '' | L123",
        "Município;2023;2024\\n411520 M;1;2\\n432010 S;1;2\\n412625 S;1;2 | '' | L108",
        "Município;a;b;Total\\n411520 M;1;2;3\\n432010 S;1;2;3 | ', column: [a, Total]' | L109",
        "Município;5-9;10-14\\n411520 M;1;2\\n432010 S;1;2 | ', column: 6-14' | D201",
        "Município;Casos\\n411520 M;2500\\n432010 S;20\\n412625 S;180 | '' | 411520 MARINGA"
      })
  void aDoubtfulJoinIsRefused(String cases, String options, String told) throws IOException {
    Cli result = Cli.run("places", model(PEOPLE, cases, options));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(told);
  }

  @Test
  void rowsOfUnknownResidenceAreLeftOutAndListed() throws IOException {
    String people = PEOPLE + "410000 MUNICIPIO IGNORADO - PR;7\nIgnorado;5\n";
    JsonNode json = Cli.json("places", model(people, CASES, ""));
    assertThat(json.get("places")).hasSize(3);
    assertThat(json.get("unmatched")).hasSize(2);
    assertThat(json.get("warnings").toString()).contains("L203");
  }

  @Test
  void aJoinByBareNamesIsTold() throws IOException {
    String people = "Município;População\n411520 MARINGA;1000\n412625 SARANDI;200\n";
    Path model = model(people, "Município;Casos\nMaringá;700\nSarandi;20\n", "");
    assertThat(Cli.json("places", model).get("warnings").toString()).contains("L205");
  }

  @Test
  void wholePopulationsAreAddedAndCoveredOnlyInFull() throws IOException {
    Path model = model(PEOPLE, CASES, "");
    Files.writeString(
        model,
        """
        format: 1
        thresholds: [1000]
        outcomes: {cost: {role: cost}, lost: {role: harm}}
        parameters: {size: 1, sick: 1, given: 0}
        strategies: {None: {}, Vaccine: {set: {given: 1}}}
        totals: {cost: 10 * size * given, lost: 0.1 * sick * (1 - given)}
        places:
          columns: {residents: {file: people.csv}, ill: {file: cases.csv}}
          set: {size: residents, sick: ill}
        """);
    assertThat(Cli.json("run", model).at("/strategies/1/totals/cost").asDouble()).isEqualTo(13_000);
    assertThat(each(Cli.json("places", model, "--budget", "4000"), "/covered"))
        .containsExactly(1, 0, 1);
  }

  /** The counts are those of the files' own check values. */
  @Test
  void theMaringaRegionJoinsToAllBrazilsCases() throws IOException {
    Path model = model(PEOPLE, CASES, ", column: Total");
    Files.write(
        folder.resolve("people.csv"),
        Files.readAllBytes(Project.shared("data/tabnet/pop_pr_15rs_municipio.csv")));
    Files.write(
        folder.resolve("cases.csv"),
        Files.readAllBytes(
            Project.shared("data/tabnet-resaved/sinan_dengue_municipio_faixa_etaria.csv")));
    JsonNode json = Cli.json("places", model);
    assertThat(json.get("places")).hasSize(30);
    assertThat(place(json, "411520").get("columns").toString()).contains("429660", "3898");
    assertThat(place(json, "412625").get("columns").toString()).contains("128106", "616");
    assertThat(place(json, "411520").at("/averted/cases").asDouble()).isCloseTo(1949, within(1e-6));
    assertThat(place(json, "412625").at("/averted/cases").asDouble()).isCloseTo(308, within(1e-6));
    assertThat(Arrays.stream(each(json, "/people")).sum()).isCloseTo(909_489, within(1e-6));
  }
}
