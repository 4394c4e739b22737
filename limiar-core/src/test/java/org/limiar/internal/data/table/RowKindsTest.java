package org.limiar.internal.data.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Tables;

/** Which lines are rows, and which rows count. The numbers are invented, and added up by hand. */
class RowKindsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          health regions with codes => R;n¶32002 Metropolitana;900¶32003 Norte;200¶32004 Sul;300¶42011 Nordeste;400¶53001 Distrito Federal;500 => 2300
          health regions without codes => R;n¶Metropolitana;900¶Norte;200¶Sul;300¶Centro-Oeste;400¶Distrito Federal;500 => 2300
          a health region that equals two others => R;n¶Nordeste;500¶Norte;200¶Sul;300 => 1000
          towns named after their states => M;n¶Amapá (AP);8¶Macapá (AP);400¶Goiânia (GO);1400¶Goiás (GO);24 => 1832
          the same with the state apart => UF;Município;n¶AP;Amapá;8¶AP;Macapá;400¶GO;Goiânia;1400¶GO;Goiás;24 => 1832
          a capital larger than the rest => M;n¶São Paulo (SP);1200¶Santos (SP);40¶Campinas (SP);110 => 1350
          a state and its namesake => M;n¶Goiás;1424¶Goiânia (GO);1400¶Goiás (GO);24 => 1424
          a state over some of its towns => M;n¶Paraná;9000¶Maringá (PR);400¶Sarandi (PR);100 => 500
          a state by its code => M;n¶41 Paraná;7¶411520 MARINGA;400¶412625 SARANDI;100 => 500
          codes in a column apart => Cód.;Brasil, UF e Município;n¶1;Brasil;99000¶4;Sul;20000¶41;Paraná;9000¶4115200;Maringá;400¶4126256;Sarandi;100 => 500
          health regions over their towns => M;n¶41015 15ª RS Maringá;500¶411520 MARINGA;400¶412625 SARANDI;100¶41017 17ª RS Londrina;610¶411370 LONDRINA;500¶410370 CAMBE;110 => 1110
          bare names that add up => M;n¶São Paulo;1310¶São Paulo;1200¶Campinas;110¶Paraná;500¶Maringá;400¶Sarandi;100 => 1810
          a state after its towns => M;n¶Maringá;400¶Sarandi;100¶Paraná;500 => 500
          a named total => M;n¶Maringá;400¶Sarandi;100¶Total Noroeste;500¶Londrina;70 => 570
          groups known only by their sums => M;n¶Noroeste (PR);500¶Maringá (PR);400¶Sarandi (PR);100¶Pioneiro (PR);61¶Assaí (PR);50¶Uraí (PR);11 => 561
          two levels and a single member => M;n¶Oeste;561¶Vale;500¶A;400¶B;100¶Serra;61¶C;61 => 561
          sums below their members => M;n¶A;400¶B;100¶Vale;500¶C;61¶Serra;61¶Oeste;561 => 561
          levels of uneven depth => M;n¶Oeste;561020¶Vale;500013¶A;400002¶B;100011¶C;61007 => 561020
          small groups that a Total confirms => M;n¶Vale;5¶A;4¶B;1¶Serra;2¶C;2¶Total;7 => 7
          groups that a Total refutes => M;n¶A;20¶B;10¶C;10¶D;30¶E;15¶F;15¶Total;100 => 100
          one large sum => M;n¶A;500013¶B;400002¶C;100011¶D;61¶E;50 => 1000137 D136
          counts beside rates => M;r;n¶Vale;1,5;50¶A;1,2;40¶B;2,5;10¶Serra;3,1;61¶C;3,3;50¶D;2,2;11 => 111
          thousands beside decimals => M;r;n¶A;1,5;1,200¶B;2,5;850 => 851 D151
          three decimals beside one => M;r;n¶A;1,5;1,204¶B;2,5;3,120 => 4
          one sum by chance => M;n¶A;500¶B;400¶C;100¶D;61¶E;50 => 1111
          regions among states => L;n¶Brasil;36¶Sul;6¶Paraná;1¶Santa Catarina;2¶Rio Grande do Sul;3¶Norte;30¶Acre;10¶Pará;20 => 36
          a row for each year => L;Ano;n¶Sul;2020;3¶Sul;2021;30¶Paraná;2020;1¶Paraná;2021;10¶Santa Catarina;2020;2¶Santa Catarina;2021;20 => 33
          a state's own row under its letters => UF;Município;n¶PR;Paraná;500¶PR;Maringá;400¶PR;Sarandi;100 => 500
          amounts are no codes => Renda;n¶15000 a 20000;5¶150000 ou mais;7 => 12
          a small bare Goiás => M;n¶Goiás;24¶Goiânia (GO);1400¶Anápolis (GO);390 => 1814 D136
          a state larger than bare names => M;n¶Paraná;9000¶Maringá;400¶Sarandi;100 => 9500 D136
          rates of Brazil and states => L;n¶Brasil;95¶Paraná;90¶Bahia;99 => 189 D135
          a source in the second column => ano;cod;mun;pop¶2007;4115200;Maringá (PR);300¶2007;4126256;Sarandi (PR);80¶2007;Fonte: IBGE;; => 380
          a source in the last column => ano;mun;pop¶2007;A;300¶2007;B;80¶;;Fonte: IBGE => 380
          a source after a row number => id;mun;pop¶1;A;300¶2;B;80¶3;Fonte: IBGE; => 380
          a source that ends in a year => cod;Município;n¶4115200;Maringá;400¶4126256;Sarandi;100¶;Total;500¶;Fonte: IBGE;2010 => 500
          a state after its health regions => R;n¶Metropolitana;900¶Norte;200¶Sul;300¶Espírito Santo;1400 => 1400
          a town called Fonte Boa => UF;mun;pop¶AM;Tefé;300¶AM;Fonte Boa;80 => 380
          footnoted counts => M,n¶A,22000¶B,540.123(1)¶C,(2) 5.000¶D,1.000(1)(3) => 568123 D132
          a header with another state => ;Alagoas;Total;2018¶Alagoas;Homens;30;10¶Alagoas;Mulheres;50;20¶;Acre;Total;2018¶Acre;Homens;70;30¶Acre;Mulheres;90;40 => 100
          a header that goes on => Município;Casos¶A;1¶B;2¶Município (cont.);Casos¶C;4 => 7
          a row that looks like the months => UF;1;2;3¶A;7;80;3¶B;1;2;3 => 6
          """)
  void theLastColumnSumsTo(String kind, String text, String expected) {
    DataTable table = Tables.read(text.replace('¶', '\n'));
    double sum = 0;
    for (double number : table.numbers(table.columns().get(table.columns().size() - 1))) {
      sum += number;
    }
    String warnings = table.warnings().stream().map(Problem::code).collect(Collectors.joining(" "));
    assertThat(((long) sum + " " + warnings).strip()).as(kind).isEqualTo(expected);
  }

  @Test
  void aRowKeepsItsOwnSourceOrNote() {
    assertThat(Tables.summary(Tables.read("Ano;n;Origem\n2019;5;Fonte: SIM\n2020;6;Fonte: SIH")))
        .isEqualTo("n | 2019 5 | 2020 6");
    assertThat(Tables.summary(Tables.read("M;n;Obs\nA;5;\nB;;Nota: sem dados\nC;7;")))
        .isEqualTo("n | A 5 | B NA | C 7");
  }

  @Test
  void aHeaderWithAnotherYearStartsAnotherTable() {
    String text = "UF;Total;2018\nPR;5;1\nSC;6;2\nUF;Total;2019\nRS;7;3\nSP;8;4";
    assertThat(Tables.error(() -> Tables.read(text))).startsWith("D112");
    assertThat(Tables.summary(Tables.read(text, Tables.option("table", 2))))
        .isEqualTo("Total,2019 | RS 7 3 | SP 8 4");
  }

  @Test
  void titlesOverPagesSideBySideAreNoHeadings() {
    String title = "Tabela 1 - População residente, segundo a idade";
    String text =
        title + ";;" + title + ";\n;(continua);;(conclusão)\nIdade;a;Idade;b\n1 ano;5;1 ano;6";
    assertThat(Tables.summary(Tables.read(text))).isEqualTo("a,b | 1 ano 5 6");
  }
}
