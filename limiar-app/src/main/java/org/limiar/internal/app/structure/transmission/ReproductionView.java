package org.limiar.internal.app.structure.transmission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.present.TableColumns;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Kind;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Reason;
import org.limiar.internal.structure.transmission.reproduction.ReproductionNumbers.Withheld;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Reproduction numbers by strategy, with what they take for granted and why any is missing. */
record ReproductionView(
    Transmission model, Wording words, List<Optional<ReproductionNumbers>> numbers) {
  List<Block> blocks(EpidemicCharts charts) {
    List<ReproductionNumbers> known = numbers.stream().flatMap(Optional::stream).toList();
    if (known.isEmpty()) {
      return absence().map(Block::note).stream().toList();
    }
    List<Block> blocks = new ArrayList<>(List.of(table(known)));
    byStrategy(r -> List.of(compartments(r))).forEach(text -> blocks.add(Block.note(text)));
    byStrategy(this::reasons).forEach(text -> blocks.add(Block.paragraph(text)));
    blocks.add(charts.effective(numbers));
    return blocks;
  }

  /** Why the whole model has no numbers. */
  Optional<Text> absence() {
    if (model.flows().stream().noneMatch(Transmission.Flow::isInfection)) {
      return Optional.of(Message.of("epidemic.unmarked"));
    }
    return model.compartments().size() > ReproductionNumbers.MOST_COMPARTMENTS
        ? Optional.of(Message.of("epidemic.too_large", ReproductionNumbers.MOST_COMPARTMENTS))
        : Optional.empty();
  }

  Optional<Map<String, Object>> json(int strategy) {
    return numbers.get(strategy).map(this::json);
  }

  private Map<String, Object> json(ReproductionNumbers r) {
    Map<String, Object> withheld = new LinkedHashMap<>();
    r.withheld().forEach((kind, why) -> withheld.put(word(kind), json(why)));
    return Json.object(
        "infection_free", r.infectionFree(),
        "infection_free_at_horizon", r.infectionFreeAtHorizon(),
        "times", r.times(),
        "effective", r.effective(),
        "infected", r.infected(),
        "infected_inferred", model.named().infected().isEmpty(),
        "never_infected", r.neverInfected(),
        "never_infected_inferred", model.named().infectionFree().isEmpty(),
        "recovered", r.recovered(),
        "rates_vary", r.ratesVary(),
        "withheld", withheld);
  }

  private Map<String, Object> json(Withheld why) {
    return Json.object(
        "reason", why.reason(), "compartments", why.compartments(), "message", reason(why));
  }

  private Table table(List<ReproductionNumbers> known) {
    List<Integer> strategies =
        IntStream.range(0, numbers.size()).filter(s -> numbers.get(s).isPresent()).boxed().toList();
    boolean varies = known.stream().anyMatch(ReproductionNumbers::ratesVary);
    Text threshold = Message.of(varies ? "epidemic.rates_vary" : "epidemic.threshold");
    return TableColumns.ofIndexes(known.size())
        .add("epidemic.strategy", k -> words.strategy(strategies.get(k)))
        .add("epidemic.infection_free", k -> number(known.get(k).infectionFree()))
        .add("epidemic.at_horizon", k -> number(known.get(k).infectionFreeAtHorizon()))
        .add("epidemic.at_start", k -> number(known.get(k).effective()[0]))
        .add("epidemic.at_end", k -> number(last(known.get(k).effective())))
        .table("reproduction", "epidemic.reproduction")
        .note("epidemic.reproduction_note", threshold)
        .build();
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }

  /** Each sentence once, after the names of its strategies unless it holds for all. */
  private List<Text> byStrategy(Function<ReproductionNumbers, List<Text>> sentences) {
    Map<Text, List<Text>> strategies = new LinkedHashMap<>();
    for (int s = 0; s < numbers.size(); s++) {
      for (Text sentence : numbers.get(s).map(sentences).orElse(List.of())) {
        strategies.computeIfAbsent(sentence, key -> new ArrayList<>()).add(words.strategy(s));
      }
    }
    long all = numbers.stream().filter(Optional::isPresent).count();
    List<Text> lines = new ArrayList<>();
    strategies.forEach(
        (sentence, names) ->
            lines.add(
                names.size() == all
                    ? sentence
                    : Text.joined(": ", List.of(Text.joined(", ", names), sentence))));
    return lines;
  }

  private Text compartments(ReproductionNumbers r) {
    boolean infectedNamed = !model.named().infected().isEmpty();
    boolean freeNamed = !model.named().infectionFree().isEmpty();
    List<String> overruled =
        model.named().infectionFree().stream()
            .map(c -> model.compartments().get(c).name())
            .filter(r.recovered()::contains)
            .toList();
    List<Text> sentences = new ArrayList<>();
    String infected = infectedNamed ? "epidemic.infected_named" : "epidemic.infected_inferred";
    String free = freeNamed ? "epidemic.free_named" : "epidemic.free_inferred";
    List<String> uninfected =
        Stream.concat(r.neverInfected().stream(), overruled.stream()).toList();
    sentences.add(Message.of(infected, listed(r.infected())));
    sentences.add(Message.of(free, listed(uninfected)));
    if (!r.recovered().isEmpty()) {
      sentences.add(Message.of("epidemic.recovered", listed(r.recovered())));
    }
    if (!overruled.isEmpty()) {
      sentences.add(Message.of("epidemic.listed_recovered", listed(overruled)));
    }
    if (!infectedNamed && !freeNamed) {
      sentences.add(Message.of("epidemic.name_them"));
    }
    return Text.joined(" ", sentences);
  }

  private List<Text> reasons(ReproductionNumbers r) {
    Map<Withheld, List<Text>> columns = new LinkedHashMap<>();
    for (Map.Entry<Kind, Withheld> why : r.withheld().entrySet()) {
      columns.computeIfAbsent(why.getValue(), key -> new ArrayList<>()).add(heading(why.getKey()));
    }
    List<Text> sentences = new ArrayList<>();
    columns.forEach(
        (why, headings) ->
            sentences.add(
                Message.of("epidemic.withheld", Text.joined("; ", headings), reason(why))));
    return sentences;
  }

  private Text reason(Withheld why) {
    boolean overlooked = why.reason() == Reason.FAILED_CHECK && !why.compartments().isEmpty();
    String key = "epidemic.why." + (overlooked ? "overlooked" : word(why.reason()));
    return why.compartments().isEmpty()
        ? Message.of(key)
        : Message.of(key, listed(why.compartments()));
  }

  /** The names, with a family's name in place of its members where all are listed. */
  private Text listed(List<String> names) {
    List<String> all = model.compartmentNames();
    List<String> shown = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> family : model.families().entrySet()) {
      List<String> members = family.getValue().stream().map(all::get).toList();
      List<String> own = members.stream().filter(names::contains).toList();
      shown.addAll(own.equals(members) ? List.of(family.getKey()) : own);
    }
    return shown.isEmpty() ? Message.of("epidemic.undefined") : Text.of(String.join(", ", shown));
  }

  private static Text heading(Kind kind) {
    return switch (kind) {
      case INFECTION_FREE -> Message.of("epidemic.infection_free");
      case INFECTION_FREE_AT_HORIZON -> Message.of("epidemic.at_horizon");
      case EFFECTIVE -> Message.of("epidemic.effective");
    };
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Text number(double value) {
    return Double.isFinite(value) ? Figure.fixed(value, 3) : Message.of("epidemic.undefined");
  }
}
