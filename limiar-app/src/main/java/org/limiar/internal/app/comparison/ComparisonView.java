package org.limiar.internal.app.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * The tables, the plane and the JSON of an incremental analysis.
 *
 * @param byThreshold the comparison at each threshold, which differs where a tree chooses by it
 */
public record ComparisonView(LabelledComparison comparison, List<LabelledComparison> byThreshold) {
  public ComparisonView(LabelledComparison comparison) {
    this(comparison, Collections.nCopies(comparison.thresholds().size(), comparison));
  }

  /** Cheapest first, each strategy on the frontier against the one before it. */
  public Table results(Text title) {
    Valuation valuation = comparison.valuation();
    Frontier frontier = comparison.frontier();
    boolean both = valuation.hasCost() && valuation.hasEffect();
    Table.Builder table = Table.builder("results", title).columns(Message.of("view.strategy"));
    if (valuation.hasCost()) {
      table.columns(Message.of("outcome.cost"));
    }
    if (valuation.hasEffect()) {
      table.columns(comparison.effectHeading());
    }
    boolean steps = frontier.members().size() > 1;
    if (steps) {
      table
          .columns(Message.of("view.icer"))
          .note(Message.of("view.results_note", comparison.unit()));
    }
    if (both) {
      table.columns(Message.of("view.status"));
    }
    for (int s : frontier.byCost()) {
      List<Text> row = new ArrayList<>(List.of(comparison.names().get(s)));
      if (valuation.hasCost()) {
        row.add(comparison.money(comparison.costOf(s)));
      }
      if (valuation.hasEffect()) {
        row.add(comparison.effect(comparison.effectOf(s)));
      }
      if (steps) {
        OptionalDouble icer = frontier.icer(s);
        row.add(icer.isPresent() ? comparison.money(icer.getAsDouble()) : Text.EMPTY);
      }
      if (both) {
        row.add(Wording.status(frontier.status(s)));
      }
      table
          .row(row)
          .emphasiseIf(comparison.size() > 1 && comparison.best().equals(OptionalInt.of(s)));
    }
    return table.build();
  }

  /** Every other strategy against the first. */
  public Table againstComparator() {
    List<Double> headline = comparison.thresholds().stream().limit(1).toList();
    Table.Builder table =
        Table.builder("against_comparator", Message.of("view.against", comparison.names().get(0)))
            .columns(
                Message.of("view.strategy"),
                Message.of("view.added_cost"),
                comparison.gainHeading(),
                Message.of("view.icer"));
    for (double threshold : headline) {
      table.columns(Message.of("view.net_benefit"));
      table.note(Message.of("view.net_benefit_note", comparison.perUnit(threshold)));
    }
    for (int s = 1; s < comparison.size(); s++) {
      Increment step = comparison.frontier().increment(s, 0);
      List<Text> row =
          new ArrayList<>(List.of(comparison.names().get(s), comparison.money(step.cost())));
      row.add(comparison.effect(step.gain()));
      row.add(Wording.ratio(step, comparison.currency()));
      headline.forEach(threshold -> row.add(comparison.money(step.netBenefit(threshold))));
      table.row(row);
    }
    return table.terminalRows(12).build();
  }

  public Table netBenefits() {
    Table.Builder table =
        Table.builder("net_benefit", Message.of("view.net_benefits"))
            .columns(
                Message.of("view.threshold"),
                Message.of("view.strategy"),
                Message.of("view.monetary"),
                Message.of("view.health", comparison.effectHeading()));
    for (int t = 0; t < comparison.thresholds().size(); t++) {
      double threshold = comparison.thresholds().get(t);
      for (int s = 0; s < comparison.size(); s++) {
        double benefit = byThreshold.get(t).netBenefit(s, threshold);
        table
            .row(
                Figure.roundMoney(threshold, comparison.currency()),
                comparison.names().get(s),
                comparison.money(benefit),
                threshold > 0 ? comparison.effect(benefit / threshold) : Text.EMPTY)
            .emphasiseIf(byThreshold.get(t).frontier().best(threshold) == s);
      }
    }
    return table.reportOnly().build();
  }

  public Table averageRatios() {
    Table.Builder table =
        Table.builder("average_ratios", Message.of("view.average_ratios"))
            .columns(
                Message.of("view.strategy"),
                Message.of("view.per", Message.of("outcome.cost"), comparison.unit()));
    for (int s = 0; s < comparison.size(); s++) {
      double ratio = comparison.averageRatio(s);
      table.row(
          comparison.names().get(s), Double.isNaN(ratio) ? Text.EMPTY : comparison.money(ratio));
    }
    return table.note(Message.of("view.average_note")).reportOnly().build();
  }

  /** The cost-effectiveness plane, with the comparator at its origin. */
  public Chart plane() {
    Frontier frontier = comparison.frontier();
    List<Layer.Mark> marks = new ArrayList<>();
    for (int s = 0; s < comparison.size(); s++) {
      Increment step = frontier.increment(s, 0);
      boolean hollow = frontier.status(s) != Frontier.Status.FRONTIER;
      marks.add(new Layer.Mark(comparison.names().get(s), s, step.gain(), step.cost(), hollow));
    }
    List<Layer> layers = new ArrayList<>();
    List<Layer.Mark> members = frontier.members().stream().map(marks::get).toList();
    if (members.size() > 1) {
      layers.add(
          Layer.line(
              Message.of("view.frontier_line"),
              Layer.NEUTRAL,
              members.stream().mapToDouble(Layer.Mark::x).toArray(),
              members.stream().mapToDouble(Layer.Mark::y).toArray()));
    }
    comparison.thresholds().stream()
        .limit(1)
        .forEach(
            threshold -> layers.add(Layer.ray(comparison.perUnit(threshold), 0, 0, threshold)));
    layers.add(Layer.marks(marks));
    return Chart.of(
            "frontier",
            Message.of("view.plane"),
            Axis.plain(comparison.gainHeading()),
            Axis.money(Message.of("view.added_cost"), comparison.currency()),
            layers)
        .withNote(Message.of("view.plane_note", comparison.names().get(0)));
  }

  /** What follows the results where both cost and effect are compared. */
  public List<Block> details() {
    Valuation valuation = comparison.valuation();
    if (comparison.size() == 1 || !valuation.hasCost() || !valuation.hasEffect()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>(List.of(againstComparator(), plane()));
    if (!comparison.thresholds().isEmpty()) {
      blocks.add(netBenefits());
    }
    if (valuation.sign() > 0) {
      blocks.add(averageRatios());
    }
    return blocks;
  }

  /** The fields of one strategy, to follow its name and totals. */
  public Map<String, Object> json(int strategy) {
    Frontier frontier = comparison.frontier();
    List<Object> benefits = new ArrayList<>();
    for (double threshold : comparison.thresholds()) {
      double benefit = byThreshold.get(benefits.size()).netBenefit(strategy, threshold);
      benefits.add(
          Json.object("threshold", threshold, "monetary", benefit, "health", benefit / threshold));
    }
    return Json.object(
        "status",
        frontier.status(strategy),
        "icer",
        frontier.icer(strategy),
        "against_comparator",
        strategy == 0 ? null : json(frontier.increment(strategy, 0)),
        "average_ratio",
        comparison.valuation().hasCost() ? comparison.averageRatio(strategy) : Double.NaN,
        "net_benefit",
        benefits);
  }

  /** Every strategy of a base case: its name, its totals and the fields of {@link #json}. */
  public static List<Object> strategies(BaseCase base) {
    ComparisonView view = new ComparisonView(LabelledComparison.of(base));
    List<Object> all = new ArrayList<>();
    for (String name : base.model().strategyNames()) {
      double[] totals = base.totals(all.size());
      Map<String, Object> own =
          Json.object(
              "name", name, "totals", Json.byName(base.model().outcomeNames(), o -> totals[o]));
      own.putAll(view.json(all.size()));
      all.add(own);
    }
    return all;
  }

  public static Map<String, Object> json(Increment step) {
    return Json.object(
        "cost",
        step.cost(),
        "gain",
        step.gain(),
        "relation",
        step.relation(),
        "icer",
        step.ratio());
  }
}
