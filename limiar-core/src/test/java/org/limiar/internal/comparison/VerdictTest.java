package org.limiar.internal.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.limiar.internal.model.Valuation;

/** Each strategy is a cost and an effect, chosen so that the ICERs can be worked out by hand. */
class VerdictTest {
  private static final Valuation COST_AND_EFFECT = new Valuation(0, 1, 1, false);

  /** The ICERs along the frontier are 10 and 30. */
  private static final double[][] LADDER = {{0, 0}, {10, 1}, {40, 2}};

  private static Comparison at(double threshold, double[]... totals) {
    return new Comparison(COST_AND_EFFECT, List.of(totals), OptionalDouble.of(threshold));
  }

  private static Verdict choice(int best, Verdict.Reason reason) {
    return new Verdict.Choice(best, reason, List.of(best));
  }

  @Test
  void theThresholdChoosesTheLastStepThatItCovers() {
    assertThat(Verdict.of(at(5, LADDER))).isEqualTo(choice(0, Verdict.Reason.NEXT_TOO_DEAR));
    assertThat(Standing.of(at(5, LADDER))).isEqualTo(Standing.TOO_DEAR);
    assertThat(Verdict.of(at(20, LADDER))).isEqualTo(choice(1, Verdict.Reason.COST_EFFECTIVE));
    assertThat(Standing.of(at(20, LADDER))).isEqualTo(Standing.COST_EFFECTIVE);
  }

  @Test
  void withoutAThresholdOnlyDominanceDecides() {
    Comparison open = new Comparison(COST_AND_EFFECT, List.of(LADDER));
    assertThat(Verdict.of(open)).isEqualTo(new Verdict.NeedsThreshold(2));
    assertThat(Standing.of(open)).isEqualTo(Standing.OPEN);

    Comparison dominant = open.with(List.of(new double[] {10, 0}, new double[] {5, 1}));
    assertThat(Verdict.of(dominant)).isEqualTo(choice(1, Verdict.Reason.DOMINANT));
    assertThat(Standing.of(dominant)).isEqualTo(Standing.DOMINANT);
    assertThat(dominant.bestAtThreshold()).isEmpty();
  }

  @Test
  void strategiesWithEqualTotalsAreTied() {
    double[] cheap = {5, 1};
    assertThat(Verdict.of(at(20, new double[] {10, 1}, cheap, cheap)))
        .isEqualTo(new Verdict.Choice(1, Verdict.Reason.CHEAPEST, List.of(1, 2)));
    assertThat(Verdict.of(at(20, cheap, cheap)))
        .isEqualTo(new Verdict.Choice(0, Verdict.Reason.ALL_SAME, List.of(0, 1)));
    assertThat(Standing.of(at(20, cheap, cheap))).isEqualTo(Standing.COMPARATOR);
  }

  @Test
  void aSavingAtALossIsCostEffectiveIfItsRatioIsAboveTheThreshold() {
    Increment saving = new Increment(-30, -1);
    assertThat(Standing.of(saving, 20)).isEqualTo(Standing.COST_EFFECTIVE);
    assertThat(Standing.of(saving, 40)).isEqualTo(Standing.NOT_COST_EFFECTIVE);
  }
}
