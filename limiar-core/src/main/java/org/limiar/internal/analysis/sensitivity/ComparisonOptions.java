package org.limiar.internal.analysis.sensitivity;

import static org.limiar.internal.format.Type.Scalar.FORMULA;

import java.util.List;
import java.util.stream.IntStream;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * What is compared, and at what willingness to pay: the options that these analyses share.
 *
 * @param model with the thresholds that were asked for, at which its inner choices are made too
 * @param strategies those asked for; empty to leave it to the analysis
 * @param asked thresholds in place of the model's
 */
public record ComparisonOptions(
    Model model, List<Integer> strategies, int against, List<Formula> asked) {
  public static final Option STRATEGY = Option.value("strategy", "NAME", Part.STRATEGY);
  public static final Option STRATEGIES = Option.list("strategy", "NAME", Part.STRATEGY);
  public static final Option AGAINST = Option.value("against", "NAME", Part.STRATEGY);
  public static final Option THRESHOLD = Option.value("threshold", "AMOUNT", FORMULA);
  public static final Option THRESHOLDS = Option.list("threshold", "AMOUNT", FORMULA);

  /** An option that the analysis takes once may not be a list. */
  public static ComparisonOptions read(Model model, Field options, List<Option> taken) {
    Message kind = Message.of("model.strategy");
    List<String> names = model.strategyNames();
    List<Integer> strategies =
        items(options, "strategy", taken).stream()
            .map(item -> item.indexIn(names, kind))
            .distinct()
            .toList();
    int against = taken.contains(AGAINST) ? options.get("against").indexIn(names, kind) : 0;
    List<Formula> asked =
        items(options, "threshold", taken).stream().map(Field::largeNumber).toList();
    if (!asked.isEmpty() && !model.valuation().needsThreshold()) {
      options.get("threshold").reject(SensitivityCodes.THRESHOLD_UNUSED);
    }
    return new ComparisonOptions(
        withThresholds(model, asked), strategies, Math.max(0, against), asked);
  }

  private static List<Field> items(Field options, String key, List<Option> taken) {
    for (Option option : taken) {
      if (option.key().equals(key) && options.has(key)) {
        Field given = options.get(key);
        return option.shape() == Option.Shape.LIST ? given.list() : List.of(given);
      }
    }
    return List.of();
  }

  /** Reports a strategy that is set against itself. */
  public ComparisonOptions distinct(Field options) {
    if (strategies.contains(against)) {
      String name = model.strategyNames().get(against);
      options.get("strategy").reject(SensitivityCodes.AGAINST_ITSELF, name);
    }
    return this;
  }

  /** Each strategy that was asked for, or else every one, against the comparator. */
  public List<StrategyPair> pairs() {
    return IntStream.range(0, model.strategies().size())
        .filter(s -> s != against && (strategies.isEmpty() || strategies.contains(s)))
        .mapToObj(s -> new StrategyPair(s, against))
        .toList();
  }

  public boolean lacksThreshold() {
    return model.valuation().needsThreshold() && model.metadata().thresholds().isEmpty();
  }

  public static Model withThresholds(Model model, List<Formula> asked) {
    return asked.isEmpty() ? model : model.withMetadata(model.metadata().withThresholds(asked));
  }

  /** Reports a model whose strategies cannot be ranked. */
  public void needChoice(Field options) {
    if (model.strategies().size() < 2 || !model.valuation().hasCostOrEffect()) {
      options.rejectKey(SensitivityCodes.NOTHING_TO_COMPARE);
    }
  }
}
