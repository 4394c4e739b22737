package org.limiar.internal.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.tornado.OneWay;
import org.limiar.internal.analysis.tornado.Swing;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Variant;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** Sets that multiply a price multiply each of its draws, and each end of its range, once. */
class StackedSetsTest {
  private static final int DRAWS = 50;

  private static final List<String> PRICES =
      List.of(
          """
          parameters:
            price: {value: 1000, distribution: "gamma(mean=price, sd=price / 10)"}
          """,
          """
          parameters:
            price: {value: 1000, distribution: "gamma(shape=100, scale=scale)"}
          formulas: {scale: spread / 10, spread: price / 10}
          """,
          """
          parameters:
            price: {value: 1000, distribution: "gamma(mean=price, sd=price / 10)"}
            other: {value: 5, distribution: "normal(mean=other, sd=1)"}
          joint: {both: {parameters: [other, price], correlation: 0.5}}
          """);

  private static final String REST =
      """
      subgroups: {plain: {weight: 1}, double: {weight: 1, set: {price: 2 * price}}}
      scenarios: {cheap: {set: {price: price / 2}}, fixed: {set: {price: 600}}}
      strategies:
        Brand: {upfront: {cost: price}}
        Generic: {set: {price: price / 5}, upfront: {cost: price}}
        Both: {mix: {Brand: 0.5, Generic: rest}}
      tree: {pay: {qaly: 1}}
      """;

  @Test
  void everyDrawIsMultipliedOnceByEachSet() {
    for (String price : PRICES) {
      Model model = Psas.model(price + REST);
      double[] plain = Psas.run(in(model, "plain", ""), DRAWS).sample().costs()[0];

      assertMultiple(in(model, "plain", ""), plain, 1);
      assertMultiple(in(model, "double", ""), plain, 2);
      assertMultiple(in(model, "double", "cheap"), plain, 1);
      assertMultiple(model, plain, 1.5);
      assertMultiple(in(model, "", "cheap"), plain, 0.75);
      assertMultiple(in(in(model, "", "cheap"), "", "cheap"), plain, 0.375);
    }
  }

  @Test
  void aSetThatOnlyBuildsOnAParameterAddsNoColumn() {
    Psa psa = Psas.run(in(Psas.model(PRICES.get(1) + REST), "double", ""), DRAWS);

    assertThat(new DrawnValues(psa).columns())
        .extracting(DrawnValues.Column::name)
        .containsExactly("price′");
    assertThat(psa.warnings()).isEmpty();
  }

  @Test
  void aPlainValueLeavesNothingOfEarlierSets() {
    Model model = Psas.model(PRICES.get(0) + REST);
    Model fixed = in(in(in(model, "", "cheap"), "", "fixed"), "", "cheap");
    Psa psa = Psas.run(fixed, DRAWS);

    assertThat(psa.sample().costs()[0]).containsOnly(300);
    assertThat(new DrawnValues(psa).columns()).isEmpty();
    assertThat(psa.warnings()).extracting(Problem::code).containsExactly("U104");
  }

  /** The ends are SciPy 1.17.1's {@code stats.gamma.ppf([0.025, 0.975], 100, scale=5)}. */
  @Test
  void aTornadoMovesOverHalfTheInterval() {
    for (String price : PRICES) {
      Model model = in(Psas.model(price + REST), "plain", "cheap");
      OneWay tornado = OneWay.of(model, OneWay.parameters(model), Optional.empty(), Work.quiet());
      Swing swing = tornado.pooled().swings().get(0);

      assertThat(swing.low().totals().get(0)[0]).isCloseTo(406.82, within(0.01));
      assertThat(swing.high().totals().get(0)[0]).isCloseTo(602.64, within(0.01));
      assertThat(tornado.warnings()).extracting(Problem::code).doesNotContain("V208");
    }
  }

  @Test
  void aRangeThatNamesItsParameterIsHalvedOnce() {
    Model model =
        in(
            Psas.model(
                "parameters: {price: {value: 1000, range: [0.8 * price, top]}, top: 1.2 * price}\n"
                    + REST),
            "plain",
            "cheap");

    assertThat(InputRange.of(model, Inputs.of(model), "price"))
        .contains(new InputRange("price", 500, 400, 600, InputRange.Basis.RANGE));
  }

  @Test
  void parametersThatAreSetTogetherSeeEachOthersNewValues() {
    Psa psa =
        Psas.run(
            """
            parameters:
              a: {value: 100, distribution: "gamma(mean=a, sd=a / 10)"}
              b: {value: 10, distribution: "gamma(mean=b, sd=b / 10)"}
            strategies:
              Written: {upfront: {cost: b + a / 2}}
              Set: {set: {b: b + a, a: a / 2}, upfront: {cost: b}}
            tree: {pay: {qaly: 1}}
            """,
            DRAWS);

    assertThat(psa.sample().costs()[1]).containsExactly(psa.sample().costs()[0], within(1e-9));
  }

  @Test
  void aScenarioThatOnlyCorrelatesKeepsWhatSubgroupsSet() {
    String rest =
        """
        parameters:
          a: {value: 100, distribution: "normal(mean=a, sd=10)"}
          b: 10
        subgroups:
          double: {weight: 1, set: {a: 2 * a}}
          own: {weight: 1, set: {b: 50}}
        strategies: {Only: {upfront: {cost: a + b}}}
        tree: {pay: {qaly: 1}}
        """;
    String joint = "joint: {g: {parameters: [a, b], covariance: [[100, 5], [5, 1]]}}";
    Model model = Psas.model(rest + "scenarios: {tied: {set: {" + joint + "}}}");
    double[] first = Psas.run(in(model, "double", "tied"), DRAWS).sample().costs()[0];
    double[] second = Psas.run(in(model, "own", "tied"), DRAWS).sample().costs()[0];
    double[] pooled = Psas.run(in(model, "", "tied"), DRAWS).sample().costs()[0];
    Psa written = Psas.run(in(Psas.model(rest + joint), "double", ""), DRAWS);
    double[] a = Psas.drawn(written, "a′");
    double[] b = Psas.drawn(written, "b");

    assertThat(Models.run(in(model, "", "tied")).totals(0)[0]).isEqualTo((210 + 150) / 2.0);
    for (int i = 0; i < DRAWS; i++) {
      assertThat(first[i]).isCloseTo(2 * a[i] + b[i], within(1e-9));
      assertThat(second[i]).isCloseTo(a[i] + b[i] + 40, within(1e-9));
      assertThat(pooled[i]).isCloseTo((first[i] + second[i]) / 2, within(1e-9));
    }
  }

  @Test
  void aMeanFarFromTheBaseValueIsToldInItsSubgroup() {
    Psa psa =
        Psas.run(
            """
            parameters:
              doses: 1
              course: {value: 100 * doses, distribution: "gamma(mean=100, sd=10)"}
              skewed: {value: 1, distribution: "lognormal(meanlog=0, sdlog=1.5)"}
              ratio: {value: 0.51, distribution: "lognormal(low95=0.365, high95=0.71)"}
              slope: {value: 0.01, distribution: "normal(mean=0, sd=1)"}
              wide: {value: 5, distribution: "gamma(mean=5, sd=50)"}
            subgroups: {one: {weight: 1}, three: {weight: 1, set: {doses: 3}}}
            strategies: {Only: {upfront: {cost: course}}}
            tree: {pay: {qaly: 1}}
            """,
            2);

    // The lognormal's mean is exp(1.5^2 / 2).
    assertThat(psa.warnings().stream().map(warning -> warning.headline(Language.EN)))
        .satisfiesExactly(
            all -> assertThat(all).contains("skewed", "3.08").doesNotContain("subgroup"),
            own -> assertThat(own).contains("course", "100", "300", "three"));
    assertThat(psa.subgroups()).extracting(group -> group.warnings().size()).containsExactly(1, 2);
  }

  private static void assertMultiple(Model model, double[] plain, double factor) {
    double[][] costs = Psas.run(model, DRAWS).sample().costs();
    double[] byStrategy = {1, 0.2, 0.6};
    for (int s = 0; s < costs.length; s++) {
      assertThat(Models.run(model).totals(s)[0])
          .isCloseTo(1000 * factor * byStrategy[s], within(1e-9));
      for (int draw = 0; draw < DRAWS; draw++) {
        assertThat(costs[s][draw]).isCloseTo(plain[draw] * factor * byStrategy[s], within(1e-9));
      }
    }
  }

  private static Model in(Model model, String subgroup, String scenario) {
    return model.in(new Variant(subgroup, scenario, Definitions.NONE, "", null, null));
  }
}
