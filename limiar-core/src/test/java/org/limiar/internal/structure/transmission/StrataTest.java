package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.limiar.internal.structure.transmission.Epidemics.epidemic;
import static org.limiar.internal.structure.transmission.Epidemics.last;
import static org.limiar.internal.structure.transmission.Epidemics.model;
import static org.limiar.internal.structure.transmission.Epidemics.reproduction;
import static org.limiar.internal.structure.transmission.Epidemics.run;
import static org.limiar.internal.structure.transmission.Epidemics.runs;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.testing.Models;

/** Strata, against the same model written without them, and against closed forms. */
class StrataTest {
  private static final String AGES =
      """
      outcomes: {cases: {role: harm}}
      parameters:
        size(age): [100, 300, 600]
        susceptibility(age): 1
      tables: {width: {rows: {1: 50, 2: 100}}}
      formulas:
        contacts(age, other): size(other) / 100
        force(age): 0.05 * susceptibility(age) * sum(other, contacts(age, other) * I(other) / size(other))
      strategies:
        Usual: {}
        Shield: {set: {susceptibility(old): 0}}
      transmission:
        unit: day
        horizon: 100
        strata: {age: [young, adult, old], other: age}
        compartments:
          S(age): 0.999 * size(age)
          I(age): 0.001 * size(age)
          R(age): 0
        flows:
          - {from: S(age), to: I(age), per_capita: force(age), infection: true, pay: {cases: 1}}
          - {from: I(age), to: R(age), per_capita: 0.2}
      """;

  @Test
  void uniformMixingIsTheModelWithoutStrata() {
    StrategyRun plain =
        run(
            model(
                """
                unit: day
                horizon: 100
                compartments: {S: 999, I: 1, R: 0}
                flows:
                  - {from: S, to: I, per_capita: 0.5 * I / 1000, pay: {cases: 1}}
                  - {from: I, to: R, per_capita: 0.2}
                """));
    for (String ageing : List.of("", "  ageing: {age: 1 / width(age)}")) {
      StrategyRun run = run(AGES + ageing);
      assertThat(run.totals()[0]).isCloseTo(plain.totals()[1], withinPercentage(1e-6));
      assertThat(epidemic(run).peak("I").time())
          .isCloseTo(epidemic(plain).peak("I").time(), within(1e-3));
      assertThat(reproduction(run).infectionFree()).isCloseTo(2.5, within(1e-9));
    }
  }

  @Test
  void ageingEmptiesTheFirstGroupAndFillsTheLast() {
    StrategyRun run = run(AGES + "  ageing: {age: 1 / width(age)}");
    ToDoubleFunction<String> group =
        age -> Stream.of("S", "I", "R").mapToDouble(c -> last(run, c + "(" + age + ")")).sum();
    assertThat(group.applyAsDouble("young")).isCloseTo(100 * Math.exp(-2), within(1e-6));
    assertThat(Stream.of("young", "adult", "old").mapToDouble(group).sum())
        .isCloseTo(1000, within(1e-9));
  }

  @Test
  void aSetReplacesOneMemberOrAll() {
    StrategyRun shielded = runs(Models.of(AGES)).get(1);
    assertThat(last(shielded, "S(old)")).isEqualTo(599.4);
    assertThat(reproduction(shielded).infectionFree()).isCloseTo(1, within(1e-9));
    String halved = AGES.replace("susceptibility(old): 0", "force(age): force(age) / 2");
    assertThat(reproduction(runs(Models.of(halved)).get(1)).infectionFree())
        .isCloseTo(1.25, within(1e-9));
  }

  @Test
  void r0IsTheLargestEigenvalueOfAMatrixWrittenInline() {
    String matrix = AGES.replace("size(other) / 100", "[[8, 2, 0], [6, 4, 0], [0, 0, 1]]");
    // The first block has trace 12 and determinant 20, so its eigenvalues are 10 and 2.
    assertThat(reproduction(run(matrix)).infectionFree()).isCloseTo(0.05 * 10 / 0.2, within(1e-9));
  }

  @Test
  void stagesInARowGiveAnErlangDelay() {
    StrategyRun run =
        run(
            model(
                """
                unit: day
                horizon: 3
                strata: {stage: 3}
                compartments:
                  E(stage): stage == 1
                flows:
                  - {from: E(stage), to: E(stage + 1), per_capita: 1}
                  - {from: E(3), per_capita: 1}
                """));
    assertThat(last(run, "E(3)")).isCloseTo(4.5 * Math.exp(-3), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "young, adult, old | 0, 5, 10 | T100@15",
        "per_capita: 0.2 | per_capita: size(other) | T101@22",
        "per_capita: 0.2 | per_capita: I | T102@22",
        "to: R(age) | to: R | T102@22",
        "susceptibility(old) | susceptibility | T102@11",
        "per_capita: 0.2 | per_capita: size(age + 1) | T103@22",
        "to: R(age) | to: R(4) | T103@22",
        "sum(other, | sum(size, | T104@8",
        "other: age | other: 3 | T105@7",
        "R(age): 0 | R(1): 0 | T107@19",
        "per_capita: 0.2 | per_capita: 0.2, where: time > 1 | T108@22",
        "sum(other, | sum(age, | T109@8",
        "susceptibility(old): 0 | size(age): 1, size(2): 2 | T110@11",
        "100, 300, 600 | 100, 300 | T111@3",
        "to: R(age) | to: I(age) | T114@22",
        "{1: 50, 2: 100}}} | {0: 50, 80: 100}}} | T124@23"
      })
  void mistakesAreNamed(String right, String wrong, String code) {
    assertThat(Models.codes(AGES.replace(right, wrong) + "  ageing: {age: 1 / width(age)}"))
        .contains(code);
  }

  @Test
  void aModelTooLargeToWriteOutIsRefused() {
    String huge =
        "unit: day\nhorizon: 1\nstrata: {a: 1000, b: a, c: a}\ncompartments: {S: \"sum(a, b, c, 1)\"}";
    assertThat(Models.codes(model(huge))).containsExactly("T106@5");
  }
}
