package org.limiar.internal.structure.markov.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Language;
import org.limiar.testing.Models;
import org.limiar.testing.RandomCohort;

/** Expected values are closed forms, unless a test names another tool. */
class CohortEngineTest {
  private static String model(String settings, String states) {
    return """
        outcomes: {cost: {role: cost, discount: rate}}
        parameters: {rate: 0}
        strategies: {Only: {}}
        markov:
          %s
          states:
        %s"""
        .formatted(settings.replace("; ", "\n  "), states.indent(4));
  }

  private static Timeline timeline(BaseCase base) {
    return base.runs().get(0).timeline();
  }

  @ParameterizedTest
  @ValueSource(strings = {"trapezoid", "start", "end", "simpson"})
  void oneOffCostsAreNotScaledByTheCycleCorrection(String count) {
    String yaml =
        model(
            "cycle: 1 year; cycles: 2; count: " + count,
            """
            New: {start: 1, to: {Well: {p: 0.98, pay: {cost: 4}}, Gone: {p: 0.02, pay: {cost: 4}}}}
            Well: {}
            Gone: {}
            """);
    assertThat(1000 * Models.run(yaml).totals(0)[0]).isCloseTo(4000, within(1e-9));
    String upfront =
        yaml.replace("cost: 4", "cost: 0").replace("Only: {}", "Only: {upfront: {cost: 4}}");
    assertThat(1000 * Models.run(upfront).totals(0)[0]).isEqualTo(4000);
  }

  @ParameterizedTest
  @CsvSource({"trapezoid, 0.5, 0.5, 0.5", "start, 1, 1, 0", "end, 0, 0, 0", "simpson, , , 0.5"})
  void followsTheCountingRule(String count, Double first, Double second, double lead) {
    double a1 = first == null ? 1.0 / 3 : first;
    double a2 = second == null ? 2.0 / 3 : second;
    String yaml =
        model(
            "cycle: 6 months; cycles: 2; count: " + count,
            """
            Well: {start: 1, per_year: {cost: 100}, per_cycle: {cost: cycle}, to: {Gone: 0.1, Well: rest}}
            Gone: {on_entry: {cost: 1000}}
            """);
    DoubleUnaryOperator d = cycles -> Math.pow(1.1, -cycles / 2);
    double expected =
        51 * (a1 + (1 - a1) * 0.9 * d.applyAsDouble(1))
            + 52 * (a2 * 0.9 * d.applyAsDouble(1) + (1 - a2) * 0.81 * d.applyAsDouble(2))
            + 100 * d.applyAsDouble(1 - lead)
            + 90 * d.applyAsDouble(2 - lead);
    assertThat(Models.run(Models.with(Models.of(yaml), "rate", 0.1)).totals(0)[0])
        .isCloseTo(expected, within(1e-10));
  }

  @Test
  void theTraceShowsUncorrectedCounts() {
    String states = "Well: {start: 1, to: {Gone: 0.1, Well: rest}}\nGone: {}";
    Timeline trace = timeline(Models.run(model("cycle: 1 year; cycles: 3", states)));
    assertThat(1000 * trace.occupancy()[0][1]).isCloseTo(900, within(1e-10));
  }

  @Test
  void onlyNewEntrantsPayOnEntry() {
    String states =
        """
        Well: {start: 0.5, to: {Ill: 0.2, Well: rest}}
        Ill: {start: 0.5, on_entry: {cost: 1}, to: {Ill: 1}}
        """;
    assertThat(Models.run(model("cycle: 1 year; cycles: 3", states)).totals(0)[0])
        .isCloseTo(0.5 * (1 - 0.8 * 0.8 * 0.8), within(1e-14));
  }

  @Test
  void anAnnualRateIsNotAppliedPerCycle() {
    String yaml =
        model("cycle: 1 month; cycles: 12; count: end", "A: {start: 1, per_cycle: {cost: 1}}");
    double[] factors =
        timeline(Models.run(Models.with(Models.of(yaml), "rate", 0.05))).byPeriod(0, true);
    assertThat(factors[11]).isCloseTo(1 / 1.05, within(1e-15));
    assertThat(factors[5]).isCloseTo(0.975900, within(5e-7));
  }

  @Test
  void stayStopsAtTheTunnelsLength() {
    String yaml =
        model(
            "cycle: 1 year; cycles: 5; count: start",
            "A: {start: 1, tunnel: 3, per_cycle: {cost: stay}}");
    assertThat(timeline(Models.run(yaml)).byPeriod(0, true)).containsExactly(1, 2, 3, 3, 3);
    assertThat(Models.errors(yaml.replace("tunnel: 3, ", "")))
        .singleElement()
        .satisfies(p -> assertThat(p.describe(Language.EN)).contains("F117", "add `tunnel: n`"));
  }

  @Test
  void aSumIsNotTestedExactly() {
    String states = "A: {start: 1, to: {A: 0.7, B: 0.2, C: 0.1}}\nB: {}\nC: {}";
    assertThat(Models.run(model("cycle: 1 year; cycles: 1", states)).warnings()).isEmpty();
  }

  @Test
  void aBadRowNamesItsStateStrategyAndCycle() {
    String states = "A: {start: 1, to: {A: 0.7, B: 'if(cycle < 3, 0.3, 0.31)'}}\nB: {}";
    assertThat(
            Models.errors(model("cycle: 1 year; cycles: 5", states)).get(0).headline(Language.EN))
        .isEqualTo(
            "model.yaml:8:23: error M204: the probabilities out of \"A\" add up to 1.01"
                + " (strategy \"Only\", cycle 3)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A: {start: 1, to: {A: 1.2, B: -0.2}} | M203",
        "A: {start: 1, to: {A: rest, B: 1.2}} | M203",
        "A: {start: 1, to: {A: rest, B: log(-cycle)}} | F130",
        "A: {start: 1, per_year: {cost: 1 / (cycle - 2)}} | F132",
        "A: {start: 0.9} | M204",
        "A: {} | M209",
        "A: {start: 1, per_cycle: {cost: 1e308}} | M208",
        "A: {start: time} | F116"
      })
  void refusesWhatCannotBeRun(String state, String code) {
    assertThat(Models.codes(model("cycle: 1 year; cycles: 4", state + "\nB: {}")))
        .singleElement()
        .asString()
        .startsWith(code);
  }

  @Test
  void theTunnelTraceMatchesDarth() {
    Map<String, List<String>> life = Models.reference("lifetable_usa_2015.csv");
    String rows =
        IntStream.range(0, 100)
            .mapToObj(age -> age + ": " + life.get("Total").get(age))
            .collect(Collectors.joining(", "));
    BaseCase base =
        Models.run(
            """
            outcomes: {years: {}}
            parameters: {h: 1}
            tables: {life: {rows: {%s}}}
            formulas:
              m: life(24 + cycle)
              worsen: rate_to_prob(h * ((0.08 * stay)^1.1 - (0.08 * (stay - 1))^1.1), 1)
            strategies: {SoC: {}, B: {set: {h: 0.6}}}
            markov:
              cycle: 1 year
              cycles: 75
              states:
                H: {start: 1, to: {D: rate_to_prob(m, 1), S1: exp(-m) * rate_to_prob(0.15, 1), H: rest}}
                S1:
                  tunnel: 75
                  to: {D: 1 - exp(-3 * m), H: exp(-3 * m) * (1 - exp(-0.5)), S2: exp(-3 * m) * worsen, S1: rest}
                S2: {to: {D: 1 - exp(-10 * m), S2: rest}}
                D: {}
            """
                .formatted(rows));
    Map<String, List<String>> darth = Models.reference("sicksicker_b2_trace.csv");
    for (int strategy = 0; strategy < 2; strategy++) {
      Timeline trace = base.runs().get(strategy).timeline();
      for (int s = 0; s < 4; s++) {
        String column = base.model().strategyNames().get(strategy) + "." + trace.states().get(s);
        double[] expected = darth.get(column).stream().mapToDouble(Double::parseDouble).toArray();
        assertThat(trace.occupancy()[s]).containsExactly(expected, within(1e-9));
      }
    }
  }

  @Property(tries = 40, seed = "1")
  void peopleAreConservedAndPartsAddUp(@ForAll @LongRange(max = 1_000_000) long seed) {
    for (StrategyRun run : Models.run(new RandomCohort(seed).yaml()).runs()) {
      Timeline trace = run.timeline();
      for (int k = 0; k <= trace.periods(); k++) {
        int point = k;
        assertThat(Stream.of(trace.occupancy()).mapToDouble(row -> row[point]).sum())
            .isCloseTo(1, within(1e-12));
      }
      for (boolean discounted : List.of(true, false)) {
        double total = (discounted ? run.totals() : run.undiscounted())[0];
        double byState =
            IntStream.range(0, trace.states().size())
                .mapToDouble(
                    s ->
                        Arrays.stream(
                                (discounted ? trace.discounted() : trace.undiscounted())[0][s])
                            .sum())
                .sum();
        assertThat(run.atStart()[0] + byState).isCloseTo(total, withinPercentage(1e-10));
        assertThat(run.cumulative(0, discounted)[trace.periods()])
            .isCloseTo(total, withinPercentage(1e-10));
      }
    }
  }

  @Property(tries = 40, seed = "2")
  void noDiscountEqualsUndiscountedAndTwinsAreEqual(@ForAll @LongRange(max = 1_000_000) long seed) {
    Model model = Models.of(new RandomCohort(seed).yaml());
    BaseCase base = Models.run(model);
    assertThat(base.totals(2)).containsExactly(base.totals(1));
    assertThat(Models.run(Models.with(model, "rate", 0)).totals(3))
        .containsExactly(base.runs().get(3).undiscounted(), within(1e-9));
  }

  @Property(tries = 40, seed = "3")
  void theOrderOfStatesAndStrategiesChangesNoTotal(@ForAll @LongRange(max = 1_000_000) long seed) {
    RandomCohort random = new RandomCohort(seed);
    BaseCase base = Models.run(random.yaml());
    BaseCase reversed = Models.run(random.reversed());
    for (int s = 0; s < 4; s++) {
      assertThat(reversed.totals(3 - s)).containsExactly(base.totals(s), within(1e-9));
    }
  }

  @Property(tries = 20, seed = "4")
  void lanesEqualSingleRuns(@ForAll @LongRange(max = 1_000_000) long seed) {
    Model model = Models.of(new RandomCohort(seed).yaml());
    List<double[]> sets =
        List.of(new double[] {0.2, 0}, new double[] {99, 0}, new double[] {1, 0.1});
    Results results =
        Evaluator.of(model, List.of("risk", "rate")).evaluate(ParameterSets.of(sets), Work.quiet());
    for (int set : List.of(0, 2)) {
      BaseCase alone =
          Models.run(
              Models.with(Models.with(model, "risk", sets.get(set)[0]), "rate", sets.get(set)[1]));
      for (int s = 0; s < 4; s++) {
        assertThat(results.of(s, set)).containsExactly(alone.totals(s), within(1e-9));
      }
    }
  }
}
