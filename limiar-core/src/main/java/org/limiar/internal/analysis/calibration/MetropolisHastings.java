package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.distribution.RandomStream;

/**
 * Samples the posterior by Metropolis-Hastings, with many chains side by side. They run in rounds
 * of growing length, each with {@link Proposals} learnt from the round before. Only the last round
 * is kept, so the earlier ones are its burn-in.
 */
final class MetropolisHastings {
  private static final int CHAINS = 128;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int WARM_UP_STEPS = 15;
  private static final int FIRST_STEPS = 100;
  private static final int FEWEST_STEPS = 4;

  /** The steps that are kept of each chain in a round; longer rounds are thinned. */
  private static final int MOST_KEPT = 200;

  /** The share of the allowed runs that may be spent by the end; the rest refine the best fit. */
  private static final double BUDGET = 0.95;

  private final LikelihoodSurface surface;
  private final RandomStream random;
  private final Candidate[] states = new Candidate[CHAINS];

  /** The points of a round, step after step. */
  record Round(List<Candidate> points) {
    double[] coordinate(int parameter) {
      return points.stream().mapToDouble(point -> point.at()[parameter]).toArray();
    }

    ChainConvergence convergence(int parameter) {
      return ChainConvergence.of(coordinate(parameter), CHAINS);
    }

    boolean hasConverged() {
      return IntStream.range(0, points.get(0).at().length).allMatch(i -> convergence(i).isEnough());
    }

    /** Evenly spaced in time, taking the chains in turn. */
    List<Candidate> thinned(int count) {
      int steps = points.size() / CHAINS;
      return IntStream.range(0, count)
          .mapToObj(i -> points.get((int) ((long) i * steps / count) * CHAINS + i % CHAINS))
          .toList();
    }
  }

  MetropolisHastings(LikelihoodSurface surface, RandomStream random) {
    this.surface = surface;
    this.random = random;
  }

  /** From possible points, the best first, until the chains agree or the runs are spent. */
  Round sample(List<Candidate> start, int draws) {
    List<Candidate> past = start.stream().filter(point -> !isOutlier(point, start.get(0))).toList();
    for (int chain = 0; chain < CHAINS; chain++) {
      states[chain] = past.get(chain % past.size());
    }
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      past = run(past, Math.min(WARM_UP_STEPS, affordable() / 8)).points();
    }
    int steps = Math.max(FIRST_STEPS, 4 * draws / CHAINS);
    while (true) {
      // A round that leaves too little for a longer one takes all that there is.
      boolean isLast = affordable() < 3 * steps;
      Round round = run(past, isLast ? affordable() : steps);
      if (isLast || round.hasConverged()) {
        return round;
      }
      past = round.points();
      steps *= 2;
    }
  }

  private int affordable() {
    return (int) (surface.runsUntil(BUDGET) / CHAINS);
  }

  private Round run(List<Candidate> past, int wanted) {
    restartOutliers();
    int steps = Math.max(FEWEST_STEPS, wanted);
    int every = (steps + MOST_KEPT - 1) / MOST_KEPT;
    Proposals proposals = new Proposals(past);
    List<Candidate> kept = new ArrayList<>();
    for (int step = 1; step <= steps; step++) {
      step(proposals);
      if (step % every == 0) {
        kept.addAll(List.of(states));
      }
    }
    return new Round(kept);
  }

  private void step(Proposals proposals) {
    List<Proposals.Move> moves = new ArrayList<>();
    for (Candidate state : states) {
      moves.add(proposals.from(state.at(), random));
    }
    List<Candidate> tried = surface.at(moves.stream().map(Proposals.Move::to).toList());
    for (int chain = 0; chain < CHAINS; chain++) {
      double logRatio =
          surface.logPosterior(tried.get(chain)) - surface.logPosterior(states[chain]);
      if (Math.log(random.uniform()) < logRatio + moves.get(chain).logOdds()) {
        states[chain] = tried.get(chain);
      }
    }
  }

  /** A chain that is caught far below the others starts the next round from one of them. */
  private void restartOutliers() {
    Candidate best = Stream.of(states).min(Candidate.BEST_FIRST).orElseThrow();
    List<Candidate> sound = Stream.of(states).filter(state -> !isOutlier(state, best)).toList();
    Arrays.setAll(
        states, c -> isOutlier(states[c], best) ? sound.get(c % sound.size()) : states[c]);
  }

  /** Near a normal peak, fewer than one point in a million falls this far. */
  private boolean isOutlier(Candidate point, Candidate best) {
    return point.fit() < best.fit() - 15 - surface.dimensions();
  }
}
