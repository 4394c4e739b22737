package org.limiar.internal.analysis.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.analysis.threshold.SignProfile.Side;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * The values of one parameter at which one strategy stops being better than another. It remembers
 * what it has evaluated, so further pairs and thresholds cost little. For one thread at a time.
 */
public final class ThresholdSearch {
  /** How far past the base value a search without limits goes, as a multiple of it. */
  private static final double[] MULTIPLES = {2, 10, 100, 1e4, 1e6};

  private static final int SCAN = 128;

  /** Further out, the scan in proportion does most of the work. */
  private static final int OUTER_SCAN = 16;

  private final Model model;
  private final String name;
  private final double step;
  private final Work work;
  private final Evaluator evaluator;
  private final TreeMap<Double, Comparison> comparisons = new TreeMap<>();

  /** With a {@code step} above 0 only its multiples are tried: 1 for whole numbers. */
  public ThresholdSearch(Model model, String name, double step, Work work) {
    this.model = model;
    this.name = VariedInputs.definition(model, name).name();
    this.step = step;
    this.work = work;
    evaluator = Evaluator.of(model, List.of(name));
  }

  /** Throws if the model can take no value of the interval. */
  SignProfile between(double low, double high, StrategyPair pair, Criterion criterion) {
    SignSearch search = search(low, high, pair, criterion);
    if (search.isEmpty()) {
      throw SensitivityCodes.NO_MULTIPLE.exception(
          model.origin().source().whole(), step, low, high);
    }
    return usable(search.run(SCAN));
  }

  /**
   * Within the parameter's range, if the sides change there; otherwise ever further out, until they
   * do or the model refuses the values. A positive value stays positive, and a share below 1.
   */
  public SignProfile widening(StrategyPair pair, Criterion criterion) {
    SignProfile profile = null;
    for (Inputs.Interval interval : intervals()) {
      SignSearch search = search(interval.low(), interval.high(), pair, criterion);
      profile = search.isEmpty() ? profile : search.run(profile == null ? SCAN : OUTER_SCAN);
      if (profile != null && isSettled(profile)) {
        break;
      }
    }
    return profile == null ? between(0, step, pair, criterion) : usable(profile);
  }

  /**
   * Says why the model refuses part of what was searched, or that nothing depends on the name.
   * Refused values at an end of the search are left out, unless they are among the {@code
   * expected}.
   */
  List<Problem> warnings(SignProfile profile, Optional<InputRange> expected) {
    List<Problem> warnings = new ArrayList<>();
    for (SignProfile.Stretch refused : profile.on(Side.INVALID)) {
      double from = refused.from();
      double to = refused.to();
      if ((from > profile.from() && to < profile.to())
          || expected.filter(range -> from < range.high() && to > range.low()).isPresent()) {
        warnings.add(
            VariedInputs.refusal(
                SensitivityCodes.IMPOSSIBLE_INTERVAL, cause(refused), name, from, to));
        break;
      }
    }
    List<Comparison> sound = comparisons.values().stream().filter(Comparison::isSound).toList();
    if (sound.size() > 1 && sound.stream().allMatch(sound.get(0)::matches)) {
      warnings.add(VariedInputs.changesNothing(model, name));
    }
    if (!profile.complete()) {
      Position position = VariedInputs.definition(model, name).position();
      warnings.add(SensitivityCodes.MANY_CROSSINGS.warning(position, name));
    }
    return warnings;
  }

  /** What has been evaluated so far between two values, in order, less what the model refused. */
  public Map<Double, Comparison> tried(double low, double high) {
    Map<Double, Comparison> sound = new TreeMap<>(comparisons.subMap(low, true, high, true));
    sound.values().removeIf(comparison -> !comparison.isSound());
    return sound;
  }

  /** The advantage at each value; NaN where the model refuses it. */
  double[] advantages(double[] values, StrategyPair pair, Criterion criterion) {
    double[] fresh = Arrays.stream(values).filter(x -> !comparisons.containsKey(x)).toArray();
    if (fresh.length > 0) {
      Results results = evaluator.evaluate(sets(fresh), work);
      for (int set = 0; set < fresh.length; set++) {
        comparisons.put(fresh[set], new Comparison(model.valuation(), results.byStrategy(set)));
      }
    }
    return Arrays.stream(values)
        .mapToObj(x -> Objects.requireNonNull(comparisons.get(x)))
        .mapToDouble(t -> t.isSound() ? criterion.advantage(t.increment(pair)) : Double.NaN)
        .toArray();
  }

  private SignSearch search(double low, double high, StrategyPair pair, Criterion criterion) {
    return new SignSearch(values -> advantages(values, pair, criterion), low, high, step);
  }

  private static boolean isSettled(SignProfile profile) {
    List<SignProfile.Stretch> stretches = profile.stretches();
    boolean refusedBeyond =
        stretches.size() > 1
            && stretches.get(stretches.size() - 1).side() == Side.INVALID
            && (profile.from() == 0 || stretches.get(0).side() == Side.INVALID);
    return refusedBeyond || (profile.has(Side.BETTER) && profile.has(Side.WORSE));
  }

  /** The ever wider intervals to search. */
  private List<Inputs.Interval> intervals() {
    Inputs inputs = Inputs.of(model);
    Optional<Inputs.Input> input = Optional.ofNullable(inputs.parameters().get(name));
    double base = VariedInputs.baseValue(model, name).orElse(input.map(i -> i.value()).orElse(1.0));
    Optional<InputRange> range = InputRange.of(model, inputs, name);
    double low = Math.min(base, range.map(InputRange::low).orElse(base));
    double high = Math.max(base, range.map(InputRange::high).orElse(base));
    List<Inputs.Interval> intervals = new ArrayList<>();
    if (low < high && range.filter(s -> s.basis() == InputRange.Basis.RANGE).isPresent()) {
      intervals.add(new Inputs.Interval(low, high));
    }
    boolean beta =
        input.flatMap(Inputs.Input::distribution).orElse(null) instanceof Distribution.Beta;
    boolean share = high <= 1 && (beta || VariedInputs.isPercentage(model, name));
    double size = low == 0 && high == 0 ? 0.5 : Math.max(Math.abs(low), Math.abs(high));
    for (double multiple : MULTIPLES) {
      double end = Math.min(share ? 1 : Double.MAX_VALUE / 4, roundedUp(size, multiple));
      intervals.add(new Inputs.Interval(low < 0 ? -end : 0, end));
    }
    return intervals;
  }

  private static double roundedUp(double size, double times) {
    MathContext oneDigit = new MathContext(1, RoundingMode.UP);
    return BigDecimal.valueOf(size).multiply(BigDecimal.valueOf(times), oneDigit).doubleValue();
  }

  /** Throws the model's errors if it refused every value. */
  private SignProfile usable(SignProfile profile) {
    if (profile.stretches().stream().allMatch(stretch -> stretch.side() == Side.INVALID)) {
      evaluator.evaluateAll(sets(profile.from()), work);
    }
    return profile;
  }

  private Problem cause(SignProfile.Stretch stretch) {
    double middle = stretch.from() + (stretch.to() - stretch.from()) / 2;
    double refused =
        comparisons.entrySet().stream()
            .filter(comparison -> !comparison.getValue().isSound())
            .map(Map.Entry::getKey)
            .min(Comparator.comparingDouble(x -> Math.abs(x - middle)))
            .orElseThrow();
    return evaluator.errors(sets(refused), 0, work).get(0);
  }

  private static ParameterSets sets(double... values) {
    return new ParameterSets(new double[][] {values}, values.length, 0);
  }
}
