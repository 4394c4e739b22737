package org.limiar.internal.app.analysis.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.limiar.internal.analysis.diff.Diff;
import org.limiar.internal.analysis.diff.ModelChange;
import org.limiar.internal.app.comparison.RelationText;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Two models side by side: what changed, and how far each change moves the result. */
public record DiffView(Diff diff, Text first, Text second) {
  /** A table read from another file may differ in thousands of rows. */
  private static final int MOST_DETAILS = 12;

  /** Each followed strategy has a table and a chart; JSON holds them all. */
  private static final int MOST_STRATEGIES = 6;

  private static final int MOST_BARS = 15;
  private static final int LONGEST_ALONE = 80;

  public Output output() {
    List<Section> sections = new ArrayList<>();
    sections.add(Section.of(Text.EMPTY, summary()));
    if (!diff.steps().isEmpty()) {
      diff.compared().stream().limit(MOST_STRATEGIES).map(this::effects).forEach(sections::add);
      sections.add(Section.of(Message.of("diff.changes"), changes()));
    }
    return new Output(
        new Document(Message.of("diff.title"), Message.of("diff.sides", first, second), sections),
        json());
  }

  private List<Block> summary() {
    List<Block> blocks = new ArrayList<>();
    int count = diff.steps().size();
    blocks.add(
        Block.verdict(count == 0 ? Message.of("diff.none") : Message.of("diff.count", count)));
    if (count > 0 && diff.shared().isEmpty()) {
      blocks.add(Block.paragraph(Message.of("diff.nothing_shared")));
    }
    List<Text> moves = new ArrayList<>();
    for (String strategy :
        count > 0 && diff.shared().size() > 1 ? diff.compared() : List.<String>of()) {
      Text from = standing(diff.before(), strategy);
      Text to = standing(diff.after(), strategy);
      moves.add(
          from.in(Language.EN).equals(to.in(Language.EN))
              ? Message.of("check.stays", pair(strategy), to)
              : Message.of("check.goes", pair(strategy), from, to));
    }
    Optional<String> was = best(diff.before());
    Optional<String> is = best(diff.after());
    if (was.isPresent() && is.isPresent() && !was.equals(is)) {
      moves.add(Message.of("diff.choice_changes", was.get(), is.get()));
    }
    blocks.add(Block.bullets(moves));
    blocks.add(Block.problems(diff.warnings()));
    return blocks;
  }

  private Table changes() {
    Table.Builder table =
        Table.builder("changes", Text.EMPTY)
            .columns(Message.of("diff.kind"), Message.of("diff.what"), Text.of("A"), Text.of("B"));
    for (Diff.Step step : diff.steps()) {
      ModelChange change = step.change();
      Text kind = Message.of("diff.kind." + change.kind().word());
      for (ModelChange.Detail detail : change.details().stream().limit(MOST_DETAILS).toList()) {
        String name = change.name() + (detail.key().isEmpty() ? "" : ": " + detail.key());
        table.row(
            kind,
            Text.of(name),
            written(detail.before(), detail.after()),
            written(detail.after(), detail.before()));
      }
      int hidden = change.details().size() - MOST_DETAILS;
      if (hidden > 0) {
        table.row(kind, Message.of("diff.more", change.name(), hidden), Text.EMPTY, Text.EMPTY);
      }
    }
    return table.build();
  }

  private Section effects(String strategy) {
    Wording wording = new Wording(diff.before().model());
    Table.Builder table =
        Table.builder("effects-" + strategy, Text.EMPTY).columns(Message.of("diff.change"));
    table.columns(headings(wording));
    table
        .row(
            cells(
                Text.of("A"),
                diff.increment(diff.before(), strategy),
                standing(diff.before(), strategy)))
        .emphasiseIf(true);
    List<Diff.Step> moving = moving(strategy);
    for (Diff.Step step : moving) {
      Diff.Run alone = step.alone().orElseThrow();
      table.row(cells(name(step.change()), diff.shift(alone, strategy), standing(alone, strategy)));
    }
    table.row(cells(Message.of("diff.unexplained"), diff.unexplained(strategy), Text.EMPTY));
    table
        .row(
            cells(
                Text.of("B"),
                diff.increment(diff.after(), strategy),
                standing(diff.after(), strategy)))
        .emphasiseIf(true);
    Section section =
        Section.of(pair(strategy), table.note(Message.of("diff.how_to_read")).build());
    List<Text> untried =
        diff.steps().stream()
            .filter(step -> step.change().edit().isPresent() && step.alone().isEmpty())
            .map(step -> name(step.change()))
            .toList();
    if (!untried.isEmpty()) {
      section = section.with(Block.note(Message.of("diff.untried", untried)));
    }
    boolean charted =
        moving.size() > 1
            && diff.before().comparison().threshold().isPresent()
            && wording.model().valuation().hasCost();
    return charted ? section.with(chart(strategy, moving, wording)) : section;
  }

  /** The changes that move this strategy's increment, those that move it most first. */
  private List<Diff.Step> moving(String strategy) {
    return diff.steps().stream()
        .filter(step -> step.alone().isPresent())
        .filter(step -> shift(step, strategy).relation() != Increment.Relation.SAME)
        .sorted(Comparator.comparingDouble(step -> -Math.abs(worth(shift(step, strategy)))))
        .toList();
  }

  private Chart chart(String strategy, List<Diff.Step> moving, Wording wording) {
    List<Diff.Step> shown = moving.subList(0, Math.min(MOST_BARS, moving.size()));
    List<Text> names =
        Stream.concat(
                shown.stream().map(step -> name(step.change())),
                Stream.of(Message.of("diff.unexplained")))
            .toList();
    double[] shifts =
        Stream.concat(
                shown.stream().map(step -> shift(step, strategy)),
                Stream.of(diff.unexplained(strategy)))
            .mapToDouble(this::worth)
            .toArray();
    return Chart.of(
        "shifts-" + strategy,
        Message.of("diff.chart"),
        Axis.money(Message.of("view.net_benefit"), wording.currency()),
        Axis.categories(Text.EMPTY, names),
        Layer.bars(Text.EMPTY, wording.model().strategyNames().indexOf(strategy), shifts));
  }

  private List<Text> headings(Wording wording) {
    Valuation valuation = wording.model().valuation();
    List<Text> headings = new ArrayList<>();
    if (valuation.hasCost()) {
      headings.add(wording.outcome(valuation.cost()));
    }
    if (valuation.hasEffect()) {
      headings.add(wording.outcome(valuation.effect()));
    }
    if (diff.shared().size() > 1) {
      headings.add(Message.of("diff.result"));
    }
    return headings;
  }

  private List<Text> cells(Text name, Increment increment, Text standing) {
    Wording wording = new Wording(diff.before().model());
    Valuation valuation = wording.model().valuation();
    List<Text> cells = new ArrayList<>(List.of(name));
    if (valuation.hasCost()) {
      cells.add(wording.money(increment.cost()));
    }
    if (valuation.hasEffect()) {
      cells.add(wording.amount(valuation.effect(), valuation.sign() * increment.gain()));
    }
    if (diff.shared().size() > 1) {
      cells.add(standing);
    }
    return cells;
  }

  private Increment shift(Diff.Step step, String strategy) {
    return diff.shift(step.alone().orElseThrow(), strategy);
  }

  private double worth(Increment increment) {
    return increment.netBenefit(diff.before().comparison().threshold().orElse(0));
  }

  private Text standing(Diff.Run run, String strategy) {
    return RelationText.of(run.model(), diff.increment(run, strategy));
  }

  private Text pair(String strategy) {
    return diff.shared().size() > 1
        ? Message.of("check.against", strategy, diff.shared().get(0))
        : Text.of(strategy);
  }

  private static Optional<String> best(Diff.Run run) {
    return run.comparison().bestAtThreshold().stream()
        .mapToObj(run.model().strategyNames()::get)
        .findFirst();
  }

  private static Map<String, Object> json(Diff.Run run) {
    return RelationText.json(run.model(), run.comparison(), run.comparison().bestAtThreshold());
  }

  private static Text name(ModelChange change) {
    boolean narrow =
        change.kind() == ModelChange.Kind.STRATEGY
            || (change.kind() == ModelChange.Kind.STRUCTURE && change.details().size() == 1);
    String key = narrow ? change.details().get(0).key() : "";
    return Text.of(change.name() + (key.isEmpty() ? "" : ": " + key));
  }

  /** What only one side has may be cut short; what both have must show where it differs. */
  private static Text written(String value, String other) {
    if (other.isEmpty() && value.codePointCount(0, value.length()) > LONGEST_ALONE) {
      return Text.of(value.substring(0, value.offsetByCodePoints(0, LONGEST_ALONE)) + "…");
    }
    return Text.of(value.isEmpty() ? "—" : value);
  }

  private Map<String, Object> json() {
    List<String> compared = diff.compared();
    return Json.object(
        "a", json(diff.before()),
        "b", json(diff.after()),
        "comparator", diff.shared().size() > 1 ? diff.shared().get(0) : null,
        "changes", diff.steps().stream().map(this::json).toList(),
        "unexplained", Json.byName(compared, s -> json(diff.unexplained(compared.get(s)))),
        "warnings", diff.warnings());
  }

  private Map<String, Object> json(Diff.Step step) {
    ModelChange change = step.change();
    List<String> compared = diff.compared();
    return Json.object(
        "kind", change.kind(),
        "name", change.name(),
        "line", change.position().line(),
        "values",
            change.details().stream()
                .map(
                    d ->
                        Json.object(
                            "key", d.key(), "a", orNull(d.before()), "b", orNull(d.after())))
                .toList(),
        "alone",
            step.alone()
                .map(run -> RelationText.json(run.model(), run.comparison(), OptionalInt.empty())),
        "shift",
            step.alone()
                .map(
                    alone -> Json.byName(compared, s -> json(diff.shift(alone, compared.get(s))))));
  }

  private static Map<String, Object> json(Increment shift) {
    return Json.object("cost", shift.cost(), "effect", shift.gain());
  }

  private static Optional<String> orNull(String value) {
    return Optional.of(value).filter(text -> !text.isEmpty());
  }
}
