package org.limiar.internal.app.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.analysis.run.Conventions;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.structure.StructureView;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.model.CheersTopic;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Metadata;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** How the study was done, written from the model. Each line may be {@link Text#EMPTY}. */
record Methods(Subject subject, BaseCase base, List<Chapter> chapters) {

  Block facts() {
    return Block.facts(
        fact("model", structure()),
        fact("comparators", comparators()),
        fact("population", population()),
        fact("heterogeneity", subgroups()),
        fact("perspective", perspective()),
        fact("horizon", horizon()),
        fact("outcomes", outcomes()),
        fact("currency", currency()),
        fact("rule", rule()),
        fact("uncertainty", uncertainty()),
        fact("conventions", Conventions.of(subject, base)));
  }

  private static Block.Fact fact(String topic, Text text) {
    Text stated = text.equals(Text.EMPTY) ? Message.of("report.not_stated") : text;
    return Block.fact("topic." + topic, stated);
  }

  Text structure() {
    return StructureView.of(model()).summary().description();
  }

  Text comparators() {
    List<Text> names = new Wording(model()).strategies();
    Text others = Text.joined("; ", names.subList(1, names.size()));
    return names.size() == 1
        ? names.get(0)
        : Message.of("report.comparators", others, names.get(0));
  }

  Text population() {
    OptionalDouble size = base.inputs().population();
    return size.isPresent() ? Message.of("report.people", size.getAsDouble()) : Text.EMPTY;
  }

  Text subgroups() {
    int count = model().study().subgroups().size();
    return count == 0 ? Text.EMPTY : Message.of("run.pooled", count);
  }

  Text perspective() {
    Optional<String> name = subject.perspective();
    if (name.isEmpty()) {
      return Text.of(model().metadata().report().getOrDefault(CheersTopic.PERSPECTIVE, ""));
    }
    List<String> names = model().outcomeNames();
    List<Text> counted =
        model().outcomes().get(model().valuation().cost()).parts().stream()
            .map(part -> new Wording(model()).outcome(names.indexOf(part)))
            .toList();
    return Message.of("report.perspective", name.get(), counted);
  }

  Text horizon() {
    for (StrategyRun run : base.runs()) {
      Timeline timeline = run.timeline();
      if (timeline != null) {
        double years = timeline.yearsAt(timeline.periods());
        return years > 3
            ? new Period(years, Period.Unit.YEAR)
            : new Period(timeline.times()[timeline.periods()], timeline.unit());
      }
    }
    return Text.of(model().metadata().report().getOrDefault(CheersTopic.HORIZON, ""));
  }

  Text outcomes() {

    Valuation valuation = model().valuation();
    List<Text> all = new Wording(model()).outcomes();
    return valuation.hasCost() && valuation.hasEffect()
        ? Message.of("report.outcomes", all, all.get(valuation.cost()), all.get(valuation.effect()))
        : Text.joined(", ", all);
  }

  Text currency() {
    Metadata about = model().metadata();
    if (about.currency().isEmpty()) {
      return Text.EMPTY;
    }
    return about.priceYear() == null
        ? Message.of("report.no_price_year", about.currency())
        : Message.of("report.currency", about.currency(), about.priceYear().toString());
  }

  Text uncertainty() {
    List<Text> kinds =
        chapters.stream()
            .filter(Chapter::exploresUncertainty)
            .map(chapter -> chapter.analysis().kind())
            .distinct()
            .<Text>map(kind -> Message.of(kind + ".title"))
            .toList();
    return kinds.isEmpty() ? Text.EMPTY : Text.joined("; ", kinds);
  }

  /** Each parameter once, as it was before any set built on it. */
  List<Parameter> parameters() {
    return model().parameters().stream()
        .filter(p -> !Definitions.isEarlier(p.name()))
        .map(
            p ->
                model().definitions().history(p.name()).get(0) instanceof Parameter first
                    ? first
                    : p)
        .toList();
  }

  /** How many parameters have a source, and how many are assumed. */
  Text sources() {
    List<Parameter> all = parameters();
    return Message.of(
        "report.sources",
        all.size(),
        all.stream().filter(p -> !p.notes().assumed() && !p.notes().source().isEmpty()).count(),
        all.stream().filter(p -> p.notes().assumed()).count());
  }

  private Text rule() {
    LabelledComparison comparison = LabelledComparison.of(base);
    return comparison.hasThreshold() ? Message.of("report.rule", comparison.perUnit()) : Text.EMPTY;
  }

  private Model model() {
    return base.model();
  }
}
