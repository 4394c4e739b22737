package org.limiar.internal.app.analysis.psa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.Convergence;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.analysis.psa.PsaResult;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.analysis.psa.SampleSummary;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The charts of a PSA. */
public record PsaCharts(PsaResult result, LabelledComparison means) {
  private static final int DOTS = 4000;
  private static final int MOST_CLOUDS = 8;

  /** A chart of more curves could not be read. */
  private static final int MOST_CURVES = 12;

  /** The strategies' mean totals, with the names and units to show them by. */
  public static LabelledComparison meansOf(Psa psa) {
    return LabelledComparison.of(psa.model(), psa.summary().means(), psa.summary().thresholds());
  }

  Optional<Chart> plane() {
    if (!means.valuation().hasCost() || !means.valuation().hasEffect()) {
      return Optional.empty();
    }
    List<Layer> layers = new ArrayList<>();
    List<Layer.Mark> marks =
        new ArrayList<>(List.of(new Layer.Mark(means.names().get(0), 0, 0, 0, false)));
    Sample sample = result.psa().sample();
    List<Integer> shown = shown(MOST_CLOUDS).stream().filter(s -> s > 0).toList();
    int dots = Math.min(sample.draws(), DOTS / Math.max(1, shown.size()));
    for (int s : shown) {
      List<Increment> draws =
          IntStream.range(0, dots).mapToObj(draw -> sample.increment(s, 0, draw)).toList();
      layers.add(
          Layer.cloud(
              means.names().get(s),
              s,
              draws.stream().mapToDouble(Increment::gain).toArray(),
              draws.stream().mapToDouble(Increment::cost).toArray()));
      Increment mean = summary().pairs().get(s - 1).mean();
      marks.add(
          new Layer.Mark(
              Message.of("psa.mean_of", means.names().get(s)),
              Layer.NEUTRAL,
              mean.gain(),
              mean.cost(),
              false));
    }
    means.thresholds().stream()
        .limit(1)
        .forEach(threshold -> layers.add(Layer.ray(means.perUnit(threshold), 0, 0, threshold)));
    layers.add(Layer.marks(marks));
    Axis gain =
        means.valuation().inMoney()
            ? Axis.money(means.gainHeading(), means.currency())
            : Axis.plain(means.gainHeading());
    Axis cost = Axis.money(Message.of("view.added_cost"), means.currency());
    Text note = Message.of("psa.plane_note", means.names().get(0), dots);
    return Optional.of(new Chart("psa-plane", Message.of("view.plane"), gain, cost, layers, note));
  }

  /** Acceptability, its frontier, expected loss and, for three or more strategies, pairs. */
  List<Chart> overThresholds(AcceptabilityCurves curves) {
    double[] x = curves.thresholds();
    List<Layer> probability = new ArrayList<>();
    List<Layer> frontier = new ArrayList<>();
    List<Layer> loss = new ArrayList<>();
    List<Layer> pairs = new ArrayList<>();
    for (int s : shown(MOST_CURVES)) {
      Text name = means.names().get(s);
      probability.add(Layer.line(name, s, x, curves.probability()[s]));
      loss.add(Layer.line(name, s, x, curves.loss()[s]));
      double[] whileBest =
          IntStream.range(0, x.length)
              .mapToDouble(k -> curves.best(k) == s ? curves.probability()[s][k] : Double.NaN)
              .toArray();
      if (Arrays.stream(whileBest).anyMatch(Double::isFinite)) {
        frontier.add(Layer.line(name, s, x, whileBest));
      }
      if (s > 0 && means.size() > 2) {
        pairs.add(Layer.line(name, s, x, result.pairwiseCurve(s)));
      }
    }
    Axis share = Axis.percent(Message.of("psa.probability")).between(0, 1);
    List<Chart> charts = new ArrayList<>();
    charts.add(
        overThresholds("psa-acceptability", Message.of("psa.acceptability"), share, probability));
    charts.add(
        overThresholds("psa-frontier", Message.of("psa.frontier"), share, frontier)
            .withNote(Message.of("psa.frontier_note")));
    if (!pairs.isEmpty()) {
      Axis better = Axis.percent(Message.of("psa.better")).between(0, 1);
      charts.add(
          overThresholds(
              "psa-pairwise", Message.of("psa.pairwise", means.names().get(0)), better, pairs));
    }
    Axis money = Axis.money(Message.of("psa.loss"), means.currency()).from(0);
    charts.add(
        overThresholds("psa-loss", Message.of("psa.loss"), money, loss)
            .withNote(Message.of("psa.loss_curve_note")));
    return charts;
  }

  Chart convergence() {
    Convergence run = result.convergence();
    int strategy = run.strategy();
    Text name = Message.of("view.pair", means.names().get(strategy), means.names().get(0));
    Text quantity =
        Message.of(summary().decisions().isEmpty() ? "view.added_cost" : "view.net_benefit");
    return Chart.of(
            "psa-convergence",
            Message.of("psa.convergence"),
            Axis.whole(Message.of("psa.draws")),
            Axis.money(quantity, PsaTables.worth(means, 0).currency()),
            Layer.band(name, strategy, run.draws(), run.low(), run.high()),
            Layer.line(name, strategy, run.draws(), run.mean()))
        .withNote(Message.of("psa.convergence_note"));
  }

  private Chart overThresholds(String id, Text title, Axis y, List<Layer> layers) {
    return overThresholds(means, result.psa().model().choosesByThreshold(), id, title, y, layers);
  }

  /** If a tree {@code chooses} by the threshold, the title says at which one it chose. */
  public static Chart overThresholds(
      LabelledComparison means,
      boolean chooses,
      String id,
      Text title,
      Axis y,
      List<Layer> layers) {
    Axis x = Axis.money(Message.of("psa.threshold_per", means.unit()), means.currency());
    Text heading =
        chooses
            ? Message.of("psa.choices_at", title, means.perUnit(means.thresholds().get(0)))
            : title;
    return Chart.of(id, heading, x, y, layers)
        .with(
            means.thresholds().stream()
                .map(t -> Layer.vertical(Figure.roundMoney(t, means.currency()), t))
                .toArray(Layer[]::new));
  }

  private SampleSummary summary() {
    return result.psa().summary();
  }

  /** All strategies if they are few, else the comparator and those on the frontier. */
  private List<Integer> shown(int most) {
    return IntStream.range(0, means.size())
        .filter(s -> means.size() <= most || s == 0 || summary().frontier().members().contains(s))
        .boxed()
        .toList();
  }
}
