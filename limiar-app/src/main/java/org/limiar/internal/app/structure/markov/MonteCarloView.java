package org.limiar.internal.app.structure.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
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

  /** How to find a figure from the totals, and its standard error from theirs. */
  private record Measure(ToDoubleFunction<double[]> value, ToDoubleFunction<SamplingError> error) {}

  MonteCarloView(BaseCase base, MonteCarloErrors errors) {
    this.base = base;
    this.errors = errors;
    model = base.model();
    wording = new Wording(model);
  }

  /** The fields that a strategy gains. */
  Map<String, Object> json(int strategy) {
    SamplingError paired = errors.difference(strategy, 0);
    DoubleStream netBenefit =
        base.threshold().stream().map(price -> paired.ofNetBenefit(model.valuation(), price));
    return Json.object(
        "se", Json.byName(model.outcomeNames(), errors.errors().get(strategy)::standardError),
        "se_difference", Json.byName(model.outcomeNames(), paired::standardError),
        "se_net_benefit_difference", netBenefit.findFirst());
  }

  Table table() {
    Table.Builder table = Table.builder("monte-carlo-error", "patients.errors");
    table.columns("view.strategy", "patients.outcome", "patients.mean", "patients.error");
    boolean compares = model.strategies().size() > 1;
    if (compares) {
      table.columns("patients.difference", "patients.paired_error");
      table.note("patients.paired", wording.strategy(0));
    }
    Valuation valuation = model.valuation();
    for (int s = 0; s < model.strategies().size(); s++) {
      for (int o = 0; o < model.outcomes().size(); o++) {
        int outcome = o;
        Measure total = new Measure(totals -> totals[outcome], e -> e.standardError(outcome));
        table.row(row(s, wording.outcome(o), total, model.outcomes().get(o).isMoney()));
      }
      if (compares && valuation.needsThreshold() && base.threshold().isPresent()) {
        double price = base.threshold().getAsDouble();
        Measure benefit =
            new Measure(t -> valuation.netBenefit(t, price), e -> e.ofNetBenefit(valuation, price));
        table.row(row(s, Message.of("patients.net_benefit"), benefit, true));
      }
    }
    return table.build();
  }

  private List<Text> row(int strategy, Text name, Measure measure, boolean isMoney) {
    List<Text> cells = new ArrayList<>(List.of(wording.strategy(strategy), name));
    double own = measure.value.applyAsDouble(base.totals(strategy));
    cells.addAll(
        estimate(own, measure.error.applyAsDouble(errors.errors().get(strategy)), isMoney));
    if (strategy > 0) {
      double error = measure.error.applyAsDouble(errors.difference(strategy, 0));
      cells.addAll(estimate(own - measure.value.applyAsDouble(base.totals(0)), error, isMoney));
    } else if (model.strategies().size() > 1) {
      cells.addAll(List.of(Text.EMPTY, Text.EMPTY));
    }
    return cells;
  }

  private List<Text> estimate(double value, double error, boolean isMoney) {
    Text shown = isMoney ? wording.money(error) : Figure.significant(error, 2);
    Text mean = isMoney ? wording.money(value) : Figure.of(value);
    return List.of(mean, Double.isNaN(error) ? Text.EMPTY : shown);
  }
}
