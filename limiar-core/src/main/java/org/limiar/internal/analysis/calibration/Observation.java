package org.limiar.internal.analysis.calibration;

/**
 * One row of data.
 *
 * @param from with {@code to}, the years of the model or the keys of a formula that it covers
 * @param of the number of people, or the person-time, that the model's value is multiplied by
 * @param sd its own standard deviation; NaN if the target's holds
 */
public record Observation(double from, double to, double observed, double of, double sd) {}
