package org.limiar.internal.comparison;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Population;
import org.limiar.internal.model.Valuation;

/** The strategies' totals for one set of inputs, compared. The first strategy is the comparator. */
public final class Comparison {
  private final Valuation valuation;
  private final List<double[]> totals;
  private final OptionalDouble threshold;

  /** Made when first asked for, because most points of a sweep or a search never need it. */
  private @Nullable Frontier frontier;

  /**
   * @param totals by strategy, then outcome; NaN if the model cannot take the inputs
   */
  public Comparison(Valuation valuation, List<double[]> totals, OptionalDouble threshold) {
    this.valuation = valuation;
    this.totals = totals;
    this.threshold = valuation.needsThreshold() ? threshold : OptionalDouble.of(1);
  }

  /** With no threshold. */
  public Comparison(Valuation valuation, List<double[]> totals) {
    this(valuation, totals, OptionalDouble.empty());
  }

  /** A model's headline threshold, in the sense of {@link #threshold()}. */
  public static OptionalDouble threshold(Model model) {
    return model.valuation().needsThreshold()
        ? first(Inputs.of(model).thresholds())
        : OptionalDouble.of(1);
  }

  public static OptionalDouble first(List<Double> thresholds) {
    return thresholds.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(thresholds.get(0));
  }

  /** Everybody's comparison, from one for each of the {@code parts}. It has no threshold. */
  public static Comparison pooled(List<Population> parts, IntFunction<Comparison> ofPart) {
    Comparison first = ofPart.apply(0);
    double[][] sums = new double[first.size()][first.totals.get(0).length];
    for (int part = 0; part < parts.size(); part++) {
      List<double[]> totals = ofPart.apply(part).totals;
      for (int s = 0; s < sums.length; s++) {
        for (int o = 0; o < sums[s].length; o++) {
          sums[s][o] += parts.get(part).weight() * totals.get(s)[o];
        }
      }
    }
    return new Comparison(first.valuation, List.of(sums));
  }

  /** The same comparison for other inputs. */
  public Comparison with(List<double[]> totals) {
    return new Comparison(valuation, totals, threshold);
  }

  public Comparison at(OptionalDouble threshold) {
    return new Comparison(valuation, totals, threshold);
  }

  public Valuation valuation() {
    return valuation;
  }

  public List<double[]> totals() {
    return totals;
  }

  /** What a unit of effect is worth: 1 where no threshold is needed, empty where one is missing. */
  public OptionalDouble threshold() {
    return threshold;
  }

  public int size() {
    return totals.size();
  }

  /** Whether the model could take the inputs. */
  public boolean isSound() {
    return !Double.isNaN(totals.get(0)[0]);
  }

  /** Only for a sound comparison. */
  public Frontier frontier() {
    if (frontier == null) {
      frontier = Frontier.of(valuation, totals);
    }
    return frontier;
  }

  /**
   * The strategy to choose. Empty if the comparison is unsound, or if the choice takes a threshold
   * and there is none.
   */
  public OptionalInt best() {
    return isSound() && (threshold.isPresent() || frontier().members().size() == 1)
        ? OptionalInt.of(frontier().best(threshold.orElse(0)))
        : OptionalInt.empty();
  }

  /** Like {@link #best}, but empty whenever the threshold is missing or there is one strategy. */
  public OptionalInt bestAtThreshold() {
    return threshold.isPresent() && size() > 1 ? best() : OptionalInt.empty();
  }

  /** Like {@link #best}, but empty if no outcome is a cost or an effect to choose by. */
  public OptionalInt recommended() {
    return valuation.hasCostOrEffect() ? best() : OptionalInt.empty();
  }

  /** Against the comparator. */
  public Increment increment(int strategy) {
    return increment(new StrategyPair(strategy, 0));
  }

  public Increment increment(StrategyPair pair) {
    return Increment.of(valuation, totals.get(pair.strategy()), against(pair));
  }

  /** The pair's incremental net benefit; NaN if the threshold is missing. */
  public double netBenefit(StrategyPair pair) {
    return increment(pair).netBenefit(threshold.orElse(Double.NaN));
  }

  /** How much more of an outcome the strategy has. */
  public double difference(StrategyPair pair, int outcome) {
    return Increment.difference(totals.get(pair.strategy())[outcome], against(pair)[outcome]);
  }

  /** Whether every total is the other's, but for rounding. */
  public boolean matches(Comparison other) {
    return IntStream.range(0, size()).allMatch(s -> alike(totals.get(s), other.totals.get(s)));
  }

  /** Like {@link #matches(Comparison)}, for two strategies. */
  public boolean matches(Comparison other, StrategyPair pair) {
    return alike(totals.get(pair.strategy()), other.totals.get(pair.strategy()))
        && alike(against(pair), other.against(pair));
  }

  /** Whether a pair's difference in an outcome is the other's, but for rounding in the totals. */
  public boolean hasSameDifference(Comparison other, StrategyPair pair, int outcome) {
    double size =
        Math.max(Math.abs(totals.get(pair.strategy())[outcome]), Math.abs(against(pair)[outcome]));
    return Math.abs(difference(pair, outcome) - other.difference(pair, outcome))
        <= Increment.ROUNDING * size;
  }

  private double[] against(StrategyPair pair) {
    return pair.against() == StrategyPair.NOTHING
        ? new double[totals.get(0).length]
        : totals.get(pair.against());
  }

  private static boolean alike(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(o -> Increment.difference(a[o], b[o]) == 0);
  }
}
