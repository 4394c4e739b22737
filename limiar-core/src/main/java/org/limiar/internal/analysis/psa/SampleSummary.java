package org.limiar.internal.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.comparison.Frontier;

/**
 * A sample in a few numbers.
 *
 * @param totals by strategy and outcome
 * @param frontier of the means
 * @param pairs every pair, or each strategy against the first where there are many
 * @param decisions by threshold
 */
public record SampleSummary(
    int draws,
    List<List<Estimate>> totals,
    Frontier frontier,
    List<PairedDraws> pairs,
    List<Decision> decisions) {

  private static final int MOST_PAIRED = 6;

  public static SampleSummary of(Sample sample, List<Double> thresholds) {
    int strategies = sample.strategies();
    List<PairedDraws> pairs = new ArrayList<>();
    for (int against = 0; against < (strategies <= MOST_PAIRED ? strategies : 1); against++) {
      for (int strategy = against + 1; strategy < strategies; strategy++) {
        pairs.add(PairedDraws.of(sample, strategy, against, thresholds));
      }
    }
    Frontier frontier = new Frontier(Moments.means(sample.costs()), Moments.means(sample.gains()));
    List<List<Estimate>> totals =
        Stream.of(sample.totals()).map(own -> Stream.of(own).map(Estimate::of).toList()).toList();
    List<Decision> decisions = thresholds.stream().map(t -> Decision.of(sample, t)).toList();
    return new SampleSummary(sample.draws(), totals, frontier, List.copyOf(pairs), decisions);
  }

  /** Takes the results at the threshold of this index from a summary of that threshold alone. */
  SampleSummary withThreshold(int threshold, SampleSummary other) {
    List<Decision> all = new ArrayList<>(decisions);
    all.set(threshold, other.decisions.get(0));
    List<PairedDraws> paired =
        IntStream.range(0, pairs.size())
            .mapToObj(p -> pairs.get(p).withThreshold(threshold, other.pairs.get(p)))
            .toList();
    return new SampleSummary(draws, totals, frontier, paired, List.copyOf(all));
  }

  /** By strategy and outcome. */
  public List<double[]> means() {
    return totals.stream().map(own -> own.stream().mapToDouble(Estimate::mean).toArray()).toList();
  }

  public List<Double> thresholds() {
    return decisions.stream().map(Decision::threshold).toList();
  }
}
