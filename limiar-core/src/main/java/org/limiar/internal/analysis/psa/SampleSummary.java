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
    List<List<Estimate>> totals = new ArrayList<>();
    for (double[][] strategy : sample.totals()) {
      totals.add(Stream.of(strategy).map(Estimate::of).toList());
    }
    int strategies = sample.strategies();
    List<PairedDraws> pairs = new ArrayList<>();
    for (int against = 0; against < (strategies <= MOST_PAIRED ? strategies : 1); against++) {
      for (int strategy = against + 1; strategy < strategies; strategy++) {
        pairs.add(PairedDraws.of(sample, strategy, against, thresholds));
      }
    }
    Frontier frontier =
        new Frontier(
            Stream.of(sample.costs()).mapToDouble(Moments::mean).toArray(),
            Stream.of(sample.gains()).mapToDouble(Moments::mean).toArray());
    return new SampleSummary(
        sample.draws(),
        List.copyOf(totals),
        frontier,
        List.copyOf(pairs),
        thresholds.stream().map(threshold -> Decision.of(sample, threshold)).toList());
  }

  /** With one threshold's decision and verdicts taken from a summary that has only that one. */
  SampleSummary taking(int threshold, SampleSummary other) {
    List<Decision> decided = new ArrayList<>(decisions);
    decided.set(threshold, other.decisions.get(0));
    List<PairedDraws> judged =
        IntStream.range(0, pairs.size())
            .mapToObj(p -> pairs.get(p).taking(threshold, other.pairs.get(p)))
            .toList();
    return new SampleSummary(draws, totals, frontier, judged, List.copyOf(decided));
  }

  /** By strategy and outcome. */
  public List<double[]> means() {
    return totals.stream().map(own -> own.stream().mapToDouble(Estimate::mean).toArray()).toList();
  }

  public List<Double> thresholds() {
    return decisions.stream().map(Decision::threshold).toList();
  }
}
