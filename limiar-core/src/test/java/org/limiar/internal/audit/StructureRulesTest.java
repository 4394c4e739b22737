package org.limiar.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limiar.internal.audit.Audits.audit;
import static org.limiar.internal.audit.Audits.codes;
import static org.limiar.internal.audit.Audits.found;
import static org.limiar.internal.audit.Audits.only;
import static org.limiar.internal.audit.Audits.seeded;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

class StructureRulesTest {
  private static final String DEAD = "Dead: {dead: true}";

  @Test
  void theSoundModelTripsNoRule() {
    assertThat(found()).isEmpty();
  }

  @Test
  void anUnbalancedRowIsAnErrorThatHidesNothingElse() {
    Audit audit =
        audit(seeded("Ill: rest", "Ill: 0.31", DEAD, "Dead: {dead: true, per_year: {cost: 9}}"));
    assertThat(codes(audit)).containsExactly("M204@23", "A101@23", "A102@24");
    assertThat(audit.open(Problem.Severity.ERROR)).isEqualTo(1);
    assertThat(audit.repair(only(audit, "M204"))).isPresent();
  }

  /** The order is that of the first release. */
  @Test
  void findingsOnOneLineComeInTheOrderOfTheRules() {
    String states =
        "{Well: {start: 1, per_year: {qaly: 2}, to: {Well: 0.8, Dead: 0.1}}, Lost: {dead: true},"
            + " Dead: {dead: true, per_year: {cost: 9}, to: {Well: 0.1, Dead: rest}}}";
    Audit audit =
        audit(
            "outcomes: {cost: {role: cost}, qaly: {role: effect}}\nstrategies: {Only: {}}\n"
                + "markov: {cycle: 1 year, cycles: 2, allow_unbalanced: true, states: "
                + states
                + "}");
    assertThat(codes(audit))
        .containsExactly("M204@3", "A101@3", "A102@3", "A104@3", "A106@3", "A201@3");
  }

  @Test
  void lostPeopleAreCounted() {
    // Closed form: of 1,000, a tenth of those left is lost in each of two cycles.
    Audit audit =
        audit(
            """
            outcomes: {years: {role: effect}}
            strategies: {Only: {}}
            markov:
              cycle: 1 year
              cycles: 2
              allow_unbalanced: true
              states: {Alive: {start: 1, per_year: {years: 1}, to: {Alive: 0.9}}}
            """);
    assertThat(only(audit, "A101").problem().sentence(Language.EN)).contains("190 are lost");
    assertThat(audit.repair(only(audit, "M204")).orElseThrow().after().totals().get(0))
        .containsExactly(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{dead: true, per_cycle: {cost: 9}} | A102@24",
        "{per_year: {cost: 9}} | A102@24",
        "{dead: true, per_year: {cost: 'if(cycle > 59, 9, 0)'}} | A102@24",
        "{dead: true, per_year: {cost: 9 * protection}} | A102@24",
        "{dead: true, per_year: {qaly: 0.2}} | A103@24",
        "{dead: true, to: {Well: 0.01, Dead: rest}} | A104@24"
      })
  void theDeadAreWatched(String state, String finding) {
    assertThat(found(DEAD, "Dead: " + state)).contains(finding);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{dead: true, on_entry: {cost: 9}}",
        "{dead: true, per_year: {cost: 0 * price, qaly: 0}}",
        "{dead: true, per_year: {cost: 'if(cycle > 60, 9, 0)'}}",
        "{dead: true, tunnel: 2, per_cycle: {cost: 'if(stay == 1, 9, 0)'}}",
        "{dead: true, to: {Well: 0, Dead: 1}}",
        "{dead: true, per_cycle: {cost: 9}, to: {Buried: 1}}\n    Buried: {dead: true}"
      })
  void theDeadAreJudgedByValues(String state) {
    assertThat(found(DEAD, "Dead: " + state)).isEmpty();
  }

  @Test
  void aHarmInADeadStateMayBeYearsLost() {
    assertThat(
            found(
                "outcomes:",
                "outcomes:\n  lost: {}",
                DEAD,
                "Dead: {dead: true, per_year: {lost: 1}}"))
        .containsExactly("A105@25");
  }

  @Test
  void aFixGivesTheTotalsOfTheModelWrittenRightly() {
    Audit audit = audit(seeded(DEAD, "Dead: {dead: true, per_year: {cost: 9000}}"));
    Finding finding = only(audit, "A102");
    BaseCase right = Models.run(seeded(DEAD, "Dead: {dead: true, on_entry: {cost: 9000}}"));
    assertThat(audit.repair(finding).orElseThrow().after().totals().get(1))
        .containsExactly(right.totals(1), within(1e-9));
  }

  @Test
  void aStateIsReachedOnlyByAMoveThatCanHappen() {
    String limbo = DEAD + "\n    Limbo: {to: {Well: 1}}";
    assertThat(found(DEAD, limbo)).containsExactly("A106@25");
    assertThat(found(DEAD, limbo, "Well: 0.6", "Limbo: 0 * risk, Well: 0.6"))
        .containsExactly("A106@25");
    assertThat(found(DEAD, limbo, "Well: 0.6", "Limbo: protection / 9, Well: 0.6")).isEmpty();
  }

  @Test
  void aScenarioMayReachAStateOrBringAFault() {
    String scenario = "formulas: {on: 0}\nscenarios: {other: {set: {on: 0.1}}}\nmarkov:";
    assertThat(
            found(
                "markov:",
                scenario,
                DEAD,
                DEAD + "\n    Limbo: {to: {Well: 1}}",
                "Well: 0.6",
                "Limbo: on, Well: 0.6"))
        .isEmpty();
    Audit costly =
        audit(seeded("markov:", scenario, DEAD, "Dead: {dead: true, per_year: {cost: on}}"));
    assertThat(only(costly, "A102").problem().sentence(Language.EN)).contains("scenario \"other\"");
    assertThat(found("markov:", scenario, "Well: 0.6", "Well: 0.6 + 3.5 * on"))
        .containsExactly("M205@25");
  }

  @Test
  void oneSubgroupIsEnoughForAFault() {
    String groups =
        "formulas: {on: 0}\nsubgroups: {a: {weight: 1}, b: {weight: 1, set: {on: 5}}}\nmarkov:";
    assertThat(found("markov:", groups, DEAD, "Dead: {dead: true, per_year: {cost: on}}"))
        .containsExactly("A102@26");
  }

  @Test
  void statesWithNoWayBackAreNoted() {
    assertThat(found("Well: 0.6, Dead: 0.1", "Dead: 0.05")).containsExactly("A108@21");
    assertThat(found("Well: 0.6, Dead: 0.1, ", "")).contains("A109@21");
  }

  @Test
  void aDiseaseThatKillsOrComesByStagesNeedsNoRecovery() {
    assertThat(found("Well: 0.6", "Well: 0")).isEmpty();
    String sequela = "Deaf: {per_year: {qaly: 0.8}, to: {Dead: 0.05, Deaf: rest}}\n    " + DEAD;
    assertThat(found("Well: 0.6", "Well: 0.6, Deaf: 0.1", DEAD, sequela)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{A108: It is chronic.}", "{A108: {Ill: It is chronic.}}"})
  void aReasonForAChronicStateIsKept(String accepted) {
    Audit audit = audit(seeded("Well: 0.6", "Well: 0") + "accepted: " + accepted);
    assertThat(codes(audit)).isEmpty();
    assertThat(only(audit, "A108").reason()).isEqualTo("It is chronic.");
  }

  @Test
  void aUtilityIsAtMostOne() {
    assertThat(found("qaly: 1}", "qaly: 1.2}")).containsExactly("A201@19");
    assertThat(found("qaly: 1}", "qaly: 1.2}", "qaly", "effect")).containsExactly("A201@19");
    assertThat(found("per_year: {qaly: 1}", "per_cycle: {qaly: 1}", "1 year", "6 months"))
        .contains("A201@19");
    assertThat(found("qaly: 1}", "qaly: 365}", "qaly: ill", "qaly: 365 * ill", "qaly", "good_days"))
        .isEmpty();
  }

  @Test
  void aShortHorizonCutsTheBenefit() {
    assertThat(found("cycles: 60", "cycles: 5")).containsExactly("A301@15");
  }

  @Test
  void twinStrategiesAndUnpaidOutcomesAreFound() {
    assertThat(found("Usual: {}", "Usual: {}\n  Again: {set: {protection: 0}}"))
        .containsExactly("A302@12");
    assertThat(found("outcomes:", "outcomes:\n  cases: {}")).containsExactly("A303@3");
  }

  @Test
  void treesAreAuditedToo() {
    String tree =
        """
        outcomes: {qaly: {role: effect}}
        parameters:
          cured_utility: {value: %s, range: [0.5, 1], source: x}
        strategies: {Only: {}}
        tree:
          chance:
            Cured: {p: %s, pay: {qaly: 10 * cured_utility}}
            Not: {p: rest}
        """;
    assertThat(codes(audit(tree.formatted(0.9, 0.5)))).isEmpty();
    assertThat(codes(audit(tree.formatted(1.1, 1)))).containsExactly("A201@3", "A207@3", "A107@8");
  }
}
