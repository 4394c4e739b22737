package org.limiar.internal.app.analysis.threshold;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.analysis.threshold.SignProfile.Crossing;
import org.limiar.internal.analysis.threshold.SignProfile.Side;
import org.limiar.internal.analysis.threshold.SignProfile.Stretch;
import org.limiar.internal.analysis.threshold.ThresholdResult;
import org.limiar.internal.analysis.threshold.Thresholds;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.Placement;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.app.analysis.sensitivity.VariedInput;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** One population's thresholds for a parameter, in words, as a table and as curves. */
public record ThresholdView(
    Population population,
    VariedInput input,
    Optional<InputRange> declared,
    List<ThresholdResult> found)
    implements Panels.Panel {
  public static final AnalysisView<ByPopulation<Thresholds>> VIEW =
      Panels.view(
              Thresholds.ANALYSIS,
              ThresholdView::new,
              Placement.in(Placement.Tab.SENSITIVITY, "parameter", "strategy"))
          .exploringUncertainty();

  private static final int MOST_TOLD = 6;

  private ThresholdView(Thresholds result) {
    this(
        result.population(),
        new VariedInput(result.population().model(), result.name()),
        result.declared(),
        result.found());
  }

  @Override
  public Optional<Text> headline() {
    List<Text> sentences =
        found.stream()
            .filter(turning -> turning.criterion().equals(found.get(0).criterion()))
            .map(this::sentence)
            .toList();
    return Optional.of(Text.joined(" ", sentences));
  }

  @Override
  public List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(List.of(table()));
    ThresholdChart curves = new ThresholdChart(input, declared);
    for (StrategyPair pair : found.stream().map(ThresholdResult::pair).distinct().toList()) {
      blocks.add(
          curves.of(
              id("threshold_" + (pair.strategy() + 1)),
              found.stream().filter(turning -> turning.pair().equals(pair)).toList()));
    }
    blocks.add(dataset());
    return blocks;
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "parameter", input.name(),
        "value", base(),
        "searches", found.stream().map(this::json).toList());
  }

  private Text sentence(ThresholdResult turning) {
    Wording wording = wording();
    String key = "threshold.while";
    if (!turning.profile().has(Side.BETTER)) {
      key = "threshold.never";
    } else if (!turning.profile().has(Side.WORSE) && !turning.profile().has(Side.EQUAL)) {
      key = "threshold.always";
    }
    return Message.of(
        key,
        wording.strategy(turning.pair().strategy()),
        wording.strategy(turning.pair().against()),
        claim(turning),
        input.label(),
        values(turning, Side.BETTER),
        searched(turning));
  }

  private Text claim(ThresholdResult turning) {
    return switch (turning.criterion().quantity()) {
      case NET_BENEFIT ->
          turning.threshold(input.model()).isPresent()
              ? Message.of("threshold.worth_it", wording().perUnit(turning.criterion().threshold()))
              : Message.of("threshold.pays");
      case COST -> Message.of(turning.dominates() ? "threshold.dominates" : "threshold.saves");
      case EFFECT -> Message.of("threshold.gains");
    };
  }

  private Text values(ThresholdResult turning, Side side) {
    List<Text> told = new ArrayList<>();
    List<Stretch> stretches = turning.on(side);
    for (Stretch stretch : stretches.subList(0, Math.min(MOST_TOLD, stretches.size()))) {
      boolean first = stretch.from() == turning.from();
      boolean last = stretch.to() == turning.to();
      String key = first == last ? "from_to" : first ? "up_to" : "from";
      told.add(
          Message.of(
              "threshold." + (stretch.from() == stretch.to() ? "at" : key),
              input.show(stretch.from()),
              input.show(stretch.to())));
    }
    if (stretches.size() > MOST_TOLD) {
      told.add(Message.of("threshold.more", stretches.size() - MOST_TOLD));
    }
    return told.isEmpty() ? Message.of("threshold.nowhere") : Message.of("sensitivity.list", told);
  }

  private Text searched(ThresholdResult turning) {
    return Message.of("run.from_to", input.show(turning.from()), input.show(turning.to()));
  }

  private Text remarks(ThresholdResult turning) {
    List<Crossing> crossings = turning.profile().crossings();
    List<Text> remarks = new ArrayList<>();
    int reversals = turning.profile().reversals();
    if (reversals > 1) {
      remarks.add(Message.of("threshold.several", reversals));
    } else if (crossings.isEmpty() && reversals == 0) {
      remarks.add(Message.of("threshold.none"));
    }
    if (turning.profile().has(Side.EQUAL)) {
      remarks.add(Message.of("threshold.tied", values(turning, Side.EQUAL)));
    }
    if (crossings.stream().anyMatch(Crossing::jump)) {
      remarks.add(Message.of("threshold.jump"));
    }
    declared
        .filter(span -> span.basis() == InputRange.Basis.RANGE)
        .filter(s -> crossings.stream().anyMatch(c -> c.value() < s.low() || c.value() > s.high()))
        .ifPresent(span -> remarks.add(Message.of("threshold.outside")));
    return Message.of("sensitivity.list", remarks);
  }

  private Table table() {
    Wording wording = wording();
    Text against = wording.strategy(found.get(0).pair().against());
    Table.Builder table =
        Table.builder(id("thresholds"), Message.of("view.against", against))
            .columns(
                Message.of("view.strategy"),
                Message.of("threshold.column.claim"),
                input.label(),
                Message.of("threshold.column.searched"),
                Message.of("threshold.column.remarks"));
    for (ThresholdResult turning : found) {
      table.row(
          wording.strategy(turning.pair().strategy()),
          claim(turning),
          values(turning, Side.BETTER),
          searched(turning),
          remarks(turning));
    }
    base().ifPresent(value -> table.note(Message.of("threshold.base", input.show(value))));
    return table.build();
  }

  private Dataset dataset() {
    List<String> names = input.model().strategyNames();
    return Dataset.of(
        id("crossings"),
        List.of("strategy", "against", "equal", "threshold", "value", "next", "below", "above"),
        out -> {
          for (ThresholdResult turning : found) {
            for (Crossing crossing : turning.profile().crossings()) {
              out.row(
                  names.get(turning.pair().strategy()),
                  names.get(turning.pair().against()),
                  word(turning.criterion().quantity()),
                  turning.threshold(input.model()).orElse(Double.NaN),
                  crossing.value(),
                  crossing.next(),
                  word(crossing.below()),
                  word(crossing.above()));
            }
          }
        });
  }

  private Map<String, Object> json(ThresholdResult turning) {
    List<String> names = input.model().strategyNames();
    List<Object> crossings = new ArrayList<>();
    for (Crossing c : turning.profile().crossings()) {
      crossings.add(
          Json.object(
              "value", c.value(), "next", c.next(), "below", c.below(), "above", c.above(), "jump",
              c.jump()));
    }
    return Json.object(
        "strategy", names.get(turning.pair().strategy()),
        "against", names.get(turning.pair().against()),
        "equal", turning.criterion().quantity(),
        "threshold", turning.threshold(input.model()),
        "crossings", crossings,
        "stretches",
            turning.profile().stretches().stream()
                .map(s -> Json.object("from", s.from(), "to", s.to(), "side", s.side()))
                .toList(),
        "verdict", sentence(turning));
  }

  private OptionalDouble base() {
    return VariedInputs.baseValue(input.model(), input.name());
  }

  private Wording wording() {
    return new Wording(input.model());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
