package org.limiar.internal.app.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.present.TableColumns;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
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
    boolean steps = valuation.needsThreshold() && frontier.members().size() > 1;
    return TableColumns.of(frontier.byCost())
        .add("view.strategy", comparison::name)
        .addIf(valuation.hasCost(), "outcome.cost", s -> comparison.money(comparison.costOf(s)))
        .addIf(
            valuation.hasEffect(),
            comparison.effectHeading(),
            s -> comparison.effect(comparison.effectOf(s)))
        .addIf(steps, "view.icer", s -> moneyOrBlank(frontier.icer(s).orElse(Double.NaN)))
        .addIf(both, "view.status", s -> Message.of("view." + frontier.status(s).word()))
        .emphasise(s -> comparison.size() > 1 && comparison.best().orElse(-1) == s)
        .table("results", title)
        .note(steps ? Message.of("view.results_note", comparison.unit()) : Text.EMPTY)
        .build();
  }

  /** Every other strategy against the first. */
  private Table againstComparator() {
    boolean inMoney = comparison.valuation().inMoney();
    Table.Builder table =
        Table.builder("against_comparator", "view.against", comparison.name(0))
            .columns("view.strategy", "view.added_cost")
            .columns(
                comparison.gainHeading(), Message.of(inMoney ? "view.net_benefit" : "view.icer"));
    if (comparison.hasThreshold()) {
      table.columns("view.net_benefit").note("view.net_benefit_note", comparison.perUnit());
    }
    for (int s = 1; s < comparison.size(); s++) {
      Increment step = comparison.frontier().increment(s, 0);
      List<Text> row = new ArrayList<>(List.of(comparison.name(s), comparison.money(step.cost())));
      row.add(comparison.effect(step.gain()));
      row.add(inMoney ? comparison.money(step.netBenefit(1)) : comparison.ratio(step));
      if (comparison.hasThreshold()) {
        row.add(comparison.money(step.netBenefit(comparison.thresholds().get(0))));
      }
      table.row(row);
    }
    return table.terminalRows(12).build();
  }

  private Table netBenefits() {
    Table.Builder table =
        Table.builder("net_benefit", "view.net_benefits")
            .columns("view.threshold", "view.strategy", "view.monetary")
            .columns(Message.of("view.health", comparison.effectHeading()));
    for (int t = 0; t < comparison.thresholds().size(); t++) {
      double threshold = comparison.thresholds().get(t);
      Text shown = comparison.threshold(threshold);
      for (int s = 0; s < comparison.size(); s++) {
        double benefit = byThreshold.get(t).netBenefit(s, threshold);
        Text health = threshold > 0 ? comparison.effect(benefit / threshold) : Text.EMPTY;
        table.row(shown, comparison.name(s), comparison.money(benefit), health);
        table.emphasiseIf(byThreshold.get(t).frontier().best(threshold) == s);
      }
    }
    return table.reportOnly().build();
  }

  private Table averageRatios() {
    Text heading = Message.of("view.per", Message.of("outcome.cost"), comparison.unit());
    Table.Builder table = Table.builder("average_ratios", "view.average_ratios");
    table.columns(Message.of("view.strategy"), heading);
    for (int s = 0; s < comparison.size(); s++) {
      table.row(comparison.name(s), moneyOrBlank(comparison.averageRatio(s)));
    }
    return table.note("view.average_note").reportOnly().build();
  }

  private Text moneyOrBlank(double amount) {
    return Double.isNaN(amount) ? Text.EMPTY : comparison.money(amount);
  }

  /** The cost-effectiveness plane, with the comparator at its origin. */
  private Chart plane() {
    Frontier frontier = comparison.frontier();
    List<Layer.Mark> marks = new ArrayList<>();
    for (int s = 0; s < comparison.size(); s++) {
      Increment step = frontier.increment(s, 0);
      boolean hollow = frontier.status(s) != Frontier.Status.FRONTIER;
      marks.add(new Layer.Mark(comparison.name(s), s, step.gain(), step.cost(), hollow));
    }
    List<Layer> layers = new ArrayList<>();
    List<Layer.Mark> members = frontier.members().stream().map(marks::get).toList();
    if (members.size() > 1) {
      double[] gains = members.stream().mapToDouble(Layer.Mark::x).toArray();
      double[] costs = members.stream().mapToDouble(Layer.Mark::y).toArray();
      layers.add(Layer.line(Message.of("view.frontier_line"), Layer.NEUTRAL, gains, costs));
    }
    return plane("frontier", Axis.plain(comparison.gainHeading()), layers, marks)
        .withNote("view.plane_note", comparison.name(0));
  }

  /** A plane that holds these layers, the threshold in front of them, and then the marks. */
  public Chart plane(String id, Axis gain, List<Layer> layers, List<Layer.Mark> marks) {
    Axis cost = Axis.money(Message.of("view.added_cost"), comparison.currency());
    Chart chart = Chart.of(id, Message.of("view.plane"), gain, cost, layers);
    if (comparison.hasThreshold()) {
      chart = chart.with(Layer.ray(comparison.perUnit(), 0, 0, comparison.thresholds().get(0)));
    }
    return chart.with(Layer.marks(marks));
  }

  /** What follows the results where both cost and effect are compared. */
  public List<Block> details() {
    Valuation valuation = comparison.valuation();
    if (comparison.size() == 1 || !valuation.hasCost() || !valuation.hasEffect()) {
      return List.of();
    }
    List<Block> blocks = new ArrayList<>(List.of(againstComparator(), plane()));
    if (comparison.hasThreshold()) {
      blocks.add(netBenefits());
    }
    if (valuation.sign() > 0 && !valuation.inMoney()) {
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
    Map<String, Object> json =
        Json.object("status", frontier.status(strategy), "icer", frontier.icer(strategy));
    json.put(
        "against_comparator",
        strategy == 0 ? Optional.empty() : json(frontier.increment(strategy, 0)));
    json.put("average_ratio", comparison.averageRatio(strategy));
    json.put("net_benefit", benefits);
    return json;
  }

  /** Every strategy of a base case: its name, its totals and the fields of {@link #json}. */
  public static List<Object> strategies(BaseCase base) {
    ComparisonView view = new ComparisonView(LabelledComparison.of(base));
    return Json.list(
        base.runs().size(),
        s -> Json.merged(totals(base.model(), s, base.totals(s)), view.json(s)));
  }

  /** The fields with which a strategy begins. */
  public static Map<String, Object> totals(Model model, int strategy, double[] totals) {
    String name = model.strategies().get(strategy).name();
    return Json.object("name", name, "totals", Json.byName(model.outcomeNames(), totals));
  }

  public static Map<String, Object> json(Increment step) {
    return Json.object(
        "cost", step.cost(),
        "gain", step.gain(),
        "relation", step.relation(),
        "icer", step.ratio());
  }
}
