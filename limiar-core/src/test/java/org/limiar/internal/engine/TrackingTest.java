package org.limiar.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.limiar.internal.engine.Tracking.Kind;
import org.limiar.internal.engine.Tracking.Series;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.testing.Models;

/** The reference is each set's own course, which the engines' tests hold to closed forms. */
class TrackingTest {
  private static final String HEAD =
      """
      thresholds: [100]
      outcomes: {cost: {role: cost, discount: 5%}, cases: {role: harm}}
      parameters: {p: 0.2, q: 1}
      strategies:
        Usual: {}
        New: {set: {q: 0.5}, upfront: {cost: 9}}
        Both: {mix: {Usual: p, New: rest}}
      """;

  private static final String MARKOV =
      """
      markov:
        cycle: 2 months
        cycles: 12
        states:
          Well: {start: 1, to: {Sick: p * q, Well: rest}}
          Sick:
            tunnel: 3
            to: {Well: 0.1 * stay, Dead: 0.05, Sick: rest}
            per_year: {cost: 70}
            on_entry: {cases: 1}
          Dead: {dead: true}
      """;

  private static final String TREE =
      """
      tree:
        chance:
          Found: {p: p * q, enter: Sick}
          Gone: {p: 0.1, pay: {cost: 5}}
          Missed: {p: rest, enter: Well}
      """;

  private static final String CHOICE =
      """
      tree:
        choose:
          Wait: {enter: Well}
          Act: {enter: Sick, pay: {cost: 40}}
      """;

  private static final String SUBGROUPS =
      """
      subgroups:
        North: {weight: 3, set: {q: 0.8}}
        South: {weight: 1}
      """;

  private static final String EPIDEMIC =
      """
      transmission:
        unit: day
        horizon: 60
        compartments: {S: 990, I: 10, R: 0}
        flows:
          - {from: S, to: I, per_capita: 2 * p * q * I / 1000, pay: {cases: 1}}
          - {from: I, to: R, per_capita: 0.1}
        per_year: {cost: 70 * I}
      """;

  static Stream<String> structures() {
    String rk4 = "  solver: {method: rk4, step: 0.25}\n";
    String events = "  events: [{at: %s, every: 20, from: S, to: R, share: 0.3, pay: {cost: 2}}]\n";
    return Stream.of(
        MARKOV,
        MARKOV + SUBGROUPS,
        MARKOV.replace("start: 1, ", "") + TREE,
        MARKOV.replace("start: 1, ", "") + CHOICE,
        MARKOV + "  patients: 50\n",
        EPIDEMIC,
        EPIDEMIC + rk4 + events.formatted("0"),
        EPIDEMIC + rk4 + events.formatted("10 * p"),
        EPIDEMIC + "  burn_in: 5\n" + events.formatted("15") + SUBGROUPS);
  }

  @ParameterizedTest
  @MethodSource("structures")
  void everyLaneFollowsItsOwnCourse(String structure) {
    Model model = Models.of(HEAD + structure);
    double horizon = model.structure().timeFrame().orElseThrow().years();
    Tracking tracking =
        new Tracking(
            List.of(
                new Series(Kind.OCCUPANCY, List.of(0, 1)),
                new Series(Kind.ENTRIES, List.of(1, 2)),
                new Series(Kind.OUTCOME, List.of(0)),
                new Series(Kind.OUTCOME, List.of(1))),
            new double[] {0, horizon / 4, horizon / 3, horizon});
    ParameterSets sets = new ParameterSets(new double[][] {{0.1, -0.5, 0.37, 0.6}}, 4, 0);
    Evaluator evaluator = Evaluator.of(model, List.of("p"));
    for (int strategy = 0; strategy < 3; strategy++) {
      double[][][] tracks = evaluator.tracker(strategy, tracking).track(sets, Work.quiet());
      assertThat(tracks[0][3][1]).as("an impossible set").isNaN();
      for (int set : new int[] {0, 2, 3}) {
        double[][] expected =
            tracking.of(evaluator.runs(sets.slice(set, set + 1), Work.quiet()).get(strategy));
        for (int s = 0; s < expected.length; s++) {
          for (int t = 0; t < expected[s].length; t++) {
            assertThat(tracks[s][t][set])
                .as("strategy %d, set %d, series %d, time %d", strategy, set, s, t)
                .isCloseTo(expected[s][t], within(1e-7 * (1 + expected[s][t])));
          }
        }
      }
    }
  }

  @Test
  void aTimeWithinACycleIsReadOffAStraightLine() {
    Tracking tracking =
        new Tracking(List.of(new Series(Kind.OCCUPANCY, List.of(0))), new double[] {0.25 / 6});
    double[][][] tracks =
        Evaluator.of(Models.of(HEAD + MARKOV))
            .tracker(0, tracking)
            .track(ParameterSets.BASE, Work.quiet());
    assertThat(tracks[0][0][0]).isCloseTo(1 - 0.25 * 0.2, within(1e-12));
  }
}
