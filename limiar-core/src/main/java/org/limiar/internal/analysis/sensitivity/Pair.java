package org.limiar.internal.analysis.sensitivity;

/** One strategy against another, by their indexes. */
public record Pair(int strategy, int against) {
  /** Stands for no cost and no effect, which is all that a lone strategy can be set against. */
  public static final int NOTHING = -1;
}
