package org.limiar.internal.app.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.limiar.internal.analysis.scenarios.Case;
import org.limiar.internal.analysis.scenarios.Scenarios;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.Tab;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.app.analysis.sensitivity.PopulationView;
import org.limiar.internal.app.analysis.sensitivity.ResultColumns;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Versions of a model side by side: its scenarios, or its subgroups. */
public final class CasesView extends PopulationView {
  public static final AnalysisView<ByPopulation<Scenarios>> SCENARIOS =
      Panels.view(Scenarios.ANALYSIS, CasesView::of, Tab.SCENARIOS).startingByItself();

  private static final int MOST_BARS = 60;
  private static final int MOST_NAMED = 8;

  /** The name of the analysis, with which its messages and files begin. */
  private final String kind;

  private final List<Row> rows;
  private final int against;
  private final ResultColumns first;

  /**
   * One version.
   *
   * @param name empty for the one that the others are compared with, which comes first
   */
  record Row(String name, Text label, Case result) {

    Comparison comparison() {
      return result.comparison();
    }
  }

  CasesView(String kind, List<Row> rows, int against) {
    super(rows.get(0).result.population());
    this.kind = kind;
    this.rows = rows;
    this.against = against;
    first = columns(rows.get(0));
  }

  private static CasesView of(Scenarios found) {
    List<Row> rows =
        new ArrayList<>(List.of(new Row("", Message.of("run.title"), found.cases().get(0))));
    for (Scenario scenario : found.scenarios()) {
      rows.add(new Row(scenario.name(), Text.of(scenario.label()), found.cases().get(rows.size())));
    }
    return new CasesView("scenarios", rows, found.against());
  }

  /** Says whether the best strategy holds throughout. */
  @Override
  public Text headline() {
    OptionalInt best = first.comparison().recommended();
    if (best.isEmpty() || first.comparison().size() == 1) {
      return Text.EMPTY;
    }
    List<Text> others = new ArrayList<>();
    for (Row row : rows) {
      OptionalInt own = row.comparison().recommended();
      if (!own.equals(best)) {
        Text name =
            own.isPresent() ? wording.strategy(own.getAsInt()) : Message.of("sensitivity.open");
        others.add(Message.of("sensitivity.best_in", row.label, name));
      }
    }
    Object named = others.size() > MOST_NAMED ? others.size() : others;
    String key = kind + (others.isEmpty() ? ".same" : ".differs");
    return Message.of(key, wording.strategy(best.getAsInt()), named);
  }

  @Override
  protected Section body(Section section) {
    boolean few = rows.size() * first.comparison().size() <= MOST_BARS;
    return section.with(table()).withIf(few && first.hasNetBenefit(), this::chart);
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "base", json(rows.get(0)), "scenarios", rows.stream().skip(1).map(this::json).toList());
  }

  Map<String, Object> json(Row row) {
    ResultColumns columns = columns(row);
    return Json.object(
        "name", row.name.isEmpty() ? null : row.name,
        "threshold", stated(row.comparison().threshold()),
        "best", columns.bestName(),
        "strategies", columns.strategiesJson());
  }

  private Table table() {
    OptionalDouble threshold = first.comparison().threshold();
    boolean ownThresholds =
        !rows.stream().allMatch(row -> row.comparison().threshold().equals(threshold));
    Table.Builder table =
        Table.builder(id(kind), ResultColumns.scale(model))
            .columns(kind + ".column", "view.strategy")
            .columns(first.headings())
            .columns(ownThresholds ? List.of(Message.of("view.threshold")) : List.of());
    for (Row row : rows) {
      ResultColumns columns = columns(row);
      for (int s = 0; s < model.strategies().size(); s++) {
        List<Text> cells = new ArrayList<>(List.of(row.label, wording.strategy(s)));
        cells.addAll(columns.cells(s));
        if (ownThresholds) {
          cells.add(
              Figure.roundMoney(row.comparison().threshold().orElseThrow(), wording.currency()));
        }
        table.row(cells).emphasiseIf(columns.isBest(s));
      }
    }
    Comparison shared =
        ownThresholds ? first.comparison().at(OptionalDouble.empty()) : first.comparison();
    return table.note(new ResultColumns(model, against, shared).note()).build();
  }

  private Chart chart() {

    List<Layer> bars = new ArrayList<>();
    for (int s = 0; s < wording.strategies().size(); s++) {
      StrategyPair pair = new StrategyPair(s, against);
      if (s != against) {
        double[] benefits =
            rows.stream().mapToDouble(row -> row.comparison().netBenefit(pair)).toArray();
        bars.add(Layer.bars(wording.strategy(s), s, benefits));
      }
    }
    return Chart.of(
        id(kind),
        Message.of("view.against", wording.strategy(against)),
        Axis.money(Message.of("view.net_benefit"), wording.currency()),
        Axis.categories(Text.EMPTY, rows.stream().map(Row::label).toList()),
        bars);
  }

  private ResultColumns columns(Row row) {
    return new ResultColumns(row.result.population().model(), against, row.comparison());
  }
}
