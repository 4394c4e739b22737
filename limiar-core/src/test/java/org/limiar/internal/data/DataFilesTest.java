package org.limiar.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Origin;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;
import org.limiar.testing.Project;
import org.limiar.testing.Tables;

/** Tables from files in models. Expected values are cells of the files, or closed forms of them. */
class DataFilesTest {
  private static final Map<String, String> PUBLISHED =
      Map.ofEntries(
          Map.entry("WHO", "data/lifetables/who_gho_xmart.csv"),
          Map.entry("HMD", "data/lifetables/hmd_usa_bltper_5x1.txt"),
          Map.entry("RATES", "reference/lifetable_usa_2015.csv"),
          Map.entry("AGES", "data/tabnet/pop_brasil_2024_faixa_sexo.csv"),
          Map.entry("DENGUE", "data/tabnet-resaved/sinan_dengue_municipio_faixa_etaria.csv"),
          Map.entry("DEATHS", "data/tabnet/sih_taxa_mortalidade_regiao_uf_mes.csv"),
          Map.entry("WEEKS", "data/tabnet/sinan_dengue_semana.csv"),
          Map.entry("PREM", "data/contacts/brazil_prem2021_all.csv"),
          Map.entry("LONG", "data/ipca/sidra_1737_long.tsv"),
          Map.entry("WIDE", "data/ipca/sidra_1737_wide.csv"),
          Map.entry("BCB", "data/ipca/bcb_sgs_433.csv"));

  @TempDir Path folder;

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      HMD, as: death_probability, year: 1933 => t(3) => 1 - (1 - 0.01911)^(1/4)
      HMD, as: death_probability, year: 2010 => t(130) => 1 - exp(-0.6905)
      HMD, as: death_rate, year: 1933, column: mx => t(9) => 0.00164
      HMD, column: ex => t(2010, 0) => 78.83
      HMD, column: lx, where: {Year: 1933} => t(12) => 91565
      WHO, as: death_probability, year: 2019, sex: both => t(0) => 0.04625475
      WHO, as: life_expectancy, year: 2019, sex: mulheres => t(90) => 4.100410342
      RATES, as: death_probability, holds: rate, sex: male => t(0) => 1 - exp(-0.006404)
      AGES, column: Feminino, per: 100.000 => t(95) => 29.2988
      AGES => t("5-9", "masculino") => 7439000
      DENGUE => t(4108304, 12) => 4141
      DENGUE, column: Total => t("Maringá") + t("Sarandi (PR)") + t("4126256") => 3898 + 2 * 616
      DEATHS => t("Paraná", "março 2021") => 8.99
      WEEKS => t(12) => 90863
      PREM => t(1, 2) - t(2, 1) => 1.16605 - 1.42804
      age,v¶0,1¶10,3, between: linear => t(2.5) => 1.5
      age,v¶0,1¶10,3 => t(99) => 3
      x;nqx;ex¶0;0,02;70¶1;0,01;71¶5+;1;68, as: death_rate => t(3) => -log(0.99) / 4
      ANO;MÊS;NÚMERO ÍNDICE¶2019;DEZ;100¶2020;JAN;102¶;FEV;105, as: price_factor, to: 2020-02 => t("dez/2019") => 1.05
      data;valor¶01/01/2020;1,5¶01/02/2020;2, as: price_factor, to: 2020-02, holds: monthly_change => t("01/2020") => 1.02
      Indicator,Period,Dim1,Dim2,Value¶nqx - p,2019,Male,<1 year,0.02¶nqx - p,2019,Male,1-4 years,0.01¶nqx - p,2019,Female,<1 year,0.03, as: death_probability, sex: male, key: Dim2 => t(0) => 0.02
      age,v¶5-9,1¶10-14,3, outside: clamp => t(0) + t(40) => 4
      ,0-4,5+¶0-4,1,2¶5+,3,4, by: position => t(2, 1) + t("0-4", "5+") => 5
      ,0-4,5+¶0-4,1,2¶5+,3,4, by: age => t(2, 30) => 2
      ,kids,adults¶kids,1,2¶adults,3,4 => t(2, 1) => 3
      V1,V2¶1.5,2¶3.5,4 => t(2, 1) => 3.5
      sex,age,v¶M,0,1¶M,5,2¶F,0,3¶F,5,4 => t("F", 7) => 4
      Idade;qx (por mil);E(X)¶0;10;70¶1 ou mais;1000;8, as: death_rate => t(50) => 1 / 8
      age,p¶0-9,0.01¶10+,0.2, as: death_probability, holds: annual_probability => t(4) + t(70) => 0.21
      """)
  void looksUp(String entry, String formula, String expected) {
    assertThat(value(entry, formula, 2020))
        .isCloseTo(Tables.value(Definitions.NONE, expected), withinPercentage(1e-10));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      DEATHS => t("Rondônia", "2007/Jan") => D314 => sih_taxa_mortalidade_regiao_uf_mes.csv:6
      DENGUE, column: Total => t("Sarandi") => D311 => 412625 SARANDI
      DENGUE, column: Total => t(411521.5) => D312 => keys run
      AGES, column: Femenino => t(1) => D201 => Feminino
      PREM => t(17, 1) => D312 => 17
      HMD, as: death_rate => t(1) => D332 => 1933 … 2010
      HMD, as: death_rate, year: 2010, sex: male => t(1) => D338 => sex
      WHO, as: death_rate, year: 2019 => t(1) => D332 => both, female, male
      WHO, as: death_rate, year: 2018, sex: male => t(1) => D333 => 2019
      RATES, as: death_rate, sex: male => t(1) => D331 => holds: rate
      LONG, as: price_factor => t(1970) => D312 => 1970
      BCB, as: price_factor => t(2024) => D344 => 2024-06
      age,qx¶0,12.5¶1,0.7, as: death_rate => t(1) => D334 => per: 1000
      age,qx¶0-4,0.1¶10+,1, as: death_rate => t(1) => D335 => 0-4
      age,v¶0-4,1¶10-14,3 => t(7) => D312 => 7
      age,v¶0-5,1¶5-10,3 => t(7) => D317 => 5-10
      ,0-4,5+¶0-4,1,2¶5+,3,4 => t(1, 2) => D313 => by: position
      k,v¶A,1¶A,2¶B,3 => t("A") => D316 => more than one row
      k,v¶A,1¶B,3, where: {k: C} => t("A") => D310 => "A", "B"
      """)
  void refuses(String entry, String formula, String code, String words) {
    Problem problem = Models.errors(() -> value(entry, formula, 2020)).get(0);
    assertThat(problem.describe(Language.EN)).contains(code, words);
    assertThat(problem.position().line()).isPositive();
  }

  @Test
  void annualValuesOfAnAbridgedTableGiveItsSurvivors() {
    String survivors =
        IntStream.range(0, 15)
            .mapToObj(age -> "(1 - t(" + age + "))")
            .collect(Collectors.joining(" * "));
    assertThat(value("HMD, as: death_probability, year: 1933", survivors, 2020))
        .isCloseTo((1 - 0.05883) * (1 - 0.01911) * (1 - 0.00815) * (1 - 0.00674), within(1e-14));
  }

  /**
   * IBGE's IPCA was 4.52% over 2020. Monthly changes are rounded to 0.01%, which the index is not.
   */
  @Test
  void indexAndMonthlyChangesRestateAlike() {
    assertThat(value("LONG, as: price_factor, to: 12/2020", "t(\"dezembro 2019\")", 2020))
        .isCloseTo(1.0452, within(5e-5));
    assertThat(value("LONG, as: price_factor", "t(2020)", 2020)).isEqualTo(1);
    assertThat(value("WIDE, as: price_factor", "t(2015)", 2020))
        .isCloseTo(value("LONG, as: price_factor", "t(2015)", 2020), within(1e-4));
    assertThat(value("BCB, as: price_factor, to: 2024-09", "t(\"06/2024\")", 2024))
        .isCloseTo(1.0038 * 0.9998 * 1.0044, within(1e-14));
  }

  @Test
  void aModelRecordsItsFilesAndTravelsWithoutThem() throws IOException {
    Model model =
        model("k,v¶A,1", "t(\"A\")", 2020, DataFiles.beside(folder.resolve("model.yaml")));
    Path file = folder.resolve("data.csv");
    assertThat(model.origin().dataFiles())
        .containsExactly(Origin.Fingerprint.of("data.csv", Files.readAllBytes(file)));
    Files.delete(file);
    try (ObjectOutputStream out = new ObjectOutputStream(new ByteArrayOutputStream())) {
      out.writeObject(model);
    }
    assertThat(Tables.value(model.definitions(), "x")).isEqualTo(1);
  }

  @Test
  void aConfinedModelReadsNothingOutsideItsFolder() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Path outside = Files.writeString(folder.resolve("outside.csv"), "k,v\nA,1");
    Files.copy(outside, inner.resolve("inside.csv"));
    Files.createSymbolicLink(inner.resolve("link.csv"), outside);
    DataFiles files = DataFiles.beside(inner.resolve("model.yaml")).confinedTo(inner);
    for (String name : List.of("../outside.csv", "../absent.csv", "link.csv", outside.toString())) {
      assertThat(Tables.error(() -> model(name, "1", 2020, files))).as(name).isEqualTo("D301@4");
    }
    assertThat(model("inside.csv", "1", 2020, files).origin().dataFiles()).hasSize(1);
  }

  private double value(String entry, String formula, int priceYear) {
    Model model = model(entry, formula, priceYear, DataFiles.beside(folder.resolve("model.yaml")));
    return Tables.value(model.definitions(), "x");
  }

  /**
   * The entry starts with a published file's name, a path, or a file's text with ¶ for line ends.
   */
  private Model model(String entry, String formula, int priceYear, DataFiles files) {
    String file = entry.split(", ", -1)[0];
    String path =
        PUBLISHED.containsKey(file) ? Project.shared(PUBLISHED.get(file)).toString() : file;
    if (file.contains("¶")) {
      path = "data.csv";
      try {
        Files.writeString(folder.resolve(path), file.replace('¶', '\n'));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Tables.model(
        "file: '" + path + "'" + entry.substring(file.length()), formula, priceYear, files);
  }
}
