package org.limiar.internal.app.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.analysis.sweep.TwoWay;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.Tab;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.app.analysis.sensitivity.PopulationView;
import org.limiar.internal.app.analysis.sensitivity.VariedInput;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** One population's map of the best strategy. */
public final class TwoWayView extends PopulationView {
  public static final AnalysisView<ByPopulation<TwoWay>> VIEW =
      Panels.view(TwoWay.ANALYSIS, TwoWayView::new, Tab.SENSITIVITY, "vary").varying(2);

  private static final int MOST_ROWS = 21;

  private final TwoWay found;

  private final VariedInput across;
  private final VariedInput up;
  private final double[] x;
  private final double[] y;
  private final int[][] best;

  private TwoWayView(TwoWay found) {
    super(found.population());
    this.found = found;

    across = new VariedInput(model, found.x().name());
    up = new VariedInput(model, found.y().name());
    x = found.x().values();
    y = found.y().values();
    best = found.best();
  }

  @Override
  protected Section body(Section section) {
    List<String> columns = List.of(across.name(), up.name(), "best");
    return section.with(chart(), table(), Dataset.of(id("two_way_points"), columns, this::write));
  }

  @Override
  public Map<String, Object> json() {
    List<List<Optional<String>>> names =
        Stream.of(best).map(row -> IntStream.of(row).mapToObj(this::name).toList()).toList();
    return Json.object(
        "threshold", stated(found.threshold()),
        "x", Json.object("name", across.name(), "values", x),
        "y", Json.object("name", up.name(), "values", y),
        "best", names);
  }

  @Override
  public Text headline() {
    List<Text> shares = new ArrayList<>();
    for (int s = 0; s < model.strategies().size(); s++) {
      if (found.share(s) > 0) {
        Figure share = new Figure(found.share(s), Figure.Style.PERCENT, 1, "");
        shares.add(Message.of("two-way.share", wording.strategy(s), share));
      }
    }
    return Message.of("two-way.verdict", title(), shares);
  }

  private Text title() {
    OptionalDouble threshold = stated(found.threshold());
    return threshold.isPresent()
        ? Message.of("two-way.best_at", wording.perUnit(threshold.getAsDouble()))
        : Message.of("two-way.best");
  }

  private Chart chart() {
    Layer regions = Layer.regions(x, y, best, wording.strategies());
    Chart chart = Chart.of(id("two_way"), title(), across.axis(), up.axis(), regions);
    double baseX = VariedInputs.baseValue(model, across.name()).orElse(Double.NaN);
    double baseY = VariedInputs.baseValue(model, up.name()).orElse(Double.NaN);
    if (baseX >= x[0] && baseX <= x[x.length - 1] && baseY >= y[0] && baseY <= y[y.length - 1]) {
      Layer.Mark base = new Layer.Mark(Message.of("run.title"), Layer.NEUTRAL, baseX, baseY, false);
      return chart.with(Layer.marks(List.of(base)));
    }
    return chart;
  }

  /** The map in words, for some values of the first parameter. */
  private Table table() {
    Table.Builder table =
        Table.builder(id("two_way"), title())
            .columns(across.label(), Message.of("two-way.along", up.label()));
    int stride = x.length <= MOST_ROWS ? 1 : (x.length + 8) / 10;
    for (int i = 0; i < x.length; i++) {
      if (i % stride == 0 || i == x.length - 1) {
        table.row(across.show(x[i]), stretches(best[i]));
      }
    }
    return table.note("two-way.note", x.length, y.length).build();
  }

  private Text stretches(int[] row) {
    List<Text> stretches = new ArrayList<>();
    int from = 0;
    for (int j = 0; j < row.length; j++) {
      if (j + 1 == row.length || row[j + 1] != row[j]) {
        Text name = row[j] < 0 ? Message.of("sensitivity.invalid") : wording.strategy(row[j]);
        String key = from == j ? "two-way.point" : "two-way.stretch";
        stretches.add(Message.of(key, name, up.show(y[from]), up.show(y[j])));
        from = j + 1;
      }
    }
    return Message.of("sensitivity.list", stretches);
  }

  private void write(Dataset.Sink out) {
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < y.length; j++) {
        out.row(x[i], y[j], name(best[i][j]).orElse(""));
      }
    }
  }

  private Optional<String> name(int strategy) {
    return strategy < 0 ? Optional.empty() : Optional.of(wording.name(strategy));
  }
}
