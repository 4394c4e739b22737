package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.transmission.reproduction.ReproductionSolver;
import org.limiar.internal.structure.transmission.solver.Integration;
import org.limiar.internal.structure.transmission.solver.Solver;
import org.limiar.testing.Models;

/** What is worked out beside a run stops with the run's own work. */
class CancellationTest {
  private static final String SIR =
      """
      outcomes: {cases: {}}
      strategies: {Only: {}}
      transmission:
        unit: day
        horizon: 10
        compartments: {S: 990, I: 10, R: 0}
        flows:
          - {from: S, to: I, per_capita: 0.5 * I / 1000, infection: true, pay: {cases: 1}}
          - {from: I, to: R, per_capita: 0.2}
      """;

  private final Work work = Work.quiet();

  @ParameterizedTest
  @ValueSource(strings = {"solver: {method: rk4, step: 1}", "burn_in: 30"})
  void warningsStop(String setting) {
    Evaluator evaluator = Evaluator.of(Models.of(SIR + "  " + setting));
    evaluator.warnings(ParameterSets.BASE, work);
    work.cancel();
    assertThatThrownBy(() -> evaluator.warnings(ParameterSets.BASE, work))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void reproductionNumbersStop() {
    Model model = Models.of(SIR);
    Transmission system = (Transmission) model.structure();
    EngineContext context = EngineContext.of(model, List.of(), Optional.empty());
    Solver solver = Solver.of(context, system, List.of(context.arms().get(0).context()));
    double[][] states = new double[system.reportTimes().length][];
    try (Integration start = new Integration(solver, ParameterSets.BASE, work)) {
      Arrays.fill(states, start.state(0));
    }
    ReproductionSolver numbers =
        new ReproductionSolver(List.of(solver), ParameterSets.BASE, this, work);
    // In closed form, the rate of transmission over that of recovery.
    assertThat(numbers.numbers(0, states).orElseThrow().infectionFree())
        .isCloseTo(2.5, within(1e-6));
    work.cancel();
    assertThatThrownBy(() -> numbers.numbers(0, states)).isInstanceOf(CancellationException.class);
  }
}
