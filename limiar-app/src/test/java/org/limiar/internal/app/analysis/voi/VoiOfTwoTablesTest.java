package org.limiar.internal.app.analysis.voi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.testing.Cli;

/** By hand: at 10,000 the second strategy gains 400, -750 and 700, so the EVPI is 750 / 3. */
class VoiOfTwoTablesTest {
  private static final String COSTS = "1100,1700\n1150,1600\n1050,1650\n";
  private static final String EFFECTS = "0.60,0.70\n0.65,0.62\n0.55,0.68\n";

  private Path folder = Path.of("");

  @BeforeEach
  void enter(@TempDir Path temporary) {
    folder = temporary;
  }

  @Test
  void headingsOrFileNamesTellWhichIsWhich() throws IOException {
    Path costs = file("a.csv", "costs1,costs2\n" + COSTS);
    Path effects = file("b.csv", "effects1,effects2\n" + EFFECTS);

    assertThat(right(costs, effects).get("warnings")).isEmpty();
    assertThat(right(effects, costs).get("cost_file").asText()).endsWith("a.csv");
    right(
        file("draws-effect.csv", "Low cost,High cost\n" + EFFECTS),
        file("draws-cost.csv", "Low cost,High cost\n" + COSTS));
    right(file("e.csv", EFFECTS), file("c.csv", COSTS));
  }

  @Test
  void columnsArePairedByNameAndRowNumbersAreNoStrategy() throws IOException {
    right(
        file("custos.csv", "\"\",Não,Sim\n1,1100,1700\n2,1150,1600\n3,1050,1650\n"),
        file("qaly.csv", "draw;Sim;Não\n1;0,70;0,60\n2;0,62;0,65\n3;0,68;0,55\n"));
  }

  @Test
  void aHarmCountsAgainst() throws IOException {
    right(
        file("costs.csv", "A,B\n" + COSTS),
        file("dalys.csv", "A,B\n0.40,0.30\n0.35,0.38\n0.45,0.32\n"));
  }

  @Test
  void guessesAreTold() throws IOException {
    JsonNode json = right(file("x.csv", "A,B\n" + COSTS), file("y.csv", "V1,V2\n" + EFFECTS));

    assertThat(json.get("warnings").toString()).contains("U133", "U137");
  }

  @Test
  void tablesThatDoNotMatchAreRefused() throws IOException {
    Path costs = file("costs.csv", "draw,A,B\n1,1100,1700\n2,1150,1600\n");

    assertThat(error(costs, "A,B\n" + EFFECTS)).contains("U134");
    assertThat(error(costs, "draw,A,B\n2,0.1,0.2\n1,0.3,0.4\n")).contains("U135");
    assertThat(error(costs, "A,C\n0.1,0.2\n0.3,0.4\n")).contains("U136");
    assertThat(error(costs, "A,B,C\n0.1,0.2,0.7\n0.3,0.4,0.5\n")).contains("U136");
    assertThat(error(costs, "A\n0.1\n0.3\n")).contains("U138");
    assertThat(error(costs, "A,B\n0.1,\n0.3,0.4\n")).contains("D203");
    assertThat(Cli.run("voi", costs, costs, "--threshold", 1).err()).contains("U132");
    assertThat(Cli.run("voi", "model.yaml", costs).err()).contains("U139");
  }

  private String error(Path costs, String effects) throws IOException {
    Cli result = Cli.run("voi", costs, file("effects.csv", effects), "--threshold", 10000);
    assertThat(result.exit()).isEqualTo(1);
    return result.err();
  }

  private static JsonNode right(Path first, Path second) {
    JsonNode json = Cli.json("voi", first, second, "--threshold", 10000);
    assertThat(json.at("/thresholds/0/evpi").asDouble()).isCloseTo(250, within(1e-9));
    return json;
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
