package org.limiar.internal.app.spreadsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.labels.Place;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.text.Position;
import org.limiar.testing.Project;
import org.limiar.testing.Tables;

/**
 * Files as people saved them. Each line of {@code checks.csv} names a cell, a count or a sum of one
 * file, which any spreadsheet program can confirm.
 */
class PublishedFilesTest {
  private static final Map<String, DataTable> READ = new HashMap<>();

  @TestFactory
  Stream<DynamicTest> everyCheckValue() throws IOException {
    try (CsvReader<NamedCsvRecord> checks =
        CsvReader.builder().ofNamedCsvRecord(Project.shared("data/checks.csv"))) {
      return checks.stream().map(NamedCsvRecord::getFields).toList().stream()
          .map(check -> DynamicTest.dynamicTest(check.toString(), () -> verify(check)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tabnet", "ibge", "ipca", "lifetables", "contacts"})
  void savingAgainFromASpreadsheetChangesNothing(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Project.shared("data/" + folder))) {
      for (Path file : files.toList()) {
        byte[] bytes = Files.readAllBytes(file);
        TableOptions first = Tables.option("table", 1);
        DataTable original = Tables.read(bytes, first);
        assertThat(original.warnings()).as("%s", file).isEmpty();
        Grid grid = FileGrids.of("", bytes, null, null).grids().get(0);
        for (String separator : List.of(";", ",", "\t")) {
          DataTable again = Tables.read(padded(grid, separator), first);
          assertThat(Tables.summary(again))
              .as("%s with %s", file, separator)
              .isEqualTo(Tables.summary(original));
        }
      }
    }
  }

  /** The figures are those of the two files, found by searching them for the codes. */
  @Test
  void townsJoinByCodeAlthoughTwoAreCalledSarandi() {
    DataTable people = table("tabnet/pop_pr_15rs_municipio.csv", 1);
    DataTable cases = table("tabnet-resaved/sinan_dengue_municipio_faixa_etaria.csv", 1);
    Map<Optional<String>, DataRow> byCode = new HashMap<>();
    cases.dataRows().forEach(row -> byCode.put(Place.of(row.label()).municipality(), row));
    Map<String, List<Double>> joined = new HashMap<>();
    for (DataRow town : people.dataRows()) {
      Place place = Place.of(town.label());
      DataRow match = Objects.requireNonNull(byCode.get(place.municipality()));
      joined.put(
          place.name(),
          List.of(
              cases.number(match, cases.column("total")),
              people.number(town, people.column("populacao residente"))));
    }
    assertThat(joined)
        .hasSize(30)
        .containsEntry("MARINGA", List.of(3898.0, 429_660.0))
        .containsEntry("SARANDI", List.of(616.0, 128_106.0));
    assertThat(cases.column("Município de residência").index()).isZero();
  }

  @Test
  void sidrasLegendIsNotATable() {
    DataTable census = table("ibge/sidra_9514_censo2022_pr_idade_sexo.xlsx", 1);
    assertThat(census.detected().tables())
        .hasSize(3)
        .doesNotHaveDuplicates()
        .doesNotContain("Notas");
  }

  private static String padded(Grid grid, String separator) {
    int width = grid.lines().stream().mapToInt(GridLine::width).max().orElseThrow();
    StringBuilder text = new StringBuilder();
    int number = 1;
    for (GridLine line : grid.lines()) {
      text.append((separator.repeat(width - 1) + "\r\n").repeat(line.number() - number));
      text.append(
          IntStream.range(0, width)
              .mapToObj(line::text)
              .map(
                  cell ->
                      cell.contains(separator) || cell.contains("\"")
                          ? '"' + cell.replace("\"", "\"\"") + '"'
                          : cell)
              .collect(Collectors.joining(separator, "", "\r\n")));
      number = line.number() + 1;
    }
    return text.toString();
  }

  private static void verify(List<String> check) {
    String rowName = check.get(2).replace("Tabela 2 / ", "").replace("row ", "");
    String columnName = check.get(3).replace("sheet 1: ", "").replace("column ", "");
    int number = check.get(2).startsWith("Tabela 2") ? 2 : 1;
    DataTable table =
        columnName.equals("sheet 2")
            ? TableReader.read(
                Project.shared("data/" + check.get(0)),
                Tables.option("sheet", "2"),
                Position.NOWHERE)
            : table(check.get(0), number);
    if (check.get(4).equals("NA")) {
      assertThat(row(table, rowName).cell(table.column(columnName)).isMissing()).isTrue();
      return;
    }
    double found =
        switch (check.get(1)) {
          case "data_rows" -> table.rows().size();
          case "data_columns" -> table.valueColumns().size();
          case "table_count" -> table.detected().tables().size();
          case "cell", "file_total" ->
              table.number(row(table, rowName), exactly(table, columnName));
          case "column_sum" -> Arrays.stream(table.numbers(exactly(table, columnName))).sum();
          case "matrix_sum" ->
              table.valueColumns().stream()
                  .flatMapToDouble(column -> Arrays.stream(table.numbers(column)))
                  .sum();
          case "row_sum" ->
              table.valueColumns().stream()
                  .filter(
                      column ->
                          columnName.startsWith("Total")
                              ? column.label().matches("Total / \\d.*")
                              : column.role() == DataColumn.Role.VALUE)
                  .mapToDouble(column -> table.number(row(table, rowName), column))
                  .sum();
          default -> throw new AssertionError("unknown check");
        };
    // The sums in checks.csv are rounded to six decimals.
    double tolerance = check.get(1).endsWith("_sum") ? 1e-6 : 0;
    assertThat(found).isCloseTo(Double.parseDouble(check.get(4)), within(tolerance));
  }

  private static DataColumn exactly(DataTable table, String label) {
    DataColumn column = table.column(label);
    assertThat(column.label()).isEqualTo(label);
    return column;
  }

  /** The checks shorten WHO's indicators to their symbols. */
  private static DataRow row(DataTable table, String label) {
    return table.allRows().stream()
        .filter(
            row ->
                label.equals("any row")
                    || row.label().replaceFirst("^(nqx|ex) - [^/]*", "$1 ").equals(label))
        .findFirst()
        .orElseThrow();
  }

  private static DataTable table(String file, int number) {
    return READ.computeIfAbsent(
        file + number,
        key ->
            TableReader.read(
                Project.shared("data/" + file), Tables.option("table", number), Position.NOWHERE));
  }
}
