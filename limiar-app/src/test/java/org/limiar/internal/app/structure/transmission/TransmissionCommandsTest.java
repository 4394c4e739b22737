package org.limiar.internal.app.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.internal.analysis.herd.HerdEffect;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.engine.Work;
import org.limiar.testing.Cli;
import org.limiar.testing.Models;
import org.limiar.testing.Project;

/**
 * The transmission examples through the command line. Dengue's figures are those of {@code
 * reference/dengue.mjs}.
 */
class TransmissionCommandsTest {
  private static final Path DENGUE = Project.example("dengue/model.yaml");

  @Test
  void runGivesPeaksSeriesAndIncidenceByTheChosenPeriod(@TempDir Path out) {
    JsonNode json = Cli.json("run", DENGUE, "--report-every", "1 week", "--out", out);
    JsonNode usual = json.at("/strategies/0");
    assertThat(json.get("times")).hasSize(54);
    assertThat(usual.at("/compartments/Ih/peak").asDouble()).isCloseTo(75035.73, within(0.05));
    assertThat(usual.at("/compartments/Ih/peak_time").asDouble()).isCloseTo(35.9, within(0.05));
    assertThat(usual.at("/compartments/Ih/series")).hasSize(54);
    double cases = 0;
    for (JsonNode week : usual.at("/incidence/cases")) {
      cases += week.asDouble();
    }
    assertThat(cases).isCloseTo(473529.83, within(0.01));
    assertThat(json.get("best").asText()).isEqualTo("Vector control");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Flow diagram", "Compartment Ih", "in periods of 1 week");
  }

  @Test
  void runSaysWhatItTookForInfectedAndWhyANumberIsMissing(@TempDir Path folder) throws IOException {
    String cholera =
        """
        format: 1
        outcomes: {cases: {role: harm}}
        parameters: {water: 0.25}
        strategies: {Nothing: {}, Sanitation: {set: {water: 0.05}}}
        transmission:
          unit: day
          horizon: 30
          compartments: {S: 990, I: 10, R: 0, W: 0}
          flows:
            - {from: S, to: I, per_capita: (0.1 * I + water * W) / 1000, infection: true, pay: {cases: 1}}
            - {from: I, to: R, per_capita: 0.2}
            - {to: W, total: 0.1 * I}
            - {from: W, per_capita: 0.1}
        """;
    Path inferred = Files.writeString(folder.resolve("inferred.yaml"), cholera);
    // (direct + water × shedding / decay) / recovery
    assertThat(Cli.run("run", inferred, "--out", folder.resolve("out")).words())
        .contains("1.750", "0.750", "for infected: I, W.", "for never infected: S.");
    assertThat(folder.resolve("out/report.html")).content().contains("for infected: I, W.");

    Path partial = Files.writeString(folder.resolve("partial.yaml"), cholera + "  infected: [I]\n");
    assertThat(Cli.run("run", partial).words())
        .contains("also spreads through W")
        .doesNotContain("0.500");
    JsonNode numbers = Cli.json("run", partial).at("/strategies/0/reproduction");
    assertThat(numbers.get("infection_free").isNull()).isTrue();
    assertThat(numbers.at("/withheld/infection_free/reason").asText()).isEqualTo("failed_check");
    assertThat(Cli.run("diff", inferred, partial).words()).contains("infected");

    Path unmarked =
        Files.writeString(folder.resolve("unmarked.yaml"), cholera.replace("true", "false"));
    assertThat(Cli.run("run", unmarked).words()).contains("no flow is marked as an infection");
  }

  @Test
  void runSaysWhenItsPointsMissTheSeasonsAndWhenANumberIsR0(@TempDir Path folder)
      throws IOException {
    String text =
        """
        format: 1
        outcomes: {cases: {role: harm}}
        strategies: {Nothing: {}}
        transmission:
          unit: year
          horizon: 10
          compartments: {S: 690, I: 10, V: 300}
          flows:
            - {from: S, to: I, per_capita: '%s * I / 1000', infection: true, pay: {cases: 1}}
            - {from: I, to: S, per_capita: 2}
        """;
    Path file = folder.resolve("model.yaml");
    String hint = "--report-every";
    Files.writeString(file, text.formatted("(6 + 0.3 * cos(2 * pi * time))"));
    assertThat(Cli.run("run", file).words()).contains(hint, "R0 only if nobody is protected");
    assertThat(Cli.run("run", file, hint, "1 week").words()).contains("R0").doesNotContain(hint);
    Files.writeString(file, text.formatted("if(mod(time + 0.5, 1) < 0.01, 9, 6)"));
    assertThat(Cli.run("run", file).words()).contains(hint);
    Files.writeString(file, text.formatted("if(time < 5, 6, 4)"));
    assertThat(Cli.run("run", file).words()).contains("R0").doesNotContain(hint);
    Files.writeString(
        file, text.formatted("6") + "  events: [{at: 0, every: 1, from: S, to: V, share: 0.1}]\n");
    assertThat(Cli.run("run", file).words()).contains(hint);
  }

  @Test
  void onlyATransmissionModelHasPeriodsToChooseOrAHerd() {
    Path markov = Project.example("hiv/model.yaml");
    assertThat(Cli.run("run", markov, "--report-every", "7").err()).contains("T302");
    assertThat(Cli.run("herd", markov).err()).contains("T300");
  }

  @Test
  void vectorControlIsAllIndirectAndNoFlowNeedsAMark(@TempDir Path folder) throws IOException {
    assertThat(Cli.json("herd", DENGUE).at("/indirect/1/share/cases").asDouble()).isEqualTo(1);
    String text = Files.readString(DENGUE).replace(", infection: true", "");
    Cli unmarked = Cli.run("herd", Files.writeString(folder.resolve("model.yaml"), text));
    assertThat(unmarked.words()).contains("Sh → Ih, V → Ih and Sm → Im", "No flow says");
  }

  @Test
  void infantVaccinationHasAHoneymoonAndALaterOutbreakThatAStaticModelMisses() {
    HerdEffect herd = HerdEffect.of(Models.example("infant-vaccination"), Work.quiet());
    double[] usual = cases(herd.dynamic(), 0);
    double[] dynamic = cases(herd.dynamic(), 1);
    double[] fixed = cases(herd.fixed(), 1);
    double settled = dynamic[dynamic.length - 1];
    int trough =
        IntStream.range(0, 60)
            .boxed()
            .min(Comparator.comparingDouble(k -> dynamic[k]))
            .orElseThrow();
    assertThat(usual[199]).isCloseTo(usual[0], withinPercentage(1e-3));
    assertThat(dynamic[trough]).isLessThan(settled / 3);
    assertThat(Arrays.stream(dynamic, trough, 200).max().orElseThrow())
        .isGreaterThan(1.3 * settled);
    // With the force held, the unprotected 24% of each cohort go on as before.
    assertThat(fixed[199] / usual[0]).isCloseTo(0.24, within(0.002));
    assertThat(herd.dynamic().frontier().best(40_000)).isEqualTo(1);
    assertThat(herd.fixed().frontier().best(40_000)).isZero();
  }

  @Test
  void fourSerotypesKeepTheirPopulationAndHaveTheStrongestOnesR0() {
    JsonNode json = Cli.json("run", Project.example("dengue-serotypes/model.yaml"));
    for (JsonNode strategy : json.get("strategies")) {
      double people =
          Stream.of("S", "I1", "C", "P", "I2", "R")
              .mapToDouble(family -> strategy.at("/compartments/" + family + "/final").asDouble())
              .sum();
      assertThat(people).isCloseTo(1e6, within(1e-3));
    }
    double r0 = 3.2 * (1 + 0.25 * Math.cos(Math.PI / 6)) / (1 + 2 / (75 * 365.25 / 7));
    assertThat(json.at("/strategies/0/reproduction/infection_free").asDouble())
        .isCloseTo(r0, within(1e-8));
    assertThat(json.at("/strategies/1/reproduction/infection_free").asDouble())
        .isCloseTo(r0 * (1 - 0.7 * 0.6), within(1e-8));
    assertThat(json.get("best").asText()).isEqualTo("Routine");
  }

  private static double[] cases(BaseCase run, int strategy) {
    return Objects.requireNonNull(run.runs().get(strategy).timeline()).byPeriod(2, false);
  }
}
