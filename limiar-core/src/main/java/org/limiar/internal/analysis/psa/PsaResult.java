package org.limiar.internal.analysis.psa;

import java.util.Optional;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.format.Option;
import org.limiar.internal.read.Field;

/**
 * Probabilistic sensitivity analysis: {@code limiar psa}.
 *
 * @param curves empty where no choice depends on a threshold
 * @param bands empty unless they were asked for and the model can give them
 */
public record PsaResult(
    Psa psa, Optional<AcceptabilityCurves> curves, boolean bandsAsked, Optional<Bands> bands) {
  private static final int USUAL_DRAWS = 1000;

  public static final Analysis<PsaResult> ANALYSIS =
      Analysis.of(
              "psa",
              Stream.concat(PsaOptions.ALL.stream(), Stream.of(Option.flag("bands"))).toList(),
              PsaResult::plan)
          .sharingDraws();

  private static Plan<PsaResult> plan(Subject subject, Field options) {
    PsaOptions draws = PsaOptions.read(subject.model(), options, USUAL_DRAWS);
    boolean bands = options.get("bands").flag();
    return work -> {
      Psa psa = draws.run(work);
      Optional<AcceptabilityCurves> curves =
          psa.model().valuation().needsThreshold() && psa.sample().strategies() > 1
              ? Optional.of(AcceptabilityCurves.of(psa.sample(), psa.summary()))
              : Optional.empty();
      return new PsaResult(psa, curves, bands, bands ? Bands.of(psa, work) : Optional.empty());
    };
  }

  /** For a model with two or more strategies. */
  public Convergence convergence() {
    return Convergence.of(psa.sample(), psa.summary());
  }

  /** At each threshold of the {@link #curves}, the probability that it is better than the first. */
  public double[] pairwiseCurve(int strategy) {
    double[] thresholds = curves.orElseThrow().thresholds();
    Sample pair = psa.sample().pair(strategy, 0);
    return AcceptabilityCurves.upTo(pair, thresholds[thresholds.length - 1]).probability()[1];
  }
}
