package org.limiar.internal.app.analysis.calibration;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.calibration.Likelihood;
import org.limiar.internal.analysis.calibration.Observation;
import org.limiar.internal.analysis.calibration.Target;
import org.limiar.internal.analysis.calibration.TargetFit;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.Origin;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** One target's fit against its data. */
record TargetView(Target target, TargetFit fit) {
  private static final List<String> FIELDS =
      List.of("label", "observed", "of", "fitted", "low", "high", "residual");
  private static final double LOG_SCALE_RATIO = 100;
  private static final Text OBSERVED = Message.of("calibrate.observed");
  private static final Text FITTED = Message.of("calibrate.fitted");

  String name() {
    return target.name();
  }

  /** Which data were used, as they were understood. */
  Text data() {
    List<Observation> rows = target.rows();
    double sum = rows.stream().mapToDouble(Observation::observed).sum();
    Text count =
        target.isSeries()
            ? Message.of("calibrate.rows_between", rows.size(), target.firstKey(), target.lastKey())
            : Message.of("calibrate.rows", rows.size());
    return target.likelihood().isOfCounts() ? Message.of("calibrate.adding_up", count, sum) : count;
  }

  Text likelihood() {
    return Message.of("calibrate." + target.likelihood().name().toLowerCase(Locale.ROOT));
  }

  /** A peak hides how the rest of a season fits, so a wide series is drawn twice. */
  List<Chart> charts(String id) {
    Chart chart = chart(id);
    DoubleSummaryStatistics counts =
        target.rows().stream()
            .mapToDouble(row -> row.observed() / row.of())
            .filter(value -> value > 0)
            .summaryStatistics();
    if (!target.likelihood().isOfCounts() || counts.getMax() < LOG_SCALE_RATIO * counts.getMin()) {
      return List.of(chart);
    }
    Text title = Message.of("calibrate.log_scale", chart.title());
    Chart log = Chart.of(id + "_log", title, chart.x(), chart.y().log(), chart.layers());
    return List.of(chart, log.withNote("calibrate.log_note"));
  }

  /** Where the observations have different denominators, each is divided by its own. */
  private Chart chart(String id) {
    List<Observation> rows = target.rows();
    boolean isShare = target.likelihood() == Likelihood.BINOMIAL;
    boolean scaled = isShare || rows.stream().mapToDouble(Observation::of).distinct().count() > 1;
    double[] divisors = rows.stream().mapToDouble(row -> scaled ? row.of() : 1).toArray();
    double[] observed = rows.stream().mapToDouble(Observation::observed).toArray();
    double[] x = rows.stream().mapToDouble(target::drawnAt).toArray();
    Text label = Text.of(name().replace('_', ' '));
    Axis along =
        target.keys() == Target.KeyMeaning.DATES
            ? Axis.date(Text.EMPTY)
            : Axis.plain(target.keyLabel());
    Text unit = scaled ? Message.of("calibrate.per_one", label) : label;
    Axis y = isShare ? Axis.percent(label) : Axis.plain(unit);
    return Chart.of(id, Message.of("calibrate.against", label), along, y)
        .with(Layer.band(FITTED, 0, x, divided(fit.low(), divisors), divided(fit.high(), divisors)))
        .with(Layer.line(FITTED, 0, x, divided(fit.fitted(), divisors)))
        .with(Layer.points(OBSERVED, Layer.NEUTRAL, x, divided(observed, divisors)))
        .withNote("calibrate.band_note");
  }

  private static double[] divided(double[] values, double[] by) {
    return IntStream.range(0, by.length).mapToDouble(i -> values[i] / by[i]).toArray();
  }

  /** The targets that make no curve, each observation on a line. */
  static List<Block> singles(List<TargetView> views) {
    Table.Builder table =
        Table.builder("single_targets", "calibrate.singles")
            .columns(
                "calibrate.target", "calibrate.observed", "calibrate.fitted", "calibrate.band");
    List<Text> names = new ArrayList<>();
    DoubleStream.Builder ratios = DoubleStream.builder();
    for (TargetView view : views) {
      TargetFit fit = view.fit;
      for (int i = 0; i < fit.fitted().length; i++) {
        Text name = Text.of((view.name() + " " + view.target.rows().get(i).label()).strip());
        names.add(name);
        ratios.add(fit.fitted()[i] / fit.observed(i));
        Text band = Message.of("calibrate.to", figure(fit.low()[i]), figure(fit.high()[i]));
        table.row(name, Figure.of(fit.observed(i)), figure(fit.fitted()[i]), band);
      }
    }
    Chart chart =
        Chart.of(
            "single_targets",
            Message.of("calibrate.singles"),
            Axis.percent(Message.of("calibrate.ratio")),
            Axis.categories(Text.EMPTY, names),
            Layer.bars(Text.EMPTY, 0, ratios.build().toArray()),
            Layer.vertical(OBSERVED, 1));
    return views.isEmpty() ? List.of() : List.of(table.terminalRows(20).build(), chart);
  }

  /** One observation's values of {@link #FIELDS}. */
  private List<Object> row(int i) {
    Observation row = target.rows().get(i);
    return List.of(
        row.label(),
        row.observed(),
        row.of(),
        fit.fitted()[i],
        fit.low()[i],
        fit.high()[i],
        fit.residuals()[i]);
  }

  static Dataset dataset(List<TargetView> views) {
    List<String> columns = Stream.concat(Stream.of("target"), FIELDS.stream()).toList();
    return Dataset.of("fit", columns, out -> views.forEach(view -> view.write(out)));
  }

  private void write(Dataset.Sink out) {
    for (int i = 0; i < fit.fitted().length; i++) {
      out.row(Stream.concat(Stream.of(name()), row(i).stream()).toArray());
    }
  }

  Map<String, Object> json() {
    return Json.object(
        "name", name(),
        "likelihood", target.likelihood(),
        "file", target.file().map(Origin.Fingerprint::name),
        "sha256", target.file().map(Origin.Fingerprint::sha256),
        "log_likelihood", fit.logLikelihood(),
        "covered", fit.covered(),
        "p_value", fit.pValue(),
        "autocorrelation", fit.autocorrelation(),
        "rows", Json.list(fit.fitted().length, i -> Json.byName(FIELDS, row(i)::get)));
  }

  private static Figure figure(double value) {
    return Figure.significant(value, 4);
  }
}
