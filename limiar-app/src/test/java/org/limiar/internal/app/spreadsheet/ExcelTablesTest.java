package org.limiar.internal.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.testing.Tables;

/** Expected cells follow ECMA-376, parts 1 to 3. */
class ExcelTablesTest {
  private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";

  @Test
  void anExtensionDoesNotResetTheDateSystem() {
    assertThat(Workbooks.readFixture("d1904x15.xlsx").rows().get(0).label())
        .isEqualTo("2024-01-05");
  }

  @Test
  void decodesEscapesAndDropsPhoneticRuns() {
    assertThat(Workbooks.readFixture("rich.xlsx").rows().stream().map(DataRow::label))
        .startsWith("Rich", "line two\ttab", "a_x0041_b");
  }

  @Test
  void findsTheWorkbookByItsRelationship() {
    assertThat(Tables.summary(Workbooks.readFixture("wb2.xlsx"))).isEqualTo("Value | aa 1 | bb 2");
  }

  @Test
  void readsEveryTypeOfCellWithOrWithoutAddresses() {
    String rows =
        """
        <row><c t='inlineStr'><is><r><t>=a</t></r><r><t>b</t></r></is></c><c r='C1' t='b'><v>true</v></c>
          <c t='e'><v>#N/A</v></c></row>
        <row r='5'><c t='d'><v>2024-01-05T00:00:00Z</v></c><c t='str'><f>A1</f><v>x_x000A_y</v></c>
          <c t='str'><f>""</f><v/></c><c><v>1E-3</v><extLst><ext><v>9</v></ext></extLst></c></row>
        <row><e:c><v>8</v></e:c><mc:AlternateContent><mc:Choice Requires='e'><c><v>1</v></c></mc:Choice>
          <mc:Fallback><c><v>2</v></c></mc:Fallback></mc:AlternateContent></row>
        <row r='3'><c><v>3</v></c></row>""";
    assertThat(Workbooks.lines(strict("", rows)))
        .containsExactly("1: =ab||TRUE|#N/A", "3: 3", "5: 2024-01-05|x y||0.001", "6: 2");
  }

  @Test
  void placeholderZerosAreNoNumbers() {
    DataTable table = Workbooks.readFixture("xw_formula.xlsx");
    assertThat(Tables.error(() -> table.numbers(table.column("Rate")))).isEqualTo("I109@2");
    assertThat(table.numbers(table.column("Cases"))).containsExactly(5, 8, 9);
    assertThat(Workbooks.warnings(table)).containsExactly("I113 D2, D3, D4");
  }

  @Test
  void aZeroIsDoubtedOnlyWhereTheWorkbookAsksToBeCalculated() {
    String rows =
        """
        <row><c><f>1-1</f><v>0</v></c><c><f t='array' ref='B1:B2'>X</f><v>0</v></c><c><f>Y</f></c></row>
        <row><c><f>1+1</f><v>2</v></c><c><v>0</v></c><c><v>0</v></c></row>""";
    assertThat(Workbooks.lines(strict("", rows))).containsExactly("1: 0|0|=Y", "2: 2|0|0");
    assertThat(Workbooks.lines(strict(RECALCULATE, rows)))
        .containsExactly("1: 0|=X|=Y", "2: 2|=X|0");
    DataTable table = Tables.read(strict(RECALCULATE, rows), Tables.option("header_rows", 0));
    assertThat(Workbooks.warnings(table)).contains("I114 A1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void saysWhatIsHidden(boolean xlsx) throws IOException {
    DataTable table =
        written(
            xlsx,
            book -> {
              book.createSheet("Empty");
              book.setSheetHidden(0, true);
              book.getSheetAt(0).getRow(2).setZeroHeight(true);
              book.getSheetAt(0).setColumnHidden(1, true);
              book.getSheetAt(0).setColumnHidden(5, true);
            });
    assertThat(Tables.summary(table)).isEqualTo("Cases | Aa 1 | Bb 2");
    assertThat(Workbooks.warnings(table)).containsExactly("I110 \"S\"", "I111 3", "I112 B");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFormulaThatWasNeverCalculatedIsNoNumber(boolean xlsx) throws IOException {
    DataTable table =
        written(xlsx, book -> book.getSheetAt(0).getRow(2).createCell(1).setCellFormula("B2*2"));
    assertThat(Tables.error(() -> table.numbers(table.column("Cases")))).isEqualTo("I109@3");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void tellsATrueZeroFromAPlaceholder(boolean xlsx) throws IOException {
    DataTable table =
        written(
            xlsx,
            book -> {
              book.setForceFormulaRecalculation(true);
              var sheet = book.getSheetAt(0);
              sheet.getRow(0).createCell(2).setCellValue("None");
              save(sheet.getRow(1).createCell(1), "3+4", 7);
              save(sheet.getRow(2).createCell(1), "B2*2", 0);
              save(sheet.getRow(1).createCell(2), "B2-7", 0);
              save(sheet.getRow(2).createCell(2), "B3-14", 0);
            });
    assertThat(Tables.summary(table)).isEqualTo("Cases,None | Aa 7 0 | Bb ? 0");
    assertThat(Workbooks.warnings(table)).containsExactly("I113 B3");
  }

  private static void save(org.apache.poi.ss.usermodel.Cell cell, String formula, double result) {
    cell.setCellFormula(formula);
    cell.setCellValue(result);
  }

  @Test
  void farAwayCellsCountTheGapBeforeThem() {
    StringBuilder rows = new StringBuilder();
    for (int row = 1; row <= Grid.MOST_CELLS / SheetCells.MOST_COLUMNS + 1; row++) {
      rows.append("<row><c r='XFD").append(row).append("'><v>1</v></c></row>");
    }
    assertThat(Workbooks.error(strict("", rows.toString()))).isEqualTo("D102@0");
  }

  private static DataTable written(boolean xlsx, Consumer<Workbook> change) throws IOException {
    QuietPoi.ensure();
    try (Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook()) {
      var sheet = book.createSheet("S");
      String[][] rows = {{"Town", "Cases"}, {"Aa", "1"}, {"Bb", "2"}};
      for (int i = 0; i < rows.length; i++) {
        sheet.createRow(i).createCell(0).setCellValue(rows[i][0]);
        sheet.getRow(i).createCell(1).setCellValue(rows[i][1]);
      }
      change.accept(book);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return Tables.read(bytes.toByteArray(), TableOptions.DETECT);
    }
  }

  /** A strict workbook with a chart sheet, whose parts have unusual names and cases. */
  private static byte[] strict(String settings, String rows) {
    String links = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    String spaces =
        " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:e='urn:extension'"
            + " xmlns:mc='http://schemas.openxmlformats.org/markup-compatibility/2006'"
            + (" xmlns:r='" + links + "'>");
    String link = "<Relationship Id='%s' Type='" + links + "/%s' Target='%s'/>";
    return Workbooks.zip(
        Map.of(
            "_rels/.rels",
            "<Relationships>"
                + link.formatted("a", "officeDocument", "/Book/MAIN.xml")
                + "</Relationships>",
            "book/_rels/main.xml.rels",
            "<Relationships>"
                + link.formatted("a", "worksheet", "../data/./my%20sheet.xml")
                + link.formatted("b", "chartsheet", "chart.xml")
                + "</Relationships>",
            "book/main.xml",
            "<workbook"
                + spaces
                + "<sheets><sheet name='S' r:id='a'/><sheet name='C' r:id='b'/></sheets>"
                + settings
                + "</workbook>",
            "data/My Sheet.xml",
            "<worksheet" + spaces + "<sheetData>" + rows + "</sheetData></worksheet>"));
  }
}
