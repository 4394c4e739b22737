package org.limiar.internal.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.testing.Project;
import org.limiar.testing.Tables;

/** Expected cells follow OpenDocument 1.3, part 3. */
class OdsTablesTest {
  @Test
  void readsAFileSavedByLibreOffice() {
    DataTable table = Workbooks.readFixture("ages.ods");
    assertThat(Tables.summary(table)).isEqualTo("Pessoas | 0 a 4 anos 1000 | 5 a 9 anos 1100");
    assertThat(table.detected().format()).isEqualTo("ods");
  }

  /** The figures are those that LibreOffice shows. */
  @Test
  void readsIbgesCensusTable() throws IOException {
    byte[] bytes = Files.readAllBytes(Project.shared("data/population/tabela_3.26.1.2.ods"));
    assertThat(Workbooks.lines(bytes))
        .anyMatch(line -> line.contains("Menos de 1 ano|83438|42384|41054|76309|38839"));
  }

  @Test
  void emptyRepeatsOnlyMoveOn() {
    String empty =
        "<t:table-row t:number-rows-repeated='1000000'><t:table-cell t:number-columns-repeated='16384'/></t:table-row>";
    String rows =
        """
        <t:table-header-rows><t:table-row t:number-rows-repeated='2'>
          <t:table-cell t:number-columns-repeated='2'/>
          <t:table-cell t:number-columns-repeated='3' o:value-type='float' o:value='7'/>
        </t:table-row></t:table-header-rows>""";
    assertThat(Workbooks.lines(ods(rows + empty + row(text("end")) + empty)))
        .containsExactly("1: ||7|7|7", "2: ||7|7|7", "1000003: end");
  }

  @Test
  void aMergedCellHidesWhatItCovers() {
    byte[] bytes =
        ods(
            row(
                """
                <t:table-cell t:number-columns-spanned='3'><x:p>Age</x:p></t:table-cell>
                <t:covered-table-cell t:number-columns-repeated='2' o:value-type='float' o:value='9'/>"""
                    + text("All")));
    assertThat(Workbooks.lines(bytes)).containsExactly("1: Age|||All");
    assertThat(Workbooks.grid(bytes).merges()).containsExactly(new Grid.Merge(1, 0, 2));
  }

  @Test
  void valuesComeFromTheirAttributesAndNotFromHowTheyAreShown() {
    String cells =
        """
        <t:table-cell o:value-type='float' o:value='1234.567'><x:p>1.235</x:p></t:table-cell>
        <t:table-cell o:value-type='percentage' o:value='0.125'><x:p>13%</x:p></t:table-cell>
        <t:table-cell o:value-type='currency' o:value='-1E3'><x:p>(R$ 1.000)</x:p></t:table-cell>
        <t:table-cell o:value-type='date' o:date-value='2024-01-05T00:00:00'><x:p>5/1</x:p></t:table-cell>
        <t:table-cell o:value-type='time' o:time-value='PT12H30M00S'><x:p>12:30</x:p></t:table-cell>
        <t:table-cell o:value-type='boolean' o:boolean-value='true'><x:p>VERDADEIRO</x:p></t:table-cell>
        <t:table-cell t:formula='of:=1/0' o:value-type='float' o:value='0'><x:p>#DIV/0!</x:p></t:table-cell>
        <t:table-cell t:formula='of:=1-1' o:value-type='float' o:value='0'><x:p>0</x:p></t:table-cell>
        <t:table-cell t:formula='of:=1+1' o:value-type='float' o:value='0'/>
        <t:table-cell t:formula='of:=2+2'/>""";
    assertThat(Workbooks.lines(ods(row(cells))))
        .containsExactly("1: 1234.567|0.125|-1000|2024-01-05|12:30|TRUE|#DIV/0!|0|=1+1|=2+2");
  }

  @Test
  void textKeepsItsSpacesAndLosesItsComments() {
    String cell =
        """
        <t:table-cell><o:annotation><x:p>check 99</x:p></o:annotation>
          <x:p>São<x:s x:c='2'/><x:span>Jo</x:span>sé</x:p>
          <x:p>do<x:line-break/>Sul</x:p></t:table-cell>""";
    assertThat(Workbooks.lines(ods(row(cell)))).containsExactly("1: São  José do Sul");
  }

  @Test
  void saysWhatIsHidden() {
    String rows =
        "<t:table-column/><t:table-column t:visibility='collapse' t:number-columns-repeated='900'/>"
            + row(text("Town") + text("Cases"))
            + row(text("Aa") + text("1"))
            + row(text("Bb") + text("2"))
                .replace("<t:table-row>", "<t:table-row t:visibility='filter'>");
    String content = content(rows).replace("t:name='S'", "t:name='S' t:style-name='unseen'");
    DataTable table =
        Tables.read(Workbooks.zip(Map.of("content.xml", content)), TableOptions.DETECT);
    assertThat(Tables.summary(table)).isEqualTo("Cases | Aa 1 | Bb 2");
    assertThat(Workbooks.warnings(table)).containsExactly("I110 \"S\"", "I111 3", "I112 B");
  }

  @Test
  void readsTheFlatForm() {
    String flat =
        content(row(text("a") + text("b")))
            .replace(
                "<o:document-content", "<office:document xmlns:office='" + OdsSheets.OFFICE + "'")
            .replace("o:document-content", "office:document");
    assertThat(Workbooks.lines(flat.getBytes(StandardCharsets.UTF_8))).containsExactly("1: a|b");
  }

  @Test
  void refusesPasswordsEntitiesAndFloods() {
    String manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>";
    assertThat(
            Workbooks.error(
                Workbooks.zip(Map.of("content.xml", "?", "META-INF/manifest.xml", manifest))))
        .isEqualTo("I105@0");
    String entity = "<!DOCTYPE a [<!ENTITY b 'c'>]>" + content(row(text("&b;")));
    assertThat(Workbooks.error(Workbooks.zip(Map.of("content.xml", entity)))).isEqualTo("D104@0");
    assertThat(Workbooks.error(ods(row(text("<x:s x:c='2000000000'/>"))))).isEqualTo("D104@0");
    String flood =
        "<t:table-row t:number-rows-repeated='99999999999'>" + text("a") + "</t:table-row>";
    assertThat(Workbooks.error(ods(flood))).isEqualTo("D102@0");
  }

  @Test
  void noticesADamagedDigit() throws IOException {
    // The parts of this file are not compressed.
    byte[] sound =
        Files.readAllBytes(
            Project.ROOT.resolve("limiar-app/src/test/resources/fuzz/table/ages.ods"));
    assertThat(Workbooks.lines(sound)).contains("3: 5 a 9 anos|1100");
    String damaged = new String(sound, StandardCharsets.ISO_8859_1).replace("1100", "7100");
    assertThat(Workbooks.error(damaged.getBytes(StandardCharsets.ISO_8859_1))).isEqualTo("D104@0");
  }

  private static String text(String text) {
    return "<t:table-cell o:value-type='string'><x:p>" + text + "</x:p></t:table-cell>";
  }

  private static String row(String cells) {
    return "<t:table-row>" + cells + "</t:table-row>";
  }

  private static byte[] ods(String rows) {
    return Workbooks.zip(Map.of("content.xml", content(rows)));
  }

  private static String content(String rows) {
    return """
        <o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
            xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'
            xmlns:s='urn:oasis:names:tc:opendocument:xmlns:style:1.0'
            xmlns:x='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>
          <o:automatic-styles>
            <s:style s:name='unseen'><s:table-properties t:display='false'/></s:style>
          </o:automatic-styles>
          <o:body><o:spreadsheet><t:table t:name='S'>%s</t:table></o:spreadsheet></o:body>
        </o:document-content>"""
        .formatted(rows);
  }
}
