package org.limiar.internal.audit.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** Expected values are closed forms: a share of 0.9^t is alive after t years, or 0.95^t. */
class ValidationTest {
  private static final String COHORT =
      """
      population: 1000
      outcomes:
        cost: {role: cost, discount: 25%}
        years: {role: effect}
      parameters: {risk: 0.1, price: 300}
      strategies:
        Usual: {}
        New: {upfront: {cost: price}, set: {risk: risk / 2}}
        Dear: {upfront: {cost: 2 * price}, set: {risk: risk / 4}}
      scenarios:
        Short: {set: {cycles: 1}}
      markov:
        cycle: 1 year
        cycles: 3
        count: start
        states:
          Alive: {start: 1, per_year: {cost: 100, years: 1}, to: {Dead: risk, Alive: rest}}
          Dead: {dead: true}
      """;

  private static final String DECAY =
      """
      outcomes: {cases: {role: harm}}
      strategies: {Usual: {}}
      transmission:
        unit: day
        horizon: 20
        compartments: {S: 1000, I: 0}
        flows: [{from: S, to: I, per_capita: 0.1, pay: {cases: 1}}]
      """;

  private static final String TOTALS =
      """
      outcomes: {cost: {role: cost}}
      strategies: {Usual: {}}
      totals: {cost: 1.1}
      """;

  private static Validation validation(String model, String keys) {
    String all = keys.contains("expected") ? keys : keys + ", expected: 1, tolerance: 1";
    String yaml = model + "expectations:\n  Figure: {" + all + ", source: x}";
    return Validation.of(Models.of(yaml), DataFiles.NONE, Work.quiet());
  }

  private static Validation.Row row(String model, String keys) {
    Validation validation = validation(model, keys);
    assertThat(validation.errors()).isEmpty();
    return validation.tested().get(0);
  }

  private static List<String> codes(String model, String keys) {
    Validation validation = validation(model, keys);
    assertThat(validation.untested()).containsExactly("Figure");
    for (Problem error : validation.errors()) {
      assertThat(error.position().line()).isEqualTo(model.lines().count() + 2);
      assertThat(error.describe(Language.PT)).doesNotContainPattern("\\{\\d");
    }
    return validation.errors().stream().map(Problem::code).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          result: cost, strategy: Usual, per: person, discounted: true | 223.84
          result: cost, strategy: Usual, per: person, discounted: false | 271
          result: years, strategy: Usual, per: population | 2710
          result: years("New") - years("Usual"), per: person | 0.1425
          result: icer, strategy: New, against: Usual, discounted: false | 2205.263157894737
          result: cost, strategy: New, per: person, discounted: false, until: 1 year | 400
          result: cost, strategy: New, per: person, discounted: true, from: 1 year, until: 24 months | 76
          result: cost, strategy: New, per: person, discounted: false, from: 1 year | 185.25
          result: years, per: person, scenario: Short | 1
          result: years, strategy: Usual, per: person, set: {risk: 0.5} | 1.75
          entries: Dead, strategy: Usual, per: population, from: 0, until: 1 year | 100
          entries: Dead, strategy: Usual, per: population, from: 1 year, until: 2 years | 90
          entries: Dead, strategy: Usual, per: person | 0.271
          occupancy: Alive, strategy: New, per: population, at: 2 years | 902.5
          occupancy: [Alive, Dead], per: population, at: 3 years | 1000
          """)
  void aFigureIsItsClosedForm(String keys, double exact) {
    Validation.Row row = row(COHORT, keys);
    assertThat(row.computed()).isCloseTo(exact, within(1e-9));
    assertThat(row.interpolated()).isFalse();
  }

  @Test
  void aTimeWithinACycleIsInterpolatedAndSaysSo() {
    Validation.Row row =
        row(COHORT, "entries: Dead, strategy: Usual, per: person, until: 6 months");
    assertThat(row.computed()).isCloseTo(0.05, within(1e-12));
    assertThat(row.interpolated()).isTrue();
  }

  @Test
  void aSubgroupHasItsShareOfThePopulation() {
    String model = COHORT + "subgroups: {Young: {weight: 3}, Old: {weight: 1, set: {risk: 0.5}}}\n";
    String deaths = "entries: Dead, strategy: Usual, per: population, until: 1 year";
    assertThat(row(model, deaths + ", subgroup: Old").computed()).isCloseTo(125, within(1e-9));
    assertThat(row(model, deaths).computed()).isCloseTo(125 + 75, within(1e-9));
  }

  @Test
  void compartmentsDecayExponentially() {
    double left = 1000 * Math.exp(-0.7);
    double next = left - 1000 * Math.exp(-1.4);
    String week = ", from: 1 week, until: 2 weeks";
    assertThat(row(DECAY, "occupancy: S, at: 1 week").computed()).isCloseTo(left, within(1e-3));
    assertThat(row(DECAY, "entries: I" + week).computed()).isCloseTo(next, within(1e-3));
    assertThat(row(DECAY, "result: cases" + week).computed()).isCloseTo(next, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.1, true", "1, 0.099, false", "1.2, ±0.1, true", "1.3, 0.1, false", "1.1, 0, true",
    "1, 10%, true", "1, 9.5%, false", "2, 45%, true", "2, 44%, false", "-1.1, 100%, false"
  })
  void aToleranceIsAnAmountOrAShareOfTheExpectedFigure(double expected, String gap, boolean met) {
    Validation.Row row = row(TOTALS, "result: cost, expected: " + expected + ", tolerance: " + gap);
    assertThat(row.isMet()).isEqualTo(met);
    assertThat(row.finding().isEmpty()).isEqualTo(met);
  }

  @Test
  void aDominantStrategyHasNoIcerToMeet() {
    String keys = "result: icer, strategy: New, against: Usual, set: {price: -100}";
    Validation.Row row = row(COHORT, keys + ", expected: 1, tolerance: 1e9");
    assertThat(row.finding().orElseThrow().problem().code()).isEqualTo("A602");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          result: cost | strategy discounted per
          result: years, strategy: New | per
          result: icer, strategy: New, discounted: true | against
          result: averted(years), against: Usual, per: person | strategy
          entries: Dead, per: person | strategy
          """)
  void aKeyThatChangesTheFigureIsAskedFor(String keys, String missing) {
    assertThat(validation(COHORT, keys).errors())
        .extracting(error -> error.sentence(Language.EN).replaceAll(".* needs `(\\w+)`.*", "$1"))
        .containsExactly(missing.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          strategy: New | M140
          result: cost, entries: Dead | M140
          entries: Dead, discounted: true | M141
          result: cost, against: Usual | M141
          result: cost, at: 1 year | M141
          entries: Dead, until: 4 years | M143
          entries: Dead, until: 2 years, scenario: Short | M143
          entries: Dead, from: 2 years, until: 1 year | M144
          result: cost, expected: 1, tolerance: -1 | M145
          result: cost, expected: 1, tolerance: price | M145
          result: cost, expected: 12%, tolerance: 1% | M146
          result: icer, strategy: New, against: New | V106
          """)
  void aWrongEntryIsRefusedAtItsLine(String keys, String code) {
    assertThat(codes(COHORT, keys)).containsExactly(code);
  }

  @Test
  void whatTheModelLacksIsRefused() {
    assertThat(codes(TOTALS, "result: cost, until: 1 year")).containsExactly("M142");
    assertThat(codes(COHORT.replace("population: 1000", ""), "result: cost, per: population"))
        .containsExactly("M148");
    assertThat(codes(DECAY, "result: cases, per: person")).containsExactly("M149");
  }
}
