package org.limiar.internal.analysis.calibration;

import java.util.List;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/**
 * Data that a model should reproduce.
 *
 * @param strategy under which the data arose
 * @param reporting the share of the quantity that reaches the data
 * @param spread the negative binomial's dispersion, or the normal's standard deviation
 */
public record Target(
    String name,
    Position position,
    int strategy,
    ObservedQuantity quantity,
    Likelihood likelihood,
    Formula reporting,
    Formula spread,
    List<Observation> observations) {}
