package org.limiar.internal.app.structure.transmission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.model.Period;
import org.limiar.internal.structure.transmission.EpidemicCurves;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Charts over time with a line for each strategy. */
public record EpidemicCharts(Wording words, Transmission model, List<EpidemicCurves> curves) {
  private static final int MOST_STRATEGIES = 12;
  private static final int MOST_COMPARTMENTS = 12;
  private static final int MOST_POINTS = 3_000;

  /** Years, unless the horizon is short. */
  private Period.Unit unit() {
    return model.unit().toYears(model.horizon()) > 3 ? Period.Unit.YEAR : model.unit();
  }

  /** One chart for each compartment, with its strata added up. */
  List<Chart> compartments() {
    List<Chart> charts = new ArrayList<>();
    for (String family : model.families().keySet().stream().limit(MOST_COMPARTMENTS).toList()) {
      List<Integer> members = Objects.requireNonNull(model.families().get(family));
      charts.add(
          chart(
              "compartment_" + (charts.size() + 1),
              Message.of("epidemic.size_of", family),
              Message.of("epidemic.size"),
              s -> Optional.of(line(s, model.reportTimes(), curves.get(s).sizes(members)))));
    }
    return charts;
  }

  /** Counts by period, or null if a strategy has none. A short last period is left out. */
  Chart byPeriod(String id, Text name, Function<EpidemicCurves, double @Nullable []> counts) {
    IntFunction<Optional<Layer>> lines =
        s -> Optional.of(curves.get(s)).map(counts).map(own -> line(s, middles(), whole(own)));
    return chart(id, byPeriodTitle(name), name, lines);
  }

  public Text byPeriodTitle(Text name) {
    return Message.of("epidemic.by_period", name, model.period(model.reportEvery()));
  }

  Chart effective(List<Optional<ReproductionNumbers>> numbers) {
    IntFunction<Optional<Layer>> lines =
        s -> numbers.get(s).map(r -> line(s, r.times(), r.effective()));
    return chart("reproduction_over_time", Message.of("epidemic.effective"), Text.of("R"), lines)
        .with(Layer.horizontal(Text.of("R = 1"), 1));
  }

  /** The middle of each whole period. */
  public double[] middles() {
    double[] times = model.reportTimes();
    int periods = times.length - 1;
    boolean cut =
        periods > 1 && times[periods] - times[periods - 1] < model.reportEvery() * (1 - 1e-6);
    return IntStream.range(0, cut ? periods - 1 : periods)
        .mapToDouble(k -> (times[k] + times[k + 1]) / 2)
        .toArray();
  }

  public double[] whole(double[] byPeriod) {
    return Arrays.copyOf(byPeriod, middles().length);
  }

  public Axis timeAxis() {
    return Axis.plain(unit().heading()).between(0, shown(model.horizon()));
  }

  public double[] shown(double[] times) {
    return thinned(Arrays.stream(times).map(this::shown).toArray());
  }

  /** Epidemics are spiky, so they keep more points than other charts do. */
  public static double[] thinned(double[] values) {
    int stride = (values.length + MOST_POINTS - 1) / MOST_POINTS;
    return IntStream.range(0, values.length)
        .filter(k -> k % stride == 0)
        .mapToDouble(k -> values[k])
        .toArray();
  }

  private double shown(double time) {
    return new Period(time, model.unit()).in(unit());
  }

  private Layer line(int strategy, double[] times, double[] values) {
    return Layer.line(words.strategy(strategy), strategy, shown(times), thinned(values));
  }

  private Chart chart(String id, Text title, Text axis, IntFunction<Optional<Layer>> lineOf) {
    List<Layer> lines = new ArrayList<>();
    for (int s = 0; s < Math.min(curves.size(), MOST_STRATEGIES); s++) {
      lineOf.apply(s).ifPresent(lines::add);
    }
    return Chart.of(id, title, timeAxis(), Axis.plain(axis).from(0), lines);
  }
}
