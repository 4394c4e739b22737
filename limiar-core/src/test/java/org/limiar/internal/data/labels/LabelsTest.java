package org.limiar.internal.data.labels;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.DateColumn;
import org.limiar.testing.Tables;

class LabelsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      <1 Ano;0;1
      '&lt;1 year';0;1
      Menor 1 ano;0;1
      Menos de 1 ano;0;1
      0 a 364 dias;0;1
      6 a 11 meses;0.5;1
      6 meses a 4 anos;0.5;5
      Até 4 anos;0;5
      01-04;1;5
      De 0 a 4 anos;0;5
      15-19  years;15;20
      15 –19;15;20
      [15,20);15;20
      15 |- 20;15;20
      7 anos;7;8
      80 e +;80;Infinity
      80 anos e mais;80;Infinity
      De 80 anos ou mais;80;Infinity
      80 ou mais;80;Infinity
      85+ years;85;Infinity
      ≥ 65;65;Infinity
      65 and over;65;Infinity
      """)
  void ageBands(String label, double from, double to) {
    assertThat(AgeBand.of(label)).contains(new AgeBand(from, to));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Em branco/IGN",
        "Idade ignorada",
        "1999-2006",
        "01/abr",
        "9-5",
        "41 Paraná",
        "2020"
      })
  void notAges(String label) {
    assertThat(AgeBand.of(label)).isEmpty();
  }

  /** Week 21 of 2024 starts on 19 May, as in InfoDengue's exports. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      2008/Fev;2008-02-01;MONTHS
      março 2015;2015-03-01;MONTHS
      Dezembro/2019;2019-12-01;MONTHS
      set/21;2021-09-01;MONTHS
      08/2024;2024-08-01;MONTHS
      14/04/2024;2024-04-14;DAYS
      14 de abril de 2024;2024-04-14;DAYS
      2024-04-14 00:00:00;2024-04-14;DAYS
      2024-W21;2024-05-19;WEEKS
      SE 53/2020;2020-12-27;WEEKS
      2013;2013-01-01;YEARS
      """)
  void dates(String label, LocalDate start, ChronoUnit unit) {
    assertThat(DateSpan.of(label)).contains(new DateSpan(start, unit));
  }

  @Test
  void theColumnSettlesWhatADateLeavesOpen() {
    assertThat(first("SE,n\n202403,1")).isEqualTo("2024-01-14");
    assertThat(first("Mês,n\n202403,1")).isEqualTo("2024-03-01");
    assertThat(first("d,n\n03/04/2024,1\n13/04/2024,1")).isEqualTo("2024-04-03");
    assertThat(first("d,n\n03/04/2024,1\n03/14/2024,1")).isEqualTo("2024-03-04");
    assertThat(first("d,n\n01/04/2024,1\n01/05/2024,1")).isEqualTo("2024-04-01");
    assertThat(Tables.error(() -> first("d,n\n03/04/2024,1"))).isEqualTo("D206@2");
    assertThat(Tables.error(() -> first("d,n\n2024-02-29,1\n2023-02-29,1"))).isEqualTo("D205@3");
    assertThat(DateSpan.of("2024-W53")).isEmpty();
    assertThat(DateSpan.weekNumber("Semana 07")).hasValue(7);
  }

  @Test
  void places() {
    assertThat(Place.of("411520 MARINGA")).isEqualTo(new Place("411520", "MARINGA", "PR"));
    assertThat(Place.of("4115200").municipality()).contains("411520");
    assertThat(Place.of("Sarandi (RS)")).isEqualTo(new Place("", "Sarandi", "RS"));
    assertThat(Place.of(".. 41 Paraná").municipality()).isEmpty();
  }

  private static String first(String text) {
    DataTable table = Tables.read(text);
    return DateColumn.read(table, table.rows(), table.columns().get(0)).get(0).start().toString();
  }
}
