package org.limiar.internal.app.analysis.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.limiar.internal.app.comparison.ComparisonView;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * A strategy's results beside the comparator's: the right-hand part of a table of sweep points,
 * scenarios or subgroups.
 */
public record ResultColumns(Model model, int against, Comparison comparison) {
  /** "Per person" or "In total". */
  public static Text scale(Model model) {
    return Message.of(model.structure().perPerson() ? "run.per_person" : "run.in_total");
  }

  public List<Text> headings() {
    Wording wording = new Wording(model);
    List<Text> headings = new ArrayList<>(outcomes().mapToObj(wording::outcome).toList());
    if (hasIcer()) {
      headings.add(Message.of("view.added_cost"));
      headings.add(labelled().gainHeading());
      headings.add(Message.of("view.icer"));
    }
    if (hasNetBenefit()) {
      headings.add(Message.of("view.net_benefit"));
    }
    return headings;
  }

  public List<Text> cells(int strategy) {
    List<Text> cells = new ArrayList<>();
    Wording wording = new Wording(model);
    if (comparison.isSound()) {
      LabelledComparison labelled = labelled();
      double[] totals = comparison.totals().get(strategy);
      int effect = model.valuation().effect();
      outcomes()
          .mapToObj(o -> o == effect ? labelled.effect(totals[o]) : wording.amount(o, totals[o]))
          .forEach(cells::add);
      StrategyPair pair = new StrategyPair(strategy, against);
      Increment step = comparison.increment(pair);
      if (strategy != against && hasIcer()) {
        cells.addAll(
            List.of(wording.money(step.cost()), labelled.effect(step.gain()), wording.ratio(step)));
      }
      if (strategy != against && hasNetBenefit()) {
        cells.add(wording.money(comparison.netBenefit(pair)));
      }
    }

    cells.addAll(Collections.nCopies(headings().size() - cells.size(), Text.EMPTY));
    return cells;
  }

  public boolean isBest(int strategy) {
    return model.strategies().size() > 1
        && comparison.recommended().equals(OptionalInt.of(strategy));
  }

  public boolean hasNetBenefit() {
    return isComparative() && comparison.threshold().isPresent();
  }

  public Text note() {
    if (!isComparative()) {
      return Text.EMPTY;
    }
    Wording wording = new Wording(model);
    Text comparator = wording.strategy(against);
    OptionalDouble threshold = comparison.threshold();
    return hasIcer() && threshold.isPresent()
        ? Message.of("sensitivity.columns_at", comparator, wording.perUnit(threshold.getAsDouble()))
        : Message.of("sensitivity.columns", comparator);
  }

  /** Empty if the comparison is unsound. */
  public List<Map<String, Object>> strategiesJson() {
    List<Map<String, Object>> strategies = new ArrayList<>();
    if (!comparison.isSound()) {
      return strategies;
    }
    Frontier frontier = comparison.frontier();
    for (int s = 0; s < frontier.size(); s++) {
      double[] totals = comparison.totals().get(s);
      strategies.add(
          Json.merged(
              ComparisonView.totals(model, s, totals),
              Json.object(
                  "status", frontier.status(s),
                  "icer", frontier.icer(s),
                  "against_comparator", s == against ? null : json(new StrategyPair(s, against)))));
    }
    return strategies;
  }

  public Map<String, Object> json(StrategyPair pair) {
    Map<String, Object> json = ComparisonView.json(comparison.increment(pair));
    json.put("net_benefit", comparison.netBenefit(pair));
    return json;
  }

  public Optional<String> bestName() {
    return new Wording(model).name(comparison.recommended());
  }

  /** The headline cost and effect, or every outcome where none has a role. */
  public IntStream outcomes() {
    Valuation valuation = model.valuation();
    return valuation.hasCost() || valuation.hasEffect()
        ? IntStream.of(valuation.cost(), valuation.effect()).filter(o -> o >= 0)
        : IntStream.range(0, model.outcomes().size());
  }

  private boolean isComparative() {
    Valuation valuation = model.valuation();
    return model.strategies().size() > 1 && valuation.hasCost() && valuation.hasEffect();
  }

  private boolean hasIcer() {
    return isComparative() && model.valuation().needsThreshold();
  }

  private LabelledComparison labelled() {
    return LabelledComparison.of(model, comparison.totals(), List.of());
  }
}
