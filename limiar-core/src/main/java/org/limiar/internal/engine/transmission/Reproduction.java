package org.limiar.internal.engine.transmission;

import java.util.List;

/**
 * How many new infections one infection causes, by the next-generation matrix. A number that the
 * model does not have is NaN.
 *
 * @param infectionFree at the equilibrium that the strategy reaches without the infection: R0 for a
 *     strategy that does nothing, and the reproduction number under control otherwise
 * @param infectionFreeAtHorizon after the strategy has run without the infection, with its events
 *     and its changes over time: what a campaign achieves
 * @param times at which {@code effective} is given, from 0 to the horizon
 * @param effective with those who are susceptible at each time
 * @param infected the compartments that count as infected
 */
public record Reproduction(
    double infectionFree,
    double infectionFreeAtHorizon,
    double[] times,
    double[] effective,
    List<String> infected) {}
