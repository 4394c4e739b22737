package org.limiar.internal.structure.markov;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.text.Position;

/**
 * How a Markov model is run patient by patient.
 *
 * @param number of patients; 0 to move a cohort instead
 * @param rowWeights the running sum of the weights of the rows that attributes come from; empty if
 *     there is none
 * @param trackers each one's value at time 0
 * @param keepsHistories whether to record what happens to each patient
 */
public record Patients(
    Position position,
    int number,
    int seed,
    Method method,
    List<Attribute> attributes,
    double[] rowWeights,
    Map<String, Formula> trackers,
    boolean keepsHistories)
    implements Serializable {

  static final int DEFAULT_SEED = 1;
  static final Patients NONE =
      new Patients(
          Position.NOWHERE,
          0,
          DEFAULT_SEED,
          Method.CYCLES,
          List.of(),
          new double[0],
          Map.of(),
          false);

  /** How patients move through time. */
  public enum Method {
    CYCLES,
    EVENTS
  }

  /**
   * Something that a patient keeps for life.
   *
   * @param distribution null if it comes from the file
   * @param column its value in each row of the file; else empty
   */
  public record Attribute(String name, @Nullable DistributionFormula distribution, double[] column)
      implements Serializable {}

  public boolean areSimulated() {
    return number > 0;
  }

  /** Whether they move in cycles, and differ only in state and stay. */
  public boolean resembleACohort() {
    return method == Method.CYCLES && attributes.isEmpty() && trackers.isEmpty();
  }

  /** The attributes, then the trackers. */
  public List<String> names() {
    return Stream.concat(attributes.stream().map(Attribute::name), trackers.keySet().stream())
        .toList();
  }

  Patients with(int count, int otherSeed) {
    return new Patients(
        position, count, otherSeed, method, attributes, rowWeights, trackers, keepsHistories);
  }

  /** The first {@code count} of the same patients, with their histories. */
  public Patients followed(int count) {
    return new Patients(position, count, seed, method, attributes, rowWeights, trackers, true);
  }
}
