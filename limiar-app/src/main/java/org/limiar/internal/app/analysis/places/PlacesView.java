package org.limiar.internal.app.analysis.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.places.Appraisal;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.analysis.run.Provenance;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** Where a strategy is worth it, and where a budget should go first. */
record PlacesView(RankedPlaces roster, Text conventions, List<Problem> warnings) {
  private static final int MOST_BARS = 30;
  private static final int CURVE_POINTS = 400;

  Output output() {
    PlacesTables tables = new PlacesTables(roster);
    List<Block> blocks = new ArrayList<>(List.of(Block.verdict(verdict()), tables.ranking()));
    blocks.add(Block.note(explanation()));
    blocks.add(Block.note(conventions));
    if (roster.entries().size() > 1) {
      blocks.add(bars());
    }
    if (model().valuation().hasCost()) {
      roster.budget().ifPresent(amount -> blocks.add(Block.paragraph(bought(amount))));
      blocks.add(tables.outlays());
      curve().ifPresent(blocks::add);
    }
    if (!roster.source().rows().isEmpty()) {
      blocks.add(tables.columns());
      tables.unmatched().ifPresent(blocks::add);
    }
    blocks.add(Block.problems(warnings));
    PlacesData data = new PlacesData(roster);
    blocks.addAll(data.datasets());
    return new Output(
        SubjectView.document(
            roster.subject(),
            Section.of(Message.of("places.title"), blocks),
            Provenance.section(model(), List.of())),
        data.json(warnings));
  }

  private Text verdict() {
    List<Appraisal> places = roster.ranking().places();
    long worth = places.stream().filter(Appraisal::isWorthIt).count();
    StrategyPair pair = roster.question().pair();
    boolean alone = places.size() == 1;
    String key =
        alone
            ? (worth == 1 ? "places.here" : "places.not_here")
            : worth == 0 ? "places.nowhere" : worth < places.size() ? "places.some" : "places.all";
    return Message.of(
        key,
        wording().strategy(pair.strategy()),
        wording().strategy(pair.against()),
        claim(),
        alone ? roster.entries().get(0).label() : Figure.of(places.size()),
        worth);
  }

  private Text claim() {
    if (!model().valuation().needsThreshold()) {
      return Message.of("places.better");
    }
    double[] thresholds =
        roster.ranking().places().stream().mapToDouble(Appraisal::threshold).distinct().toArray();
    return thresholds.length == 1
        ? Message.of("places.worth_at", wording().perUnit(thresholds[0]))
        : Message.of("places.worth_locally");
  }

  private Text explanation() {
    Text terms = Message.of(roster.entries().size() > 1 ? "places.order" : "places.terms");
    return roster
        .question()
        .price()
        .<Text>map(
            name ->
                Message.of("places.price_note", terms, Text.of(VariedInputs.label(model(), name))))
        .orElse(terms);
  }

  private Text bought(double budget) {
    Figure amount = Figure.roundMoney(budget, wording().currency());
    List<RankedPlaces.Entry> reached =
        roster.entries().stream().filter(e -> e.covered() > 0).toList();
    if (reached.isEmpty()) {
      return Message.of("places.covers_none", amount);
    }
    long whole = reached.stream().filter(entry -> entry.covered() == 1).count();
    List<Text> parts = new ArrayList<>();
    if (whole > 0) {
      parts.add(Message.of("places.whole", whole));
    }
    reached.stream()
        .filter(entry -> entry.covered() < 1)
        .forEach(e -> parts.add(Message.of("places.part", Figure.percent(e.covered()), e.label())));
    return Message.of(
        "places.covers",
        amount,
        parts,
        wording().largeMoney(roster.bought(Appraisal::outlay)),
        wording().largeMoney(roster.bought(Appraisal::netBenefit)));
  }

  private Chart bars() {
    List<RankedPlaces.Entry> first = roster.entries().stream().limit(MOST_BARS).toList();
    double[] benefits =
        first.stream()
            .mapToDouble(entry -> entry.result().unit().netBenefit(entry.result().threshold()))
            .toArray();
    Text measure =
        Message.of(model().structure().perPerson() ? "places.benefit_each" : "view.net_benefit");
    return Chart.of(
        "places",
        first.size() < roster.entries().size()
            ? Message.of("places.bars_first", first.size())
            : Message.of("places.bars"),
        Axis.money(measure, wording().currency()),
        Axis.categories(Text.EMPTY, first.stream().map(RankedPlaces.Entry::label).toList()),
        Layer.bars(Text.EMPTY, roster.question().pair().strategy(), benefits));
  }

  /**
   * Net benefit against outlay, as places are added in order; flatter means diminishing returns.
   */
  private Optional<Chart> curve() {
    List<Appraisal> places = roster.ranking().places();
    if (places.size() < 2 || places.stream().allMatch(place -> place.outlay() == 0)) {
      return Optional.empty();
    }
    int step = (places.size() - 1) / CURVE_POINTS + 1;
    double[] outlay = new double[(places.size() - 1) / step + 2];
    double[] benefit = new double[outlay.length];
    for (int i = 0; i < places.size(); i++) {
      outlay[i / step + 1] += places.get(i).outlay();
      benefit[i / step + 1] += places.get(i).netBenefit();
    }
    for (int point = 1; point < outlay.length; point++) {
      outlay[point] += outlay[point - 1];
      benefit[point] += benefit[point - 1];
    }
    Chart chart =
        Chart.of(
            "places-returns",
            Message.of("places.curve"),
            Axis.money(Message.of("places.outlay"), wording().currency()),
            Axis.money(Message.of("view.net_benefit"), wording().currency()),
            Layer.line(Text.EMPTY, roster.question().pair().strategy(), outlay, benefit));
    OptionalDouble budget = roster.budget();
    return Optional.of(
        budget.isPresent() && budget.getAsDouble() <= outlay[outlay.length - 1]
            ? chart.with(Layer.vertical(Message.of("places.budget"), budget.getAsDouble()))
            : chart);
  }

  private Model model() {
    return roster.model();
  }

  private Wording wording() {
    return new Wording(model());
  }
}
