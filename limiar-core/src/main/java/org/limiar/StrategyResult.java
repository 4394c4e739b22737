package org.limiar;

import java.util.Map;
import java.util.OptionalDouble;

/** One strategy's totals, and where it stands among the others. */
public final class StrategyResult {
  /** Whether a strategy is the best at some threshold. */
  public enum Status {
    /** It is. */
    FRONTIER,
    /** Another costs no more and gives no less. */
    DOMINATED,
    /** A mix of two others costs less and gives as much. */
    EXTENDEDLY_DOMINATED
  }

  private final String name;
  private final Map<String, Double> totals;
  private final Status status;
  private final OptionalDouble icer;

  StrategyResult(String name, Map<String, Double> totals, Status status, OptionalDouble icer) {
    this.name = name;
    this.totals = totals;
    this.status = status;
    this.icer = icer;
  }

  /** As in the file. */
  public String name() {
    return name;
  }

  /** Discounted, by outcome; per person in Markov models and trees. */
  public Map<String, Double> totals() {
    return totals;
  }

  /** Judged by the model's first cost and first effect or harm. */
  public Status status() {
    return status;
  }

  /** Against the previous strategy on the frontier; empty for the first and for those off it. */
  public OptionalDouble icer() {
    return icer;
  }

  @Override
  public String toString() {
    return name + " " + totals + " " + status;
  }
}
