package org.limiar.internal.structure.markov.patient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.run.MonteCarloErrors;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.SamplingError;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;
import org.limiar.testing.RandomCohort;

class PatientEngineTest {
  private static final String MEMORY =
      """
      outcomes: {cost: {role: cost}}
      parameters: {risk: 0.3}
      strategies: {A: {}}
      markov:
        cycle: 1 year
        cycles: 4
        count: end
        patients:
          number: 20000
          attributes:
            size: {distribution: "gamma(shape=2, scale=3)"}
            twin: {distribution: "normal(mean=size, sd=1)"}
          trackers: {falls: 0, last: size}
        states:
          Up:
            start: 1
            to:
              Up: rest
              Down: {p: risk, pay: {cost: 0}, update: {falls: falls + 1, last: falls}}
          Down: {to: {Up: 1}, per_cycle: {cost: 0}}
      """;

  static Model simulated(Model model, int patients, int seed) {
    return model.withStructure(model.structure().simulating(patients, seed).orElseThrow());
  }

  static void assertAgrees(StrategyRun run, double... exact) {
    SamplingError error = run.detail(SamplingError.class).orElseThrow();
    for (int o = 0; o < exact.length; o++) {
      assertThat(error.standardError(o)).isLessThanOrEqualTo(0.05 * Math.abs(exact[o]));
      assertThat(run.totals()[o])
          .isCloseTo(exact[o], within(4 * error.standardError(o) + 1e-11 * Math.abs(exact[o])));
    }
  }

  /** The expectations are those of {@code reference/sick-sicker.mjs}. */
  @Test
  void simpleSickSickerMatchesItsExactExpectation() {
    Model model = Models.example("sick-sicker");
    List<StrategyRun> runs = Models.run(model).runs();
    assertAgrees(runs.get(0), 75976.1491401, 15.8388478145);
    assertAgrees(runs.get(1), 141623.028188, 16.4004055892);
    assertThat(Models.run(simulated(model, 0, 1)).totals(1))
        .containsExactly(new double[] {141623.028188, 16.4004055892}, within(1e-6));
  }

  /** The expectations are those of {@code reference/sick-sicker.mjs}. */
  @Test
  void sickSickerWithMemoryMatchesItsExactExpectation() {
    List<StrategyRun> runs = Models.run(Models.example("sick-sicker-memory")).runs();
    assertAgrees(runs.get(0), 62706.6184842, 15.2977375819);
    assertAgrees(runs.get(1), 117544.569268, 15.8055519741);
  }

  /** Expected: the cohort engine. */
  @Test
  void randomCohortsAgreeWithTheirMicrosimulations() {
    for (int seed = 0; seed < 40; seed++) {
      Model model = Models.of(new RandomCohort(seed).yaml());
      List<StrategyRun> cohort = Models.run(model).runs();
      List<StrategyRun> patients = Models.run(simulated(model, 10_000, seed)).runs();
      for (int s = 0; s < cohort.size(); s++) {
        assertAgrees(patients.get(s), cohort.get(s).totals());
        Timeline expected = cohort.get(s).timeline();
        Timeline found = patients.get(s).timeline();
        for (int state = 0; state < found.states().size(); state++) {
          assertThat(found.occupancy()[state])
              .containsExactly(expected.occupancy()[state], within(0.025));
          assertThat(found.entries()[state])
              .containsExactly(expected.entries()[state], within(0.025));
        }
        assertThat(patients.get(s).cumulative(0, true)[found.periods()])
            .isCloseTo(patients.get(s).totals()[0], withinPercentage(1e-9));
        assertThat(patients.get(s).undiscounted()[0])
            .isCloseTo(cohort.get(s).undiscounted()[0], withinPercentage(3));
      }
      assertThat(patients.get(2).totals()).isEqualTo(patients.get(1).totals());
    }
  }

  /** Asking for histories takes the general path, which must give each patient the same life. */
  @Test
  void tablesAndLanesAgreeToRounding() {
    for (int seed = 0; seed < 30; seed++) {
      Model model = simulated(Models.of(new RandomCohort(seed).yaml()), 300, seed);
      StrategyRun tables = Models.run(model).runs().get(1);
      StrategyRun lanes =
          Models.run(Markov.edited(model, m -> m.withPatients(m.patients().followed(300))))
              .runs()
              .get(1);
      assertThat(lanes.totals()).containsExactly(tables.totals(), within(1e-7));
      assertThat(lanes.timeline().occupancy()).isDeepEqualTo(tables.timeline().occupancy());
      assertThat(lanes.timeline().entries()).isDeepEqualTo(tables.timeline().entries());
      for (int state = 0; state < lanes.timeline().states().size(); state++) {
        assertThat(lanes.timeline().discounted()[0][state])
            .containsExactly(tables.timeline().discounted()[0][state], within(1e-7));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sick-sicker", "sick-sicker-memory", "hip-events"})
  void threadsChangeNoDigit(String example) {
    Model model = simulated(Models.example(example), 13_001, 7);
    StrategyRun one = BaseCase.of(model, new Work(1, (done, all) -> {})).runs().get(1);
    StrategyRun five = BaseCase.of(model, new Work(5, (done, all) -> {})).runs().get(1);
    assertThat(five).usingRecursiveComparison().isEqualTo(one);
    assertThat(Evaluator.of(model).evaluate(ParameterSets.BASE, Work.quiet()).of(1, 0))
        .isEqualTo(one.totals());
    assertThat(Models.run(simulated(model, 13_001, 8)).totals(1)).isNotEqualTo(one.totals());
  }

  @Test
  void whatIfSetsSharePatientsAndDrawsDoNot() {
    Model model = simulated(Models.example("sick-sicker"), 500, 1);
    ParameterSets same =
        new ParameterSets(
            new double[][] {DoubleStream.generate(() -> 0.5).limit(70).toArray()}, 70, 0);
    double[] whatIf =
        Evaluator.of(model, List.of("recover")).evaluate(same, Work.quiet()).totals()[0][0];
    assertThat(whatIf).containsOnly(Models.run(model).totals(0)[0]);
    Evaluator draws = Evaluator.forDraws(model, List.of("recover"), 3, Work.quiet());
    double[] drawn = draws.evaluate(same, Work.quiet()).totals()[0][0];
    assertThat(drawn).doesNotHaveDuplicates();
    assertThat(draws.evaluate(same.slice(41, 42), Work.quiet()).of(0, 0)[0]).isEqualTo(drawn[41]);
  }

  /** Expected: the spread of the results over seeds, for a tree, a mix and subgroups together. */
  @Test
  void standardErrorsMatchTheSpreadOverSeeds() {
    Model model =
        Models.of(
            """
            outcomes: {cost: {role: cost}}
            parameters: {risk: 0.2, effect: 1}
            subgroups: {Low: {weight: 1, set: {risk: 0.1}}, High: {weight: 3}}
            strategies: {A: {}, B: {set: {effect: 0.7}, upfront: {cost: 5}}, Half: {mix: {A: 0.5, B: rest}}}
            tree: {chance: {x: {p: 0.3, enter: Ill}, y: {p: 0.6, enter: Well}, z: {p: rest, pay: {cost: 9}}}}
            markov:
              cycle: 1 year
              cycles: 6
              states:
                Well: {to: {Ill: risk * effect, Well: rest}}
                Ill: {per_year: {cost: 100}, to: {Well: 0.3, Ill: rest}}
            """);
    int seeds = 400;
    double[] exact = Models.run(model).runs().stream().mapToDouble(c -> c.totals()[0]).toArray();
    double[] squares = new double[2];
    double[] claimed = new double[2];
    for (int seed = 0; seed < seeds; seed++) {
      BaseCase base = Models.run(simulated(model, 200, seed));
      MonteCarloErrors errors = MonteCarloErrors.of(base.runs()).orElseThrow();
      squares[0] += Math.pow(base.totals(2)[0] - exact[2], 2);
      claimed[0] += Math.pow(errors.errors().get(2).standardError(0), 2);
      squares[1] += Math.pow(base.totals(2)[0] - base.totals(0)[0] - exact[2] + exact[0], 2);
      claimed[1] += Math.pow(errors.difference(2, 0).standardError(0), 2);
    }
    // A variance from 400 values has a standard error of 7%.
    assertThat(claimed[0]).isCloseTo(squares[0], withinPercentage(28));
    assertThat(claimed[1]).isCloseTo(squares[1], withinPercentage(28));
    assertThat(claimed[1]).isLessThan(claimed[0] / 4);
  }

  /** Expected: the cohort, whose rows create people as the published model's do. */
  @Test
  void anUnbalancedModelKeepsItsExpectation() {
    String yaml =
        """
        outcomes: {cost: {role: cost}}
        strategies: {A: {}}
        markov:
          cycle: 1 year
          cycles: 10
          allow_unbalanced: true
          states:
            Well: {start: 1, to: {Well: 0.9, Ill: 0.2}}
            Ill: {per_year: {cost: 1}, on_entry: {cost: 3}}
        """;
    BaseCase base = Models.run(simulated(Models.of(yaml), 20_000, 1));
    assertAgrees(base.runs().get(0), Models.run(yaml).totals(0));
    assertThat(base.warnings()).extracting(Problem::code).containsExactly("P108", "M204");
  }

  /** Expected: the same model with a tunnel as long as the horizon. */
  @Test
  void stayNeedsNoTunnel() {
    String yaml =
        """
        outcomes: {cost: {role: cost, discount: 5%}}
        strategies: {A: {}}
        markov:
          cycle: 1 month
          cycles: 30
          states:
            Well: {start: 1, to: {Ill: 0.2, Well: rest}}
            Ill: {tunnel: 31, per_cycle: {cost: stay^2}, to: {Well: "min(1, stay / 8)", Ill: rest}}
        """;
    // Nobody reaches a ninth cycle, so the probability may pass 1 there.
    Model open =
        Models.of(yaml.replace("tunnel: 31, ", "").replace("min(1, stay / 8)", "stay / 8"));
    assertAgrees(Models.run(simulated(open, 20_000, 1)).runs().get(0), Models.run(yaml).totals(0));
  }

  /** Expected: E[size × twin] = E[size²] = 54; falls by hand. */
  @Test
  void attributesAndTrackersReachFormulas() {
    String onFirstFall =
        MEMORY.replace("pay: {cost: 0}", "pay: {cost: (falls == 0) * size * twin}");
    assertAgrees(Models.run(onFirstFall).runs().get(0), 54 * (1 - Math.pow(0.7, 4)));
    // Updates are simultaneous, and the cycle's end sees them: 10 + 0 in cycle 1, 20 + 1 in cycle
    // 3.
    String certain =
        MEMORY
            .replace("0.3", "1")
            .replace("per_cycle: {cost: 0}", "per_cycle: {cost: 10 * falls + last}");
    assertThat(Models.run(certain).totals(0)[0]).isEqualTo(31);
  }

  @Test
  void aVerdictWithinTheErrorIsFlagged() {
    Model model = Models.example("sick-sicker");
    assertThat(Models.run(model).warnings()).isEmpty();
    assertThat(
            Models.run(simulated(Models.with(model, "treatment_cost", 10_265), 200, 1)).warnings())
        .extracting(Problem::code)
        .containsExactly("P120");
  }

  @Test
  void roundingIsNoMonteCarloError() {
    Model model =
        Models.of(
            """
            thresholds: [1]
            outcomes: {cost: {role: cost}, qaly: {role: effect, discount: 3%}}
            strategies: {A: {upfront: {cost: 1}}, B: {}, Mix: {mix: {A: 0.3, B: rest}}}
            markov:
              cycle: 1 year
              cycles: 9
              patients: 3000
              states:
                Well: {start: 1, per_year: {qaly: 0.7}, to: {Dead: 0.1, Well: rest}}
                Dead: {}
            """);
    BaseCase base = Models.run(model);
    assertThat(MonteCarloErrors.of(base.runs()).orElseThrow().difference(2, 1).standardError(1))
        .isZero();
    assertThat(base.warnings()).isEmpty();
  }

  @Test
  void aFaultNamesThePatientsValues() {
    assertThat(Models.errors(MEMORY.replace("p: risk", "p: risk + falls")))
        .singleElement()
        .satisfies(
            p ->
                assertThat(p.describe(Language.EN))
                    .contains(":19:", "M203", "cycle 3", "falls = 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          number: 20000       | number: 0                          | P103@8
          number: 20000       | number: 2.5                        | Y117@9
          shape=2             | shape=-2                           | F143@11
          scale=3             | scale=twin                         | F116@11
          {falls: falls + 1,  | {fall: falls + 1,                  | P101@19
          {falls: falls + 1,  | {falls: 1 / falls,                 | F132@19
          risk: 0.3           | risk: 0.3, size: 1                 | M120@2
          risk: 0.3           | risk: size                         | M121@2
          last: size          | last: size, twin: 0                | M103@13
          count: end          | allow_unbalanced: true             | P105@8
          {A: {}}             | {A: {upfront: {cost: size}}}       | F116@3
          """)
  void mistakesAreLocated(String right, String wrong, String error) {
    assertThat(Models.codes(MEMORY.replace(right, wrong))).containsExactly(error);
  }
}
