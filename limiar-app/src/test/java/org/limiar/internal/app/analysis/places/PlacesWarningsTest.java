package org.limiar.internal.app.analysis.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.model.Origin;
import org.limiar.testing.Cli;

/** What the user is told about the files read and written. Expected numbers are the files' own. */
class PlacesWarningsTest {
  private static final String MODEL =
      """
      format: 1
      thresholds: [100]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      strategies: {None: {}, Vaccine: {upfront: {cost: 1, qaly: 1}}}
      markov: {cycle: 1 year, cycles: 7, count: start, states: {Alive: {start: 1, to: {Alive: 1}}}}
      parameters: {size: 1}
      places: {people: a, set: {size: a}, columns: {a: {file: a.csv%s}}}
      """;
  private static final String TOWNS = "Town,n¶A,3806¶B,5000¶C,70";

  @TempDir Path folder;

  private Path model(String data, String keys) throws IOException {
    Files.writeString(folder.resolve("a.csv"), data.replace('¶', '\n'));
    return Files.writeString(folder.resolve("m.yaml"), MODEL.formatted(keys));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Town,n¶A,4.012¶B,90                 | I116 | decimal: comma | 4012
      Town,n¶A,4.012¶B,8.123              | I116 | decimal: comma | 4012
      Town;n¶A;4,012¶B;90                 | I116 | decimal: point | 4012
      Town;População (em mil)¶A;4¶B;9     | I117 | per: 0.001     | 4000
      Town;Pop. (x 1.000)¶A;4¶B;9         | I117 | per: 0.001     | 4000
      Town;People in thousands¶A;4¶B;9    | I117 | per: 0.001     | 4000
      Town;pop_milhões¶A;4¶B;9            | I117 | per: 0.000001  | 4000000
      Total (Mil pessoas)¶Town;n¶A;4¶B;9  | I117 | per: 0.001     | 4000
      Town;Casos por mil¶A;4000¶B;9000    | D322 | per: 1000      | 4
      """)
  void theHintSettlesADoubtfulSize(String data, String code, String key, String people)
      throws IOException {
    assertThat(Cli.run("places", model(data, "")).words())
        .containsOnlyOnce(code)
        .contains("`" + key + "`");
    Path out = folder.resolve("out");
    assertThat(Cli.run("places", model(data, ", " + key), "--out", out).words())
        .doesNotContain(code);
    assertThat(out.resolve("places.csv")).content().contains(",A," + people + ",");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Town,n¶A,4.012¶B,0.123",
        "Town,n¶A,4.012¶B,8.12",
        "Town;n¶A;4.012¶B;1.000.000",
        "Town;Até 20 mil habitantes¶A;4¶B;9",
        "Town;Famílias¶A;4¶B;9"
      })
  void plainNumbersRaiseNoDoubt(String data) throws IOException {
    Cli result = Cli.run("places", model(data, ""));
    assertThat(result.exit()).isZero();
    assertThat(result.words()).doesNotContain("I116", "I117");
  }

  @Test
  void filesOfAnEarlierRunAreNamedUntilTheyAreGone() throws IOException {
    Path model = model(TOWNS, "");
    assertThat(Cli.run("places", model, "--budget", 5000, "--out", folder).err())
        .doesNotContain("O110");
    for (int run = 0; run < 2; run++) {
      assertThat(Cli.run("places", model, "--out", folder).err())
          .contains("O110", "results: covered.csv")
          .doesNotContain("a.csv");
    }
    Files.delete(folder.resolve("covered.csv"));
    assertThat(Cli.run("places", model, "--out", folder).err()).doesNotContain("O110");
  }

  @Test
  void anEditedReportIsKeptAndOneWithoutAChecksumIsReplaced() throws IOException {
    Path model = model(TOWNS, "");
    Cli.run("places", model, "--out", folder);
    Path report = folder.resolve("report.html");
    String page = Files.readString(report);
    Files.writeString(report, page.replace("</main>", "<p>My remark</p></main>"));
    assertThat(Cli.run("places", model, "--out", folder).err()).contains("O106");
    assertThat(report).content().contains("My remark");
    Files.writeString(report, page.replaceAll("<meta name=\"limiar-[^>]*>", ""));
    assertThat(Cli.run("places", model, "--out", folder).exit()).isZero();
    assertThat(report).hasContent(page);
  }

  @Test
  void theReportNamesItsFilesAndItsHorizon() throws IOException {
    Cli.run("places", model("Town,n¶A,380*¶B,500*¶C,70", ""), "--out", folder);
    String hash = Origin.Fingerprint.of("", Files.readAllBytes(folder.resolve("a.csv"))).sha256();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("a.csv, line 2", "2 rows, starting here", hash, "7 cycles");
  }

  @Test
  void theTerminalCountsEveryRowNotShownAndPeopleStayWhole() throws IOException {
    StringBuilder data = new StringBuilder("Town,n");
    for (int i = 0; i < 250; i++) {
      data.append("¶T").append(i).append("x,").append(3800 + i * i);
    }
    Path model = model(data.toString(), "");
    assertThat(Cli.run("places", model).out()).contains("220 more rows");
    assertThat(Cli.json("places", model).get("places"))
        .allMatch(place -> place.get("people").asDouble() % 1 == 0);
  }

  @Test
  void placesThatWhereExcludesAreNotLeftOut() throws IOException {
    String towns = "Município;n¶411520 Maringá;400¶432010 Sarandi;20";
    Files.writeString(
        folder.resolve("b.csv"),
        (towns + "¶431490 Porto Alegre;7¶411370 Londrina;5").replace('¶', '\n'));
    Path model = model(towns, ", where: {UF: PR}}, b: {file: b.csv");
    assertThat(Cli.json("places", model).get("unmatched").findValuesAsText("label"))
        .containsExactly("411370 Londrina");
  }

  @Test
  void aHiddenSheetIsOfferedAsHidden() throws IOException {
    Path model = model("", "");
    try (XSSFWorkbook book = new XSSFWorkbook();
        OutputStream out = Files.newOutputStream(folder.resolve("a.csv"))) {
      for (String name : new String[] {"New", "Old"}) {
        var sheet = book.createSheet(name);
        for (int r = 0; r < 3; r++) {
          sheet.createRow(r).createCell(0).setCellValue("ABC".substring(r));
          sheet.getRow(r).createCell(1).setCellValue(r + 5);
        }
      }
      book.setSheetHidden(1, true);
      book.write(out);
    }
    assertThat(Cli.run("places", model).err()).contains("1 \"New\"; 2 \"Old\" (hidden sheet)");
  }
}
