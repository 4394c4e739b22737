package org.limiar.internal.app.analysis.threshold;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.threshold.Criterion;
import org.limiar.internal.analysis.threshold.ThresholdResult;
import org.limiar.internal.app.analysis.sensitivity.VariedInput;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A strategy's advantage against the parameter, from the values that the search tried. */
record ThresholdChart(VariedInput input, Optional<InputRange> declared, OptionalDouble base) {
  /** The search crowds around each crossing; points nearer than this share of the axis are cut. */
  private static final double NEAREST = 1.0 / 200;

  /** A line for each of one pair's criteria. */
  Chart of(String id, List<ThresholdResult> found) {
    StrategyPair pair = found.get(0).pair();
    double reach = reach(found);

    List<Layer> layers = new ArrayList<>();
    for (ThresholdResult result : found) {
      Map<Double, Comparison> tried = thinned(result.search().tried(-reach, reach));
      double[] x = tried.keySet().stream().mapToDouble(Double::doubleValue).toArray();
      Criterion criterion = result.criterion();
      double[] y =
          tried.values().stream()
              .mapToDouble(t -> criterion.advantage(t.increment(pair)))
              .toArray();
      layers.add(Layer.line(name(result), layers.size(), x, y));
    }
    layers.add(Layer.horizontal(Message.of("tornado.break_even"), 0));
    base.ifPresent(value -> layers.add(Layer.vertical(Message.of("run.title"), value)));
    Wording wording = new Wording(input.model());
    Text advantage = Message.of("threshold.advantage");
    boolean isMoney = input.model().valuation().hasCost();
    Axis axis = isMoney ? Axis.money(advantage, wording.currency()) : Axis.plain(advantage);
    return Chart.of(id, wording.pair(pair), input.axis(), axis, layers);
  }

  /** How far from zero to draw: past the base value, the declared range and every crossing. */
  private double reach(List<ThresholdResult> found) {
    List<Double> marks = new ArrayList<>();
    base.ifPresent(value -> marks.add(2 * value));
    declared.ifPresent(range -> marks.addAll(List.of(range.low(), range.high())));
    found.forEach(t -> t.profile().crossings().forEach(c -> marks.add(1.25 * c.next())));
    double reach = marks.stream().mapToDouble(Math::abs).max().orElse(0);
    return reach > 0 ? reach : Double.MAX_VALUE;
  }

  private static Map<Double, Comparison> thinned(Map<Double, Comparison> tried) {
    TreeMap<Double, Comparison> all = new TreeMap<>(tried);
    TreeMap<Double, Comparison> kept = new TreeMap<>();
    for (double x : all.keySet()) {
      double gap = NEAREST * (all.lastKey() - all.firstKey());
      if (kept.isEmpty() || all.lastKey().equals(x) || x - kept.lastKey() >= gap) {
        kept.put(x, all.get(x));
      }
    }
    return kept;
  }

  private Text name(ThresholdResult result) {
    Wording wording = new Wording(input.model());

    return switch (result.criterion().quantity()) {
      case NET_BENEFIT -> wording.netBenefit(result.threshold(input.model()));
      case COST -> Message.of("threshold.saving");
      case EFFECT -> wording.outcome(input.model().valuation().effect());
    };
  }
}
