package org.limiar.internal.comparison;

import java.util.Locale;

/** A verdict in one word: how what is new stands against the comparator. */
public enum Standing {
  /** Nothing is decided. */
  OPEN,
  /** The comparator is best, because the others cost too much for what they give. */
  TOO_DEAR,
  /** The comparator is best for another reason. */
  COMPARATOR,
  /** Another strategy is best, in a model that needs no threshold. */
  BETTER,
  SAME,
  DOMINANT,
  DOMINATED,
  COST_EFFECTIVE,
  NOT_COST_EFFECTIVE;

  /** Of the best of any number of strategies. */
  public static Standing of(Comparison comparison) {
    if (!(Verdict.of(comparison) instanceof Verdict.Choice choice)) {
      return OPEN;
    }
    if (choice.best() == 0) {
      return choice.reason() == Verdict.Reason.NEXT_TOO_DEAR ? TOO_DEAR : COMPARATOR;
    }
    if (!comparison.valuation().needsThreshold()) {
      return BETTER;
    }
    return comparison.frontier().members().size() == 1 ? DOMINANT : COST_EFFECTIVE;
  }

  /** Of one strategy against another. */
  public static Standing of(Increment increment, double threshold) {
    return switch (increment.relation()) {
      case SAME -> SAME;
      case DOMINANT -> DOMINANT;
      case DOMINATED -> DOMINATED;
      case GAINS_AT_A_COST, SAVES_AT_A_LOSS ->
          increment.advantage(threshold) > 0 ? COST_EFFECTIVE : NOT_COST_EFFECTIVE;
    };
  }

  /** As in JSON and in the keys of messages. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
