package org.limiar.internal.structure.transmission.reproduction;

import java.util.List;
import java.util.Map;
import org.limiar.internal.structure.transmission.Transmission;

/**
 * How many new infections one infection causes, by the next-generation matrix. A number that is
 * withheld is NaN.
 *
 * @param infectionFree at the equilibrium that the strategy reaches without the infection: R0 if
 *     nobody is protected and no control acts, and the reproduction number under control otherwise
 * @param infectionFreeAtHorizon after the strategy has run without the infection, with its events
 *     and its changes over time: what a campaign achieves
 * @param times at which {@code effective} is given, from 0 to the horizon
 * @param effective with those who are susceptible at each time
 * @param infected the compartments that count as infected
 * @param neverInfected the compartments that keep their people in a population never infected
 * @param recovered the compartments whose people at the start are taken to have had the infection
 * @param ratesVary whether flows depend on time or events repeat: a number is then for its moment
 */
public record ReproductionNumbers(
    double infectionFree,
    double infectionFreeAtHorizon,
    double[] times,
    double[] effective,
    List<String> infected,
    List<String> neverInfected,
    List<String> recovered,
    boolean ratesVary,
    Map<Kind, Withheld> withheld) {
  public static final int MOST_COMPARTMENTS = 600;

  /** One of the three numbers. */
  public enum Kind {
    INFECTION_FREE,
    INFECTION_FREE_AT_HORIZON,
    EFFECTIVE
  }

  /** Why there is no number. */
  public enum Reason {
    NO_SUSCEPTIBLE,
    NO_INFECTIOUS,
    MAYBE_INFECTED,
    UNLISTED,
    UNKNOWN_HISTORY,
    NO_EQUILIBRIUM,
    CANNOT_RUN,
    ENDLESS,
    UNDEFINED,
    FAILED_CHECK
  }

  /** A reason, with the compartments that it is about. */
  public record Withheld(Reason reason, List<String> compartments) {}

  /** Whether a model has reproduction numbers that can be worked out. */
  static boolean appliesTo(Transmission model) {
    return !model.isStatic()
        && model.compartments().size() <= MOST_COMPARTMENTS
        && model.flows().stream().anyMatch(Transmission.Flow::isInfection);
  }
}
