package org.limiar.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.limiar.internal.audit.Audits.audit;
import static org.limiar.internal.audit.Audits.codes;
import static org.limiar.internal.audit.Audits.only;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Models;

class TransmissionRulesTest {
  private static final String OUTBREAK =
      """
      outcomes: {cases: {role: harm}}
      formulas: {contacts: 0.6}
      strategies: {Nothing: {}, Distance: {set: {contacts: 0.4}}}
      transmission:
        unit: day
        horizon: 300
        solver: {method: rk4, step: 0.25}
        compartments:
          S: 990
          I: 10
          R: 0
        flows:
          - {from: S, to: I, per_capita: contacts * I / 1000, pay: {cases: 1}}
          - {from: I, to: R, per_capita: 0.2}
      """;

  private static List<String> found(String old, String other) {
    assertThat(OUTBREAK).contains(old);
    return codes(audit(OUTBREAK.replace(old, other)));
  }

  @Test
  void aSoundOutbreakTripsNoRule() {
    assertThat(codes(audit(OUTBREAK))).isEmpty();
    assertThat(found("solver: {method: rk4, step: 0.25}", "")).isEmpty();
  }

  @Test
  void aCoarseStepIsFoundAndHalved() {
    Audit audit = audit(OUTBREAK.replace("step: 0.25", "step: 6"));
    assertThat(codes(audit)).containsExactly("A501@7");
    double[] halved = Models.run(OUTBREAK.replace("step: 0.25", "step: 3")).totals(0);
    assertThat(audit.repair(only(audit, "A501")).orElseThrow().after().totals().get(0))
        .containsExactly(halved, within(1e-9));
  }

  @Test
  void aFlowWithoutItsTargetLosesPeopleAndLeavesACompartmentEmpty() {
    assertThat(found("to: R, ", "")).containsExactly("A502@11", "A504@9");
  }

  @Test
  void aScenarioMayFillACompartment() {
    String yaml =
        OUTBREAK.replace("R: 0", "R: 0\n    V: 0").replace("0.6}", "0.6, doses: 0}")
            + "    - {from: S, to: V, per_capita: doses}\n";
    assertThat(codes(audit(yaml))).containsExactly("A502@12");
    assertThat(codes(audit(yaml + "scenarios: {campaign: {set: {doses: 0.01}}}"))).isEmpty();
  }

  @Test
  void birthsIntoACompartmentOfTheirOwnKeepTheWhole() {
    String turnover = "    - {from: [S, I, R, V], per_capita: 0.001}\n    - {to: V, total: 1}\n";
    assertThat(codes(audit(OUTBREAK.replace("R: 0", "R: 0\n    V: 0") + turnover))).isEmpty();
  }

  @Test
  void aCompartmentWithoutFlowsIsNoted() {
    assertThat(found("R: 0", "R: 0\n    Q: 5")).containsExactly("A503@12");
  }

  @Test
  void aHorizonThatEndsInTheOutbreakIsFound() {
    assertThat(found("horizon: 300", "horizon: 10")).containsExactly("A301@6");
  }

  @Test
  void theDengueModelGetsNoWarning() {
    assertThat(Audit.of(Models.example("dengue"), Work.quiet()).findings())
        .allMatch(finding -> finding.problem().severity() == Problem.Severity.NOTE);
  }
}
