package org.limiar.internal.app.analysis.places;

import static org.assertj.core.api.Assertions.assertThat;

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

/**
 * Expected values are counts of the files' rows and sums of their columns, over the places that
 * join.
 */
class JoinsTest {
  private static final String MODEL =
      """
      format: 1
      thresholds: [1000]
      outcomes: {cost: {role: cost}, lost: {role: harm}}
      parameters: {size: 1, sick: 1, given: 0}
      strategies: {None: {}, Vaccine: {set: {given: 1}}}
      totals: {cost: size * given, lost: sick * (1 - given)}
      places:
        columns:
          a: {file: a, %s}
          b: {file: b, %s}
        set: {size: a, sick: b}
      """;

  private static final String TOWNS = "Município;n¶411520 MARINGA;1000¶432010 SARANDI;100";

  @TempDir Path folder;

  private Path model(String a, String first, String b, String second) throws IOException {
    Files.writeString(folder.resolve("a"), a.replace('¶', '\n'));
    Files.writeString(folder.resolve("b"), b.replace('¶', '\n'));
    return model(first, second);
  }

  private Path model(String first, String second) throws IOException {
    return Files.writeString(
        folder.resolve("m.yaml"), MODEL.formatted(first, second).replace(", }", "}"));
  }

  /** The number of places, then the sum of each column. */
  private static String sums(JsonNode json) {
    long a = 0;
    long b = 0;
    for (JsonNode place : json.get("places")) {
      a += place.at("/columns/a").asLong();
      b += place.at("/columns/b").asLong();
    }
    return json.get("places").size() + " " + a + " " + b;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M;2018;2019;2020;2021¶411520 M;1;2;4;8¶432010 S;16;32;64;128 | column: 2019-2020 | 102",
        "M;2019;2020;2019-2020¶411520 M;1;2;4¶432010 S;8;16;32 | column: 2019-2020 | 36",
        "Município;Ano;Grupo de idade¶Município;Ano;Total;5 a 9 anos;10 a 14 anos¶Maringá (PR);2010;45;21;24¶Sarandi (RS);2010;14;6;8 | column: 10-14 | 32",
        ";Homens;;Mulheres;¶Município;5-9;10-14;5-9;10-14¶411520 M;1;2;4;8¶432010 S;16;32;64;128 | column: Mulheres / 5-14 | 204",
        "cod;Município;n¶4115200;Maringá;7¶4320107;Sarandi;2¶;Ignorado;50 | '' | 9",
        "UF;Município;n¶pr;Maringá;7¶PR;Sarandi;50¶rs;Sarandi;2 | '' | 9",
        "2023;2022;Município¶1;2;Maringá (PR)¶4;8;Sarandi (RS) | column: 2022-2023 | 15",
        "Local;Casos;¶Município;2022;2023¶Maringá (PR);1;2¶Sarandi (RS);4;8 | column: 2022-2023 | 15",
        "Município;Ano;n¶Maringá (PR);2018;7¶Sarandi (RS);2018;2 | '' | 9",
        "Município;n¶PR, Maringá;7¶PR, Sarandi;50¶RS, Sarandi;2 | '' | 9",
        "Município;n¶PR - Maringá;7¶Sarandi, PR;50¶Sarandi (Rio Grande do Sul);2 | '' | 9",
        "Município;Sexo;n¶411520 M;Total;7¶411520 M;Homens;3¶432010 S;Total;2¶432010 S;Homens;1 | where: {Sexo: Total} | 9",
        "Município;n¶Maringá (PR);7¶Sarandy (RS);2 | unmatched: zero | 9",
        "Município;n¶Maringá (PR);7¶Nova Sarandi (RS);2 | match: {432010: Nova Sarandi} | 9",
        "Município;n¶Maringá (PR);7¶Nova Sarandi (RS);2 | unmatched: zero, match: {432010: none} | 7"
      })
  void joins(String cases, String options, int sum) throws IOException {
    assertThat(sums(Cli.json("places", model(TOWNS, "", cases, options))))
        .isEqualTo("2 1100 " + sum);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M;2018;2019;2021¶411520 M;1;2;8¶432010 S;16;32;128 | column: 2019-2021 | D208",
        "M;2019;2020¶411520 M;1;2¶432010 S;16;32 | column: [2019-2020, 2020] | L109",
        ";Homens;;Mulheres;¶Município;5-9;10-14;5-9;10-14¶411520 M;1;2;4;8¶432010 S;16;32;64;128 | column: 5-14 | D202",
        "Município;n¶411520 M;7¶432010 S;2 | where: {UF: BA} | D207",
        "Município;n¶Maringá (PR);7¶Saranti (RS);2 | unmatched: zero | L124",
        "Município;n¶Maringá (PR);7¶Sarandi do Sul (RS);2 | unmatched: zero | L124",
        "Município;n¶411520 MARINGA;7¶432011 SARANDI;2 | unmatched: zero | L124"
      })
  void asks(String cases, String options, String code) throws IOException {
    Cli result = Cli.run("places", model(TOWNS, "", cases, options));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(code);
  }

  @Test
  void aZeroBesideAnUnusedRowIsQuestioned() throws IOException {
    Path model = model(TOWNS, "", "M;n¶Maringá (PR);7¶Campo Grande (RS);93", "unmatched: zero");
    assertThat(Cli.json("places", model).get("warnings").toString())
        .contains("L209", "Campo Grande (RS)", "93 of the 100")
        .doesNotContain("L201");
  }

  @Test
  void amongManyOtherTownsOnlyACloseNameStops() throws IOException {
    String cases =
        "M;n¶Maringá (PR);7¶Ijuí (RS);1¶Bagé (RS);1¶Canoas (RS);1¶Torres (RS);1¶Taquara (RS);1¶%s (RS);2";
    Path model = model(TOWNS, "", cases.formatted("Novo Sarandi"), "unmatched: zero");
    assertThat(Cli.json("places", model).get("warnings").toString()).contains("L124", "L209");
    model = model(TOWNS, "", cases.formatted("Saranti"), "unmatched: zero");
    assertThat(Cli.run("places", model).exit()).isEqualTo(1);
  }

  @Test
  void rowsBelowTheirTotalAreReported() throws IOException {
    String towns = "M;n¶A;400¶B;100¶C;50¶Total;900";
    assertThat(Cli.run("places", model(towns, "", towns, "")).words())
        .contains("D152", "add up to 550");
  }

  @Test
  void rowsAboveTheirTotalAreReported() throws IOException {
    String towns = "M;n¶Vale;450¶A;400¶B;100¶Total;500";
    assertThat(Cli.run("places", model(towns, "", towns, "")).words()).contains("add up to 950");
    Path file = folder.resolve("a");
    assertThat(Cli.json("table", file).get("warnings").toString()).contains("D150");
    for (String told : new String[] {"Vale", "[Vale, B]"}) {
      JsonNode table = Cli.json("table", file, "--subtotals", told);
      assertThat(table.at("/rows/0/kind").asText()).isEqualTo("subtotal");
      assertThat(table.get("warnings")).isEmpty();
    }
  }

  @Test
  void aRunOfYearsNeedsEveryMonth() throws IOException {
    StringBuilder head = new StringBuilder("M;2018/Dez");
    for (String month : "Jan Fev Mar Abr Mai Jun Jul Ago Set Out Nov Dez".split(" ", -1)) {
      head.append(";2019/" + month + ";2020/" + month);
    }
    String cases = head + "¶411520 M" + ";1".repeat(25) + "¶432010 S" + ";2".repeat(25);
    assertThat(sums(Cli.json("places", model(TOWNS, "", cases, "column: 2019-2020"))))
        .isEqualTo("2 1100 72");
    Path gap = model(TOWNS, "", cases.replace("2020/Mar", "2021/Mar"), "column: 2019-2020");
    assertThat(Cli.run("places", gap).err()).contains("D208", "2020-03");
  }

  @Test
  void aStateIsKnownFromTheCodes() throws IOException {
    for (String state : new String[] {"PR", "41", "Paraná"}) {
      Path model = model(TOWNS, "where: {UF: " + state + "}", TOWNS, "");
      assertThat(sums(Cli.json("places", model))).isEqualTo("1 1000 1000");
    }
  }

  @Test
  void theModelSettlesAnUnclearSubtotal() throws IOException {
    String towns = "M;n¶Noroeste;500¶Maringá;400¶Sarandi;100";
    assertThat(Cli.json("places", model(towns, "", towns, "")).get("warnings").toString())
        .contains("L208");
    JsonNode told = Cli.json("places", model("subtotals: Noroeste", "subtotals: Noroeste"));
    assertThat(sums(told)).isEqualTo("2 500 500");
    assertThat(told.at("/subtotals/0/holds/a").asDouble()).isEqualTo(500);
    String rates = "L;n¶Brasil;95¶Paraná;90¶Bahia;99";
    JsonNode none = Cli.json("places", model(rates, "subtotals: none", rates, "subtotals: none"));
    assertThat(sums(none)).isEqualTo("3 284 284");
    assertThat(none.get("warnings")).isEmpty();
  }

  @Test
  void everyOutputSaysWhatTheRowsLeftOutHold() throws IOException {
    String cases =
        "Município;n¶41 Paraná;37¶411520 M;30¶410830 FOZ;7¶432010 S;2¶000000 Ignorado;61";
    Path model = model(TOWNS, "", cases, "");
    for (String command : new String[] {"run", "places"}) {
      assertThat(Cli.run(command, model).words())
          .contains("61 of the 100 in `b`", "7 of the 100 in `b`", "\"41 Paraná\" (37)");
    }
    assertThat(Cli.json("places", model).at("/unmatched/1/holds/b").asDouble()).isEqualTo(61);
    Cli.run("places", model, "--out", folder.resolve("out"));
    assertThat(folder.resolve("out/unmatched.csv"))
        .content()
        .contains("000000 Ignorado,b,unused,,61");
    assertThat(folder.resolve("out/report.html")).content().contains("61 of the 100");
  }

  @Test
  void aDroppedPlaceTellsItsSize() throws IOException {
    JsonNode json = Cli.json("places", model(TOWNS, "", "M;n¶411520 M;30", "unmatched: leave_out"));
    assertThat(json.get("warnings").toString()).contains("100 of the 1,100 in `a`");
  }

  @Test
  void aModelsTableAddsYearsAndKeepsAState() throws IOException {
    Path model = model(TOWNS, "", "M;2019;2020;2021¶411520 M;1;2;4¶432010 S;8;16;32", "");
    String head =
        MODEL.substring(0, MODEL.indexOf("places:")).replace("sick: 1", "sick: t(4115200)");
    Files.writeString(model, head + "tables: {t: {file: b, column: 2020-2021, where: {UF: PR}}}");
    assertThat(Cli.json("run", model).at("/strategies/0/totals/lost").asDouble()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "estimativa_dou_2021.xls | '' | true | '' | 5570 213317639 6103932",
        "tabela6579.csv | '' | true | ', match: {São Luiz (RR): 1400605, Fortaleza do Tabocão: 1708254, Açu: Assú, Augusto Severo: 2401305}' | 5570 208494900 6103932",
        "tabela200.csv | column: 10-14, unmatched: leave_out | false | '' | 5565 17167132 114298",
        "Munc_SEXO_2024.xlsx | column: Total | false | '' | 5570 212583750 114306",
        "populacao-2024-faixa-etaria-br.csv | column: 10-19, where: {UF: PR} | false | '' | 399 1586665 16844"
      })
  void publishedPopulationsJoinAsDownloaded(
      String file, String options, boolean byYear, String more, String expected)
      throws IOException {
    String cases =
        byYear
            ? "dengue/dengue-casos-2015-2024-br.csv"
            : "tabnet-resaved/sinan_dengue_municipio_faixa_etaria.csv";
    Files.copy(Project.shared("data/population/" + file), folder.resolve("a"));
    Files.copy(Project.shared("data/" + cases), folder.resolve("b"));
    String column = byYear ? "column: 2019-2023" : "column: 10-14, unmatched: zero";
    assertThat(sums(Cli.json("places", model(options, column + more)))).isEqualTo(expected);
  }
}
