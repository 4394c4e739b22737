package org.limiar.internal.app.analysis.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.analysis.sweep.Sweep;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.app.analysis.sensitivity.ResultColumns;
import org.limiar.internal.app.analysis.sensitivity.VariedInput;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** One population's map of the best strategy. */
final class TwoWayView {
  private static final int MOST_ROWS = 21;

  private final Population population;
  private final Model model;
  private final Wording wording;
  private final ResultColumns results;
  private final VariedInput across;
  private final VariedInput up;
  private final double[] x;
  private final double[] y;

  /** By x, then y; -1 where the model refuses the values. */
  private final int[][] best;

  TwoWayView(Sweep sweep, Sweep.Panel panel, ComparisonOptions terms) {
    population = panel.population();
    model = population.model();
    wording = new Wording(model);
    results = new ResultColumns(model, 0, terms.worth(model));
    across = new VariedInput(model, sweep.dimensions().get(0).name());
    up = new VariedInput(model, sweep.dimensions().get(1).name());
    x = sweep.dimensions().get(0).values();
    y = sweep.dimensions().get(1).values();
    best = new int[x.length][y.length];
    for (int point = 0; point < x.length * y.length; point++) {
      best[point / y.length][point % y.length] = results.best(panel.at(point)).orElse(-1);
    }
  }

  Panels.Panel panel() {
    List<List<Optional<String>>> names =
        Stream.of(best).map(row -> IntStream.of(row).mapToObj(this::name).toList()).toList();
    return new Panels.Panel(
        population,
        List.of(Block.verdict(verdict()), chart(), table(), dataset()),
        Json.object(
            "threshold", results.threshold(),
            "x", Json.object("name", across.name(), "values", x),
            "y", Json.object("name", up.name(), "values", y),
            "best", names));
  }

  private Text verdict() {
    List<Text> shares = new ArrayList<>();
    for (int s = 0; s < model.strategies().size(); s++) {
      int strategy = s;
      long cells = Stream.of(best).flatMapToInt(IntStream::of).filter(b -> b == strategy).count();
      if (cells > 0) {
        Figure share =
            new Figure((double) cells / (x.length * y.length), Figure.Style.PERCENT, 1, "");
        shares.add(Message.of("two-way.share", wording.strategy(s), share));
      }
    }
    return Message.of("two-way.verdict", title(), shares);
  }

  private Text title() {
    OptionalDouble threshold = results.threshold();
    return threshold.isPresent()
        ? Message.of("two-way.best_at", wording.perUnit(threshold.getAsDouble()))
        : Message.of("two-way.best");
  }

  private Chart chart() {
    Chart chart =
        Chart.of(
            Panels.id("two_way", population),
            title(),
            across.axis(),
            up.axis(),
            Layer.regions(x, y, best, wording.strategies()));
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
        Table.builder(Panels.id("two_way", population), title())
            .columns(across.label(), Message.of("two-way.along", up.label()));
    int stride = x.length <= MOST_ROWS ? 1 : (x.length + 8) / 10;
    for (int i = 0; i < x.length; i++) {
      if (i % stride == 0 || i == x.length - 1) {
        table.row(across.show(x[i]), stretches(best[i]));
      }
    }
    return table.note(Message.of("two-way.note", x.length, y.length)).build();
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

  private Dataset dataset() {
    return Dataset.of(
        Panels.id("two_way_points", population),
        List.of(across.name(), up.name(), "best"),
        out -> {
          for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
              out.row(x[i], y[j], name(best[i][j]).orElse(""));
            }
          }
        });
  }

  private Optional<String> name(int strategy) {
    return strategy < 0 ? Optional.empty() : Optional.of(model.strategies().get(strategy).name());
  }
}
