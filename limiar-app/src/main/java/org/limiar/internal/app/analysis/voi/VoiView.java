package org.limiar.internal.app.analysis.voi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.voi.PartialEvpi;
import org.limiar.internal.analysis.voi.ValueOfInformation;
import org.limiar.internal.app.analysis.psa.PsaCharts;
import org.limiar.internal.app.analysis.psa.PsaTables;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/**
 * The value of information, from a model's draws or a table's.
 *
 * @param people what a value is multiplied by for the population
 */
record VoiView(
    PsaCharts psa,
    List<String> names,
    ValueOfInformation information,
    VoiOptions options,
    OptionalDouble people,
    boolean perPerson) {
  private static final int MOST_BARS = 20;

  List<Section> sections(Text provenance, List<Problem> warnings) {
    List<Block> perfect = new ArrayList<>(List.of(perfect()));
    if (!psa.means().thresholds().isEmpty()) {
      perfect.add(curve());
    }
    List<Block> partial = new ArrayList<>();
    if (!information.parameters().isEmpty()) {
      partial.add(partial("voi-parameters", Message.of("run.parameter"), information.parameters()));
    }
    if (!information.groups().isEmpty()) {
      partial.add(partial("voi-groups", Message.of("voi.group"), information.groups()));
    }
    if (!partial.isEmpty()) {
      partial.add(Block.note(Message.of("voi.partial_note")));
      information.groups().stream()
          .filter(group -> group.members().size() > 1 && !group.evpi().get(0).interactions())
          .forEach(group -> partial.add(Block.note(Message.of("voi.additive", group.name()))));
    }
    if (!partial.isEmpty() && headline().evpi() > 0) {
      partial.add(bars());
    }
    return List.of(
        Section.of(
            Text.EMPTY, Block.verdict(verdict()), Block.note(provenance), Block.problems(warnings)),
        Section.of(Message.of("psa.evpi_long"), perfect),
        Section.of(Message.of("voi.partial_long"), partial));
  }

  Map<String, Object> json(List<Problem> warnings) {
    List<Object> thresholds = new ArrayList<>();
    for (int t = 0; t < information.decisions().size(); t++) {
      Decision decision = information.decisions().get(t);
      thresholds.add(
          Json.object(
              "threshold",
              psa.means().thresholds().isEmpty() ? null : decision.threshold(),
              "best",
              names.get(decision.best()),
              "probability",
              Json.byName(names, s -> decision.probability()[s]),
              "evpi",
              decision.evpi(),
              "evpi_se",
              decision.evpiError(),
              "population_evpi",
              scaled(decision.evpi()),
              "parameters",
              json(information.columns(), t),
              "whole_parameters",
              json(information.parameters(), t),
              "groups",
              json(information.groups(), t)));
    }
    return Json.object(
        "draws",
        information.draws(),
        "population",
        people,
        "thresholds",
        thresholds,
        "warnings",
        warnings);
  }

  private List<Map<String, Object>> json(List<ValueOfInformation.Valued> subjects, int threshold) {
    return subjects.stream()
        .sorted(Comparator.comparingDouble(subject -> -subject.evpi().get(threshold).value()))
        .map(
            subject -> {
              PartialEvpi partial = subject.evpi().get(threshold);
              return Json.object(
                  "name", subject.name(),
                  "parameters", subject.members(),
                  "evppi", partial.value(),
                  "se", partial.se(),
                  "population_evppi", scaled(partial.value()),
                  "draws", partial.draws(),
                  "interactions", partial.interactions());
            })
        .toList();
  }

  private Text verdict() {
    Decision decision = headline();
    Text best = psa.means().names().get(decision.best());
    Text at =
        psa.means().thresholds().isEmpty()
            ? Text.EMPTY
            : Message.of("voi.at", psa.means().perUnit(decision.threshold()));
    if (decision.evpi() == 0) {
      return Message.of("voi.certain", best, at);
    }
    Text amount = Message.of(perPerson ? "voi.a_person" : "voi.in_all", worth(decision.evpi()));
    return Message.of(
        "voi.verdict", best, at, PsaTables.share(decision.probability()[decision.best()]), amount);
  }

  private Table perfect() {
    boolean thresholds = !psa.means().thresholds().isEmpty();
    Table.Builder table =
        Table.builder("voi", Text.EMPTY)
            .columns(thresholds ? List.of(Message.of("view.threshold")) : List.of())
            .columns(
                Message.of("psa.best"),
                Message.of("psa.probability"),
                Message.of("psa.evpi"),
                Message.of("psa.error"))
            .columns(people.isPresent() ? List.of(Message.of("voi.for_population")) : List.of());
    for (Decision decision : information.decisions()) {
      List<Text> cells = new ArrayList<>();
      if (thresholds) {
        cells.add(Figure.roundMoney(decision.threshold(), psa.means().currency()));
      }
      cells.add(psa.means().names().get(decision.best()));
      cells.add(PsaTables.share(decision.probability()[decision.best()]));
      cells.addAll(List.of(worth(decision.evpi()), worth(decision.evpiError())));
      scaled(decision.evpi()).ifPresent(total -> cells.add(worth(total)));
      table.row(cells);
    }
    return table.note(population()).build();
  }

  private Text population() {
    if (people.isEmpty()) {
      return Text.EMPTY;
    }
    double perYear = options.perYear().orElseThrow();
    if (options.years() == 1) {
      return Message.of("voi.people", perYear);
    }
    Figure rate = Figure.percent(options.discount().orElseThrow());
    return Message.of(
        perPerson ? "voi.people_yearly" : "voi.yearly", options.years(), rate, perYear);
  }

  /** The first threshold in full, and the value alone at the others. */
  private Table partial(String id, Text heading, List<ValueOfInformation.Valued> subjects) {
    List<Double> thresholds = psa.means().thresholds();
    Text title =
        thresholds.isEmpty()
            ? Text.EMPTY
            : Message.of("voi.table_at", psa.means().perUnit(thresholds.get(0)));
    Table.Builder table =
        Table.builder(id, title)
            .columns(
                heading,
                Message.of("voi.partial"),
                Message.of("voi.error"),
                Message.of("voi.share"))
            .columns(people.isPresent() ? List.of(Message.of("voi.for_population")) : List.of())
            .columns(
                thresholds.stream()
                    .skip(1)
                    .map(
                        t ->
                            Message.of(
                                "voi.table_at", Figure.roundMoney(t, psa.means().currency())))
                    .toList());
    for (ValueOfInformation.Valued subject : subjects) {
      PartialEvpi first = subject.evpi().get(0);
      Text share =
          headline().evpi() > 0
              ? new Figure(first.value() / headline().evpi(), Figure.Style.PERCENT, 0, "")
              : Text.EMPTY;
      List<Text> cells =
          new ArrayList<>(
              List.of(Text.of(subject.label()), worth(first.value()), worth(first.se()), share));
      scaled(first.value()).ifPresent(total -> cells.add(worth(total)));
      subject.evpi().stream().skip(1).forEach(other -> cells.add(worth(other.value())));
      table.row(cells);
    }
    return table.build();
  }

  private Chart curve() {
    AcceptabilityCurves curves = AcceptabilityCurves.of(psa.sample(), psa.summary());
    double[] evpi =
        IntStream.range(0, curves.thresholds().length).mapToDouble(curves::evpi).toArray();
    Axis money = Axis.money(Message.of("psa.evpi"), psa.means().currency()).from(0);
    return psa.overThresholds(
        "voi-curve",
        Message.of("voi.curve"),
        money,
        List.of(Layer.line(Text.EMPTY, 0, curves.thresholds(), evpi)));
  }

  private Chart bars() {
    List<ValueOfInformation.Valued> shown =
        Stream.concat(information.groups().stream(), information.parameters().stream())
            .sorted(Comparator.comparingDouble(subject -> -subject.evpi().get(0).value()))
            .limit(MOST_BARS)
            .toList();
    return Chart.of(
        "voi-partial",
        Message.of("voi.ranking"),
        Axis.money(Message.of("voi.partial"), worth(0).currency()),
        Axis.categories(
            Text.EMPTY, shown.stream().map(subject -> Text.of(subject.label())).toList()),
        Layer.bars(
            Text.EMPTY,
            0,
            shown.stream().mapToDouble(subject -> subject.evpi().get(0).value()).toArray()),
        Layer.vertical(Message.of("psa.evpi"), headline().evpi()));
  }

  private Decision headline() {
    return information.decisions().get(0);
  }

  private OptionalDouble scaled(double value) {
    return people.stream().map(size -> size * value).findFirst();
  }

  private Figure worth(double value) {
    return PsaTables.worth(psa.means(), value);
  }
}
