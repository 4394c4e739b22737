package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Kind;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Reason;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Withheld;
import org.limiar.testing.Models;

/** Reproduction numbers of textbook structures, against closed forms derived from their flows. */
class ReproductionNumbersTest {
  private static final String SHARED_IMMUNITY =
"""
compartments: {S: 590, I: 10, R: 400}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
events: [{at: 5, from: S, to: R, share: 50%}]
""";

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void aSteadyPopulationHasItsClosedForm(
      String name, double expected, String infected, String lines) {
    ReproductionNumbers numbers = numbers(lines);
    assertThat(numbers.withheld()).isEmpty();
    assertThat(String.join(" ", numbers.infected())).isEqualTo(infected);
    assertThat(numbers.infectionFree()).isCloseTo(expected, withinPercentage(1e-5));
    assertThat(numbers.infectionFreeAtHorizon()).isCloseTo(expected, withinPercentage(1e-5));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void aNumberIsWithheld(String name, Reason reason, String compartments, String lines) {
    ReproductionNumbers numbers = numbers(lines);
    assertThat(numbers.infectionFree()).isNaN();
    Withheld why = Objects.requireNonNull(numbers.withheld().get(Kind.INFECTION_FREE));
    assertThat(why.reason()).isEqualTo(reason);
    assertThat(String.join(" ", why.compartments())).isEqualTo(compartments);
    if (reason == Reason.FAILED_CHECK) {
      assertThat(numbers.effective()[0]).isNaN();
    }
  }

  @Test
  void aListSettlesWhoWasNeverInfected() {
    ReproductionNumbers recovered = numbers(SHARED_IMMUNITY + "infection_free: [S]");
    assertThat(recovered.infectionFreeAtHorizon()).isCloseTo(2.5 * 0.5, within(1e-9));
    assertThat(recovered.recovered()).containsExactly("R");
    ReproductionNumbers vaccinated = numbers(SHARED_IMMUNITY + "infection_free: [S, R]");
    assertThat(vaccinated.infectionFreeAtHorizon()).isCloseTo(2.5 * 0.6 * 0.5, within(1e-9));
    assertThat(numbers(SHARED_IMMUNITY).effective()[0]).isCloseTo(2.5 * 0.59, within(1e-9));
  }

  /** Both rows hold the prevalence, so this is the SIR model, whose R0 is 0.5 / 0.2. */
  @Test
  void aValueThatFillsTwoRowsOfATableCountsOnce() {
    String model =
        Epidemics.model(
            """
        unit: day
        horizon: 20
        compartments: {S: 990, I: 10, R: 0}
        flows:
          - {from: S, to: I, per_capita: 0.5 * t(1.5), infection: true}
          - {from: I, to: R, per_capita: 0.2}
        """);
    String table = "tables: {t: {rows: {1: I / 1000, 2: I / 1000}, between: linear}}";
    assertThat(Epidemics.reproduction(Epidemics.run(model + table)).infectionFree())
        .isCloseTo(2.5, within(1e-6));
  }

  @Test
  void listsAreChecked() {
    assertThatThrownBy(() -> numbers(SHARED_IMMUNITY + "infected: I\ninfection_free: [S, I]"))
        .hasMessageContaining("T126");
    assertThatThrownBy(() -> numbers(SHARED_IMMUNITY + "infected: [Ix]"))
        .hasMessageContaining("Ix");
  }

  @Test
  void theEffectiveNumberIsOneAtAnEndemicEquilibriumWithExogenousReinfection() {
    assertThat(
            numbers(
"""
compartments: {S: 690, L: 300, I: 10, R: 0}
flows:
  - {to: S, total: 10}
  - {from: S, to: L, per_capita: 0.5 * I / 1000, infection: true}
  - {from: L, to: I, per_capita: 0.02}
  - {from: L, to: I, per_capita: 0.4 * 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: R, to: L, per_capita: 0.5 * I / 1000, infection: true}
  - {from: [S, L, I, R], per_capita: 0.01}
burn_in: equilibrium
""")
                .effective()[0])
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void serotypesHaveTheSameNumberInTheSameSeason() {
    double expected = 3.2 * (1 + 0.25 * Math.cos(Math.PI / 6)) / (1 + 2 * 7 / (75 * 365.25));
    ReproductionNumbers numbers =
        Epidemics.reproduction(Epidemics.runs(Models.example("dengue-serotypes")).get(0));
    assertThat(List.of(numbers.infectionFree(), numbers.infectionFreeAtHorizon()))
        .allSatisfy(number -> assertThat(number).isCloseTo(expected, within(1e-9)));
    assertThat(numbers.ratesVary()).isTrue();
  }

  private static ReproductionNumbers numbers(String lines) {
    return Epidemics.reproduction(
        Epidemics.run(Epidemics.model("unit: day\nhorizon: 20\n" + lines)));
  }

  static Stream<Arguments> aSteadyPopulationHasItsClosedForm() {
    return Stream.of(
        arguments(
            "a reservoir",
            (0.1 + 0.25 * 0.1 / 0.1) / 0.2,
            "I W",
"""
compartments: {S: 990, I: 10, R: 0, W: 50}
flows:
  - {from: S, to: I, per_capita: (0.1 * I + 0.25 * W) / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {to: W, total: 0.1 * I}
  - {from: W, per_capita: 0.1}
"""),
        arguments(
            "a chain of reservoirs with a saturating dose",
            1000 * 10 / 0.2 * 0.2 * (1 / (5 * 1e3) + 1 / (0.03 * 1e6)),
            "I H W",
"""
compartments: {S: 999, I: 1, R: 0, H: 0, W: 0}
flows:
  - {from: S, to: I, per_capita: 0.2 * (H / (1e3 + H) + W / (1e6 + W)), infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {to: H, total: 10 * I}
  - {from: H, to: W, per_capita: 5}
  - {from: W, per_capita: 0.03}
"""),
        arguments(
            "reservoirs linked by totals, in which the germ also grows",
            0.001 * 1000 * 0.3 / 0.2 * 0.4 / 0.5 / (0.6 - 0.1),
            "I A B",
"""
compartments: {S: 999, I: 1, R: 0, A: 0, B: 0}
flows:
  - {from: S, to: I, per_capita: 0.001 * B, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {to: A, total: 0.3 * I}
  - {from: A, per_capita: 0.5}
  - {to: B, total: 0.4 * A + 0.1 * B * (1 - B / 1e4)}
  - {from: B, per_capita: 0.6}
"""),
        arguments(
            "prior vaccination whatever the serostatus",
            2.5 * 0.3,
            "I",
"""
compartments: {S: 290, I: 10, R: 0, V: 700}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: [S, R], to: V, per_capita: 0}
"""),
        arguments(
            "a campaign that takes the infected too",
            2.5 * 0.3,
            "I",
"""
compartments: {S: 290, I: 10, R: 0, V: 700}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
events: [{at: 5, from: [S, I, R], to: V, share: 0}]
"""),
        arguments(
            "a leaky vaccine in a closed SIRS",
            2.5 * (0.3 + 0.2 * 0.7),
            "I",
"""
compartments: {V: 700, S: 299, I: 1, R: 0}
flows:
  - {from: V, to: I, per_capita: 0.2 * 0.5 * I / 1000, infection: true}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: R, to: S, per_capita: 0.01}
"""),
        arguments(
            "a leaky vaccine in a closed SIS",
            2.5 * (0.3 + 0.2 * 0.7),
            "I",
"""
compartments: {S: 299, I: 1, V: 700}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: V, to: I, per_capita: 0.2 * 0.5 * I / 1000, infection: true}
  - {from: I, to: S, per_capita: 0.2}
"""),
        arguments(
            "a leak whose mark was forgotten",
            2.5 * (0.3 + 0.2 * 0.7),
            "I",
"""
compartments: {S: 299, I: 1, R: 0, V: 700}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: V, to: I, per_capita: 0.2 * 0.5 * I / 1000}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "a waning vaccine at birth, after a burn-in",
            0.5 / 0.21 * (1 - 0.6 * 0.01 / 0.03 * 0.7),
            "I",
"""
compartments: {S: 990, I: 10, R: 0, V: 0}
flows:
  - {to: S, total: 4}
  - {to: V, total: 6}
  - {from: V, to: S, per_capita: 0.02}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: V, to: I, per_capita: 0.3 * 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: [S, I, R, V], per_capita: 0.01}
burn_in: equilibrium
"""),
        arguments(
            "people who start immune",
            2.5,
            "I",
"""
compartments: {S: 590, I: 10, R: 400}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "people who start immune and are listed as infection-free",
            1.5,
            "I",
"""
compartments: {S: 590, I: 10, R: 400}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
infection_free: [S, R]
"""),
        arguments(
            "a closed SIRS with imported cases",
            2.5,
            "I",
"""
compartments: {S: 590, I: 10, R: 400}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: R, to: S, per_capita: 0.01}
  - {from: S, to: I, per_capita: 0.001}
events: [{at: 0, every: 5, to: I, number: 2}]
"""),
        arguments(
            "milder second infections, after a burn-in",
            0.5 / 0.21,
            "I J",
"""
compartments: {S: 990, I: 10, P: 0, J: 0}
flows:
  - {to: S, total: 10}
  - {from: S, to: I, per_capita: 0.5 * (I + J) / 1000, infection: true}
  - {from: P, to: J, per_capita: 0.1 * (I + J) / 1000, infection: true}
  - {from: [I, J], to: P, per_capita: 0.2}
  - {from: [S, I, P, J], per_capita: 0.01}
burn_in: equilibrium
"""),
        arguments(
            "partial immunity that wanes, in a closed population",
            2.5,
            "I",
"""
compartments: {P: 600, S: 399, I: 1}
flows:
  - {from: P, to: I, per_capita: 0.2 * 0.5 * I / 1000, infection: true}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: P, per_capita: 0.2}
  - {from: P, to: S, per_capita: 0.001}
"""),
        arguments(
            "reinfection with cases imported into both groups",
            0.5 / 0.21,
            "I",
"""
compartments: {S: 390, I: 10, P: 600}
flows:
  - {to: S, total: 10}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: P, to: I, per_capita: 0.3 * 0.5 * I / 1000, infection: true}
  - {from: [S, P], to: I, per_capita: 0.002}
  - {from: I, to: P, per_capita: 0.2}
  - {from: [S, I, P], per_capita: 0.01}
"""),
        arguments(
            "deaths from the disease, after a burn-in",
            0.5 / 0.31,
            "I",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {to: S, total: 10}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: I, per_capita: 0.1}
  - {from: [S, I, R], per_capita: 0.01}
burn_in: equilibrium
"""),
        arguments(
            "vectors with latency (Ross and Macdonald)",
            Math.sqrt(0.3 * 0.2 * 5 * 0.5 / (0.1 * 0.2)),
            "I Em Im",
"""
compartments: {S: 990, I: 10, Sm: 5000, Em: 0, Im: 0}
flows:
  - {from: S, to: I, per_capita: 0.3 * Im / 1000, infection: true}
  - {from: I, to: S, per_capita: 0.2}
  - {to: Sm, total: 500}
  - {from: Sm, to: Em, per_capita: 0.2 * I / 1000, infection: true}
  - {from: Em, to: Im, per_capita: 0.1}
  - {from: [Sm, Em, Im], per_capita: 0.1}
"""),
        arguments(
            "unmarked vectors, from host to host",
            0.3 * 0.2 * 5 * 0.5 / (0.1 * 0.2),
            "I Em Im",
"""
compartments: {S: 990, I: 10, Sm: 5000, Em: 0, Im: 0}
flows:
  - {from: S, to: I, per_capita: 0.3 * Im / 1000, infection: true}
  - {from: I, to: S, per_capita: 0.2}
  - {to: Sm, total: 500}
  - {from: Sm, to: Em, per_capita: 0.2 * I / 1000}
  - {from: Em, to: Im, per_capita: 0.1}
  - {from: [Sm, Em, Im], per_capita: 0.1}
"""),
        arguments(
            "carriers, and counters of cases and deaths",
            0.5 / 0.2 + 0.1 * 0.05 / 0.01,
            "I C",
"""
compartments: {S: 990, I: 10, C: 0, R: 0, D: 0, K: 10}
flows:
  - {from: S, to: I, per_capita: (0.5 * I + 0.05 * C) / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.17}
  - {from: I, to: D, per_capita: 0.01}
  - {from: I, to: C, per_capita: 0.02}
  - {from: C, to: R, per_capita: 0.01}
  - {to: K, total: S * 0.5 * I / 1000}
"""),
        arguments(
            "treatment and relapse",
            0.5 / (0.21 - 0.2 * 0.03 / 0.04),
            "I T",
"""
compartments: {S: 900, I: 10, T: 90}
flows:
  - {to: S, total: 10}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: T, per_capita: 0.2}
  - {from: T, to: I, per_capita: 0.03}
  - {from: [S, I, T], per_capita: 0.01}
"""),
        arguments(
            "latency with exogenous reinfection",
            0.5 * 0.02 / (0.03 * 0.21),
            "L I",
"""
compartments: {S: 690, L: 300, I: 10, R: 0}
flows:
  - {to: S, total: 10}
  - {from: S, to: L, per_capita: 0.5 * I / 1000, infection: true}
  - {from: L, to: I, per_capita: 0.02}
  - {from: L, to: I, per_capita: 0.4 * 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: R, to: L, per_capita: 0.5 * I / 1000, infection: true}
  - {from: [S, L, I, R], per_capita: 0.01}
"""),
        arguments(
            "reactivation written inside a marked flow",
            0.5 * 0.5 * 0.02 / (0.03 * 0.21) + 0.5 * 0.5 / 0.21,
            "E L I",
"""
compartments: {S: 690, E: 0, L: 300, I: 10, R: 0}
flows:
  - {to: S, total: 10}
  - {from: S, to: E, per_capita: 0.5 * I / 1000, infection: true}
  - {from: E, to: [L, I], per_capita: 1}
  - {from: L, to: I, per_capita: 0.02 + 0.4 * 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: [S, L, I, R], per_capita: 0.01}
"""),
        arguments(
            "the end of latency marked as an infection too",
            2.5,
            "E I",
"""
compartments: {S: 990, E: 0, I: 10, R: 0}
flows:
  - {from: S, to: E, per_capita: 0.5 * I / 1000, infection: true}
  - {from: E, to: I, per_capita: 0.3, infection: true}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "vertical transmission",
            0.5 / (0.21 - 0.4 * 0.01),
            "I",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {to: S, total: 0.01 * (S + R + 0.6 * I)}
  - {to: I, total: 0.004 * I}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: [S, I, R], per_capita: 0.01}
"""),
        arguments(
            "antibodies from recovered mothers",
            0.5 / 0.21,
            "I",
"""
compartments: {M: 50, S: 340, I: 10, R: 600}
flows:
  - {to: S, total: 0.01 * (M + S + I)}
  - {to: M, total: 0.01 * R}
  - {from: M, to: S, per_capita: 0.02}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: [M, S, I, R], per_capita: 0.01}
"""),
        arguments(
            "two strains, of which the stronger counts",
            3,
            "I J",
"""
compartments: {S: 998, I: 1, J: 1, R: 0}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: S, to: J, per_capita: 0.6 * J / 1000, infection: true}
  - {from: [I, J], to: R, per_capita: 0.2}
"""),
        arguments(
            "a force of infection that is lost in rounding when small",
            2.5,
            "I",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, per_capita: 1 - exp(-0.5 * I / (S + I + R)), infection: true}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "risk groups, listed with their strata",
            0.05 * (1 * 1 * 500 + 4 * 4 * 500) / 2500 / 0.2 * 10,
            "I(low) I(high)",
"""
strata: {risk: [low, high]}
compartments: {S(risk): 400, I(risk): 1, R(risk): 99}
flows:
  - {from: S(risk), to: I(risk), per_capita: 0.5 * risk^2 * (I(low) + 4 * I(high)) / 2500, infection: true}
  - {from: I(risk), to: R(risk), per_capita: 0.2}
infected: [I]
infection_free: [S(low), S(risk)]
"""));
  }

  static Stream<Arguments> aNumberIsWithheld() {
    return Stream.of(
        arguments(
            "a reservoir left out of the list",
            Reason.FAILED_CHECK,
            "W",
"""
compartments: {S: 990, I: 10, R: 0, W: 0}
flows:
  - {from: S, to: I, per_capita: (0.1 * I + 0.25 * W) / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {to: W, total: 0.1 * I}
  - {from: W, per_capita: 0.1}
infected: [I]
"""),
        arguments(
            "a latent stage left out of the list",
            Reason.FAILED_CHECK,
            "E",
"""
compartments: {S: 990, E: 0, I: 10, R: 0}
flows:
  - {from: S, to: E, per_capita: 0.5 * I / 1000, infection: true}
  - {from: E, to: I, per_capita: 0.3}
  - {from: I, to: R, per_capita: 0.2}
infected: [I]
"""),
        arguments(
            "a force that is switched on by the first case",
            Reason.FAILED_CHECK,
            "",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, per_capita: if(I > 0, 0.5, 0.1) * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "one compartment for the vaccinated and the recovered",
            Reason.UNKNOWN_HISTORY,
            "R",
"""
compartments: {S: 590, I: 10, R: 400}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
events: [{at: 5, from: S, to: R, share: 50%}]
"""),
        arguments(
            "recovered people who may have been vaccinated",
            Reason.UNKNOWN_HISTORY,
            "R",
"""
compartments: {S: 300, I: 1, R: 399, V: 300}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: V, to: I, per_capita: 0.2 * 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "immigrants who are latent",
            Reason.MAYBE_INFECTED,
            "L",
"""
compartments: {S: 990, L: 0, I: 10}
flows:
  - {to: S, total: 9}
  - {to: L, total: 1}
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: L, to: I, per_capita: 0.3 * 0.5 * I / 1000, infection: true}
  - {from: I, to: L, per_capita: 0.2}
  - {from: L, to: I, per_capita: 0.01}
  - {from: [S, L, I], per_capita: 0.01}
"""),
        arguments(
            "vaccinated people left out of the list",
            Reason.UNLISTED,
            "V",
"""
compartments: {S: 290, I: 10, R: 0, V: 700}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
infection_free: [S]
"""),
        arguments(
            "the susceptible listed as infected",
            Reason.NO_SUSCEPTIBLE,
            "",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
infected: [S, I]
"""),
        arguments(
            "a constant force of infection",
            Reason.NO_INFECTIOUS,
            "",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, per_capita: 0.01, infection: true}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "an infection without end",
            Reason.ENDLESS,
            "",
"""
compartments: {S: 990, I: 10}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
"""),
        arguments(
            "a reservoir that sustains itself",
            Reason.ENDLESS,
            "",
"""
compartments: {S: 990, I: 10, R: 0, W: 0}
flows:
  - {from: S, to: I, per_capita: W / 1e4, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {to: W, total: I + 0.3 * W * (1 - W / 1000)}
  - {from: W, per_capita: 0.1}
"""),
        arguments(
            "a power of the infected below 1",
            Reason.UNDEFINED,
            "",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, per_capita: 0.5 * I^0.8 / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
"""),
        arguments(
            "a population that dies out",
            Reason.NO_EQUILIBRIUM,
            "",
"""
compartments: {S: 990, I: 10, R: 0}
flows:
  - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true}
  - {from: I, to: R, per_capita: 0.2}
  - {from: [S, I, R], per_capita: 0.001}
"""));
  }
}
