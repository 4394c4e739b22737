package org.limiar.internal.app.analysis.herd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.herd.HerdEffect;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.ResultView;
import org.limiar.internal.app.analysis.Tab;
import org.limiar.internal.app.comparison.ComparisonView;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.VerdictText;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.present.TableColumns;
import org.limiar.internal.app.structure.transmission.EpidemicCharts;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.structure.transmission.EpidemicCurves;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Both verdicts, and how much of each strategy's effect is indirect. */
public record HerdView(HerdEffect herd, LabelledComparison dynamic, LabelledComparison fixed)
    implements ResultView {
  public static final AnalysisView<HerdEffect> VIEW =
      AnalysisView.of(HerdEffect.ANALYSIS, (subject, herd) -> new HerdView(herd), Tab.MORE)
          .startingByItself();

  private static final int MOST_CHARTS = 4;

  private HerdView(HerdEffect herd) {
    this(herd, LabelledComparison.of(herd.dynamic()), LabelledComparison.of(herd.fixed()));
  }

  @Override
  public List<Section> sections() {
    Block both =
        Block.facts(
            Block.fact("herd.dynamic", VerdictText.of(dynamic)),
            Block.fact("herd.static", VerdictText.of(fixed)));
    int charts = dynamic.valuation().hasEffect() ? Math.min(MOST_CHARTS, dynamic.size() - 1) : 0;
    return List.of(
        Section.withVerdict(Text.EMPTY, headline())
            .with(both, Block.problems(herd.dynamic().warnings())),
        Section.of("herd.title")
            .withIf(dynamic.valuation().needsThreshold(), this::ratios)
            .with(parts())
            .with(IntStream.rangeClosed(1, charts).mapToObj(this::chart).toList())
            .with(Block.note(herd.inferred() ? "herd.inferred" : "herd.marked", held())));
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "dynamic", json(herd.dynamic(), dynamic),
        "static", json(herd.fixed(), fixed),
        "indirect", IntStream.range(1, dynamic.size()).mapToObj(this::indirect).toList(),
        "infections", held(),
        "warnings", herd.dynamic().warnings());
  }

  private Model model() {
    return herd.dynamic().model();
  }

  @Override
  public Text headline() {
    List<Text> sentences = new ArrayList<>();
    OptionalInt best = dynamic.best();
    if (best.isPresent() && fixed.best().isPresent()) {
      Text right = dynamic.name(best.getAsInt());
      sentences.add(
          best.equals(fixed.best())
              ? Message.of("herd.agree", right)
              : Message.of("herd.disagree", fixed.name(fixed.best().getAsInt()), right));
    }
    int shown = dynamic.featured();
    Valuation valuation = dynamic.valuation();
    if (valuation.hasEffect() && valuation.sign() * herd.total(shown, valuation.effect()) > 0) {
      double share = herd.indirectShare(shown, valuation.effect());
      String key = share >= 0 ? "herd.share" : "herd.overstated";
      sentences.add(Message.of(key, dynamic.name(shown), Figure.percent(Math.abs(share))));
    }
    return sentences.isEmpty()
        ? Message.of("herd.no_benefit", dynamic.name(shown))
        : Text.joined(" ", sentences);
  }

  private Table ratios() {
    record Row(int strategy, String view, LabelledComparison results, Increment step) {}
    List<Row> rows = new ArrayList<>();
    for (int s = 1; s < dynamic.size(); s++) {
      rows.add(new Row(s, "herd.dynamic", dynamic, dynamic.frontier().increment(s, 0)));
      rows.add(new Row(s, "herd.static", fixed, fixed.frontier().increment(s, 0)));
    }
    return TableColumns.of(rows)
        .add("epidemic.strategy", row -> dynamic.name(row.strategy))
        .add("herd.view", row -> Message.of(row.view))
        .add("view.added_cost", row -> dynamic.money(row.step.cost()))
        .add(dynamic.gainHeading(), row -> row.results.effect(row.step.gain()))
        .addIf(!dynamic.valuation().inMoney(), "view.icer", row -> dynamic.ratio(row.step))
        .table("herd_results", "herd.against", dynamic.name(0))
        .build();
  }

  private Table parts() {
    Wording wording = new Wording(model());
    Table.Builder table =
        Table.builder("herd_parts", "herd.parts")
            .columns("epidemic.strategy", "herd.outcome", "herd.total")
            .columns("herd.direct", "herd.indirect", "herd.indirect_share");
    for (int s = 1; s < model().strategies().size(); s++) {
      for (int o = 0; o < model().outcomes().size(); o++) {
        double share = herd.indirectShare(s, o);
        // Spending and savings offset each other, so a share of a net cost would mean nothing.
        boolean hasShare =
            Double.isFinite(share) && model().outcomes().get(o).role() != Outcome.Role.COST;
        table.row(
            wording.strategy(s),
            wording.outcome(o),
            wording.amount(o, herd.total(s, o)),
            wording.amount(o, herd.direct(s, o)),
            wording.amount(o, herd.indirect(s, o)),
            hasShare ? Figure.percent(share) : Text.EMPTY);
      }
    }
    return table.note("herd.parts_note", wording.strategy(0)).build();
  }

  /**
   * The first kind of infection that a strategy leaves in either view, or its effect if none are
   * marked.
   */
  private Chart chart(int strategy) {
    Wording wording = new Wording(model());
    Transmission system = herd.system();
    List<EpidemicCurves> curves = EpidemicCurves.of(herd.dynamic().runs(), system);
    EpidemicCurves fixedCurves = EpidemicCurves.of(herd.fixed().runs(), system).get(strategy);
    int outcome = model().valuation().effect();
    Optional<String> infected = curves.get(strategy).infections().keySet().stream().findFirst();
    EpidemicCharts charts = new EpidemicCharts(wording, system, curves);
    List<double[]> counts =
        Stream.of(curves.get(0), curves.get(strategy), fixedCurves)
            .map(
                c ->
                    infected.map(c.infections()::get).orElse(c.timeline().byPeriod(outcome, false)))
            .map(values -> EpidemicCharts.thinned(charts.whole(values)))
            .toList();
    Text name =
        infected.isPresent()
            ? Message.of("epidemic.infections", infected.get())
            : wording.outcome(outcome);
    double[] times = charts.shown(charts.middles());
    Text own = wording.strategy(strategy);
    return Chart.of(
        "herd_" + (strategy + 1),
        charts.byPeriodTitle(name),
        charts.timeAxis(),
        Axis.plain(name).from(0),
        Layer.line(wording.strategy(0), 0, times, counts.get(0)),
        Layer.line(Message.of("herd.as_dynamic", own), strategy, times, counts.get(1)),
        Layer.dashed(Message.of("herd.as_static", own), Layer.NEUTRAL, times, counts.get(2)));
  }

  private List<String> held() {
    IntFunction<String> family = index -> herd.system().compartments().get(index).family();
    return herd.held().stream()
        .map(flow -> family.apply(flow.move().from()) + " → " + family.apply(flow.move().to()))
        .distinct()
        .toList();
  }

  private Map<String, Object> json(BaseCase run, LabelledComparison comparison) {

    return Json.object(
        "strategies", ComparisonView.strategies(run),
        "best", new Wording(model()).name(comparison.best()),
        "verdict", VerdictText.of(comparison));
  }

  private Map<String, Object> indirect(int strategy) {
    List<String> outcomes = model().outcomeNames();
    return Json.object(
        "name", model().strategyNames().get(strategy),
        "change", Json.byName(outcomes, o -> herd.indirect(strategy, o)),
        "share", Json.byName(outcomes, o -> herd.indirectShare(strategy, o)));
  }
}
