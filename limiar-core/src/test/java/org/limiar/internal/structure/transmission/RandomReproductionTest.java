package org.limiar.internal.structure.transmission;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;
import org.limiar.testing.Models;

/** Reproduction numbers of random models, against introductions simulated apart from the engine. */
class RandomReproductionTest {
  private static final int MODELS = 120;
  private static final double MARGIN = 1.001;

  /** Dividing all infections by the reproduction number puts the model exactly at its threshold. */
  @Test
  void eachNumberIsTheThresholdOfASmallIntroduction() {
    int above = 0;
    for (int seed = 1; seed <= MODELS; seed++) {
      RandomEpidemic epidemic = new RandomEpidemic(seed);
      String yaml = Epidemics.model(epidemic.lines());
      ReproductionNumbers numbers = Epidemics.reproduction(Epidemics.run(yaml));
      assertThat(numbers.withheld()).as(yaml).isEmpty();
      check(yaml, epidemic, epidemic.uninfected(60), numbers.infectionFree());
      check(
          yaml,
          epidemic,
          epidemic.uninfected(RandomEpidemic.HORIZON),
          numbers.infectionFreeAtHorizon());
      above += numbers.infectionFree() > 1 ? 1 : 0;
    }
    assertThat(above).isBetween(MODELS / 10, MODELS - MODELS / 10);
  }

  @Test
  void aBurnInTellsTheRecoveredFromTheVaccinated() {
    for (int seed = 1; seed <= 24; seed++) {
      List<RandomEpidemic> arms =
          List.of(new RandomEpidemic(seed, 0), new RandomEpidemic(seed, 1.75));
      int burnIn = 1 + seed % 5;
      // The last list has all that the vaccine leads to.
      String vaccinated = arms.get(1).lines().contains("to: c2, from: c6") ? "c2, c3" : "c3";
      String list =
          List.of("", "infection_free: [c0, c6]", "infection_free: [c0, c6, " + vaccinated + "]")
              .get(seed % 3);
      String lines = arms.get(1).lines().replace("per_capita: 1.75,", "per_capita: uptake,");
      String yaml =
          Epidemics.model(lines + "burn_in: " + burnIn + "\n" + list)
                  .replace("Only: {}", "None: {set: {uptake: 0}}, Vaccine: {}")
              + "parameters: {uptake: 1.75}\n";
      List<StrategyRun> runs = Epidemics.runs(Models.of(yaml));
      for (int arm = 0; arm < 2; arm++) {
        RandomEpidemic epidemic = arms.get(arm);
        ReproductionNumbers numbers = Epidemics.reproduction(runs.get(arm));
        assertThat(numbers.withheld()).as(yaml).isEmpty();
        check(yaml, epidemic, epidemic.uninfected(300), numbers.infectionFree());
        double[] end = epidemic.uninfected(arms.get(0), burnIn, RandomEpidemic.HORIZON);
        check(yaml, epidemic, end, numbers.infectionFreeAtHorizon());
      }
    }
  }

  /** The comparator vaccinates, so the file's immune may be either. */
  @Test
  void otherwiseTheNumberWaitsForAList() {
    for (int seed = 1; seed <= 12; seed++) {
      RandomEpidemic epidemic = new RandomEpidemic(seed, 1.75);
      int burnIn = seed % 3;
      String lines = epidemic.lines() + (burnIn > 0 ? "burn_in: " + burnIn + "\n" : "");
      assertThat(
              Epidemics.reproduction(Epidemics.run(Epidemics.model(lines)))
                  .infectionFreeAtHorizon())
          .as(lines)
          .isNaN();
      String yaml = Epidemics.model(lines + "infection_free: [c0, c6]");
      double number = Epidemics.reproduction(Epidemics.run(yaml)).infectionFreeAtHorizon();
      check(yaml, epidemic, epidemic.uninfected(burnIn + RandomEpidemic.HORIZON), number);
    }
  }

  private static void check(String yaml, RandomEpidemic epidemic, double[] state, double number) {
    assertThat(epidemic.growth(state, 1) > 0).as(yaml).isEqualTo(number > 1);
    assertThat(epidemic.growth(state, number / MARGIN)).as(yaml).isPositive();
    assertThat(epidemic.growth(state, number * MARGIN)).as(yaml).isNegative();
  }
}
