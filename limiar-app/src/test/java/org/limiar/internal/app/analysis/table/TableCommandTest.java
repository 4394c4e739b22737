package org.limiar.internal.app.analysis.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Cli;

class TableCommandTest {
  @TempDir Path folder;

  @Test
  void jsonHasValueColumnsAndRowsWithoutTheTotal() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"), "Casos\nUF;2020;Total\nPR;1,5;...\nTotal;1,5;9\nFonte: MS\n");
    JsonNode json = Cli.json("table", file);
    assertThat(json.get("columns")).hasToString("[\"2020\",\"Total\"]");
    assertThat(json.get("rows")).hasSize(1);
    assertThat(json.at("/rows/0/label").asText()).isEqualTo("PR");
    assertThat(json.at("/rows/0/values")).hasToString("[1.5,null]");
    assertThat(Cli.run("table", file, "--lang", "pt").words())
        .contains("PR 1,5 ausente", "1 título Casos", "5 nota Fonte: MS");
  }

  @Test
  void anAmbiguousFileNamesTheFlagThatSettlesIt() throws IOException {
    Path file =
        Files.writeString(folder.resolve("t.csv"), "strategy;cost;effect\nA;1.000;1\nB;3.000;2\n");
    Cli refused = Cli.run("icer", file);
    assertThat(refused.exit()).isEqualTo(1);
    assertThat(refused.err()).contains("D120", "--decimal comma");
    assertThat(Cli.json("icer", file, "--decimal", "comma").at("/strategies/1/icer").asDouble())
        .isEqualTo(2000);
    assertThat(Cli.run("table", file, "--decimal", "dot").exit()).isEqualTo(2);
  }

  @Test
  void showsTheFirstOfSeveralTablesAndSaysSo() throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "a,b\nX,1\nY,2\n\nc,d,e\nZ,3,4\n");
    assertThat(Cli.run("table", file).words()).contains("first of 2 tables");
    assertThat(Cli.json("table", file, "--table", "2").at("/rows/0/label").asText()).isEqualTo("Z");
  }
}
