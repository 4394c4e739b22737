package org.limiar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

/** The strategies of a model, compared: in its base case, or in one draw. */
public final class Result {
  private final Model model;
  private final List<double[]> totals;
  private final Frontier frontier;
  private final List<Problem> warnings;

  /** The totals when trees choose at a given threshold. */
  private final DoubleFunction<List<double[]>> choosingAt;

  Result(
      Model model,
      List<double[]> totals,
      List<Problem> warnings,
      DoubleFunction<List<double[]>> choosingAt) {
    this.choosingAt = choosingAt;
    this.model = model;
    this.totals = totals;
    this.warnings = warnings;
    frontier = Frontier.of(model.valuation(), totals);
  }

  /** In the file's order. */
  public List<StrategyResult> strategies() {
    return IntStream.range(0, totals.size()).mapToObj(this::strategy).toList();
  }

  /** The strategy of this name. */
  public StrategyResult strategy(String name) {
    return strategy(ModelException.from(() -> model.strategy(name, Position.NOWHERE)));
  }

  /**
   * The strategy of highest net benefit at a willingness to pay per unit of effect. A tree's {@code
   * choose} is decided at this threshold, so the totals may differ from those of {@link
   * #strategies}.
   */
  public StrategyResult best(double threshold) {
    if (model.choosesByThreshold()) {
      Result there = new Result(model, choosingAt.apply(threshold), warnings, choosingAt);
      return there.strategy(there.frontier.best(threshold));
    }
    return strategy(frontier.best(model.valuation().needsThreshold() ? threshold : 1));
  }

  /** What any report of this result should say too, in English. */
  public List<String> warnings() {
    return warnings.stream().map(warning -> warning.headline(Language.EN)).toList();
  }

  private StrategyResult strategy(int index) {
    Map<String, Double> byOutcome = new LinkedHashMap<>();
    for (String outcome : model.outcomeNames()) {
      byOutcome.put(outcome, totals.get(index)[byOutcome.size()]);
    }
    return new StrategyResult(
        model.strategies().get(index).name(),
        Collections.unmodifiableMap(byOutcome),
        StrategyResult.Status.valueOf(frontier.status(index).name()),
        frontier.icer(index));
  }
}
