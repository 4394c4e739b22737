package org.limiar.internal.comparison;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;

/**
 * What a model gives for one set of values.
 *
 * @param totals by strategy, then outcome; NaN if the model cannot take the values
 */
public record Trial(Valuation valuation, List<double[]> totals) {
  public static Trial of(Model model, Results results, int set) {
    return new Trial(
        model.valuation(),
        IntStream.range(0, results.strategies()).mapToObj(s -> results.of(s, set)).toList());
  }

  /** The base case; throws its errors. */
  public static Trial base(Model model, Work work) {
    return of(model, Evaluator.of(model).evaluateAll(ParameterSets.BASE, work), 0);
  }

  /** Everybody's, from one for each of the {@code parts}. */
  public static Trial pooled(List<Population> parts, IntFunction<Trial> ofPart) {
    Trial first = ofPart.apply(0);
    double[][] sums = new double[first.totals.size()][first.totals.get(0).length];
    for (int part = 0; part < parts.size(); part++) {
      List<double[]> totals = ofPart.apply(part).totals;
      for (int s = 0; s < sums.length; s++) {
        for (int o = 0; o < sums[s].length; o++) {
          sums[s][o] += parts.get(part).weight() * totals.get(s)[o];
        }
      }
    }
    return new Trial(first.valuation, List.of(sums));
  }

  public boolean isSound() {
    return !Double.isNaN(totals.get(0)[0]);
  }

  public Increment increment(StrategyPair pair) {
    return Increment.of(valuation, totals.get(pair.strategy()), comparator(pair));
  }

  /** How much more of an outcome the strategy has. */
  public double difference(StrategyPair pair, int outcome) {
    return Increment.difference(totals.get(pair.strategy())[outcome], comparator(pair)[outcome]);
  }

  private double[] comparator(StrategyPair pair) {
    return pair.against() == StrategyPair.NOTHING
        ? new double[totals.get(0).length]
        : totals.get(pair.against());
  }

  /** Only for a sound trial. */
  public Frontier frontier() {
    return Frontier.of(valuation, totals);
  }

  /** Whether every total is the other's, but for rounding. */
  public boolean matches(Trial other) {
    return IntStream.range(0, totals.size())
        .allMatch(s -> alike(totals.get(s), other.totals.get(s)));
  }

  /** Like {@link #matches(Trial)}, for two strategies. */
  public boolean matches(Trial other, StrategyPair pair) {
    return alike(totals.get(pair.strategy()), other.totals.get(pair.strategy()))
        && alike(comparator(pair), other.comparator(pair));
  }

  private static boolean alike(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(o -> Increment.difference(a[o], b[o]) == 0);
  }
}
