package org.limiar.internal.app.analysis.tornado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.tornado.OneWay;
import org.limiar.internal.analysis.tornado.Swing;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.app.analysis.sensitivity.ResultColumns;
import org.limiar.internal.app.analysis.sensitivity.VariedInput;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** One population's tornado, with its table. */
final class TornadoView {
  private static final int MOST_BARS = 20;

  private final OneWay.Panel panel;
  private final Model model;
  private final TornadoMeasure gauge;
  private final TornadoMeasure drawn;
  private final ResultColumns results;
  private final List<String> fixed;
  private final List<Swing> swings;

  TornadoView(OneWay.Panel panel, TornadoMeasure gauge, List<String> fixed) {
    this.panel = panel;
    this.gauge = gauge;
    this.fixed = fixed;
    model = gauge.model();
    drawn = gauge.drawable(panel.base());
    results = new ResultColumns(model, Math.max(0, gauge.pair().against()), gauge.worth());
    swings =
        panel.swings().stream().sorted(Comparator.comparingDouble(s -> -drawn.width(s))).toList();
  }

  Panels.Panel panel() {
    List<Block> blocks = new ArrayList<>();
    if (swings.isEmpty()) {
      blocks.add(Block.paragraph(Message.of("tornado.nothing")));
    } else {
      blocks.add(Block.verdict(verdict()));
      if (drawn.width(swings.get(0)) > 0) {
        blocks.add(chart());
      }
      blocks.add(table());
    }
    if (!drawn.equals(gauge)) {
      blocks.add(
          Block.note(Message.of("tornado.no_ratio", gauge.text(panel.base()), drawn.label())));
    }
    if (!fixed.isEmpty()) {
      blocks.add(Block.note(Message.of("tornado.fixed", fixed)));
    }
    return new Panels.Panel(panel.population(), blocks, json());
  }

  private Text verdict() {
    Text most =
        drawn.width(swings.get(0)) > 0
            ? Message.of("tornado.most", input(swings.get(0)).label())
            : Message.of("tornado.unmoved");
    if (!decides()) {
      return most;
    }
    List<Text> decisive =
        swings.stream()
            .filter(swing -> !otherBest(swing).isEmpty())
            .<Text>map(swing -> Message.of("sensitivity.quoted", input(swing).label()))
            .toList();
    Text best = new Wording(model).strategy(results.best(panel.base()).orElseThrow());
    boolean whole = swings.stream().allMatch(s -> s.low().isSound() && s.high().isSound());
    return decisive.isEmpty()
        ? Message.of(whole ? "tornado.robust" : "tornado.robust_so_far", most, best)
        : Message.of("tornado.fragile", most, best, decisive);
  }

  private boolean decides() {
    return model.strategies().size() > 1
        && gauge.worth().isPresent()
        && results.best(panel.base()).isPresent();
  }

  /** The strategies that are best at an end, but not in the base case. */
  private List<Text> otherBest(Swing swing) {
    return Stream.of(swing.low(), swing.high())
        .flatMapToInt(end -> results.best(end).stream())
        .filter(best -> !results.isBest(panel.base(), best))
        .distinct()
        .mapToObj(new Wording(model)::strategy)
        .toList();
  }

  private Chart chart() {
    List<Swing> shown = swings.stream().filter(s -> drawn.width(s) > 0).limit(MOST_BARS).toList();
    double base = drawn.of(panel.base());
    double furthest =
        shown.stream()
            .flatMap(swing -> Stream.of(swing.low(), swing.high()))
            .mapToDouble(end -> drawn.reach(end, panel.base()))
            .filter(Double::isFinite)
            .reduce(Math.max(base, drawn.turningPoint().orElse(base)), Math::max);
    double edge = furthest + Math.abs(furthest) / 4;
    List<Layer.Swing> bars = new ArrayList<>();
    for (Swing swing : shown) {
      bars.add(
          new Layer.Swing(
              input(swing).label(),
              endLabel(swing, swing.low(), InputRange::low),
              endLabel(swing, swing.high(), InputRange::high),
              Math.min(edge, drawn.reach(swing.low(), panel.base())),
              Math.min(edge, drawn.reach(swing.high(), panel.base()))));
    }
    Chart chart =
        Chart.tornado(
            Panels.id("tornado", panel.population()), drawn.title(), drawn.axis(), base, bars);
    for (double turn : drawn.turningPoint().stream().toArray()) {
      Text label = Message.of(drawn.isRatio() ? "view.threshold" : "tornado.break_even");
      chart = chart.with(Layer.vertical(label, turn));
    }
    String note = drawn.isRatio() ? "tornado.ratio_note" : "tornado.chart_note";
    return chart.withNote(Message.of(note, shown.size(), swings.size()));
  }

  /** With the result in words where the bar cannot show it. */
  private Text endLabel(Swing swing, Comparison end, ToDoubleFunction<InputRange> side) {
    Text value = value(swing, side);
    return drawn.reach(end, panel.base()) == drawn.of(end)
        ? value
        : Message.of("tornado.end", value, drawn.text(end));
  }

  private Text value(Swing swing, ToDoubleFunction<InputRange> side) {
    Optional<InputRange> span = swing.span();
    if (span.isEmpty()) {
      return Message.of("tornado.by_subgroup");
    }
    double value = side.applyAsDouble(span.get());
    if (Double.isNaN(value)) {
      return Text.EMPTY;
    }
    // Where only subgroups build on a parameter, the whole model holds it under its own name.
    String held = model.definitions().has(span.get().name()) ? span.get().name() : swing.name();
    Figure figure = new VariedInput(model, held).show(value);
    Text shown = figure.style() == Figure.Style.SIGNIFICANT ? Figure.significant(value, 4) : figure;
    return span.get().name().equals(swing.name()) ? shown : Message.of("tornado.before_set", shown);
  }

  private Table table() {
    Table.Builder table =
        Table.builder(
                Panels.id("one_way", panel.population()),
                Message.of("tornado.table", gauge.title(), gauge.label()))
            .columns(
                Stream.of("parameter", "base", "low", "high", "at_low", "at_high", "swing")
                    .map(key -> Message.of("tornado.column." + key))
                    .toList());
    boolean turns = decides() && swings.stream().anyMatch(swing -> !otherBest(swing).isEmpty());
    if (turns) {
      table.columns(Message.of("tornado.column.best"));
    }
    for (Swing swing : swings) {
      List<Text> row = new ArrayList<>(List.of(input(swing).label()));
      row.addAll(
          List.of(
              value(swing, InputRange::base),
              value(swing, InputRange::low),
              value(swing, InputRange::high)));
      row.addAll(List.of(gauge.text(swing.low()), gauge.text(swing.high())));
      double width = drawn.equals(gauge) ? gauge.width(swing) : Double.NaN;
      row.add(Double.isFinite(width) ? gauge.amount(width) : Text.EMPTY);
      if (turns) {
        row.add(Message.of("sensitivity.list", otherBest(swing)));
      }
      table.row(row);
    }
    boolean drawnFrom =
        swings.stream()
            .flatMap(s -> s.span().stream())
            .anyMatch(s -> s.basis() != InputRange.Basis.RANGE);
    String note = drawnFrom ? "tornado.table_note_intervals" : "tornado.table_note";
    return table.note(Message.of(note, gauge.text(panel.base()))).build();
  }

  private VariedInput input(Swing swing) {
    return new VariedInput(model, swing.name());
  }

  private Map<String, Object> json() {
    List<Object> parameters = new ArrayList<>();
    for (Swing swing : swings) {
      parameters.add(
          Json.object(
              "name",
              swing.name(),
              "value",
              swing.span().map(InputRange::base),
              "basis",
              swing.span().map(InputRange::basis),
              "before_set",
              swing.span().filter(s -> !s.name().equals(swing.name())).isPresent(),
              "low",
              json(swing.low(), swing.span().map(InputRange::low)),
              "high",
              json(swing.high(), swing.span().map(InputRange::high)),
              "swing",
              drawn.equals(gauge) ? gauge.width(swing) : Double.NaN));
    }
    List<String> names = model.strategyNames();
    StrategyPair pair = gauge.pair();
    return Json.object(
        "strategy", names.get(pair.strategy()),
        "against", pair.against() == StrategyPair.NOTHING ? null : names.get(pair.against()),
        "threshold", results.threshold(),
        "show", gauge.show(),
        "base", json(panel.base(), Optional.empty()),
        "parameters", parameters,
        "fixed", fixed);
  }

  private Map<String, Object> json(Comparison trial, Optional<Double> value) {
    Map<String, Object> json =
        Json.object("value", value, "valid", trial.isSound(), "result", gauge.of(trial));
    if (trial.isSound()) {
      json.putAll(results.json(trial, gauge.pair()));
      json.put("best", results.bestName(trial));
    }
    return json;
  }
}
