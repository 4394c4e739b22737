package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

/** Tables and flags as people save and type them. */
class TypedInputTest {
  private static final String STRATEGIES = "strategy,cost,effect\nA,100,1\nB,300,2\n";

  @TempDir Path folder;

  @Test
  void aTotalIsAStrategyOnlyIfItIsNotTheSumOfTheOthers() throws IOException {
    assertThat(Cli.json("icer", saved(STRATEGIES + "Total,400,3\n")).get("strategies")).hasSize(2);
    assertThat(Cli.json("icer", saved(STRATEGIES + "Total,900,3\n")).get("strategies")).hasSize(3);
  }

  @Test
  void theStatesOfAMatrixMayBeNamedInItsLastColumn() throws IOException {
    JsonNode first = Cli.json("chain", saved("state,Well,Dead\nWell,0.75,0.25\nDead,0,1\n"));
    assertThat(Cli.json("chain", saved("Dead,Well,state\n0.25,0.75,Well\n1,0,Dead\n")))
        .isEqualTo(first);
  }

  @Test
  void twoThresholdsAreNotReadAsOneWithDecimals() throws IOException {
    Cli typed = Cli.run("icer", saved(STRATEGIES), "--threshold", "40000,120000");
    assertThat(typed.err()).contains("Y122", "[40000, 120000]");
  }

  @Test
  void aPriceWithAThousandsPointIsNotReadAsAFewReais() {
    Cli typed = Cli.run("run", Project.example("starter/modelo.yaml"), "--set", "preço=1.200");
    assertThat(typed.exit()).isEqualTo(2);
    assertThat(typed.err()).contains("could be 1200 or 1.2");
  }

  private Path saved(String table) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), table);
  }
}
