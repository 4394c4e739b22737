package org.limiar.internal.app.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.analysis.calibration.Calibration;
import org.limiar.internal.analysis.calibration.Calibration.FittedValue;
import org.limiar.internal.analysis.calibration.FittedParameter;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.present.TableColumns;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The fitted values, and how they move together. */
record EstimatesView(Model model, Calibration calibration) {
  private static final int MOST_CLOUDS = 2;
  private static final double STRONG_CORRELATION = 0.5;

  Table table() {
    return TableColumns.of(calibration.estimates())
        .add("calibrate.parameter", own -> Text.of(own.parameter().name()))
        .add("calibrate.best", own -> figure(own, own.best()))
        .add("calibrate.low", own -> figure(own, own.low()))
        .add("calibrate.high", own -> figure(own, own.high()))
        .add("calibrate.bounds", own -> bounds(own.parameter()))
        .add(Text.of("R-hat"), own -> Figure.fixed(own.convergence().rHat(), 2))
        .table("estimates", "calibrate.estimates")
        .note("calibrate.estimates_note")
        .build();
  }

  private static Text bounds(FittedParameter parameter) {
    Text bounds = Message.of("calibrate.to", parameter.low(), parameter.high());
    return parameter.isLogarithmic() ? Message.of("calibrate.log", bounds) : bounds;
  }

  /** The matrix, and a scatter plot of the most strongly correlated pairs. */
  List<Block> correlations() {
    List<Text> names = calibration.options().names().stream().map(Text::of).toList();
    double[][] matrix = calibration.correlations();
    Table.Builder table =
        Table.builder("correlations", "calibrate.correlation_table")
            .columns("calibrate.parameter")
            .columns(names.subList(0, names.size() - 1));
    List<int[]> pairs = new ArrayList<>();
    for (int i = 1; i < matrix.length; i++) {
      List<Text> row = new ArrayList<>(List.of(names.get(i)));
      for (int j = 0; j < matrix.length - 1; j++) {
        row.add(j < i ? Figure.fixed(matrix[i][j], 2) : Text.EMPTY);
        if (j < i && Math.abs(matrix[i][j]) >= STRONG_CORRELATION) {
          pairs.add(new int[] {j, i});
        }
      }
      table.row(row);
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(table.note("calibrate.correlations_note").build());
    pairs.stream()
        .sorted(Comparator.comparingDouble(pair -> -Math.abs(matrix[pair[0]][pair[1]])))
        .limit(MOST_CLOUDS)
        .forEach(pair -> blocks.add(cloud("pair_" + blocks.size(), pair[0], pair[1])));
    return matrix.length > 1 ? blocks : List.of();
  }

  /** The file that {@code joint} reads. */
  Dataset sample() {
    List<String> names = calibration.options().names();
    // A parameter may be called draw.
    String counter = names.contains("draw") ? "draw.number" : "draw";
    List<String> headings = Stream.concat(Stream.of(counter), names.stream()).toList();
    return Dataset.of("calibrated", headings, this::write);
  }

  private void write(Dataset.Sink out) {
    for (int set = 0; set < calibration.sample().count(); set++) {
      List<Object> cells = new ArrayList<>(List.of(set + 1));
      for (double[] column : calibration.sample().columns()) {
        cells.add(column[set]);
      }
      out.row(cells.toArray());
    }
  }

  List<Object> json() {
    double[][] matrix = calibration.correlations();
    return Json.list(
        calibration.estimates().size(), i -> json(calibration.estimates().get(i), matrix[i]));
  }

  private Object json(FittedValue estimate, double[] correlations) {
    FittedParameter parameter = estimate.parameter();
    return Json.object(
        "name", parameter.name(),
        "best", estimate.best(),
        "median", estimate.median(),
        "low", estimate.low(),
        "high", estimate.high(),
        "bounds", List.of(parameter.low(), parameter.high()),
        "logarithmic", parameter.isLogarithmic(),
        "r_hat", estimate.convergence().rHat(),
        "effective_draws", estimate.convergence().effective(),
        "correlation", Json.byName(calibration.options().names(), correlations));
  }

  private Chart cloud(String id, int first, int second) {
    FittedValue x = calibration.estimates().get(first);
    FittedValue y = calibration.estimates().get(second);
    double[][] columns = calibration.sample().columns();
    Layer.Mark best = new Layer.Mark(Message.of("calibrate.best"), 1, x.best(), y.best(), false);
    Text title = Message.of("calibrate.pair", x.parameter().name(), y.parameter().name());
    Layer cloud = Layer.cloud(Text.EMPTY, 0, columns[first], columns[second]);
    return Chart.of(id, title, axis(x), axis(y), cloud, Layer.marks(List.of(best)));
  }

  private Axis axis(FittedValue estimate) {
    FittedParameter parameter = estimate.parameter();
    boolean own = parameter.role() == FittedParameter.Role.MODEL;
    Axis axis =
        Axis.plain(Text.of(own ? VariedInputs.label(model, parameter.name()) : parameter.name()));
    return estimate.low() > 0 && estimate.high() > 30 * estimate.low() ? axis.log() : axis;
  }

  /** Four digits, or as many as tell the interval's ends apart. */
  private static Figure figure(FittedValue estimate, double value) {
    double sharpness = Math.log10(Math.abs(value) / (estimate.high() - estimate.low()));
    return Figure.significant(value, Math.max(4, (int) Math.min(12, Math.ceil(sharpness) + 2)));
  }
}
