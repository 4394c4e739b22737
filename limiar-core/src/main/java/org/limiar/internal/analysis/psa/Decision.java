package org.limiar.internal.analysis.psa;

/**
 * The choice among all strategies at one threshold. Arrays are by strategy.
 *
 * @param probability the share of draws in which each has the highest net benefit; ties are shared
 * @param loss the mean net benefit forgone by choosing each rather than each draw's best
 * @param best the strategy of least loss, which is that of highest mean net benefit
 * @param evpiError the Monte Carlo error of {@link #evpi}
 */
public record Decision(
    double threshold,
    double[] netBenefit,
    double[] probability,
    double[] loss,
    int best,
    double evpiError) {

  public static Decision of(Sample sample, double threshold) {
    int strategies = sample.strategies();
    int draws = sample.draws();
    double[] wins = new double[strategies];
    double[] loss = new double[strategies];
    double[] squares = new double[strategies];
    for (int draw = 0; draw < draws; draw++) {
      int winner = sample.best(draw, threshold);
      double most = sample.netBenefit(winner, draw, threshold);
      double tied = sample.tiedFrom(winner, draw, threshold);
      int winners = 0;
      for (int s = 0; s < strategies; s++) {
        winners += sample.netBenefit(s, draw, threshold) >= tied ? 1 : 0;
      }
      for (int s = 0; s < strategies; s++) {
        double benefit = sample.netBenefit(s, draw, threshold);
        if (benefit >= tied) {
          wins[s] += 1.0 / winners;
        } else {
          loss[s] += most - benefit;
          squares[s] += (most - benefit) * (most - benefit);
        }
      }
    }
    double[] costs = Moments.means(sample.costs());
    double[] gains = Moments.means(sample.gains());
    double[] netBenefit = new double[strategies];
    int best = 0;
    for (int s = 0; s < strategies; s++) {
      netBenefit[s] = threshold * gains[s] - costs[s];
      wins[s] /= draws;
      loss[s] /= draws;
      best = loss[s] < loss[best] ? s : best;
    }
    double variance = Math.max(0, squares[best] / draws - loss[best] * loss[best]);
    return new Decision(threshold, netBenefit, wins, loss, best, Math.sqrt(variance / (draws - 1)));
  }

  /** The expected value of perfect information. */
  public double evpi() {
    return loss[best];
  }

  public double probabilityOfBest() {
    return probability[best];
  }
}
