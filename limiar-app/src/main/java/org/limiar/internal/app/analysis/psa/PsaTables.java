package org.limiar.internal.app.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.psa.Estimate;
import org.limiar.internal.analysis.psa.PairedDraws;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.analysis.psa.SampleSummary;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The tables of a PSA. */
public record PsaTables(Psa psa, LabelledComparison means) {
  private static final int CURVE_ROWS_APART = 10;
  private static final int SUBGROUP_ROWS = 40;

  public static Figure share(double share) {
    // Rounding must not turn "nearly all" into "all", nor "a few" into "none".
    double least = Math.min(share, 1 - share);
    int decimals = least > 1e-9 && least < 0.001 ? -1 - (int) Math.floor(Math.log10(least)) : 1;
    return new Figure(share, Figure.Style.PERCENT, decimals, "");
  }

  /** An amount of net benefit, which is money unless the model has no cost. */
  public static Figure worth(LabelledComparison means, double value) {
    return means.valuation().hasCost() || means.valuation().inMoney()
        ? means.money(value)
        : Figure.of(value);
  }

  Table totals() {
    Wording wording = new Wording(psa.model());
    Table.Builder table =
        Table.builder("psa-totals", Text.EMPTY)
            .columns(Message.of("view.strategy"), Message.of("run.outcome"))
            .columns(spread());
    for (int s = 0; s < means.size(); s++) {
      for (int o = 0; o < psa.model().outcomes().size(); o++) {
        int outcome = o;
        DoubleFunction<Figure> shown =
            value ->
                outcome == means.valuation().effect()
                    ? means.effect(value)
                    : wording.amount(outcome, value);
        table.row(
            row(
                means.names().get(s),
                wording.outcome(o),
                psa.summary().totals().get(s).get(o),
                shown));
      }
    }
    return table.note(Message.of("psa.spread_note")).build();
  }

  /** Each strategy against the first. */
  List<Table> increments() {
    Valuation valuation = means.valuation();
    Text title = Message.of("view.against", means.names().get(0));
    Table.Builder table =
        Table.builder("psa-increments", title)
            .columns(Message.of("view.strategy"), Message.of("psa.difference"))
            .columns(spread());
    Table.Builder plane =
        Table.builder("psa-quadrants", Message.of("psa.quadrants", means.names().get(0)))
            .columns(
                Message.of("view.strategy"),
                Message.of("psa.icer"),
                Message.of("psa.dominant"),
                Message.of("psa.gains_at_a_cost"),
                Message.of("psa.saves_at_a_loss"),
                Message.of("psa.dominated"),
                Message.of("psa.saving"));
    for (PairedDraws pair : psa.summary().pairs().subList(0, means.size() - 1)) {
      Text name = means.names().get(pair.strategy());
      if (valuation.hasCost()) {
        table.row(row(name, Message.of("view.added_cost"), pair.cost(), means::money));
      }
      if (valuation.hasEffect()) {
        table.row(row(name, means.gainHeading(), pair.gain(), means::effect));
      }
      if (valuation.hasCost() && valuation.hasEffect() && !pair.verdicts().isEmpty()) {
        table.row(
            row(
                name,
                Message.of("view.net_benefit"),
                pair.verdicts().get(0).netBenefit(),
                means::money));
      }
      List<Text> cells =
          new ArrayList<>(List.of(name, Wording.ratio(pair.mean(), means.currency())));
      Stream.of(
              Increment.Relation.DOMINANT,
              Increment.Relation.GAINS_AT_A_COST,
              Increment.Relation.SAVES_AT_A_LOSS,
              Increment.Relation.DOMINATED)
          .forEach(relation -> cells.add(share(pair.quadrants().getOrDefault(relation, 0.0))));
      cells.add(share(pair.saving()));
      plane.row(cells);
    }
    if (!means.thresholds().isEmpty()) {
      table.note(Message.of("view.net_benefit_note", means.perUnit(means.thresholds().get(0))));
    }
    return valuation.needsThreshold()
        ? List.of(table.build(), plane.note(Message.of("psa.quadrants_note")).build())
        : List.of(table.build());
  }

  List<Table> decisions() {
    if (psa.summary().decisions().isEmpty()) {
      return List.of();
    }
    Table.Builder table =
        Table.builder("psa-decision", Text.EMPTY)
            .columns(
                atThreshold(
                    Message.of("view.threshold"),
                    Message.of("view.strategy"),
                    Message.of("psa.probability"),
                    Message.of("psa.loss")));
    for (Decision decision : psa.summary().decisions()) {
      for (int s = 0; s < means.size(); s++) {
        table
            .row(
                atThreshold(
                    threshold(decision.threshold()),
                    means.names().get(s),
                    share(decision.probability()[s]),
                    worth(means, decision.loss()[s])))
            .emphasiseIf(s == decision.best());
      }
    }
    Table all = table.note(Message.of("psa.loss_note")).build();
    return means.size() > 2 ? List.of(all, pairs()) : List.of(all);
  }

  /** For a model that names no threshold. */
  Table overThresholds(AcceptabilityCurves curves) {
    Table.Builder table =
        Table.builder("psa-thresholds", Message.of("psa.probability"))
            .columns(Message.of("psa.threshold_per", means.unit()))
            .columns(means.names())
            .columns(Message.of("psa.best"), Message.of("psa.evpi"));
    for (int k = 0; k < curves.thresholds().length; k += CURVE_ROWS_APART) {
      List<Text> cells = new ArrayList<>(List.of(threshold(curves.thresholds()[k])));
      for (double[] probability : curves.probability()) {
        cells.add(share(probability[k]));
      }
      cells.addAll(List.of(means.names().get(curves.best(k)), means.money(curves.evpi(k))));
      table.row(cells);
    }
    return table.build();
  }

  List<Table> subgroups() {
    if (psa.subgroups().isEmpty()) {
      return List.of();
    }
    Table.Builder pairs =
        Table.builder("psa-subgroup-pairs", Message.of("psa.pairs"))
            .columns(Message.of("psa.subgroup"), Message.of("psa.comparison"))
            .columns(pairHeadings());
    Table.Builder best =
        Table.builder(
                "psa-subgroups",
                means.thresholds().isEmpty()
                    ? Text.EMPTY
                    : Message.of("psa.best_at", means.perUnit(means.thresholds().get(0))))
            .columns(
                Message.of("psa.subgroup"),
                Message.of("psa.draws"),
                Message.of("psa.best"),
                Message.of("psa.probability"),
                Message.of("psa.evpi"));
    for (Psa.Group group : psa.subgroups()) {
      SampleSummary summary = group.summary();
      for (PairedDraws pair : summary.pairs()) {
        pairs.row(Stream.concat(Stream.of(Text.of(group.name())), pairRow(pair).stream()).toList());
      }
      for (Decision decision : summary.decisions().stream().limit(1).toList()) {
        best.row(
            Text.of(group.name()),
            Figure.of(summary.draws()),
            means.names().get(decision.best()),
            share(decision.probability()[decision.best()]),
            worth(means, decision.evpi()));
      }
    }
    Table byPair = pairs.note(Message.of("psa.pairs_note")).terminalRows(SUBGROUP_ROWS).build();
    return psa.summary().decisions().isEmpty()
        ? List.of(byPair)
        : List.of(best.terminalRows(SUBGROUP_ROWS).build(), byPair);
  }

  private Table pairs() {
    Table.Builder table =
        Table.builder("psa-pairs", Message.of("psa.pairs"))
            .columns(Message.of("psa.comparison"))
            .columns(pairHeadings());
    psa.summary().pairs().forEach(pair -> table.row(pairRow(pair)));
    return table.note(Message.of("psa.pairs_note")).build();
  }

  private List<Text> pairHeadings() {
    List<Text> headings = new ArrayList<>();
    if (means.valuation().needsThreshold()) {
      headings.add(Message.of("psa.icer"));
      means
          .thresholds()
          .forEach(threshold -> headings.add(Message.of("psa.better_at", threshold(threshold))));
    } else {
      headings.add(Message.of("psa.better"));
    }
    return headings;
  }

  private List<Text> pairRow(PairedDraws pair) {
    List<Text> cells = new ArrayList<>();
    cells.add(
        Message.of(
            "view.pair", means.names().get(pair.strategy()), means.names().get(pair.against())));
    if (means.valuation().needsThreshold()) {
      cells.add(Wording.ratio(pair.mean(), means.currency()));
    }
    pair.verdicts().forEach(verdict -> cells.add(share(verdict.probability())));
    return cells;
  }

  /** The cells, without the first where the model needs no threshold. */
  private List<Text> atThreshold(Text... cells) {
    return List.of(cells).subList(means.thresholds().isEmpty() ? 1 : 0, cells.length);
  }

  private Text threshold(double threshold) {
    return Figure.roundMoney(threshold, means.currency());
  }

  private static List<Text> spread() {
    return List.of(
        Message.of("psa.mean"),
        Message.of("psa.low"),
        Message.of("psa.high"),
        Message.of("psa.error"));
  }

  private static List<Text> row(
      Text strategy, Text quantity, Estimate estimate, DoubleFunction<Figure> shown) {
    Figure mean = shown.apply(estimate.mean());
    Text error =
        Double.isNaN(estimate.se())
            ? Text.EMPTY
            : new Figure(estimate.se(), Figure.Style.SIGNIFICANT, 2, mean.currency());
    return List.of(
        strategy, quantity, mean, shown.apply(estimate.low()), shown.apply(estimate.high()), error);
  }
}
