package org.limiar.internal.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.testing.Tables;

/** Layouts of text files. In the cases, {@code ¶} ends a line and {@code →} is a tab. */
class TextTablesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      symbols => UF;a;b;c¶X;-;...;..¶Y;X;NA;¶Z;1;2;3 => a,b,c | X 0 NA NA | Y NA NA NA | Z 1 2 3
      R's row numbers => "","strategy","cost"¶"1","A",10¶"2","B",20.5 => cost | A 10 | B 20.5
      R's write.table => "cost" "effect"¶"A" 10 1.5¶"B c" 20 2.5 => cost,effect | A 10 1.5 | B c 20 2.5
      no labels => p,q¶0.5,2¶0.25,3 => p,q | 1 0.5 2 | 2 0.25 3
      one column => valor¶0,5¶0,75 => valor | 1 0.5 | 2 0.75
      bare matrix => 1,2,3,4¶5,6,7,8 => 1,2,3,4 | 1 1 2 3 4 | 2 5 6 7 8
      bare matrix by spaces => 1.5 2¶3 4.5 => 1,2 | 1 1.5 2 | 2 3 4.5
      bare matrix by pandas => 0,1,2¶1.5,2.5,1¶3.5,4.5,1 => 0,1,2 | 1 1.5 2.5 1 | 2 3.5 4.5 1
      labels and no header => A,10,1.5¶B,20,2.5 => 1,2 | A 10 1.5 | B 20 2.5
      years across => UF;2019;2020¶PR;2001;2002¶SC;5;6 => 2019,2020 | PR 2001 2002 | SC 5 6
      years across and down => Ano;2019;2020¶2018;7;8¶2019;5;6 => 2019,2020 | 2018 7 8 | 2019 5 6
      ages across => "Município";"1";"5"¶"A";7;80¶"B";5;6 => 1,5 | A 7 80 | B 5 6
      months across => UF;1;2;3¶A;7;80;3¶B;5;6;1 => 1,2,3 | A 7 80 3 | B 5 6 1
      values that look like years => town,cases¶A,2019¶B,2020 => cases | A 2019 | B 2020
      cut titles => Casos por UF, sexo¶Período:2014,2015¶UF,Casos¶PR,5¶SC,6¶Total,11¶Fonte: MS, 2024¶Dados de 2014, 2015 => Casos | PR 5 | SC 6
      export details => Exported:,2024-01-01¶Rows:,2¶¶name,a,b¶X,1,2¶Y,3,4 => a,b | X 1 2 | Y 3 4
      an open quote in a title => "Casos de dengue¶"UF";"n"¶"PR";5 => n | PR 5
      comments => # made by R¶age,q¶0,0.1¶# adults¶1,0.2 => q | 0 0.1 | 1 0.2
      Excel's separator line => sep=;¶a;b¶x;1,5 => b | x 1.5
      each line in one cell => "UF;n;m"¶"PR;5;1,5"¶"SC;6;2" => n,m | PR 5 1.5 | SC 6 2
      aligned with spaces in labels => Strategy      Cost   Effect¶No vaccine    1000   10,5¶Vaccine A    25000   11,25 => Cost,Effect | No vaccine 1000 10.5 | Vaccine A 25000 11.25
      a Markdown table => | name | cost |¶|---|---:|¶| A | 1.5 |¶| B | 2 | => cost | A 1.5 | B 2
      a row of units => name,cost,effect¶,R$,QALY¶A,10,1.5 => cost,effect | A 10 1.5
      dashes for units => name,cost,effect¶,-,-¶A,10,1.5 => cost,effect | A 10 1.5
      labels last => n,m,UF¶7,3,PR¶2,4,SC¶9,7,Total => n,m | PR 7 3 | SC 2 4
      a sum without a label => UF,n¶PR,7¶SC,2¶,9 => n | PR 7 | SC 2
      an error in a matrix's corner => #DIV/0!,2.5¶3.5,4 => 1,2 | 1 NA 2.5 | 2 3.5 4
      accents encoded twice => UF;Ã“bitos¶ParanÃ¡;1¶SÃO PAULO;2 => Óbitos | Paraná 1 | SÃO PAULO 2
      groups over columns => ;Homens;;Mulheres;¶UF;0-4;5+;0-4;5+¶PR;1;2;3;4 => Homens / 0-4,Homens / 5+,Mulheres / 0-4,Mulheres / 5+ | PR 1 2 3 4
      SIDRA's CSV => "Tabela 6579"¶"Variável - População"¶"Cód.";"Município";"Ano"¶"Cód.";"Município";"2021"¶"4115200";"Maringá (PR)";"436472"¶"4126256";"Sarandi (PR)";"98888"¶"Fonte: IBGE"¶¶"Legenda"¶"Símbolo";"Significado"¶"-";"Zero absoluto"¶"0";"Zero de um cálculo"¶"...";"Não disponível" => 2021 | 4115200 436472 | 4126256 98888
      a legend apart => UF;n¶PR;1¶SC;2¶¶Símbolo;Significado¶-;Zero¶...;Não disponível¶0;Arredondado => n | PR 1 | SC 2
      IBGE's estimates => ESTIMATIVAS DA POPULAÇÃO;;;;¶UF;COD. UF;COD. MUNIC;NOME DO MUNICÍPIO;POPULAÇÃO¶PR;41;15200;Maringá;436.472¶PR;41;06902;Curitiba;1.963.726¶;;;;¶Fonte: IBGE;;;; => POPULAÇÃO | PR / 41 / 15200 436472 | PR / 41 / 06902 1963726
      months under their year => "Ano/mês";"AIH"¶"2019";9¶"..Janeiro/2019";4¶"..Fevereiro/2019";5¶"Total";9¶& => AIH | 2019 9 | ..Janeiro/2019 4 | ..Fevereiro/2019 5
      an unknown year first => "Ano";"Ign";"Masc"¶"Em Branco";-;1¶"2019";2;3¶"Total";2;4 => Ign,Masc | Em Branco 0 1 | 2019 2 3
      a Total first => UF;a;b¶Total;3;4¶PR;1;¶SC;2; => a,b | PR 1 NA | SC 2 NA
      HMD's gaps => Sweden, Death rates (period 1x1), →Last modified: 29 Oct 2024;  Methods Protocol: v6 (2017)¶¶  Year   Age    Female    Male¶  1751   109    0.5000    .¶  1751   110+   .         0.7000 => Female,Male | 1751 / 109 0.5 NA | 1751 / 110+ NA 0.7
      state before town => UF;Município;n¶PR;A;1¶PR;B;2¶SC;C;3 => n | PR / A 1 | PR / B 2 | SC / C 3
      an outer label written once => UF;Sexo;n¶PR;M;1¶;F;2¶SC;M;3¶;F;4 => n | PR / M 1 | PR / F 2 | SC / M 3 | SC / F 4
      a repeated header => age,q¶0,0.1¶age,q¶1,0.2 => q | 0 0.1 | 1 0.2
      blank lines between rows => a,b¶¶X,1¶¶Y,2¶¶Z,3 => b | X 1 | Y 2 | Z 3
      a first row of mistakes stays => s,cost,effect¶A,abc,xyz¶B,1,2¶C,3,4 => cost,effect | A ? ? | B 1 2 | C 3 4
      a first row of mistakes in two columns stays => s,cost¶A,abc¶B,1¶C,3 => cost | A ? | B 1 | C 3
      a middle row of mistakes stays => s,cost,effect¶B,1,2¶A,abc,xyz¶C,3,4 => cost,effect | B 1 2 | A ? ? | C 3 4
      empty rows stay => s,cost,effect¶A,,¶B,1,2¶C,,¶D,3,4¶E,, => cost,effect | A NA NA | B 1 2 | C NA NA | D 3 4 | E NA NA
      a column empty at first => s,a,b,c¶A,1,,¶B,2,3,4¶C,5,6,7 => a,b,c | A 1 NA NA | B 2 3 4 | C 5 6 7
      columns that are always empty => s,a,b,c¶A,1,,¶B,2,, => a,b,c | A 1 NA NA | B 2 NA NA
      a label with a colon => s,cost¶Plan A: now,1¶Plan B:,2 => cost | Plan A: now 1 | Plan B: 2
      thousands shown by a neighbour => UF;n;r¶A;1.093;7,4¶B;581;5 => n,r | A 1093 7.4 | B 581 5
      thousands shown by two points => UF→n¶A→1.093¶B→1.234.567 => n | A 1093 | B 1234567
      decimals by the separator => s,e¶A,1.125¶B,2 => e | A 1.125 | B 2
      money and percentages => s;c;p¶A;R$ 1.234,50;12,5%¶B;R$ 10,00;5% => c,p | A 1234.5 0.125 | B 10 0.05
      footnote marks => UF;n¶A;12345(1)¶B;7* => n | A 12345 | B 7
      """)
  void reads(String kind, String text, String expected) {
    assertThat(Tables.summary(Tables.read(file(text)))).as(kind).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      points with semicolons => UF;n¶A;1.093¶B;581 => D120@2
      points among whole hundreds => UF,n¶A,581¶B,1.093 => D120@3
      quoted commas => UF,n¶A,"1,093" => D120@2
      both marks in a column => UF;n¶A;1.5¶B;2,5¶C;1.250 => D120@4
      unquoted decimal commas => s,cost,effect¶A,100,1,5¶B,200,2,5 => D121@2
      one unquoted comma => s,cost,effect¶A,100,1¶B,1,200,2¶C,5,6 => D121@3
      a hole in aligned text => age    a    b¶0      1    2¶1           4¶2      5    6 => D121@3
      two tables => a,b¶X,1¶Y,2¶¶c,d,e¶Z,3,4 => D112@0
      two variables stacked => Variável - A¶UF;n¶PR;1¶Fonte: IBGE¶Variável - B¶UF;n¶PR;2 => D112@0
      details that could be a table => Ano,2024¶Casos,3¶¶name,a¶X,1¶Y,3¶Z,5 => D112@0
      a header alone => a,b => D101@0
      prose => Nenhum registro selecionado => D101@0
      a PDF => %PDF-1.4 => D105@0
      """)
  void refuses(String kind, String text, String expected) {
    assertThat(Tables.error(() -> Tables.read(file(text)))).as(kind).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
      a,b,c¶X,1,2¶Y,3 => D130
      a,b¶X,1¶Fonte: MS¶Y,3 => D131
      a,b¶X,1*¶Y,3 => D132
      A,7¶B,3 => D134
      a,b¶X,1¶Y,3¶Z,about 4 => D133
      """)
  void warns(String text, String code) {
    assertThat(Tables.read(file(text)).warnings()).extracting(Problem::code).containsExactly(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE"})
  void findsTheEncoding(String encoding) {
    byte[] bytes = "Município;Óbitos\r\nMaringá;3\r\n".getBytes(Charset.forName(encoding));
    assertThat(Tables.summary(Tables.read(bytes, TableOptions.DETECT)))
        .isEqualTo("Óbitos | Maringá 3");
  }

  @Test
  void optionsSettleWhatIsOpen() {

    assertThat(Tables.summary(Tables.read("UF;n\nA;1.093", Tables.option("decimal", "comma"))))
        .isEqualTo("n | A 1093");
    assertThat(Tables.summary(Tables.read("UF;n\nA;1.093", Tables.option("decimal", "point"))))
        .isEqualTo("n | A 1.093");
    assertThat(Tables.summary(Tables.read("A,2019\nB,5", Tables.option("header_rows", 0))))
        .isEqualTo("1 | A 2019 | B 5");
    assertThat(Tables.summary(Tables.read("x,5,9\nB,1,7", Tables.option("header_rows", 1))))
        .isEqualTo("5,9 | B 1 7");
    assertThat(Tables.summary(Tables.read("n,town\n5,A\n9,B", Tables.option("labels", "town"))))
        .isEqualTo("n | A 5 | B 9");
  }

  @Test
  void sumsLeaveOutWhatSumsUpOthers() {
    DataTable places =
        Tables.read(
            file(
                "Local;0-4;5-9;0-9;Total¶Brasil;9;9;9;9¶Sul;9;9;9;9¶Paraná;9;9;9;9¶Maringá (PR);1;2;3;3¶São Paulo (SP);4;5;9;9¶TOTAL;9;9;9;9"));
    assertThat(places.numbers(places.column("0-4"))).containsExactly(1, 4);
    assertThat(places.valueColumns())
        .filteredOn(column -> column.role() == DataColumn.Role.TOTAL)
        .extracting(DataColumn::label)
        .containsExactly("0-9", "Total");
    assertThat(Tables.read(file("Country,n¶Brazil,1¶Chile,2")).dataRows()).hasSize(2);
  }

  @Test
  void usingAMissingCellOrColumnNamesIt() {
    DataTable table = Tables.read("UF;Óbitos\nPR;1\nSC;...");
    assertThatThrownBy(() -> table.numbers(table.column("obitos")))
        .hasMessageContaining("table:3: error D203: the value of \"Óbitos\" for \"SC\" is missing");
    assertThatThrownBy(() -> table.column("Obtios"))
        .hasMessageContaining("D201")
        .hasMessageContaining("Óbitos");
  }

  @Test
  void damagedTextIsReadOrRefusedButNeverCrashes() {
    String sample =
        "Title, x\n\"UF\";\"2019\";\"Total\"\n;a;b\n\".. A\";1,5;-\nB;...;1.234,5\nTotal;2;3\nFonte: X\n\nq  w\n1  2\n";
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 1500; i++) {
      StringBuilder text = new StringBuilder(sample.substring(random.nextInt(sample.length())));
      for (int edits = random.nextInt(12); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(";,\t\"\n 1.-x|".charAt(random.nextInt(11))));
      }
      try {
        read +=
            Tables.read(text.toString(), TableOptions.DETECT.forBrowsing()).allRows().isEmpty()
                ? 0
                : 1;
      } catch (ProblemException e) {
        assertThat(e.describe(Language.PT)).contains(" D1");
      }
    }
    assertThat(read).isPositive();
  }

  private static String file(String text) {
    return text.replace('¶', '\n').replace('→', '\t');
  }
}
