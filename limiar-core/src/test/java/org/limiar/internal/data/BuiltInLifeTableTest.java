package org.limiar.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Origin;
import org.limiar.testing.Tables;

/** Expected values are from IBGE's Tábuas Completas de Mortalidade, rounded. */
class BuiltInLifeTableTest {
  private static Model model(String keys, String formula) {
    return Tables.model("life_table: " + keys, formula, 2020, DataFiles.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          year: 2024, as: death_probability => 1000 * t(0) => 12.255
          year: 2024, sex: ambos, as: life_expectancy => t(0) => 76.608
          year: 2024, as: death_rate => 1 / t(104) => 5.054
          year: 2018, sex: male, as: life_expectancy => t(0) => 72.795
          year: 2018, sex: mulheres, as: life_expectancy => t(80) => 10.362
          year: 2018, sex: female, as: death_probability => 1000 * t(0.5) => 11.351
          year: 2011, as: death_probability => 1000 * t(0) => 16.139
          year: 2010, as: life_expectancy, between: linear => t(0) => 73.484
          """)
  void givesThePublishedFigures(String keys, String formula, double published) {
    Model model = model("ibge, " + keys, formula);
    assertThat(Tables.value(model.definitions(), "x")).isCloseTo(published, within(0.0005));
    assertThat(model.origin().warnings()).isEmpty();
  }

  @Test
  void isCreditedAmongTheModelsData() {
    assertThat(model("ibge, year: 2018, sex: male, as: death_rate", "t(1)").origin().dataFiles())
        .extracting(Origin.Fingerprint::name)
        .containsExactly("IBGE, Tábua Completa de Mortalidade, Brasil, Homens, 2018");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          year: 2023 => D360@4
          year: 2018 => D360@4
          year: 2024, sex: male => D360@4
          year: 2024, sex: x => D360@4
          sex: both => D361@4
          """)
  void neverTakesAnotherYearOrSex(String keys, String error) {
    assertThat(Tables.error(() -> model("ibge, as: death_rate, " + keys, "t(1)"))).isEqualTo(error);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "who, year: 2024, as: death_rate",
        "ibge, year: 2024",
        "ibge, year: 2024, as: price_factor",
        "ibge, year: 2024, as: death_rate, per: 1000",
        "ibge, year: 2024, as: death_rate, file: a.csv"
      })
  void refusesKeysThatDoNotApply(String keys) {
    assertThat(Tables.error(() -> model(keys, "t(1)"))).endsWith("@4");
  }
}
