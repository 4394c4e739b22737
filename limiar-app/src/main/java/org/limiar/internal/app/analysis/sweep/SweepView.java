package org.limiar.internal.app.analysis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sweep.Sweep;
import org.limiar.internal.analysis.sweep.SweepTable;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.Tab;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.app.analysis.sensitivity.PopulationView;
import org.limiar.internal.app.analysis.sensitivity.ResultColumns;
import org.limiar.internal.app.analysis.sensitivity.VariedInput;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.present.TableColumns;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * One population's sweep: a row for each point and strategy, and lines along the last parameter.
 */
public final class SweepView extends PopulationView {
  public static final AnalysisView<ByPopulation<SweepTable>> VIEW =
      Panels.view(SweepTable.ANALYSIS, SweepView::new, Tab.SENSITIVITY, "vary").varying(1);

  private static final int MOST_ROWS = 2_000;
  private static final int MOST_LINES = 12;

  private final Sweep sweep;
  private final Sweep.Panel panel;

  private final ResultColumns results;
  private final List<VariedInput> inputs;
  private final List<Integer> strategies;
  private final List<String> measures;
  private final double[][][] values;

  private SweepView(SweepTable found) {
    super(found.panel().population());
    sweep = found.sweep();
    panel = found.panel();
    strategies = found.strategies();
    measures = found.measures();
    values = found.values();

    results = new ResultColumns(model, found.against(), panel.at(0));
    inputs = sweep.dimensions().stream().map(d -> new VariedInput(model, d.name())).toList();
  }

  @Override
  protected Section body(Section section) {
    boolean cut = points() * (long) strategies.size() > MOST_ROWS;
    return section
        .with(table())
        .withIf(cut, () -> Block.note("sweep.cut", MOST_ROWS, id("sweep_points") + ".csv"))
        .with(charts())
        .with(dataset());
  }

  @Override
  public Map<String, Object> json() {
    Iterable<Object> points = () -> IntStream.range(0, points()).mapToObj(this::json).iterator();
    return Json.object(
        "parameters", names(),
        "against", model.strategyNames().get(results.against()),
        "threshold", stated(panel.threshold()),
        "points", points);
  }

  private Table table() {
    record Row(int point, int strategy, ResultColumns results, List<Text> cells) {}
    List<Row> rows = new ArrayList<>();
    for (int point = 0; point < Math.min(points(), MOST_ROWS / strategies.size()); point++) {
      ResultColumns own = new ResultColumns(model, results.against(), panel.at(point));
      for (int s : strategies) {
        rows.add(new Row(point, s, own, measures.isEmpty() ? own.cells(s) : measured(s, point)));
      }
    }
    boolean alone = strategies.size() == 1;
    List<Text> labels = inputs.stream().map(VariedInput::label).toList();
    List<Text> headings =
        measures.isEmpty() ? results.headings() : measures.stream().map(Text::of).toList();
    return TableColumns.of(rows)
        .addEach(labels, (row, i) -> inputs.get(i).show(sweep.value(i, row.point)))
        .addIf(!alone, "view.strategy", row -> wording.strategy(row.strategy))
        .addEach(headings, (row, c) -> row.cells.get(c))
        .emphasise(row -> !alone && row.results.isBest(row.strategy))
        .table(
            id("sweep"), alone ? wording.strategy(strategies.get(0)) : ResultColumns.scale(model))
        .note(measures.isEmpty() ? results.note() : discounted())
        .build();
  }

  private List<Text> measured(int strategy, int point) {
    return Stream.of(values)
        .map(measure -> measure[strategy][point])
        .<Text>map(value -> Double.isFinite(value) ? Figure.of(value) : Text.EMPTY)
        .toList();
  }

  /** Says which outcomes are discounted, since the headings of the user's own columns do not. */
  private Text discounted() {
    List<Text> outcomes =
        IntStream.range(0, model.outcomes().size())
            .filter(o -> !model.outcomes().get(o).discount().isZero())
            .mapToObj(wording::outcome)
            .toList();
    return outcomes.isEmpty() || model.structure().timeFrame().isEmpty()
        ? Text.EMPTY
        : Message.of("sweep.discounted", Text.joined(", ", outcomes));
  }

  private List<Chart> charts() {
    List<Chart> charts = new ArrayList<>();
    for (int m = 0; m < measures.size(); m++) {
      double[][] measure = values[m];
      Axis axis = Axis.plain(Text.of(measures.get(m)));
      chart("sweep_" + (m + 1), axis, strategies, (s, point) -> measure[s][point])
          .ifPresent(charts::add);
    }
    if (measures.isEmpty() && results.hasNetBenefit()) {
      Axis axis = Axis.money(wording.netBenefit(panel.threshold()), wording.currency());
      int against = results.against();
      List<Integer> others = strategies.stream().filter(s -> s != against).toList();
      chart("sweep", axis, others, (s, p) -> panel.at(p).netBenefit(new StrategyPair(s, against)))
          .ifPresent(
              chart -> charts.add(chart.with(Layer.horizontal(wording.strategy(against), 0))));
    } else if (measures.isEmpty()) {
      for (int o : results.outcomes().toArray()) {
        Axis axis = wording.axis(o, wording.outcome(o));
        chart("sweep_" + (o + 1), axis, strategies, (s, p) -> panel.results().totals()[s][o][p])
            .ifPresent(charts::add);
      }
    }
    return charts;
  }

  /** Empty if there would be no line, or too many to tell apart. */
  private Optional<Chart> chart(
      String id, Axis y, List<Integer> shown, ToDoubleBiFunction<Integer, Integer> value) {
    int last = inputs.size() - 1;
    double[] along = sweep.dimensions().get(last).values();
    int families = points() / along.length;
    if (along.length < 2 || shown.isEmpty() || families * shown.size() > MOST_LINES) {
      return Optional.empty();
    }
    List<Integer> order =
        IntStream.range(0, along.length)
            .boxed()
            .sorted(Comparator.comparing(i -> along[i]))
            .toList();
    double[] x = order.stream().mapToDouble(i -> along[i]).toArray();
    List<Layer> lines = new ArrayList<>();
    for (int family = 0; family < families; family++) {
      int first = family * along.length;
      for (int s : shown) {
        Text name = lineName(first, s, shown.size() > 1 || last == 0);
        double[] line =
            order.stream().mapToDouble(i -> value.applyAsDouble(s, first + i)).toArray();
        lines.add(Layer.line(name, families == 1 ? s : lines.size(), x, line));
      }
    }
    Text title = Message.of("sweep.chart", y.label(), inputs.get(last).label());
    return Optional.of(Chart.of(id(id), title, inputs.get(last).axis(), y, lines));
  }

  private Text lineName(int point, int strategy, boolean withStrategy) {
    List<Text> parts = new ArrayList<>();
    if (withStrategy) {
      parts.add(wording.strategy(strategy));
    }
    for (int i = 0; i < inputs.size() - 1; i++) {
      VariedInput input = inputs.get(i);
      parts.add(Message.of("model.equals", input.label(), input.show(sweep.value(i, point))));
    }
    return parts.stream().reduce((a, b) -> Message.of("sensitivity.comma", a, b)).orElseThrow();
  }

  private Dataset dataset() {
    List<String> columns = new ArrayList<>(names());
    columns.add("strategy");
    columns.addAll(model.outcomeNames());
    int[] added =
        IntStream.range(0, measures.size())
            .filter(m -> !columns.contains(measures.get(m)))
            .toArray();
    IntStream.of(added).mapToObj(measures::get).forEach(columns::add);
    return Dataset.of(id("sweep_points"), columns, out -> write(added, out));
  }

  private void write(int[] addedMeasures, Dataset.Sink out) {
    for (int point = 0; point < points(); point++) {
      for (int s = 0; s < model.strategies().size(); s++) {
        List<Object> row = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
          row.add(sweep.value(i, point));
        }
        row.add(wording.name(s));
        Arrays.stream(panel.results().of(s, point)).forEach(row::add);
        for (int m : addedMeasures) {
          row.add(values[m][s][point]);
        }
        out.row(row.toArray());
      }
    }
  }

  private Object json(int point) {
    ResultColumns own = new ResultColumns(model, results.against(), panel.at(point));
    List<Map<String, Object>> all = own.strategiesJson();
    for (int s = 0; s < all.size(); s++) {
      int strategy = s;
      all.get(s).put("shown", Json.byName(measures, m -> values[m][strategy][point]));
    }
    return Json.object(
        "values", Json.byName(names(), i -> sweep.value(i, point)),
        "valid", own.comparison().isSound(),
        "best", own.bestName(),
        "strategies", all);
  }

  private List<String> names() {
    return inputs.stream().map(VariedInput::name).toList();
  }

  private int points() {
    return sweep.points().count();
  }
}
