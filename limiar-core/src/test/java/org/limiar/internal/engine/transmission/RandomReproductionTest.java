package org.limiar.internal.engine.transmission;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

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
      Reproduction numbers = Epidemics.reproduction(Epidemics.course(yaml));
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

  private static void check(String yaml, RandomEpidemic epidemic, double[] state, double number) {
    assertThat(epidemic.growth(state, 1) > 0).as(yaml).isEqualTo(number > 1);
    assertThat(epidemic.growth(state, number / MARGIN)).as(yaml).isPositive();
    assertThat(epidemic.growth(state, number * MARGIN)).as(yaml).isNegative();
  }
}
