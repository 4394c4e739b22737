package org.limiar.internal.app.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limiar.internal.app.analysis.calibration.Fits.assertRecovers;
import static org.limiar.internal.app.analysis.calibration.Fits.codes;
import static org.limiar.internal.app.analysis.calibration.Fits.estimate;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.distribution.RandomStream;
import org.limiar.internal.text.Position;
import org.limiar.testing.Cli;
import org.limiar.testing.Project;

/** Known parameters come back from data that were simulated outside Limiar's engines. */
class RecoveryTest {
  private static final String COHORT =
      """
      format: 1
      thresholds: [1000]
      outcomes: {cost: {role: cost, discount: 5%}, years: {role: effect}}
      parameters:
        onset: {value: 0.5, range: [0, 0.95]}
        fatality: {value: 0.5, range: [0, 1]}
        risk: 1
      strategies: {Usual: {}, Screen: {set: {risk: 0.5}, upfront: {cost: 100}}}
      markov:
        cycle: 1 year
        cycles: 20
        states:
          Well: {start: 1, to: {Sick: onset * risk, Dead: 0.1, Well: rest}, per_year: {years: 1}}
          Sick: {to: {Dead: fatality, Sick: rest}, on_entry: {cost: 500}}
          Dead: {dead: true}
      """;

  private final Fits fits;

  RecoveryTest(@TempDir Path folder) {
    fits = new Fits(folder);
  }

  @Test
  void aSeroprevalenceCurve() {
    JsonNode fit = Cli.json("calibrate", Project.example("seroprevalence/model.yaml"));
    assertRecovers(fit, 0.8255, 5.4487, 1.7296);
    assertThat(codes(fit)).isEmpty();
  }

  @Test
  void aCohortsProbabilities() {
    JsonNode fit = fits.json(COHORT, "[onset, fatality]", cohortTargets());
    assertRecovers(fit, 0.08, 0.3);
    assertThat(estimate(fit, 0, "high") - estimate(fit, 0, "low")).isLessThan(0.005);
    assertThat(estimate(fit, 1, "high") - estimate(fit, 1, "low")).isLessThan(0.05);
    assertThat(codes(fit)).isEmpty();
    JsonNode run =
        Cli.json(
            "run", fits.folder().resolve("model.yaml"),
            "--set", "onset=" + estimate(fit, 0, "best"),
            "--set", "fatality=" + estimate(fit, 1, "best"));
    assertThat(fit.at("/strategies/1/totals")).isEqualTo(run.at("/strategies/1/totals"));
  }

  @Test
  void anEpidemicsParameters() {
    JsonNode fit = Cli.json("calibrate", Project.example("dengue-season/model.yaml"));
    assertRecovers(fit, 4.5, 3.5, 180, 40, 0.2, 30);
    assertThat(codes(fit)).isEmpty();
  }

  /** The file's own sums: 20,733 cases, and a peak of 2,768 in the week from 1 March. */
  @Test
  void theSeasonOf2019InFozDoIguacu() {
    JsonNode fit =
        Cli.json(
            "calibrate",
            Project.example("dengue-season/model.yaml"),
            "--data",
            Project.shared("data/series/foz_do_iguacu_dengue_daily.csv"));
    List<JsonNode> weeks = new ArrayList<>();
    fit.at("/targets/0/rows").forEach(weeks::add);
    assertThat(weeks).hasSize(52);
    assertThat(sum(weeks, "observed")).isEqualTo(20_733);
    assertThat(sum(weeks, "fitted")).isCloseTo(20_733, within(0.05 * 20_733));
    JsonNode peak = Collections.max(weeks, Comparator.comparing(w -> w.get("fitted").asDouble()));
    assertThat(peak.get("label").asText()).isEqualTo("2020-03-01");
    assertThat(peak.get("fitted").asDouble()).isCloseTo(2_768, within(0.15 * 2_768));
    assertThat(fit.at("/targets/0/covered").asInt()).isGreaterThanOrEqualTo(48);
    assertThat(fit.get("converged").asBoolean()).isTrue();
  }

  @Test
  void aSeedRepeatsOnAnyNumberOfThreads() {
    Function<List<Object>, JsonNode> run =
        flags -> fits.json(COHORT, "[onset, fatality]", cohortTargets(), flags.toArray());
    JsonNode one = run.apply(List.of("--threads", 1));
    assertThat(run.apply(List.of("--threads", 3))).isEqualTo(one);
    assertThat(estimate(run.apply(List.of("--seed", 2)), 0, "low"))
        .isNotEqualTo(estimate(one, 0, "low"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "pt"})
  void psaDrawsTheSavedSetsAsTheyAre(String language) throws IOException {
    String target =
        "t: {total: cost, observed: 20, sd: 1, reporting: [0.9, 1], likelihood: normal}";
    Cli cli =
        fits.run(
            Fits.CLOSED,
            "{a: [0.1, 1], b: [0.1, 1]}",
            target,
            "--out",
            fits.folder(),
            "--draws",
            200,
            "--lang",
            language);
    String line = cli.out().lines().filter(l -> l.startsWith("joint:")).findFirst().orElseThrow();
    JsonNode psa = Cli.json("psa", fits.write("psa.yaml", Fits.CLOSED + line), "--draws", 200);
    DataTable saved =
        TableReader.read(
            "saved",
            Files.readAllBytes(fits.folder().resolve("calibrated.csv")),
            TableOptions.DETECT,
            Position.NOWHERE);
    double[] a = saved.numbers(saved.column("a"));
    double[] b = saved.numbers(saved.column("b"));
    double mean = IntStream.range(0, 200).mapToDouble(i -> 100 * a[i] * b[i]).sum() / a.length;
    assertThat(psa.at("/strategies/0/mean/cost").asDouble()).isCloseTo(mean, within(1e-9));
    assertThat(psa.at("/strategies/0/sd/cost").asDouble()).as("pairs are kept").isBetween(0.9, 1.6);
  }

  @Test
  void setsThatAnotherStrategyCannotTakeAreCounted() {
    String model = Fits.STEADY.replace("2 * rate", "sqrt(2.9 - rate)");
    String target = "t: {entries: Ill, unit: day, rows: {0-9: 30}, likelihood: poisson}";
    assertThat(codes(fits.json(model, "[rate]", target))).containsExactly("Q208", "Q209");
  }

  @Test
  void theEdgeOfThePossibleIsABoundToo() {
    String model = COHORT.replace("risk: 0.5", "risk: 4.5");
    String target =
        "t: {occupancy: Sick, unit: year, rows: {1: 0.21}, sd: 0.01, likelihood: normal}";
    assertThat(codes(fits.json(model, "[onset]", target))).containsExactly("Q212");
  }

  /** Of 50,000 people aged 60, with a yearly onset of 0.08 and fatality of 0.3. */
  private static String cohortTargets() {
    RandomStream random = new RandomStream().at(1, 0);
    StringJoiner cases = new StringJoiner(", ");
    StringJoiner prevalence = new StringJoiner(", ");
    double well = 1;
    double sick = 0;
    for (int age = 60; age < 75; age++) {
      cases.add(age + ": " + (int) new Distribution.Poisson(50_000 * 0.08 * well).draw(random));
      sick = 0.7 * sick + 0.08 * well;
      well *= 0.82;
      int found = (int) new Distribution.Binomial(2_000, sick / (well + sick)).draw(random);
      prevalence.add((age + 1) + ": " + found);
    }
    return ("cases: {entries: Sick, %1$s, of: 50000, likelihood: poisson, rows: {%2$s}}, survey:"
            + " {occupancy: Sick, among: [Well, Sick], %1$s, of: 2000, likelihood: binomial,"
            + " rows: {%3$s}}")
        .formatted("start: 60, unit: year", cases, prevalence);
  }

  private static double sum(List<JsonNode> rows, String field) {
    return rows.stream().mapToDouble(row -> row.get(field).asDouble()).sum();
  }
}
