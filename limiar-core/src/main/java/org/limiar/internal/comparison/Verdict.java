package org.limiar.internal.comparison;

import java.util.List;
import java.util.stream.IntStream;
import org.limiar.internal.model.Valuation;

/** What a comparison of strategies concludes, and why. Strategies are given by their indexes. */
public sealed interface Verdict {
  /** There is nothing to decide. */
  enum NoDecision implements Verdict {
    ONE_STRATEGY,
    /** No outcome is a cost or an effect. */
    NO_ROLES
  }

  /** The choice takes a threshold, and there is none. The dearest strategy is on the frontier. */
  record NeedsThreshold(int dearest) implements Verdict {}

  /**
   * @param tied the strategies that have the best one's cost and effect, itself among them
   */
  record Choice(int best, Reason reason, List<Integer> tied) implements Verdict {}

  /** Why a strategy is the best. */
  enum Reason {
    ALL_SAME,
    /** There is no cost. */
    MOST_EFFECTIVE,
    /** The effect is counted in money. */
    HIGHEST_NET_BENEFIT,
    /** All have the same effect. */
    CHEAPEST,
    DOMINANT,
    /** It is the cheapest, and the next on the frontier has an ICER above the threshold. */
    NEXT_TOO_DEAR,
    COST_EFFECTIVE
  }

  static Verdict of(Comparison comparison) {
    Valuation valuation = comparison.valuation();
    if (comparison.size() == 1) {
      return NoDecision.ONE_STRATEGY;
    }
    if (!valuation.hasCostOrEffect()) {
      return NoDecision.NO_ROLES;
    }
    Frontier frontier = comparison.frontier();
    if (comparison.best().isEmpty()) {
      return new NeedsThreshold(frontier.members().get(frontier.members().size() - 1));
    }
    int best = comparison.best().getAsInt();
    List<Integer> tied =
        IntStream.range(0, comparison.size())
            .filter(s -> frontier.increment(s, best).relation() == Increment.Relation.SAME)
            .boxed()
            .toList();
    boolean allSame = tied.size() == comparison.size();
    return new Choice(best, allSame ? Reason.ALL_SAME : reason(valuation, frontier, best), tied);
  }

  private static Reason reason(Valuation valuation, Frontier frontier, int best) {
    if (valuation.needsThreshold() && frontier.members().size() > 1) {
      return best == frontier.members().get(0) ? Reason.NEXT_TOO_DEAR : Reason.COST_EFFECTIVE;
    }
    if (!valuation.hasCost()) {
      return Reason.MOST_EFFECTIVE;
    }
    if (valuation.inMoney()) {
      return Reason.HIGHEST_NET_BENEFIT;
    }
    boolean sameEffect =
        frontier.byCost().stream().allMatch(s -> frontier.increment(s, best).gain() == 0);
    return sameEffect ? Reason.CHEAPEST : Reason.DOMINANT;
  }
}
