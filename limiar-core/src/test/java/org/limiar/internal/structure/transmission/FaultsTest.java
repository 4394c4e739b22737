package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limiar.internal.structure.transmission.Epidemics.model;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

/** A model that cannot be solved says when, where and what to try. */
class FaultsTest {
  private static final String TWO = "unit: day\nhorizon: 100\ncompartments: {S: 50, I: 1}\n";
  private static final String RK4 = "\nsolver: {method: rk4, step: 1}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{from: S, to: I, total: 4} | false | T201 | \"S\" goes negative on day 12.5",
        "{from: S, to: I, total: 4} | true | T201 | \"S\" goes negative on day 12.5",
        "{from: S, to: I, per_capita: I} | true | T201 | try `step: 0.1`",
        "{from: S, per_capita: 3} | true | T200 | too large for \"S\"",
        "{to: I, total: I^2 / 8} | false | T202 | \"I\" grows without bound on day 8",
        "{to: I, total: I^2 / 8} | true | T202 | \"I\" grows without bound",
        "{from: S, to: I, per_capita: 1e7}, {from: I, to: S, per_capita: 1e7} | false | T203 | stiff",
        "{to: I, total: 'if(I > 2, -1, 1)'} | false | T203 | \"I\" changes too fast to follow on day 1",
        "{from: S, per_capita: 0.01 * (20 - time)} | false | T204 | out of \"S\" is negative",
        "{from: S, per_capita: -0.01} | true | T204 | out of \"S\" is negative",
        "{to: S, total: sqrt(30 - time)} | false | F130 | on day 30",
        "{to: S, total: 1 / (I - 1)} | true | F132 | on day 0",
        "{to: S, total: 'mod(time, 1e-6)'} | false | T206 | more than 100,000 times"
      })
  void aRunThatFailsIsExplained(String flows, boolean rk4, String code, String words) {
    List<Problem> errors = Models.errors(model(TWO + "flows: [" + flows + "]" + (rk4 ? RK4 : "")));
    assertThat(errors).extracting(Problem::code).containsExactly(code);
    assertThat(errors.get(0).describe(Language.EN)).contains(words, "Only");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flows: [{per_capita: 1}] | T112",
        "flows: [{from: [S, I], to: [S, I, S], per_capita: 1}] | T113",
        "flows: [{from: S, to: X, per_capita: 1}] | M101",
        "flows: [{from: S}] | T117",
        "flows: [{from: S, total: 1, per_capita: 1}] | T117",
        "flows: [{to: S, per_capita: 1}] | T118",
        "flows: [5] | Y111",
        "flows: [{from: [], to: I, per_capita: 1}] | Y115",
        "events: [{at: 1, from: S}] | T116",
        "events: [{at: 1, to: S, share: 1}] | Y113",
        "events: [{at: 1, every: 0, to: S, number: 1}] | T115",
        "events: [{at: 1, every: 1e-9, to: S, number: 1}] | T206",
        "events: [{at: 1, from: S, to: I, share: 60}] | T205",
        "events: [{at: 1, from: [S, S], share: 0.6}] | T201",
        "events: [{at: S, to: S, number: 1}] | F116",
        "events: [{at: 1, set: {S: 3}}] | M101",
        "ageing: {age: 1} | T119",
        "solver: {method: rk4, step: 1e-9} | T120",
        "solver: {method: rk4, step: 0} | T115",
        "solver: {method: adaptive, step: 1} | Y112",
        "solver: {method: adaptive, tolerance: 0.1} | T122",
        "report_every: 1e-7 | T121",
        "burn_in: forever | Y116"
      })
  void aWrongFileIsRefused(String line, String code) {
    assertThat(Models.errors(model(TWO + line))).extracting(Problem::code).contains(code);
  }

  @Test
  void aBurnInNeedsAnEquilibriumAndACommonStart() {
    String growing =
        "unit: year\nhorizon: 50\nburn_in: equilibrium\ncompartments: {S: 1}\nflows: [{to: S, total: 0.002 * S}, {from: S, per_capita: 0.001}]";
    assertThat(Models.codes(model(growing))).containsExactly("T207@5");
    String apart =
        model(TWO.replace("S: 50", "S: n") + "burn_in: 10")
            .replace("{Only: {}}", "{A: {}, B: {set: {n: 2}}}");
    assertThat(Models.codes(apart + "parameters: {n: 1}")).containsExactly("T208@4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "flows: [{to: I, total: I / 2, pay: {cases: 1}}] | solver: {method: rk4, step: 1} | T210",
        "flows: [{to: I, total: time == 5}] | '' | T212",
        "flows: [{from: S, per_capita: 0.01}] | burn_in: 20 | T213",
        "events: [{at: 100, to: S, number: 1}] | '' | T214"
      })
  void whatMayMisleadIsWarnedOf(String first, String second, String code) {
    assertThat(Models.run(model(TWO + first + "\n" + second)).warnings())
        .extracting(Problem::code)
        .containsExactly(code);
  }

  @Test
  void noEventChangesADiscountRate() {
    String yaml =
        model(TWO + "events: [{at: 5, set: {r: 0}}]")
            .replace("role: cost", "role: cost, discount: r");
    assertThat(Models.codes(yaml + "parameters: {r: 5%}")).containsExactly("T125@5");
  }

  @Test
  void aPointThatMayMarkThousandsIsNeverTakenSilently() {
    assertThat(Models.run(model(TWO.replace("S: 50", "S: 480.000"))).warnings())
        .extracting(Problem::code)
        .containsExactly("F108");
    assertThat(Models.codes(model(TWO.replace("100", "3.650")))).containsExactly("F103@3");
    assertThat(Models.codes(model(TWO.replace("100", "3.650 days")))).containsExactly("F103@3");
  }

  @Test
  void aMixIsNotPartialCoverage() {
    String mixed =
        model(TWO).replace("{Only: {}}", "{A: {}, B: {}, Half: {mix: {A: 50%, B: rest}}}");
    assertThat(Models.run(mixed).warnings()).extracting(Problem::code).containsExactly("T211");
  }
}
