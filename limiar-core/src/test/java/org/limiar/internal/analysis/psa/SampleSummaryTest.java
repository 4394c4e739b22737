package org.limiar.internal.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Valuation;

class SampleSummaryTest {
  @Test
  void identicalStrategiesShareTheirDraws() {
    double[][] same = {{1, 2, 3}, {0.1, 0.2, 0.3}};
    double[][] rounded = {{1, 2, 3}, {0.1, 0.2, 0.1 + 0.2}};
    Sample sample = sample(same, rounded);
    SampleSummary summary = SampleSummary.of(sample, List.of(100.0));
    assertThat(summary.decisions().get(0).probability()).containsExactly(0.5, 0.5);
    assertThat(summary.decisions().get(0).evpi()).isZero();
    assertThat(summary.pairs().get(0).byThreshold().get(0).probability()).isEqualTo(0.5);
    assertThat(AcceptabilityCurves.upTo(sample, 1000).probability()[1]).containsOnly(0.5);
  }

  /** The gamble loses 1 in three draws of four and gains 9 in the other. */
  @Test
  void theFrontierFollowsMeanNetBenefitNotProbability() {
    Sample sample = sample(new double[2][4], new double[][] {{1, 1, 1, 1}, {0, 0, 0, 0.1}});
    Decision decision = Decision.of(sample, 100);
    assertThat(decision.best()).isEqualTo(1);
    assertThat(decision.probability()).containsExactly(0.75, 0.25);
    assertThat(decision.loss()).containsExactly(2.25, 0.75);
    assertThat(AcceptabilityCurves.upTo(sample, 100).best(100)).isEqualTo(1);
  }

  /** Small whole numbers make many ties, and crossings exactly at a threshold. */
  @Test
  void theSweepAgreesWithADecisionAtEveryThreshold() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      boolean whole = trial % 2 == 0;
      double[][][] totals = new double[2 + trial % 5][2][200];
      for (double[][] strategy : totals) {
        Arrays.setAll(strategy[0], draw -> whole ? random.nextInt(8) : 3 * random.nextGaussian());
        Arrays.setAll(strategy[1], draw -> whole ? random.nextInt(3) : random.nextGaussian());
      }
      Sample sample = sample(totals);
      AcceptabilityCurves curves = AcceptabilityCurves.upTo(sample, 10);
      for (int k = 0; k < curves.thresholds().length; k++) {
        Decision decision = Decision.of(sample, curves.thresholds()[k]);
        for (int s = 0; s < totals.length; s++) {
          assertThat(curves.probability()[s][k])
              .isCloseTo(decision.probability()[s], within(1e-12));
          assertThat(curves.loss()[s][k]).isCloseTo(decision.loss()[s], within(1e-10));
        }
      }
    }
  }

  @Test
  void quadrantsCountLessHarmAsBetter() {
    double[][][] totals = {new double[2][5], {{-1, -1, 1, 1, 0}, {-1, -1, -1, 1, 0}}};
    PairedDraws pair =
        SampleSummary.of(Sample.of(totals, new Valuation(0, 1, -1, false)), List.of())
            .pairs()
            .get(0);
    assertThat(pair.quadrants())
        .containsEntry(Increment.Relation.DOMINANT, 0.4)
        .containsEntry(Increment.Relation.GAINS_AT_A_COST, 0.2)
        .containsEntry(Increment.Relation.DOMINATED, 0.2)
        .containsEntry(Increment.Relation.SAME, 0.2);
    assertThat(pair.saving()).isEqualTo(0.4);
  }

  /** The reference is Commons Math, with R's type 7 quantiles. Sorted values defeat the pilot. */
  @Test
  void estimatesAreExactWhateverTheOrderAndTies() {
    Random random = new Random(2);
    double[] skewed = random.doubles(30_001).map(u -> 1e6 - Math.log(u)).toArray();
    double[] tied = random.ints(30_000, 0, 25).asDoubleStream().toArray();
    for (double[] values :
        List.of(skewed, Arrays.stream(skewed).sorted().toArray(), tied, new double[] {3, 1})) {
      Estimate estimate = Estimate.of(values);
      Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
      assertThat(estimate.low()).isCloseTo(percentile.evaluate(values, 2.5), within(1e-9));
      assertThat(estimate.high()).isCloseTo(percentile.evaluate(values, 97.5), within(1e-9));
      assertThat(estimate.sd())
          .isCloseTo(new DescriptiveStatistics(values).getStandardDeviation(), within(1e-9));
    }
  }

  private static Sample sample(double[][]... totals) {
    return Sample.of(totals, new Valuation(0, 1, 1, false));
  }
}
