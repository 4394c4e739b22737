package org.limiar.internal.structure.transmission;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;

/**
 * A strategy's results that only a transmission model has. The sizes over time are in the timeline.
 *
 * @param peaks by compartment, and by family for those with strata
 * @param moved the individuals in each flow and then each event, by period
 * @param reproduction worked out on request; empty unless {@link ReproductionNumbers#appliesTo} the
 *     model
 * @param variesWithinPeriods whether flows change with time in ways that the reported points miss
 */
public record Epidemic(
    Map<String, Peak> peaks,
    double[][] moved,
    Supplier<Optional<ReproductionNumbers>> reproduction,
    BooleanSupplier variesWithinPeriods)
    implements StrategyRun.Detail {
  /** The greatest size, and when it is first reached; found between the solver's steps. */
  public record Peak(double size, double time) {}

  Peak peak(String name) {
    return Objects.requireNonNull(peaks.get(name), name);
  }
}
