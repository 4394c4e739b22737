package org.limiar.internal.structure.markov.patient;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.engine.StrategyRun;

/** What happened to each patient. After a tree, each has a history for each state entered. */
public record Histories(List<History> all) implements StrategyRun.Additive {
  /**
   * One patient.
   *
   * @param patient counted from 1
   * @param steps the start, then each move to another state or that pays or updates something
   * @param totals by outcome, discounted, from the Markov model alone
   */
  public record History(int patient, List<Step> steps, double[] totals) {}

  /**
   * Where a patient is just after a move.
   *
   * @param traits the attributes, then the trackers
   */
  public record Step(double years, int state, double[] traits) {}

  @Override
  public Histories plus(double share, StrategyRun.Additive other) {
    return share == 0
        ? this
        : new Histories(Stream.concat(all.stream(), ((Histories) other).all.stream()).toList());
  }

  @Override
  public Histories zero() {
    return new Histories(List.of());
  }
}
