package org.limiar.internal.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.limiar.internal.engine.ChunkedJob;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

class PsaTest {
  private static final String RISKY =
      """
      parameters:
        p: {distribution: "normal(mean=0.9, sd=0.05)"}
      strategies: {Only: {}}
      tree:
        chance:
          Yes: {p: p, pay: {cost: p}}
          No: {p: rest}
      """;

  @Test
  void threadsAndChunkSizesChangeNothing() {
    Model hip = Models.example("hip");
    Psa.Request request = Psas.request(1500, false);
    Psa usual = Psa.of(hip, request, new Work(1, (done, total) -> {}));
    for (int size : new int[] {7, 100, 5000}) {
      Psa other =
          Psa.of(
              new PsaJob(hip, 1500, 7, size, Work.quiet()),
              request,
              new Work(3, (done, total) -> {}));

      assertThat(Arrays.deepEquals(other.sample().totals(), usual.sample().totals())).isTrue();
      assertThat(other.summary().totals()).isEqualTo(usual.summary().totals());
      assertThat(other.summary().pairs()).isEqualTo(usual.summary().pairs());
    }
  }

  @Test
  void aJobGivesTheSameChunkOnAnotherMachine() throws IOException, ClassNotFoundException {
    ChunkedJob job = new PsaJob(Models.example("hip"), 100, 7, 30, Work.quiet());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(job);
    }
    ChunkedJob copy =
        (ChunkedJob)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(Arrays.deepEquals(copy.chunk(3, Work.quiet()), job.chunk(3, Work.quiet()))).isTrue();
  }

  @Test
  void anotherParameterLeavesTheOthersDrawsAlone() {
    String rest =
        "  x: {distribution: 'gamma(mean=5, sd=2)'}\nstrategies: {A: {}}\ntotals: {cost: x}";
    Psa alone = Psas.run("parameters:\n" + rest, 50);
    Psa more = Psas.run("parameters:\n  w: {distribution: 'uniform(min=0, max=1)'}\n" + rest, 80);
    assertThat(more.sample().costs()[0]).startsWith(alone.sample().costs()[0]);
  }

  @Test
  void formulasFollowDrawsAndSetsFixThem() {
    Model model =
        Psas.model(
            """
            parameters:
              x: {distribution: "uniform(min=1, max=2)"}
              twice: 2 * x
            strategies: {A: {}, B: {set: {x: x / 2}}, C: {set: {x: 5}}}
            totals: {cost: twice}
            """);
    Psa psa = Psas.run(model, 20);
    double[] x = Psas.drawn(psa, "x");
    assertThat(psa.sample().costs()[0]).isEqualTo(Arrays.stream(x).map(v -> 2 * v).toArray());
    assertThat(psa.sample().costs()[1]).isEqualTo(x);
    assertThat(psa.sample().costs()[2]).containsOnly(10);
    Psa fixed = Psas.run(Models.with(model, "x", 3), 20);
    assertThat(fixed.summary().totals().get(0).get(0)).isEqualTo(new Estimate(6, 0, 0, 6, 6));
    assertThat(fixed.warnings()).extracting(Problem::code).containsExactly("U104");
  }

  /** The variances of a hierarchy add: 3² + 4². */
  @Test
  void argumentsMayRestOnDrawnParametersAndOnTheOwnValue() {
    Psa psa =
        Psas.run(
            """
            parameters:
              y: {distribution: "normal(mean=mu, sd=4)"}
              mu: {value: 30, distribution: "normal(mean=mu, sd=mu / 10)"}
            strategies: {A: {}}
            totals: {cost: y}
            """,
            20_000);
    Estimate y = psa.summary().totals().get(0).get(0);
    assertThat(y.mean()).isCloseTo(30, within(4 * y.se()));
    assertThat(y.sd()).isCloseTo(5, within(0.1));
  }

  @Test
  void distributionsThatRestOnEachOtherAreRefused() {
    String yaml =
        """
        parameters:
          a: {value: 1, distribution: "normal(mean=b, sd=1)"}
          b: {value: 1, distribution: "normal(mean=a, sd=1)"}
        strategies: {A: {}}
        totals: {cost: a}
        """;
    assertThat(Models.errors(() -> Psas.run(yaml, 5)))
        .extracting(Problem::code)
        .containsExactly("U101");
  }

  @Test
  void aStrategyThatShiftsADistributionKeepsItsRandomNumbers() {
    Psa psa =
        Psas.run(
            """
            parameters:
              centre: 10
              x: {distribution: "normal(mean=centre, sd=1)"}
            strategies:
              A: {}
              Shifted: {set: {centre: 20}}
              Both: {set: {centre: 20, x: 2 * x}}
            totals: {cost: x}
            """,
            5000);
    double[][] costs = psa.sample().costs();
    assertThat(costs[1])
        .containsExactly(Arrays.stream(costs[0]).map(x -> x + 10).toArray(), within(1e-12));
    assertThat(costs[1]).isEqualTo(Psas.drawn(psa, "x[Shifted]"));
    assertThat(costs[2]).isEqualTo(Arrays.stream(costs[1]).map(x -> 2 * x).toArray());
  }

  @Test
  void aStrategyThatChangesOnlyAValueIsWarnedOf() {
    String yaml =
        """
        parameters:
          ratio: 1
          risk: {value: 0.2 * ratio, distribution: "beta(alpha=2, beta=8)"}
        strategies: {A: {}, B: {set: {ratio: 0.5}}}
        totals: {cost: risk}
        """;
    assertThat(Psas.run(yaml, 5).warnings()).extracting(Problem::code).containsExactly("U102");
  }

  @Test
  void subgroupsShareRandomNumbersAndArePooledDrawByDraw() {
    Psa psa =
        Psas.run(
            """
            parameters:
              x: {distribution: "normal(mean=0, sd=1)"}
            strategies: {A: {}}
            subgroups:
              Usual: {weight: 2}
              Wide: {weight: 1, set: {x: {distribution: "normal(mean=0, sd=3)"}}}
              Known: {weight: 1, set: {x: 8}}
            tree: {pay: {cost: x}}
            """,
            300);
    double[] z = Psas.drawn(psa, "x[Usual]");
    assertThat(Psas.drawn(psa, "x[Wide]")).isEqualTo(Arrays.stream(z).map(v -> 3 * v).toArray());
    assertThat(psa.sample().costs()[0])
        .containsExactly(Arrays.stream(z).map(v -> (5 * v + 8) / 4).toArray(), within(1e-12));
    assertThat(psa.subgroups().get(0).summary().totals().get(0).get(0)).isEqualTo(Estimate.of(z));
    assertThat(psa.subgroups().get(2).summary().totals().get(0).get(0).high()).isEqualTo(8);
  }

  @Test
  void anImpossibleDrawStopsTheRunAndIsNamed() {
    Psa dropped = Psa.of(Psas.model(RISKY), Psas.request(2000, true), Work.quiet());
    int first = dropped.dropped().nextSetBit(0);
    double value = new DrawnValues(dropped).between(first, 1)[0][0];
    assertThat(value).isGreaterThan(1);
    assertThat(Models.errors(() -> Psas.run(RISKY, 2000)).get(0).sentence(Language.EN))
        .contains("draw " + (first + 1) + ": p = " + Figure.of(value).in(Language.EN));
  }

  @Test
  void onRequestImpossibleDrawsAreDroppedAndCounted() {
    Psa psa = Psa.of(Psas.model(RISKY), Psas.request(2000, true), Work.quiet());
    double[] all = new DrawnValues(psa).between(0, 2000)[0];
    double[] possible = Arrays.stream(all).filter(p -> p <= 1).toArray();
    assertThat(Psas.drawn(psa, "p")).isEqualTo(possible);
    assertThat(psa.sample().costs()[0])
        .isEqualTo(Arrays.stream(possible).map(p -> p * p).toArray());
    assertThat(psa.warnings().get(0).sentence(Language.EN))
        .startsWith((2000 - possible.length) + " of 2,000 draws");
  }

  @Test
  void impossibleArgumentsSpoilADrawEvenIfUnused() {
    String yaml =
        """
        parameters:
          spread: {distribution: "normal(mean=1, sd=1)"}
          x: {distribution: "gamma(mean=1, sd=spread)"}
        strategies: {A: {}}
        totals: {cost: 1}
        """;
    assertThat(Models.errors(() -> Psas.run(yaml, 100)))
        .extracting(Problem::code)
        .containsExactly("F143");
  }

  @Test
  void anInnerChoiceStaysThatOfTheBaseCase() {
    Psa psa =
        Psas.run(
            """
            thresholds: [100]
            parameters:
              x: {distribution: "uniform(min=0, max=10)"}
            strategies: {A: {}, B: {set: {x: 2 * x}}}
            tree:
              choose:
                Gamble: {pay: {cost: x}}
                Safe: {pay: {cost: 6}}
            """,
            200);
    assertThat(psa.sample().costs()[0]).isEqualTo(Psas.drawn(psa, "x"));
    assertThat(psa.sample().costs()[1]).containsOnly(6);
  }

  /**
   * Of those alive, p survive each year, so the bands are the quantiles of p raised to the year.
   */
  @Test
  void bandsAreQuantilesAtEachTime() {
    Psa psa =
        Psas.run(
            """
            parameters:
              p: {distribution: "uniform(min=0.5, max=1)"}
            strategies: {A: {}}
            markov:
              cycle: 1 year
              cycles: 3
              states:
                Alive: {start: 1, to: {Alive: p, Dead: rest}}
                Dead: {dead: true}
            """,
            200);
    Bands.Band alive = Bands.of(psa, Work.quiet()).orElseThrow().bands().get(0).get(0);
    Estimate cubed = Estimate.of(Arrays.stream(Psas.drawn(psa, "p")).map(p -> p * p * p).toArray());
    assertThat(alive.low()[3]).isCloseTo(cubed.low(), within(1e-12));
    assertThat(alive.high()[3]).isCloseTo(cubed.high(), within(1e-12));
  }
}
