package org.limiar.internal.analysis.psa;

import java.util.Arrays;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.comparison.Increment;

/**
 * Acceptability and expected loss over evenly spaced thresholds from 0. A draw's winner changes at
 * few thresholds, so each draw is visited only there, and the cost does not grow with the grid.
 *
 * @param probability by strategy and threshold: see {@link Decision}
 * @param loss by strategy and threshold
 */
public record AcceptabilityCurves(double[] thresholds, double[][] probability, double[][] loss) {
  private static final int STEPS = 100;

  /** Over a range that shows the thresholds and, within reason, the frontier's ICERs. */
  public static AcceptabilityCurves of(Sample sample, SampleSummary summary) {
    return upTo(sample, highestThreshold(summary));
  }

  static AcceptabilityCurves upTo(Sample sample, double highest) {
    double[] thresholds = new double[STEPS + 1];
    Arrays.setAll(thresholds, k -> highest * k / STEPS);
    Sums sums = new Sums(sample, thresholds);
    for (int draw = 0; draw < sample.draws(); draw++) {
      sums.add(draw);
    }
    return sums.curves();
  }

  /** The strategy of highest mean net benefit, whose probability is the acceptability frontier. */
  public int best(int point) {
    int best = 0;
    for (int s = 1; s < loss.length; s++) {
      best = loss[s][point] < loss[best][point] ? s : best;
    }
    return best;
  }

  public double evpi(int point) {
    return loss[best(point)][point];
  }

  /** Where the curves end, rounded up to one significant digit. */
  static double highestThreshold(SampleSummary summary) {
    double threshold =
        summary.decisions().stream().mapToDouble(Decision::threshold).max().orElse(0);
    Frontier frontier = summary.frontier();
    double icer =
        frontier.members().stream().mapToDouble(s -> frontier.icer(s).orElse(0)).max().orElse(0);
    double end =
        threshold > 0 ? Math.max(1.5 * threshold, Math.min(2 * icer, 20 * threshold)) : 3 * icer;
    for (PairedDraws pair : summary.pairs()) {
      if (!(end > 0 && Double.isFinite(end))) {
        end = 3 * Math.abs(pair.cost().mean() / pair.gain().mean());
      }
    }
    if (!(end > 0 && Double.isFinite(end))) {
      return 1;
    }
    double unit = Math.pow(10, Math.floor(Math.log10(end)));
    return Math.ceil(end / unit) * unit;
  }

  /** Each array holds changes between thresholds, so adding over a range takes two writes. */
  private static final class Sums {
    private final Sample sample;
    private final double[] thresholds;
    private final double[][] wins;

    /** The winner's cost and gain, less the first strategy's. */
    private final double[] costs = new double[STEPS + 2];

    private final double[] gains = new double[STEPS + 2];

    Sums(Sample sample, double[] thresholds) {
      this.sample = sample;
      this.thresholds = thresholds;
      wins = new double[sample.strategies()][STEPS + 2];
    }

    void add(int draw) {
      for (int from = 0; from <= STEPS; ) {
        double threshold = thresholds[from];
        int best = sample.best(draw, threshold);
        double tied = sample.tiedFrom(best, draw, threshold);
        int winners = 0;
        double overtaken = Double.POSITIVE_INFINITY;
        for (int s = 0; s < wins.length; s++) {
          boolean ties = sample.netBenefit(s, draw, threshold) >= tied;
          winners += ties ? 1 : 0;
          double gain =
              s == best
                  ? 0
                  : Increment.difference(sample.gains()[s][draw], sample.gains()[best][draw]);
          if (ties && gain != 0) {
            overtaken = threshold;
          } else if (gain > 0) {
            overtaken =
                Math.min(overtaken, (sample.costs()[s][draw] - sample.costs()[best][draw]) / gain);
          }
        }
        // A threshold within rounding of the crossing is looked at again.
        double point = Math.ceil(overtaken / thresholds[1] - 1e-6);
        int to = Math.max(from + 1, point > STEPS ? STEPS + 1 : (int) point);
        for (int s = 0; s < wins.length; s++) {
          if (s == best || (winners > 1 && sample.netBenefit(s, draw, threshold) >= tied)) {
            addOver(wins[s], from, to, 1.0 / winners);
          }
        }
        addOver(costs, from, to, sample.costs()[best][draw] - sample.costs()[0][draw]);
        addOver(gains, from, to, sample.gains()[best][draw] - sample.gains()[0][draw]);
        from = to;
      }
    }

    AcceptabilityCurves curves() {
      double[] bestCost = means(costs);
      double[] bestGain = means(gains);
      double[][] probability = new double[wins.length][];
      double[][] loss = new double[wins.length][STEPS + 1];
      double[] meanCosts = Moments.means(sample.costs());
      double[] meanGains = Moments.means(sample.gains());
      for (int s = 0; s < wins.length; s++) {
        probability[s] =
            Arrays.stream(means(wins[s])).map(p -> Math.max(0, Math.min(1, p))).toArray();
        double cost = meanCosts[s] - meanCosts[0];
        double gain = meanGains[s] - meanGains[0];
        for (int k = 0; k <= STEPS; k++) {
          double forgone = thresholds[k] * (bestGain[k] - gain) - (bestCost[k] - cost);
          loss[s][k] = probability[s][k] == 1 ? 0 : Math.max(0, forgone);
        }
      }
      return new AcceptabilityCurves(thresholds, probability, loss);
    }

    private static void addOver(double[] changes, int from, int to, double amount) {
      changes[from] += amount;
      changes[to] -= amount;
    }

    private double[] means(double[] changes) {
      double[] means = new double[STEPS + 1];
      double sum = 0;
      for (int k = 0; k <= STEPS; k++) {
        sum += changes[k];
        means[k] = sum / sample.draws();
      }
      return means;
    }
  }
}
