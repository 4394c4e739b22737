package org.limiar.internal.app.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.workbook.xlsx.ExportedFile;
import org.limiar.internal.app.workbook.xlsx.Naming;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

class WorkbooksTest {
  private static final String CLOSED = "outcomes: {cost: {role: cost}}\nstrategies: {A: {}}\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-base^2 | -(base^2)",
        "3^base^2 | 3^(base^2)",
        "base - (base - 1) | base-(base-1)",
        "base * -base | base*(-base)",
        "2 * (base > 1) | 2*IF(base>1,1,0)",
        "if(base, log(base), 0) | IF(base<>0,LN(base),0)",
        "rate_to_prob(base, 2) | 1-EXP(-base*2)"
      })
  void formulasReadAsAModellerWouldWriteThem(String formula, String expected) throws IOException {
    String yaml = CLOSED + "parameters: {base: 2}\nformulas:\n  result: %s\ntotals: {cost: result}";
    try (XSSFWorkbook book = open(export(yaml.formatted(formula)))) {
      assertThat(named(book, "result").getCellFormula()).isEqualTo(expected);
    }
  }

  @Test
  void namesAreNeverMisreadOrShared() {
    Naming naming = new Naming();
    assertThat(
            Stream.of("Im", "R0", "A1", "c", "C", "R1C1", "true", "preço", "Preco", "2nd", "λ")
                .map(naming::ofCell))
        .containsExactly(
            "_Im", "_R0", "_A1", "_c", "_C_2", "_R1C1", "_true", "preco", "Preco_2", "_2nd", "_x");
    String tooLong = "A strategy with a very long name indeed";
    assertThat(Stream.of("'a/b'[1]:*?", "History", "", tooLong, tooLong).map(naming::ofSheet))
        .containsExactly(
            "a b 1", "History 2", "_", tooLong.substring(0, 31), tooLong.substring(0, 29) + " 2");
  }

  @Test
  void formulasCarryTheirValuesAndInputsStandApart() throws IOException {
    ModelFile file = ModelFile.open(Project.example("qdenga/model.yaml"));
    try (XSSFWorkbook book = open(Samples.export(file, Language.PT))) {
      // The published cost of the vaccine arm.
      assertThat(cells(book, "Resultados"))
          .anyMatch(c -> isCalculated(c) && Math.abs(c.getNumericCellValue() - 856.87) < 0.005);
      assertThat(texts(book, "Resultados")).contains("dominante", "M204", "não, mas permitido");
      assertThat(named(book, "coverage").getCellStyle().getFillForegroundColorColor()).isNotNull();
      assertThat(named(book, "Vaccine_em_Programme").getCellStyle().getFillForegroundColorColor())
          .isNull();
    }
  }

  @Test
  void aSharedNumberIsOneInputAndItsRowIsCheckedLive() throws IOException {
    ExportedFile exported =
        export(
            """
            outcomes: {years: {role: effect}}
            strategies: {A: {}, B: {}}
            markov:
              cycle: 1 year
              cycles: 2
              count: end
              states:
                Well: {start: 1, per_year: {years: 1}, to: {Well: 0.9, Dead: 0.1}}
                Dead: {dead: true}
            """);
    try (XSSFWorkbook book = open(exported)) {
      List<Cell> typed =
          cells(book, "Transitions").stream()
              .filter(c -> c.getCellType() == CellType.NUMERIC && c.getNumericCellValue() == 0.9)
              .toList();
      assertThat(typed).hasSize(1);
      assertThat(texts(book, "Results")).doesNotContain("NO");
      typed.get(0).setCellValue(0.5);
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      assertThat(texts(book, "Results")).contains("NO", "changed");
      // 0.5 + 0.5², under both strategies.
      assertThat(cells(book, "Results"))
          .filteredOn(c -> isCalculated(c) && c.getNumericCellValue() == 0.75)
          .hasSize(4);
    }
  }

  @Test
  void aSumHasOneDiscountRateAndIdleInputsAreMarked() throws IOException {
    ModelFile screening = ModelFile.open(Project.example("screening/model.yaml"));
    try (XSSFWorkbook sums = open(Samples.export(screening, Language.EN));
        XSSFWorkbook idle =
            open(export(CLOSED + "parameters: {a: 1, b: a, idle: 3}\ntotals: {cost: b}"))) {
      assertThat(sums.getAllNames())
          .extracting(name -> name.getNameName())
          .filteredOn(name -> name.startsWith("discount"))
          .containsExactly("discount_cost", "discount_dalys");
      assertThat(texts(idle, "Inputs")).containsOnlyOnce("not used").contains("idle\nnot used");
    }
  }

  @Test
  void theUsersWordsStayText() throws IOException {
    ModelFile file = ModelFile.open(Samples.FOLDER.resolve("language.yaml"));
    Text words = Text.of("=1+1");
    Table table = Table.builder("t", words).columns(words).row(Text.of("_x0041_")).build();
    Dataset data = Dataset.of("d", List.of("=1+1"), out -> out.row("=1+1"));
    Document document = Document.of(words, Section.of(words, table, data));
    try (XSSFWorkbook live = open(Samples.export(file, Language.EN));
        XSSFWorkbook values = open(Workbooks.values(document, Language.EN))) {
      for (Cell cell : List.of(cells(live, "Results").get(0), cells(values, "d").get(1))) {
        assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
        assertThat(cell.getStringCellValue()).isEqualTo("=1+1");
        assertThat(cell.getCellStyle().getQuotePrefixed()).isTrue();
      }
      assertThat(texts(live, "Results")).contains("<script>'a/b'[1]:*?", "@SUM(A1)");
      assertThat(texts(values, "=1+1")).contains("_x0041_");
    }
  }

  @Test
  void formulasThatWouldDisagreeAreNeverWritten() throws IOException {
    // Spreadsheets compare at 15 digits, and find these equal.
    assertValuesOnly(CLOSED + "totals: {cost: 1e15 + 1 > 1e15}", "X106");
  }

  @Test
  void whatNoSheetCanHoldGivesValuesAndSaysWhy() throws IOException {
    String closed = CLOSED + "totals: {cost: x}\n";
    assertValuesOnly(
        closed + "parameters: {y: 1, x: {distribution: 'normal(mean=y, sd=1, min=0)'}}", "X102");
    String chain =
        IntStream.range(0, 400)
            .mapToObj(i -> "f%s: f%s + 1".formatted(i, i + 1))
            .collect(Collectors.joining(", "));
    assertValuesOnly(CLOSED + "totals: {cost: f0}\nformulas: {" + chain + ", f400: 1}", "X104");
    String groups =
        IntStream.rangeClosed(0, LiveBook.MOST_SUBGROUPS)
            .mapToObj(i -> "g%d: {weight: 1, set: {x: %d}}".formatted(i, i))
            .collect(Collectors.joining(", "));
    assertValuesOnly(closed + "parameters: {x: 1}\nsubgroups: {" + groups + "}", "X105");
    String markov =
        CLOSED + "markov: {cycle: 1 day, %s, states: {S: {start: 1, per_year: {cost: 1}%s}}}";
    assertValuesOnly(markov.formatted("cycles: 700", ", tunnel: 700"), "X103");
    assertValuesOnly(markov.formatted("cycles: 2, patients: {number: 10}", ""), "X101");
  }

  @Test
  void theCommandAppliesVariantsAndExportsAnalyses() throws IOException {
    Path file = folder.resolve("out.xlsx");
    Path model = Project.example("hip/model.yaml");
    Cli live = Cli.run("export", model, "--xlsx", file, "--set", "start_age=start_age + 5");
    assertThat(live.exit()).isZero();
    assertThat(live.err()).contains("live formulas");
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      assertThat(named(book, "start_age").getCellFormula()).isEqualTo("start_age_original+5");
      assertThat(texts(book, "Results")).contains("start_age + 5");
      // Women of 65, from reference/hip.mjs.
      assertThat(cells(book, "Results"))
          .anyMatch(c -> isCalculated(c) && Math.abs(c.getNumericCellValue() - 4717.71) < 0.005);
    }
    assertThat(Cli.run("export", model, "--xlsx", file, "--analysis", "run").err())
        .contains("values only");
    assertThat(Cli.run("export", model, "--xlsx", file, "--analysis", "rum").exit()).isEqualTo(2);
  }

  @Test
  void theCommandNeedsAFileOfItsOwn() throws IOException {
    Path model = Files.copy(Project.example("bcg/model.yaml"), folder.resolve("model.yaml"));
    assertThat(Cli.run("export", model).err()).contains("X111");
    assertThat(Cli.run("export", model, "--xlsx", model).err()).contains("X112");
    assertThat(model).hasSameBinaryContentAs(Project.example("bcg/model.yaml"));
  }

  private static void assertValuesOnly(String yaml, String code) throws IOException {
    ExportedFile exported = export(yaml);
    assertThat(exported.warnings()).extracting(Problem::code).contains(code);
    try (XSSFWorkbook book = open(exported)) {
      assertThat(texts(book, "Summary")).contains("values only", code);
      assertThat(book.getNumberOfSheets()).isGreaterThan(1);
      book.forEach(
          sheet ->
              assertThat(cells(book, sheet.getSheetName()))
                  .noneMatch(cell -> cell.getCellType() == CellType.FORMULA));
    }
  }

  private static ExportedFile export(String yaml) {
    return Samples.export(Samples.of(yaml), Language.EN);
  }

  private static XSSFWorkbook open(ExportedFile exported) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(exported.bytes()));
  }

  private static Cell named(XSSFWorkbook book, String name) {
    CellReference at = new CellReference(book.getName(name).getRefersToFormula());
    return book.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
  }

  private static boolean isCalculated(Cell cell) {
    return cell.getCellType() == CellType.FORMULA && shown(cell) == CellType.NUMERIC;
  }

  private static CellType shown(Cell cell) {
    return cell.getCellType() == CellType.FORMULA
        ? cell.getCachedFormulaResultType()
        : cell.getCellType();
  }

  private static List<Cell> cells(XSSFWorkbook book, String sheet) {
    List<Cell> cells = new ArrayList<>();
    for (Row row : book.getSheet(sheet)) {
      row.forEach(cells::add);
    }
    return cells;
  }

  private static String texts(XSSFWorkbook book, String sheet) {
    return cells(book, sheet).stream()
        .filter(cell -> shown(cell) == CellType.STRING)
        .map(Cell::getStringCellValue)
        .collect(Collectors.joining("\n"));
  }
}
