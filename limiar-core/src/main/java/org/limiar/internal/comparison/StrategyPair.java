package org.limiar.internal.comparison;

/** One strategy against another, by their indexes. */
public record StrategyPair(int strategy, int against) {
  /** Stands for no cost and no effect, which is all that a lone strategy can be set against. */
  public static final int NOTHING = -1;
}
