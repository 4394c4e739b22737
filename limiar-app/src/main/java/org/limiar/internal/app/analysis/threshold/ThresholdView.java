package org.limiar.internal.app.analysis.threshold;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.InputRange;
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
import org.limiar.internal.model.Population;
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
            .filter(result -> result.criterion().equals(found.get(0).criterion()))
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
              found.stream().filter(result -> result.pair().equals(pair)).toList()));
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

  private Text sentence(ThresholdResult result) {
    Wording wording = wording();
    String key = "threshold.while";
    if (!result.profile().has(Side.BETTER)) {
      key = "threshold.never";
    } else if (!result.profile().has(Side.WORSE) && !result.profile().has(Side.EQUAL)) {
      key = "threshold.always";
    }
    return Message.of(
        key,
        wording.strategy(result.pair().strategy()),
        wording.strategy(result.pair().against()),
        claim(result),
        input.label(),
        values(result, Side.BETTER),
        searched(result));
  }

  private Text claim(ThresholdResult result) {
    return switch (result.criterion().quantity()) {
      case NET_BENEFIT ->
          result.threshold(input.model()).isPresent()
              ? Message.of("threshold.worth_it", wording().perUnit(result.criterion().threshold()))
              : Message.of("threshold.pays");
      case COST -> Message.of(result.dominates() ? "threshold.dominates" : "threshold.saves");
      case EFFECT -> Message.of("threshold.gains");
    };
  }

  private Text values(ThresholdResult result, Side side) {
    List<Text> told = new ArrayList<>();
    List<Stretch> stretches = result.profile().on(side);
    for (Stretch stretch : stretches.subList(0, Math.min(MOST_TOLD, stretches.size()))) {
      boolean first = stretch.from() == result.from();
      boolean last = stretch.to() == result.to();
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

  private Text searched(ThresholdResult result) {
    return Message.of("run.from_to", input.show(result.from()), input.show(result.to()));
  }

  private Text remarks(ThresholdResult result) {
    List<Crossing> crossings = result.profile().crossings();
    List<Text> remarks = new ArrayList<>();
    int reversals = result.profile().reversals();
    if (reversals > 1) {
      remarks.add(Message.of("threshold.several", reversals));
    } else if (crossings.isEmpty() && reversals == 0) {
      remarks.add(Message.of("threshold.none"));
    }
    if (result.profile().has(Side.EQUAL)) {
      remarks.add(Message.of("threshold.tied", values(result, Side.EQUAL)));
    }
    if (crossings.stream().anyMatch(Crossing::jump)) {
      remarks.add(Message.of("threshold.jump"));
    }
    declared
        .filter(range -> range.basis() == InputRange.Basis.RANGE)
        .filter(s -> crossings.stream().anyMatch(c -> c.value() < s.low() || c.value() > s.high()))
        .ifPresent(range -> remarks.add(Message.of("threshold.outside")));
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
    for (ThresholdResult result : found) {
      table.row(
          wording.strategy(result.pair().strategy()),
          claim(result),
          values(result, Side.BETTER),
          searched(result),
          remarks(result));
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
          for (ThresholdResult result : found) {
            for (Crossing crossing : result.profile().crossings()) {
              out.row(
                  names.get(result.pair().strategy()),
                  names.get(result.pair().against()),
                  word(result.criterion().quantity()),
                  result.threshold(input.model()).orElse(Double.NaN),
                  crossing.value(),
                  crossing.next(),
                  word(crossing.below()),
                  word(crossing.above()));
            }
          }
        });
  }

  private Map<String, Object> json(ThresholdResult result) {
    List<String> names = input.model().strategyNames();
    List<Object> crossings = new ArrayList<>();
    for (Crossing c : result.profile().crossings()) {
      crossings.add(
          Json.object(
              "value", c.value(), "next", c.next(), "below", c.below(), "above", c.above(), "jump",
              c.jump()));
    }
    return Json.object(
        "strategy", names.get(result.pair().strategy()),
        "against", names.get(result.pair().against()),
        "equal", result.criterion().quantity(),
        "threshold", result.threshold(input.model()),
        "crossings", crossings,
        "stretches",
            result.profile().stretches().stream()
                .map(s -> Json.object("from", s.from(), "to", s.to(), "side", s.side()))
                .toList(),
        "verdict", sentence(result));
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
