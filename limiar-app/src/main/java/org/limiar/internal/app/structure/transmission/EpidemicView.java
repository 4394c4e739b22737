package org.limiar.internal.app.structure.transmission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.model.Period;
import org.limiar.internal.structure.transmission.Epidemic;
import org.limiar.internal.structure.transmission.EpidemicCurves;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** What a transmission model adds to a base case: peaks, reproduction numbers and incidence. */
final class EpidemicView {
  private static final int MOST_INCIDENCE_CHARTS = 4;
  private static final int PEAKS_IN_TERMINAL = 40;

  private final BaseCase base;
  private final Transmission model;
  private final Wording words;
  private final List<EpidemicCurves> curves;
  private final ReproductionView reproduction;

  EpidemicView(BaseCase base, Transmission model) {
    this.base = base;
    this.model = model;
    words = new Wording(base.model());
    curves = EpidemicCurves.of(base.runs(), model);
    reproduction =
        new ReproductionView(
            model, words, curves.stream().map(EpidemicCurves::reproduction).toList());
  }

  Section section() {
    EpidemicCharts charts = new EpidemicCharts(words, model, curves);
    List<Block> blocks = new ArrayList<>(reproduction.blocks(charts));
    blocks.addAll(sampling());
    List<String> infected = List.copyOf(curves.get(0).infections().keySet());
    for (int i = 0; i < Math.min(infected.size(), MOST_INCIDENCE_CHARTS); i++) {
      String family = infected.get(i);
      blocks.add(
          charts.byPeriod(
              "infections_" + (i + 1),
              Message.of("epidemic.infections", family),
              own -> Optional.ofNullable(own.infections().get(family))));
    }
    for (int o : words.events().stream().limit(MOST_INCIDENCE_CHARTS).toList()) {
      blocks.add(
          charts.byPeriod(
              "incidence_" + (o + 1),
              words.outcome(o),
              own -> Optional.of(own.timeline().byPeriod(o, false))));
    }
    blocks.add(peaks());
    blocks.addAll(charts.compartments());
    blocks.add(
        Dataset.of(
            "compartments", List.of("strategy", "time", "compartment", "size"), this::sizeRows));
    blocks.add(
        Dataset.of(
            "incidence",
            List.of("strategy", "from", "to", "outcome", "amount"),
            this::incidenceRows));
    return Section.of(Message.of("epidemic.title"), blocks);
  }

  /** The fields of the whole run. */
  Map<String, Object> json() {
    return Json.object(
        "unit",
        model.unit(),
        "times",
        model.reportTimes(),
        "no_reproduction",
        reproduction.absence());
  }

  /** The fields of one strategy. */
  Map<String, Object> json(int strategy) {
    EpidemicCurves own = curves.get(strategy);
    Map<String, List<Integer>> groups = new LinkedHashMap<>(model.families());
    IntStream.range(0, model.compartments().size())
        .forEach(c -> groups.put(model.compartments().get(c).name(), List.of(c)));
    Map<String, Object> compartments = new LinkedHashMap<>();
    groups.forEach(
        (name, members) ->
            compartments.put(
                name,
                Json.object(
                    "peak", own.peak(name, members).size(),
                    "peak_time", own.peak(name, members).time(),
                    "final", own.finalSize(members),
                    "series", own.sizes(members))));
    return Json.object(
        "compartments",
        compartments,
        "incidence",
        Json.byName(base.model().outcomeNames(), o -> own.timeline().byPeriod(o, false)),
        "infections",
        own.infections(),
        "reproduction",
        reproduction.json(strategy));
  }

  /** Yearly points of a seasonal model all fall in one season, and look flat. */
  private List<Block> sampling() {
    boolean misses =
        curves.stream()
            .flatMap(own -> own.epidemic().stream())
            .anyMatch(epidemic -> epidemic.variesWithinPeriods().getAsBoolean());
    double every = model.reportEvery();
    double days = new Period(every, model.unit()).in(Period.Unit.DAY);
    String shorter = days > 60 ? "1 week" : days > 2 ? "1 day" : "0.1 days";
    return misses
        ? List.of(Block.paragraph(Message.of("epidemic.sampled", model.period(every), shorter)))
        : List.of();
  }

  private Table peaks() {
    Table.Builder table =
        Table.builder("peaks", Message.of("epidemic.peaks"))
            .columns(
                Message.of("epidemic.compartment"),
                Message.of("epidemic.strategy"),
                Message.of("epidemic.peak"),
                model.unit().heading(),
                Message.of("epidemic.final"));
    double people =
        Stream.of(curves.get(0).timeline().occupancy()).mapToDouble(row -> row[0]).sum();
    int decimals = people >= 100 ? 2 : 6;
    model
        .families()
        .forEach(
            (family, members) -> {
              for (int s = 0; s < curves.size(); s++) {
                Epidemic.Peak peak = curves.get(s).peak(family, members);
                table.row(
                    Text.of(family),
                    words.strategy(s),
                    Figure.fixed(peak.size(), decimals),
                    Figure.fixed(peak.time(), model.unit() == Period.Unit.DAY ? 1 : 2),
                    Figure.fixed(curves.get(s).finalSize(members), decimals));
              }
            });
    boolean coarse = curves.stream().anyMatch(own -> own.epidemic().isEmpty());
    return table
        .note(coarse ? Message.of("epidemic.coarse_peaks") : Text.EMPTY)
        .terminalRows(PEAKS_IN_TERMINAL)
        .build();
  }

  private void sizeRows(Dataset.Sink out) {
    for (int s = 0; s < curves.size(); s++) {
      String strategy = base.model().strategyNames().get(s);
      Timeline timeline = curves.get(s).timeline();
      for (int k = 0; k <= timeline.periods(); k++) {
        for (int c = 0; c < timeline.states().size(); c++) {
          out.row(
              strategy, timeline.times()[k], timeline.states().get(c), timeline.occupancy()[c][k]);
        }
      }
    }
  }

  private void incidenceRows(Dataset.Sink out) {
    List<String> outcomes = base.model().outcomeNames();
    double[] times = curves.get(0).timeline().times();
    for (int s = 0; s < curves.size(); s++) {
      String strategy = base.model().strategyNames().get(s);
      for (int o = 0; o < outcomes.size(); o++) {
        double[] amounts = curves.get(s).timeline().byPeriod(o, false);
        for (int k = 0; k < amounts.length; k++) {
          out.row(strategy, times[k], times[k + 1], outcomes.get(o), amounts[k]);
        }
      }
    }
  }
}
