package org.limiar.internal.model;

import java.io.Serializable;
import java.util.List;
import org.limiar.internal.formula.Formula;

/**
 * An annual discount rate, or several that follow one another and compound.
 *
 * @param steps in order of time; the first is from year 0
 */
public record Discount(List<Step> steps) implements Serializable {
  /** A rate that holds from one time to another, in years. The last holds until infinity. */
  public record Step(double from, double until, Formula rate) implements Serializable {
    /** How many of the years from 0 to this time fall in the step. */
    public double yearsBy(double time) {
      return Math.max(0, Math.min(time, until) - from);
    }
  }

  public static Discount constant(Formula rate) {
    return new Discount(List.of(new Step(0, Double.POSITIVE_INFINITY, rate)));
  }

  public List<Formula> rates() {
    return steps.stream().map(Step::rate).toList();
  }

  public boolean isZero() {
    return steps.stream().allMatch(step -> step.rate().isZero());
  }
}
