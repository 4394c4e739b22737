package org.limiar.internal.app.structure.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.run.MonteCarloErrors;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.engine.SamplingError;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The Monte Carlo errors of a base case with simulated patients. */
final class MonteCarloView {
  private final BaseCase base;
  private final Model model;
  private final Wording wording;
  private final MonteCarloErrors errors;

  MonteCarloView(BaseCase base, MonteCarloErrors errors) {
    this.base = base;
    this.errors = errors;
    model = base.model();
    wording = new Wording(model);
  }

  /** The fields that a strategy gains. */
  Map<String, Object> json(int strategy) {
    SamplingError paired = errors.difference(strategy, 0);
    return Json.object(
        "se",
        Json.byName(model.outcomeNames(), errors.errors().get(strategy)::standardError),
        "se_difference",
        Json.byName(model.outcomeNames(), paired::standardError),
        "se_net_benefit_difference",
        base.threshold().stream()
            .map(price -> paired.ofNetBenefit(model.valuation(), price))
            .findFirst());
  }

  Table table() {
    Table.Builder table =
        Table.builder("monte-carlo-error", Message.of("patients.errors"))
            .columns(
                Message.of("view.strategy"),
                Message.of("patients.outcome"),
                Message.of("patients.mean"),
                Message.of("patients.error"));
    boolean compares = model.strategies().size() > 1;
    if (compares) {
      table.columns(Message.of("patients.difference"), Message.of("patients.paired_error"));
    }
    for (int s = 0; s < model.strategies().size(); s++) {
      for (int o = 0; o < model.outcomes().size(); o++) {
        int outcome = o;
        table.row(
            row(
                s,
                wording.outcome(o),
                totals -> totals[outcome],
                e -> e.standardError(outcome),
                model.outcomes().get(o).isMoney()));
      }
      if (compares && model.valuation().needsThreshold() && base.threshold().isPresent()) {
        double price = base.threshold().getAsDouble();
        Valuation valuation = model.valuation();
        table.row(
            row(
                s,
                Message.of("patients.net_benefit"),
                totals -> valuation.netBenefit(totals, price),
                e -> e.ofNetBenefit(valuation, price),
                true));
      }
    }
    return table
        .note(compares ? Message.of("patients.paired", wording.strategy(0)) : Text.EMPTY)
        .build();
  }

  private List<Text> row(
      int strategy,
      Text name,
      ToDoubleFunction<double[]> value,
      ToDoubleFunction<SamplingError> error,
      boolean isMoney) {
    List<Text> cells = new ArrayList<>(List.of(wording.strategy(strategy), name));
    double own = value.applyAsDouble(base.totals(strategy));
    cells.addAll(estimate(own, error.applyAsDouble(errors.errors().get(strategy)), isMoney));
    if (strategy > 0) {
      double difference = own - value.applyAsDouble(base.totals(0));
      cells.addAll(
          estimate(difference, error.applyAsDouble(errors.difference(strategy, 0)), isMoney));
    } else if (model.strategies().size() > 1) {
      cells.addAll(List.of(Text.EMPTY, Text.EMPTY));
    }
    return cells;
  }

  private List<Text> estimate(double value, double error, boolean isMoney) {
    Text shown = isMoney ? wording.money(error) : Figure.significant(error, 2);
    return List.of(
        isMoney ? wording.money(value) : Figure.of(value),
        Double.isNaN(error) ? Text.EMPTY : shown);
  }
}
