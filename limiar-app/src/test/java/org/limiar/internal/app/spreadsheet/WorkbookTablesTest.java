package org.limiar.internal.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Position;
import org.limiar.testing.Project;
import org.limiar.testing.Tables;

class WorkbookTablesTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsMergedHeadersDatesAndSavedFormulas(boolean xlsx) throws IOException {
    byte[] bytes = workbook(xlsx);
    DataTable table = Tables.read(bytes, Tables.option("sheet", "casos"));
    assertThat(Tables.summary(table))
        .isEqualTo("0-4,5+,Total | 2024-01-31 1.125 0 2.25 | 2024-02-29 1234.5 NA NA");
    assertThat(table.column("5+").parts()).containsExactly("Idade", "5+");
    assertThat(table.column("Total").parts()).containsExactly("Total");
    assertThat(table.rows().get(0).line()).isEqualTo(4);
    assertThat(Tables.error(() -> Tables.read(bytes, TableOptions.DETECT))).isEqualTo("D112@0");
    assertThat(Tables.error(() -> Tables.read(bytes, Tables.option("sheet", "Caso"))))
        .isEqualTo("D111@0");
    assertThat(
            Tables.error(
                () -> Tables.read(Arrays.copyOf(bytes, bytes.length / 2), TableOptions.DETECT)))
        .isEqualTo("D104@0");
  }

  @Test
  void readsHtmlWithSpansAndRaisedMarks() {
    String html =
        """
        <html><table><tr><th rowspan=2>UF<th colspan=2>Casos<tr><th>2019<th>2020
        <tr><td>Paran&aacute;<td>1.093<td>25<sup>1</sup><tr><td>Acre<td>1.234.567<td>-</table>""";
    assertThat(Tables.summary(Tables.read(html)))
        .isEqualTo("2019,2020 | Paraná 1093 25 | Acre 1234567 0");
  }

  @Test
  void refusesAZipBombUnopened() throws IOException {
    assertThat(
            Tables.error(
                () ->
                    Tables.read(zip("xl/workbook.xml", " ".repeat(20 << 20)), TableOptions.DETECT)))
        .isEqualTo("D103@0");
  }

  @Test
  void refusesEntitiesAndOtherArchives() {
    String entity = "<!DOCTYPE a [<!ENTITY b \"c\">]><workbook>&b;</workbook>";
    assertThat(Tables.error(() -> Tables.read(zip("xl/workbook.xml", entity), TableOptions.DETECT)))
        .isEqualTo("D104@0");
    assertThat(Tables.error(() -> Tables.read(zip("content.xml", "<a/>"), TableOptions.DETECT)))
        .isEqualTo("D105@0");
  }

  @Test
  void refusesOversizedFiles(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.csv");
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1L << 30);
    }
    assertThat(Tables.error(() -> TableReader.read(file, TableOptions.DETECT, Position.NOWHERE)))
        .isEqualTo("I103@0");
    assertThat(Tables.error(() -> Tables.read("a,b\nc,1\n" + ",".repeat(Grid.MOST_CELLS))))
        .isEqualTo("D102@0");
  }

  private static byte[] zip(String name, String content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] workbook(boolean xlsx) throws IOException {
    QuietPoi.ensure();
    try (Workbook book = xlsx ? new XSSFWorkbook() : new HSSFWorkbook()) {
      write(book.createSheet("Notas"), 0, "Dados preliminares");
      Sheet sheet = book.createSheet("Casos");
      write(sheet, 1, "Data", "Idade", "", "");
      write(sheet, 2, "", "0-4", "5+", "Total");
      write(sheet, 3, LocalDate.of(2024, 1, 31), 1.125, "-", "=C4*2");
      write(sheet, 4, LocalDate.of(2024, 2, 29), "1.234,5", "...", "=1/0");
      sheet.addMergedRegion(CellRangeAddress.valueOf("C2:D2"));
      Sheet other = book.createSheet("Outra");
      write(other, 0, "a", "b");
      write(other, 1, "X", 1.0);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  /** From column B on. */
  private static void write(Sheet sheet, int number, Object... values) {
    var row = sheet.createRow(number);
    for (int i = 0; i < values.length; i++) {
      var cell = row.createCell(i + 1);
      if (values[i] instanceof LocalDate date) {
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat("dd/mm/yyyy"));
        cell.setCellStyle(style);
        cell.setCellValue(date);
      } else if (values[i] instanceof Double value) {
        cell.setCellValue(value);
      } else if (values[i].toString().startsWith("=")) {
        cell.setCellFormula(values[i].toString().substring(1));
      } else {
        cell.setCellValue(values[i].toString());
      }
    }
  }

  @Test
  void countsTheCellsOfAPageBeforeParsingIt() {
    String page = "<table><tr>" + "<TD>".repeat(Grid.MOST_CELLS + 1);
    assertThat(Tables.error(() -> Tables.read(page))).isEqualTo("D102@0");
  }

  /** Expected values are cells of IBGE's files, or closed forms of them. */
  @ParameterizedTest(name = "{1}: {2}")
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          tabua_completa_2024_ambos => as: death_probability => t(0.5) => 12.2551291425387 / 1000
          tabua_completa_2024_ambos => as: death_rate => t(0) => -log(1 - 0.0122551291425387)
          tabua_completa_2024_ambos => as: life_expectancy => t(0) => 76.6078836791978
          tabua_completa_2024_ambos => column: E(X) => t(0) => 76.6078836791978
          sidra_9514_censo2022_pr_idade_sexo => table: 1, column: Total => t("Curitiba", 11) => 101958
          """)
  void aModelLooksUpAWorkbook(String name, String keys, String formula, String expected) {
    Path file = Project.shared("data/ibge/" + name + ".xlsx");
    Model model =
        Tables.model("file: '" + file + "', " + keys, formula, 2020, DataFiles.beside(file));
    assertThat(Tables.value(model.definitions(), "x"))
        .isCloseTo(Tables.value(Definitions.NONE, expected), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({
    "ibge/tabua_completa_2010_ambos.xls, 2010, both",
    "ibge/tabua_completa_2011_ambos.xls, 2011, both",
    "population/tabua_completa_2018_homens.xls, 2018, male",
    "population/tabua_completa_2018_mulheres.xls, 2018, female",
    "ibge/tabua_completa_2024_ambos.xlsx, 2024, both"
  })
  void aBuiltInLifeTableEqualsIbgesFile(String name, int year, String sex) {
    Path file = Project.shared("data/" + name);
    for (String use : new String[] {"death_probability", "death_rate", "life_expectancy"}) {
      String keys = "life_table: ibge, year: %d, sex: %s, as: %s".formatted(year, sex, use);
      Model builtIn = Tables.model(keys, "0", 2020, DataFiles.NONE);
      Model read =
          Tables.model("file: '" + file + "', as: " + use, "0", 2020, DataFiles.beside(file));
      for (int age = 0; age <= 110; age++) {
        assertThat(Tables.value(builtIn.definitions(), "t(" + age + ")"))
            .isCloseTo(Tables.value(read.definitions(), "t(" + age + ")"), withinPercentage(1e-11));
      }
    }
  }
}
