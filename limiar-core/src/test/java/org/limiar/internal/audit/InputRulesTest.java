package org.limiar.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limiar.internal.audit.Audits.audit;
import static org.limiar.internal.audit.Audits.codes;
import static org.limiar.internal.audit.Audits.found;
import static org.limiar.internal.audit.Audits.only;
import static org.limiar.internal.audit.Audits.seeded;

import org.junit.jupiter.api.Test;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Language;
import org.limiar.testing.Models;

class InputRulesTest {
  private static final String LAST = "protection: 0\n";
  private static final String PRICE =
      "{value: 900, distribution: \"gamma(mean=900, sd=90)\", source: x}";

  @Test
  void whatOnlyTheUnusedUseIsUnused() {
    assertThat(
            found(LAST, LAST + "  spare: {value: 2, source: x}\nformulas:\n  twice: 2 * spare\n"))
        .containsExactly("A202@10", "A203@12");
    assertThat(
            found(
                LAST,
                LAST + "  spare: {value: 2, source: x}\n",
                "{protection: 0.5}",
                "{protection: 0.5, spare: spare + 1}"))
        .containsExactly("A202@10");
  }

  @Test
  void aSpreadOrAScenarioIsAUse() {
    String spare = LAST + "  spare: {value: 90, source: x}\n";
    assertThat(found(LAST, spare, "sd=90", "sd=spare")).isEmpty();
    assertThat(found(LAST, spare + "scenarios: {cheap: {set: {price: spare}}}\n")).isEmpty();
  }

  @Test
  void unsourcedAndAssumedInputsMakeOneNoteEach() {
    assertThat(found(", source: x", "")).containsExactly("A204@6");
    assertThat(found("source: x", "assumed: true")).containsExactly("A205@6");
  }

  @Test
  void aBaseValueAgreesWithItsDistributionAndRange() {
    assertThat(found("gamma(mean=900, sd=90)", "gamma(shape=100, rate=9)"))
        .containsExactly("A206@7");
    assertThat(found("gamma(mean=900, sd=90)", "gamma(mean=2000, sd=900)"))
        .containsExactly("A206@7");
    assertThat(found("gamma(mean=900, sd=90)", "lognormal(meanlog=log(900), sdlog=1)")).isEmpty();
    assertThat(found("[0.05, 0.2]", "[0.15, 0.2]")).containsExactly("A207@6");
  }

  @Test
  void probabilitiesHoldAtTheEndsOfRanges() {
    Audit audit = audit(seeded("[0.05, 0.2]", "[0.05, 0.97]"));
    assertThat(codes(audit)).containsExactly("A401@6");
    assertThat(only(audit, "A401").problem().sentence(Language.EN))
        .contains("0.97", "line 20", "1.02");
    assertThat(found("value: 0.7,", "value: 0.7, range: ±50%,")).containsExactly("A401@8");
  }

  @Test
  void scenariosAndSubgroupsHaveRangesOfTheirOwn() {
    String set = "set: {risk: {value: 0.5, range: [0.4, %s]}}}}\n";
    assertThat(found(LAST, LAST + "scenarios: {high: {" + set.formatted(0.99)))
        .containsExactly("A401@10");
    assertThat(found(LAST, LAST + "subgroups: {old: {weight: 1, " + set.formatted(0.99)))
        .containsExactly("A401@10");
    assertThat(found(LAST, LAST + "subgroups: {old: {weight: 1, " + set.formatted(0.6))).isEmpty();
  }

  @Test
  void aRangeMovesWhatFollowsItsParameter() {
    String follower = LAST + "  twice: {value: 2 * risk, range: ±10%}\n";
    assertThat(found(LAST, follower, "Ill: risk *", "Ill: twice *")).isEmpty();
    assertThat(found(LAST, follower, "Ill: risk *", "Ill: twice *", "0.2]", "0.5]"))
        .containsExactly("A401@6");
  }

  @Test
  void distributionsStayInTheirValidRange() {
    assertThat(found("beta(mean=0.1, sd=0.02)", "normal(mean=0.1, sd=0.05)"))
        .containsExactly("A402@6");
    assertThat(found("gamma(mean=900, sd=90)", "normal(mean=900, sd=400)"))
        .containsExactly("A402@7");
    assertThat(found("beta(mean=0.7, sd=0.05)", "normal(mean=0.7, sd=0.15)"))
        .containsExactly("A402@8");
    assertThat(found("beta(mean=0.7, sd=0.05)", "normal(mean=0.7, sd=0.15, max=1)")).isEmpty();
    assertThat(found("gamma(mean=900, sd=90)", "normal(mean=900, sd=90)")).isEmpty();
  }

  @Test
  void uncertaintyThatEveryStrategyOverridesIsNoted() {
    assertThat(
            found(
                "Usual: {}",
                "Usual: {set: {risk: 0.1}}",
                "protection: 0.5",
                "protection: 0.5, risk: 0.1"))
        .containsExactly("A403@6");
  }

  @Test
  void anInfluentialParameterNeedsUncertainty() {
    String fixed = "{value: 900, source: x}";
    assertThat(found(PRICE, fixed)).containsExactly("A405@7");
    assertThat(found(PRICE, "{value: 2, source: x}")).isEmpty();
    double icer = Models.run(Audits.SOUND).frontier().icer(1).orElseThrow();
    assertThat(found(PRICE, fixed, "50000", Long.toString(Math.round(icer * 1.05))))
        .containsExactly("A404@7");
  }

  @Test
  void aModelWithNoUncertaintyGetsOneNote() {
    assertThat(codes(Audit.of(Models.example("migraine"), Work.quiet())))
        .anyMatch(code -> code.startsWith("A406"));
  }

  @Test
  void aFindingIsAcceptedByItsCodeOrItsName() {
    String costly = seeded("Dead: {dead: true}", "Dead: {dead: true, per_year: {cost: 9}}");
    Audit accepted = audit(costly + "accepted: {A102: {Dead: A pension}}");
    assertThat(codes(accepted)).isEmpty();
    assertThat(only(accepted, "A102").reason()).isEqualTo("A pension");
    assertThat(codes(audit(costly + "accepted: {A102: Pensions}"))).isEmpty();
    assertThat(codes(audit(costly + "accepted: {A102: {Ill: No}}")))
        .containsExactly("A102@24", "A902@25");
  }

  @Test
  void anAcceptanceNeedsACodeAndAReasonAndCoversNoError() {
    assertThat(Models.codes(Audits.SOUND + "accepted:\n  A000: Why\n  A102:"))
        .containsExactly("A901@26", "Y115@27");
    assertThat(codes(audit(seeded("Ill: rest", "Ill: 0.31") + "accepted: {M204: Please}")))
        .contains("M204@23");
  }

  @Test
  void theQuickAuditLeavesOutOnlyWhatNeedsAnotherRun() {
    BaseCase base = Models.run(seeded("[0.05, 0.2]", "[0.05, 0.97]", "cycles: 60", "cycles: 5"));
    assertThat(codes(Audit.quick(base, Work.quiet()))).containsExactly("A301@15");
  }
}
