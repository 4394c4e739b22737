package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.testing.Cli;

/** No command replaces an input or a user's own file, and each replaces its own earlier output. */
class NothingLostTest {
  private static final String MODEL =
      """
      format: 1
      thresholds: [40000]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters: {price: {value: 2, distribution: "uniform(min=1, max=3)"}}
      tables: {risk: {file: %s, column: Rate}}
      strategies: {A: {}, B: {upfront: {cost: price, qaly: 1}}}
      totals: {cost: 100 * risk(10), qaly: 1}
      """;
  private static final String RATES = "Age,Rate\n0,0.01\n50,0.02\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {".", "link", "inner/..", "missing/..", "hard", "soft"})
  void theModelsDataIsKeptUnderAnyName(String out) throws IOException {
    Path model = model("totals.csv");
    Path data = folder.resolve("totals.csv");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("."));
    Files.createDirectory(folder.resolve("inner"));
    Files.createLink(Files.createDirectory(folder.resolve("hard")).resolve("totals.csv"), data);
    Files.createSymbolicLink(
        Files.createDirectory(folder.resolve("soft")).resolve("results.csv"), data);
    assertRefused("O105", "run", model, "--out", folder.resolve(out));
  }

  @Test
  void earlierOutputIsKeptOnceItIsAnInput() throws IOException {
    Path model = model("rates.csv");
    assertDone("psa", model, "--draws", 20, "--out", folder);
    assertDone("run", model, "--out", folder);
    assertRefused(
        "O105",
        "icer",
        write("results.csv", "strategy,cost,effect\nA,1,1\nB,2,2\n"),
        "--out",
        folder);
    assertDone("table", folder.resolve("rates.csv"), "--out", folder);
    assertRefused("O105", "table", folder.resolve("table.csv"), "--out", folder);
    String other = "{file: draws.csv, key: draw, column: price}";
    assertRefused("O105", "psa", model, "--set", "risk=" + other, "--out", folder);
    Files.writeString(
        model, Files.readString(model) + "scenarios: {other: {set: {risk: " + other + "}}}\n");
    assertRefused("O105", "psa", model, "--out", folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report.html|<!DOCTYPE html>\n<html lang=\"en\"><p>Made with Limiar",
        "totals.csv|strategy,cost\nA,1\n",
        "totals.csv|\uFEFFstrategy;outcome;discounted;undiscounted\r\n",
        "results.csv|Strategy,Cost,QALYs\nA,1,1\n",
        "results.csv|\uFEFFStrategy,Cost,QALYs\r\nA,1,1\r\n",
        "results.csv|\uFEFFNome;Nota\nAna;9\n"
      })
  void aUsersOwnFileIsKeptEvenAmongEarlierOutput(String file) throws IOException {
    Path model = model("rates.csv");
    String[] own = file.split("\\|", 2);
    Path mine = write(own[0], own[1]);
    assertRefused("O106", "run", model, "--out", folder);
    Files.delete(mine);
    assertDone("run", model, "--out", folder);
    write(own[0], own[1]);
    assertRefused("O106", "run", model, "--out", folder);
  }

  @Test
  void earlierOutputIsReplacedAfterTheModelAndTheLanguageChange() throws IOException {
    Path model = model("rates.csv");
    for (String language : List.of("en", "pt", "en")) {
      assertDone("psa", model, "--draws", 20, "--out", folder, "--lang", language);
      assertDone("run", model, "--out", folder, "--lang", language);
      assertDone("export", model, "--xlsx", folder.resolve("model.xlsx"), "--lang", language);
      Files.writeString(model, Files.readString(model).replaceAll("(A|B|price|qaly)", "$1$1"));
    }
    assertThat(folder.resolve("draws-cost.csv")).content().startsWith("AAAA,BBBB\n");
  }

  @Test
  void aWorkbookReplacesOnlyAnUntouchedExport() throws IOException {
    Path model = model("rates.csv");
    assertRefused("O106", "export", model, "--xlsx", write("other.yaml", MODEL));
    assertRefused("X112", "export", model, "--xlsx", folder.resolve("rates.csv"));
    Path file = folder.resolve("mine.xlsx");
    assertDone("export", model, "--xlsx", file);
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
        OutputStream out = Files.newOutputStream(file)) {
      book.getProperties().getExtendedProperties().setApplication("Microsoft Excel");
      book.write(out);
    }
    assertRefused("O106", "export", model, "--xlsx", file);
  }

  @Test
  void aCheckpointReplacesNoOtherFile() throws IOException {
    Path model = model("rates.csv");
    Path saved = folder.resolve("saved");
    assertDone("psa", model, "--draws", 20, "--checkpoint", saved);
    write("saved/" + saved.toFile().list()[0], "my own notes");
    assertRefused("O106", "psa", model, "--draws", 20, "--checkpoint", saved);
  }

  @Test
  void aFailureLeavesTheEarlierSetAndMakesNoFolder() throws IOException {
    Path model = model("rates.csv");
    assertDone("run", model, "--out", folder);
    Files.delete(folder.resolve("results.csv"));
    Files.createDirectory(folder.resolve("results.csv"));
    assertRefused("O104", "run", model, "--set", "price=3", "--out", folder);
    assertRefused("error", "run", model, "--set", "price=1/0", "--out", folder.resolve("new"));
  }

  @Test
  void resultsThatCannotBePrintedAreAnError() throws IOException {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    for (List<String> command :
        List.of(List.of("--version"), List.of("run", model("rates.csv").toString(), "--json"))) {
      ByteArrayOutputStream err = new ByteArrayOutputStream();
      int exit =
          Main.run(
              command,
              new PrintStream(full, false, StandardCharsets.UTF_8),
              new PrintStream(err, true, StandardCharsets.UTF_8));
      assertThat(exit).isEqualTo(1);
      assertThat(err.toString(StandardCharsets.UTF_8)).contains("O107");
    }
  }

  private Path model(String data) throws IOException {
    write(data, RATES);
    return write("model.yaml", MODEL.formatted(data));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertDone(Object... command) {
    Cli result = Cli.run(command);
    assertThat(result.exit()).as(result.err()).isZero();
  }

  private void assertRefused(String code, Object... command) throws IOException {
    Map<Path, String> before = contents();
    Cli result = Cli.run(command);
    assertThat(result.err()).contains(code);
    assertThat(result.exit()).isPositive();
    assertThat(contents()).isEqualTo(before);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        contents.put(
            file,
            Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "");
      }
    }
    return contents;
  }
}
