package org.limiar.internal.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.incremental.Frontier;

/**
 * A sample in a few numbers.
 *
 * @param totals by strategy and outcome
 * @param frontier of the means
 * @param pairs every pair, or each strategy against the first where there are many
 * @param decisions by threshold
 */
public record Summary(
    int draws,
    List<List<Estimate>> totals,
    Frontier frontier,
    List<Pair> pairs,
    List<Decision> decisions) {

  private static final int MOST_PAIRED = 6;

  public static Summary of(Sample sample, List<Double> thresholds) {
    List<List<Estimate>> totals = new ArrayList<>();
    for (double[][] strategy : sample.totals()) {
      totals.add(Stream.of(strategy).map(Estimate::of).toList());
    }
    int strategies = sample.strategies();
    List<Pair> pairs = new ArrayList<>();
    for (int against = 0; against < (strategies <= MOST_PAIRED ? strategies : 1); against++) {
      for (int strategy = against + 1; strategy < strategies; strategy++) {
        pairs.add(Pair.of(sample, strategy, against, thresholds));
      }
    }
    Frontier frontier =
        new Frontier(
            Stream.of(sample.costs()).mapToDouble(Moments::mean).toArray(),
            Stream.of(sample.gains()).mapToDouble(Moments::mean).toArray());
    return new Summary(
        sample.draws(),
        List.copyOf(totals),
        frontier,
        List.copyOf(pairs),
        thresholds.stream().map(threshold -> Decision.of(sample, threshold)).toList());
  }

  /** With one threshold's decision and verdicts taken from a summary that has only that one. */
  Summary taking(int threshold, Summary other) {
    List<Decision> decided = new ArrayList<>(decisions);
    decided.set(threshold, other.decisions.get(0));
    List<Pair> judged =
        IntStream.range(0, pairs.size())
            .mapToObj(p -> pairs.get(p).taking(threshold, other.pairs.get(p)))
            .toList();
    return new Summary(draws, totals, frontier, judged, List.copyOf(decided));
  }
}
