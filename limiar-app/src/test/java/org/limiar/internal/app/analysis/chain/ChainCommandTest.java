package org.limiar.internal.app.analysis.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

/**
 * Expected values are closed forms: powers of the matrix P, the fundamental matrix (I − Q)⁻¹, and
 * the solution of πP = π.
 */
class ChainCommandTest {
  @TempDir Path folder;

  private Path matrix(String rows) throws IOException {
    return Files.writeString(folder.resolve("matrix.csv"), rows.replace(" / ", "\n") + "\n");
  }

  private static void assertClose(JsonNode actual, double tolerance, double... expected) {
    assertThat(actual.valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .containsExactly(expected, within(tolerance));
  }

  @Test
  void takesSteps() throws IOException {
    Path file = matrix("0.5,0.3,0.2 / 0.6,0.15,0.25 / 0.7,0.2,0.1");
    assertThat(Cli.json("chain", file, "--steps", 2).at("/after/matrix/0/1").asDouble())
        .isCloseTo(0.235, within(1e-15));
    JsonNode after = Cli.json("chain", file, "--steps", 3, "--start", "[0.05, 0.10, 0.85]");
    assertClose(after.at("/after/distribution"), 5e-5, 0.5654, 0.2415, 0.1931);
  }

  @Test
  void givesPathProbabilitiesWhateverTheColumnsOrder() throws IOException {
    Path file = matrix(";c;a;b / a;0,25;0,5;0,25 / b;0,7;0,3;0 / c;0;0,6;0,4");
    assertThat(
            Cli.json("chain", file, "--at", "6=c", "--at", "4=a")
                .at("/path/given_first")
                .asDouble())
        .isCloseTo(0.30, within(1e-15));
    assertThat(
            Cli.json("chain", file, "--at", "3=a", "--at", "4=a", "--at", "6=c")
                .at("/path/given_first")
                .asDouble())
        .isCloseTo(0.15, within(1e-15));
  }

  @Test
  void absorbsAFairWalk() throws IOException {
    JsonNode walk =
        Cli.json(
            "chain",
            matrix(
                ",0,1,2,3,4 / 0,1,0,0,0,0 / 1,.5,0,.5,0,0 / 2,0,.5,0,.5,0 / 3,0,0,.5,0,.5 / 4,0,0,0,0,1"));
    assertClose(walk.at("/absorption/fundamental/0"), 1e-14, 1.5, 1, 0.5);
    assertClose(walk.at("/absorption/fundamental/1"), 1e-14, 1, 2, 1);
    assertClose(walk.at("/absorption/steps"), 1e-14, 3, 4, 3);
    assertClose(walk.at("/absorption/probabilities/0"), 1e-14, 0.75, 0.25);
    assertThat(walk.at("/classes/0/period").asInt()).isEqualTo(2);
    assertThat(walk.at("/canonical/states")).hasToString("[\"1\",\"2\",\"3\",\"0\",\"4\"]");
  }

  /** The visits are 1 / 0.05, then that times 0.04, times 0.995 / 0.91, and times 0.9 / 0.01. */
  @Test
  void analysesTheGallstonesModel() {
    JsonNode absorption =
        Cli.json("chain", Project.example("gallstones/model.yaml")).get("absorption");
    assertClose(absorption.at("/fundamental/0"), 5e-7, 20, 0.8, 0.874725, 78.725275);
    assertClose(absorption.get("steps"), 1e-10, 100.4, 100.5, 100, 100);
    assertThat(absorption.at("/years/0").asDouble()).isCloseTo(33.47, within(0.005));
  }

  @Test
  void tellsRegularFromPeriodic() throws IOException {
    JsonNode regular = Cli.json("chain", matrix("1/2,1/4,1/4 / 1/2,0,1/2 / 1/4,1/4,1/2"));
    assertThat(regular.get("regular").asBoolean()).isTrue();
    assertClose(regular.at("/stationary/0"), 1e-15, 0.4, 0.2, 0.4);
    assertThat(Cli.run("chain", matrix("0,1 / 1,0")).words())
        .contains("irreducible with period 2, so it is not regular");
  }

  @Test
  void risksThatLeadToOneStateShareACell() throws IOException {
    String yaml =
        """
        format: 1
        outcomes: {cost: {role: cost}}
        strategies: {A: {}}
        markov:
          cycle: 1 year
          cycles: 5
          states:
            Ill: {start: 1, to: {Dead: [{rate_per_year: 0.1}, {rate_per_year: 0.02}]}}
            Dead: {}
        """;
    JsonNode chain = Cli.json("chain", Files.writeString(folder.resolve("model.yaml"), yaml));
    assertClose(chain.at("/matrix/0"), 1e-14, Math.exp(-0.12), -Math.expm1(-0.12));
  }

  @Test
  void aTimeVaryingModelNeedsACycle() {
    Path hip = Project.example("hip/model.yaml");
    assertThat(Cli.run("chain", hip).err())
        .contains("K104", "\"Well\" change in cycle 2", "--cycle");
    assertThat(Cli.json("chain", hip, "--cycle", 5).at("/matrix/1/4").asDouble()).isEqualTo(0.0193);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.5,0.5 / 0.6,0.5 | matrix.csv:2: error K101",
        "1.5,-0.5 / 0,1 | matrix.csv:1: error M203",
        "0.5,0.5 / 0,1 / 1,0 | error K105",
        "0,1,0 / 1,0,1e-30 / 0,0,1 | matrix.csv:1: error K102"
      })
  void refusesWhatIsNoChain(String rows, String error) throws IOException {
    Cli result = Cli.run("chain", matrix(rows));
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.err()).contains(error);
  }
}
