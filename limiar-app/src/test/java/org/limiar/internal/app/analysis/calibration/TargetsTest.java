package org.limiar.internal.app.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limiar.internal.app.analysis.calibration.Fits.CLOSED;
import static org.limiar.internal.app.analysis.calibration.Fits.STEADY;
import static org.limiar.internal.app.analysis.calibration.Fits.codes;
import static org.limiar.internal.app.analysis.calibration.Fits.estimate;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.testing.Cli;

/** How data are read. Each case has exactly three people a day, so a misreading shifts the rate. */
class TargetsTest {
  private final Fits fits;

  TargetsTest(@TempDir Path folder) {
    fits = new Fits(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "total: cases, observed: 3288",
        "total: cases, observed: 6576, strategy: Double",
        "total: cases, observed: 822, reporting: 25%",
        "outcome: cases, unit: day, rows: {0: 21, 7: 21, 14: 21}",
        "outcome: cases, unit: week, start: 1, rows: {Semana 01: 21, Semana 02: 21}",
        "entries: Ill, unit: day, rows: {0-9: 30, 10: 3, 11-30: 60}",
        "entries: Ill, unit: week, start: 1, from: 2, until: 3, rows: {1: 0, 2: 21, 3: 21, 4: 0}",
        "entries: Ill, start: 2020-01-01, rows: {jan/2020: 93, fev/2020: 87}",
        "entries: Ill, start: 2020-01-01, rows: {2020-01-01: 93, 2020-02-01: 87, 2020-04-01: 90}",
        "entries: Ill, start: 2020-01-01, rows: {2020: 1098, 2021: 1095, 2022: 1095}",
        "entries: Ill, start: 2020-W01, rows: {2019-12-29: 21, 2020-01-05: 21, 2020-01-19: 21}",
        "occupancy: Ill, start: 2020-01-01, rows: {2020-01-11: 30, 2020-04: 318}",
        "occupancy: Ill, unit: week, rows: {2: 42, 10: 210}"
      })
  void eachFormOfDataGivesTheSameRate(String target) {
    assertThreeADay(steady(target));
  }

  @Test
  void daysAreAddedUpAcrossColumnsIntoWholeWeeks() {
    StringBuilder file = new StringBuilder("data;cidade;leves;graves\n");
    for (int day = 0; day < 40; day++) {
      String date = LocalDate.of(2019, 12, 30).plusDays(day).toString();
      file.append(date + ";Foz;" + (day == 39 ? "..." : "2") + ";1\n" + date + ";Missal;9;9\n");
    }
    fits.write("casos.csv", file.toString().replace("2020-01-15;Foz;2;1\n", ""));
    JsonNode fit =
        steady(
            "outcome: cases, file: casos.csv, key: data, where: {cidade: Foz}, every: week,"
                + " observed: [leves, graves], start: 2020-01-01, until: 2020-02-04");
    assertThreeADay(fit);
    assertThat(fit.at("/targets/0/rows").findValuesAsText("label"))
        .containsExactly("2020-01-05", "2020-01-19", "2020-01-26");
    assertThat(codes(fit)).containsExactly("Q211");
  }

  @Test
  void aRunOfYearsIsAddedUp() {
    fits.write("anos.csv", "Semana;2018;2019;2020\nSemana 01;50;10;11\nSemana 02;70;15;6\n");
    assertThreeADay(
        steady("outcome: cases, file: anos.csv, unit: week, start: 1, observed: 2019-2020"));
  }

  @Test
  void weeksMayRunBackwardsAndBeNumberedAsInfoDengueDoes() {
    fits.write("weeks.csv", "SE,casos\n202003,21\n202002,21\n202001,21\n201952,21\n");
    JsonNode fit =
        steady("entries: Ill, file: weeks.csv, key: SE, observed: casos, start: 2019-W52");
    assertThreeADay(fit);
    assertThat(fit.at("/targets/0/rows")).hasSize(4);
  }

  @Test
  void aTotalColumnIsNotAddedToItsParts() {
    fits.write("sexes.csv", "Dia;Masc;Fem;Total\n0;1;2;3\n1;2;1;3\nTotal;3;3;6\n");
    String target = "entries: Ill, unit: day, file: sexes.csv, key: Dia, observed: ";
    assertThreeADay(steady(target + "Total"));
    assertRefused("Q132", fits.run(STEADY, "[rate]", poisson(target + "[Masc, Total]")));
    assertRefused("Y115", fits.run(STEADY, "[rate]", poisson(target + "[]")));
  }

  @Test
  void aCompartmentStandsForAllItsStrata() {
    String model =
        STEADY
            .replace(
                "  compartments: {Ill: 0}",
                "  strata: {sex: [f, m]}\n  compartments: {Ill(sex): 0}")
            .replace("to: Ill, total: rate", "to: Ill(sex), total: rate / 2");
    assertThreeADay(fits.json(model, "[rate]", poisson("entries: Ill, unit: week, rows: {0: 21}")));
    assertThreeADay(
        fits.json(model, "[rate]", poisson("entries: Ill(f), unit: day, rows: {0-9: 15}")));
  }

  @Test
  void gapsAndRowsOfUnknownAgeAreLeftOutAloud() {
    JsonNode fit = steady("entries: Ill, unit: day, rows: {0-9: 30, 20-24: 15, Em branco/IGN: 7}");
    assertThreeADay(fit);
    assertThat(codes(fit)).containsExactlyInAnyOrder("Q210", "Q213");
    assertThat(fit.toString()).contains("Em branco/IGN\\\" (7)");
  }

  @Test
  void aReportingFractionIsFittedBesideAKnownTotal() {
    String targets =
        "all: {total: cases, observed: 3288, likelihood: poisson}, seen: {entries: Ill, unit: week,"
            + " rows: {0: 7, 1: 7}, reporting: [0, 1], dispersion: 5, likelihood: negative_binomial}";
    JsonNode fit = fits.json(STEADY, "[rate]", targets);
    assertThat(fit.at("/parameters/1/name").asText()).isEqualTo("seen.reporting");
    assertThat(estimate(fit, 1, "best")).isCloseTo(1 / 3.0, within(1e-3));
  }

  @Test
  void flagsAloneAreEnough() {
    assertThreeADay(
        Cli.json(
            "calibrate", fits.write("plain.yaml", STEADY),
            "--fit", "rate=[1,5]",
            "--targets", "all={total: cases, observed: 3288, likelihood: poisson}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Q105 | total: cases, entries: Ill, observed: 1
          Q106 | total: cases, observed: 1, sd: 2
          Q106 | entries: Ill, start: 2020-01-01, unit: week, rows: {2020-01-01: 1}
          Q108 | entries: Ill, unit: day, observed: 1
          Q109 | occupancy: Ill, among: Ill, unit: day, rows: {1: 1}
          Q110 | entries: Ill, unit: day, rows: {2020-01-01: 1}
          Q111 | entries: Ill, unit: week, rows: {1: 21, 2: 21}
          Q112 | entries: Ill, unit: day, rows: {0: 3, 1: 12, 5: 15}
          Q113 | entries: Ill, unit: day, rows: {0-4: 3, 4-9: 12}
          Q113 | formula: rate * age, by: age, rows: {0-5: 3, 5-10: 12}
          Q114 | occupancy: Ill, unit: year, rows: {4: 3}
          Q114 | occupancy: Ill, unit: year, start: 2, rows: {1: 3}
          Q115 | entries: Ill, start: 2020-01-01, rows: {2019-01-01: 1}
          Q117 | total: cases, observed: 2.5
          Q118 | formula: rate * age, by: age, rows: {80+: 3}
          Q119 | entries: Ill, start: 2020-01-01, every: week, rows: {2020-01: 1}
          Q122 | formula: -rate, observed: 1
          Q123 | formula: log(-rate), observed: 1
          Q125 | formula: rate, by: age, rows: {1: 3}
          Q127 | total: cases, observed: 1, of: 0
          Q129 | entries: Ill, rows: {0: 1}
          Q131 | occupancy: Ill, unit: month, rows: {6 a 11 meses: 1}
          M101 | entries: Il, unit: day, rows: {0: 1}
          D303 | total: cases, file: none.csv, observed: n
          """)
  void whatCouldBeMisreadIsRefused(String code, String target) {
    assertRefused(code, fits.run(STEADY, "[rate]", poisson(target)));
  }

  @Test
  void soAreFitsThatCannotBeMade() {
    String target = poisson("formula: a, observed: 1");
    assertRefused("Q101", fits.run(CLOSED, "[]", target));
    assertRefused("Q102", fits.run(CLOSED, "[a]", target));
    assertRefused("Q103", fits.run(CLOSED, "{a: [1, 1]}", target));
    assertRefused("Q107", fits.run(CLOSED, "{a: [0, 1]}", poisson("entries: A, rows: {0: 1}")));
    assertRefused("Q126", fits.run(CLOSED, "{a: [0, 1]}", target, "--data", "other.csv"));
    assertRefused(
        "Q130",
        fits.run(
            CLOSED, "{a: [0, 1]}", "t: {formula: a, observed: 3, of: 2, likelihood: binomial}"));
    assertRefused("F103", fits.run(CLOSED, "{a: [0, 1]}", poisson("formula: a, observed: 3.000")));
  }

  private JsonNode steady(String target) {
    return fits.json(STEADY, "[rate]", poisson(target), "--draws", 100);
  }

  private static String poisson(String target) {
    return "t: {" + target + ", likelihood: poisson}";
  }

  private static void assertThreeADay(JsonNode fit) {
    assertThat(estimate(fit, 0, "best")).isCloseTo(3, within(1e-3));
  }

  private static void assertRefused(String code, Cli cli) {
    assertThat(cli.exit()).isNotZero();
    assertThat(cli.err()).contains("error " + code);
  }
}
