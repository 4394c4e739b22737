package org.limiar.internal.app.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.psa.Estimate;
import org.limiar.internal.analysis.psa.PairedDraws;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.present.TableColumns;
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
    List<PairedDraws> pairs = psa.summary().pairs().subList(0, means.size() - 1);
    for (PairedDraws pair : pairs) {
      Text name = means.names().get(pair.strategy());
      if (valuation.hasCost()) {
        table.row(row(name, Message.of("view.added_cost"), pair.cost(), means::money));
      }
      if (valuation.hasEffect()) {
        table.row(row(name, means.gainHeading(), pair.gain(), means::effect));
      }
      if (valuation.hasCost() && valuation.hasEffect() && !pair.byThreshold().isEmpty()) {
        table.row(
            row(
                name,
                Message.of("view.net_benefit"),
                pair.byThreshold().get(0).netBenefit(),
                means::money));
      }
    }
    if (!means.thresholds().isEmpty()) {
      table.note(Message.of("view.net_benefit_note", means.perUnit(means.thresholds().get(0))));
    }
    return valuation.needsThreshold()
        ? List.of(table.build(), quadrants(pairs))
        : List.of(table.build());
  }

  private Table quadrants(List<PairedDraws> pairs) {
    return TableColumns.of(pairs)
        .add(Message.of("view.strategy"), pair -> means.names().get(pair.strategy()))
        .add(Message.of("psa.icer"), this::icer)
        .add(Message.of("psa.dominant"), shareIn(Increment.Relation.DOMINANT))
        .add(Message.of("psa.gains_at_a_cost"), shareIn(Increment.Relation.GAINS_AT_A_COST))
        .add(Message.of("psa.saves_at_a_loss"), shareIn(Increment.Relation.SAVES_AT_A_LOSS))
        .add(Message.of("psa.dominated"), shareIn(Increment.Relation.DOMINATED))
        .add(Message.of("psa.saving"), pair -> share(pair.saving()))
        .table("psa-quadrants", Message.of("psa.quadrants", means.names().get(0)))
        .note(Message.of("psa.quadrants_note"))
        .build();
  }

  private static Function<PairedDraws, Text> shareIn(Increment.Relation quadrant) {
    return pair -> share(pair.quadrants().getOrDefault(quadrant, 0.0));
  }

  List<Table> decisions() {
    record Row(Decision decision, int strategy) {}
    List<Row> rows = new ArrayList<>();
    for (Decision decision : psa.summary().decisions()) {
      IntStream.range(0, means.size()).forEach(s -> rows.add(new Row(decision, s)));
    }
    if (rows.isEmpty()) {
      return List.of();
    }
    Table all =
        TableColumns.of(rows)
            .addIf(
                !means.thresholds().isEmpty(),
                Message.of("view.threshold"),
                row -> threshold(row.decision.threshold()))
            .add(Message.of("view.strategy"), row -> means.names().get(row.strategy))
            .add(
                Message.of("psa.probability"),
                row -> share(row.decision.probability()[row.strategy]))
            .add(Message.of("psa.loss"), row -> worth(means, row.decision.loss()[row.strategy]))
            .emphasise(row -> row.strategy == row.decision.best())
            .table("psa-decision", Text.EMPTY)
            .note(Message.of("psa.loss_note"))
            .build();
    return means.size() > 2
        ? List.of(
            all, pairs("psa-pairs", TableColumns.of(psa.summary().pairs()), pair -> pair).build())
        : List.of(all);
  }

  /** For a model that names no threshold. */
  Table overThresholds(AcceptabilityCurves curves) {
    List<Integer> points =
        Stream.iterate(0, k -> k < curves.thresholds().length, k -> k + CURVE_ROWS_APART).toList();
    return TableColumns.of(points)
        .add(Message.of("psa.threshold_per", means.unit()), k -> threshold(curves.thresholds()[k]))
        .addEach(means.names(), (k, s) -> share(curves.probability()[s][k]))
        .add(Message.of("psa.best"), k -> means.names().get(curves.best(k)))
        .add(Message.of("psa.evpi"), k -> means.money(curves.evpi(k)))
        .table("psa-thresholds", Message.of("psa.probability"))
        .build();
  }

  List<Table> subgroups() {
    if (psa.subgroups().isEmpty()) {
      return List.of();
    }
    record Row(String subgroup, PairedDraws pair) {}
    List<Row> rows = new ArrayList<>();
    for (Psa.Group group : psa.subgroups()) {
      group.summary().pairs().forEach(pair -> rows.add(new Row(group.name(), pair)));
    }
    TableColumns<Row> named =
        TableColumns.of(rows).add(Message.of("psa.subgroup"), row -> Text.of(row.subgroup));
    Table byPair =
        pairs("psa-subgroup-pairs", named, Row::pair).terminalRows(SUBGROUP_ROWS).build();
    return psa.summary().decisions().isEmpty()
        ? List.of(byPair)
        : List.of(bestBySubgroup(), byPair);
  }

  private Table bestBySubgroup() {
    Function<Psa.Group, Decision> first = group -> group.summary().decisions().get(0);
    Text title =
        means.thresholds().isEmpty()
            ? Text.EMPTY
            : Message.of("psa.best_at", means.perUnit(means.thresholds().get(0)));
    return TableColumns.of(psa.subgroups())
        .add(Message.of("psa.subgroup"), group -> Text.of(group.name()))
        .add(Message.of("psa.draws"), group -> Figure.of(group.summary().draws()))
        .add(Message.of("psa.best"), group -> means.names().get(first.apply(group).best()))
        .add(Message.of("psa.probability"), group -> share(first.apply(group).probabilityOfBest()))
        .add(Message.of("psa.evpi"), group -> worth(means, first.apply(group).evpi()))
        .table("psa-subgroups", title)
        .terminalRows(SUBGROUP_ROWS)
        .build();
  }

  /** Ends a table with the columns that compare each row's pair of strategies. */
  private <T> Table.Builder pairs(
      String id, TableColumns<T> columns, Function<T, PairedDraws> pair) {
    boolean needsThreshold = means.valuation().needsThreshold();
    List<Message> better =
        needsThreshold
            ? means.thresholds().stream()
                .map(t -> Message.of("psa.better_at", threshold(t)))
                .toList()
            : List.of(Message.of("psa.better"));
    return columns
        .add(Message.of("psa.comparison"), pair.andThen(this::names))
        .addIf(needsThreshold, Message.of("psa.icer"), pair.andThen(this::icer))
        .addEach(better, (row, t) -> share(pair.apply(row).byThreshold().get(t).probability()))
        .table(id, Message.of("psa.pairs"))
        .note(Message.of("psa.pairs_note"));
  }

  private Text names(PairedDraws pair) {
    return Message.of(
        "view.pair", means.names().get(pair.strategy()), means.names().get(pair.against()));
  }

  private Text icer(PairedDraws pair) {
    return Wording.ratio(pair.mean(), means.currency());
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
