package org.limiar.internal.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.limiar.testing.Models;

class FrontierTest {
  @Test
  void anEffectTieLeavesOnlyTheCheaper() {
    Frontier frontier =
        new Frontier(
            new double[] {163771.0, 164848.7, 163765.1}, new double[] {6.48273, 6.52861, 6.52861});
    assertThat(frontier.members()).containsExactly(2);
    assertThat(frontier.icer(2)).isEmpty();
    assertThat(frontier.status(1)).isEqualTo(Frontier.Status.DOMINATED);
  }

  @Test
  void severalExtendedDominancesInARow() {
    Frontier frontier =
        new Frontier(
            new double[] {14807, 26041, 49706, 64266, 40022, 57392, 91744, 54651},
            new double[] {9.635, 10.2497, 11.1654, 11.5152, 11.582, 11.6248, 11.6296, 11.6588});
    assertThat(frontier.members()).containsExactly(0, 4, 7);
    assertThat(frontier.icer(4).orElseThrow()).isCloseTo(12950.69, within(0.005));
    assertThat(frontier.icer(7).orElseThrow()).isCloseTo(190481.77, within(0.005));
  }

  /** The figures are those of R's dampack 1.0.2. */
  @Test
  void aHundredStrategiesMatchDampack() {
    Map<String, List<String>> dampack = Models.reference("hund_strat_icers.csv");
    Frontier frontier = new Frontier(numbers(dampack.get("Cost")), numbers(dampack.get("Effect")));
    assertThat(frontier.size()).isEqualTo(100);
    for (int s = 0; s < 100; s++) {
      assertThat(List.of("ND", "D", "ED").get(frontier.status(s).ordinal()))
          .isEqualTo(dampack.get("Status").get(s));
      String icer = dampack.get("ICER").get(s);
      if (icer.matches("NA|")) {
        assertThat(frontier.icer(s)).isEmpty();
      } else {
        assertThat(frontier.icer(s).orElseThrow())
            .isCloseTo(Double.parseDouble(icer), withinPercentage(1e-7));
      }
    }
  }

  @Test
  void aNegativeRatioIsNoPrice() {
    assertThat(new Increment(-5, 1).relation()).isEqualTo(Increment.Relation.DOMINANT);
    assertThat(new Increment(5, -1).relation()).isEqualTo(Increment.Relation.DOMINATED);
    assertThat(new Increment(-5, 1).ratio()).isEmpty();
  }

  @Test
  void oneStrategyHasNoIcer() {
    Frontier frontier = new Frontier(new double[] {5}, new double[] {1});
    assertThat(frontier.status(0)).isEqualTo(Frontier.Status.FRONTIER);
    assertThat(frontier.icer(0)).isEmpty();
  }

  @Property(tries = 500, seed = "5")
  void aMixOfTwoFrontierStrategiesKeepsTheirIcer(@ForAll @LongRange(max = 1_000_000) long seed) {
    Random random = new Random(seed);
    double share = 0.01 + 0.98 * random.nextDouble();
    double[] costs = {1e4 * random.nextDouble(), 1e4 + 1e3 * random.nextDouble(), 0};
    double[] gains = {10 + random.nextDouble(), 11 + random.nextDouble(), 0};
    costs[2] = share * costs[0] + (1 - share) * costs[1];
    gains[2] = share * gains[0] + (1 - share) * gains[1];
    Frontier frontier = new Frontier(costs, gains);
    assertThat(frontier.members()).containsExactly(0, 2, 1);
    assertThat(frontier.icer(2).orElseThrow())
        .isCloseTo(frontier.icer(1).orElseThrow(), withinPercentage(1e-7));
  }

  /** Small whole numbers make ties common; the oracle tries every threshold at which two cross. */
  @Property(tries = 300, seed = "6")
  void theFrontierIsTheSetThatWinsAtSomeThreshold(@ForAll @LongRange(max = 1_000_000) long seed) {
    Random random = new Random(seed);
    int count = 1 + random.nextInt(8);
    double[] costs = random.ints(count, 0, 9).asDoubleStream().toArray();
    double[] gains = random.ints(count, 0, 9).asDoubleStream().toArray();
    Set<Integer> winners = new HashSet<>();
    for (int above = 1; above <= 10; above++) {
      for (int below = 1; below <= 10; below++) {
        double[] benefits = new double[count];
        for (int s = 0; s < count; s++) {
          benefits[s] = above * gains[s] - below * costs[s];
        }
        double most = Arrays.stream(benefits).max().orElseThrow();
        IntStream.range(0, count).filter(s -> benefits[s] == most).forEach(winners::add);
      }
    }
    Frontier frontier = new Frontier(costs, gains);
    assertThat(
            IntStream.range(0, count).filter(s -> frontier.status(s) == Frontier.Status.FRONTIER))
        .containsExactlyInAnyOrderElementsOf(winners);
  }

  private static double[] numbers(List<String> cells) {
    return cells.stream().mapToDouble(Double::parseDouble).toArray();
  }
}
