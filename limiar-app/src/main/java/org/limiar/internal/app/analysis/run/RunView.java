package org.limiar.internal.app.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.run.ThresholdRuns;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.analysis.check.AuditView;
import org.limiar.internal.app.comparison.ComparisonView;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.VerdictText;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.structure.markov.MonteCarloView;
import org.limiar.internal.app.structure.transmission.EpidemicView;
import org.limiar.internal.app.structure.tree.TreeView;
import org.limiar.internal.audit.Audit;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.SensitivityCodes;

/** A base case in full: verdict, results, course over time, structure and inputs. */
public final class RunView {
  private final Subject subject;
  private final BaseCase base;
  private final ComparisonView view;
  private final List<Problem> warnings;
  private @Nullable EpidemicView epidemic;

  public RunView(Subject subject, BaseCase base) {
    this.subject = subject;
    this.base = base;
    Model model = base.model();
    List<double[]> first = base.runs().stream().map(StrategyRun::totals).toList();
    List<List<double[]>> totals = ThresholdRuns.totals(model, first, Work.quiet());
    warnings = new ArrayList<>(base.warnings());
    if (!model.choosesByThreshold()
        || totals.stream().allMatch(own -> ThresholdRuns.same(first, own))) {
      view = new ComparisonView(LabelledComparison.of(base));
    } else {
      List<Double> thresholds = base.inputs().thresholds();
      view =
          new ComparisonView(
              LabelledComparison.of(base),
              totals.stream().map(own -> LabelledComparison.of(model, own, thresholds)).toList());
      warnings.add(ThresholdRuns.warning(SensitivityCodes.FIRST_CHOICE_IN_TOTALS, model));
    }
  }

  public BaseCase base() {
    return base;
  }

  public Output output() {
    Audit audit = Audit.quick(base, Work.quiet());
    Map<String, Object> json = json();
    json.put("audit", AuditView.counts(audit));
    List<Section> sections =
        new ArrayList<>(List.of(verdict(), results().with(AuditView.brief(audit))));
    sections.addAll(run());
    sections.add(new StructureView(base).section());
    sections.add(new InputsView(base.model(), base.inputs()).section());
    sections.add(Provenance.section(base.model(), List.of()));
    return new Output(SubjectView.document(subject, sections), json);
  }

  /** What happens over time. */
  public List<Section> run() {
    return Stream.concat(
            epidemic().map(EpidemicView::section).stream(),
            Stream.of(new TimelineView(base).section()))
        .toList();
  }

  public Section verdict() {
    LabelledComparison comparison = LabelledComparison.of(base);
    return Section.of(
        Text.EMPTY,
        Block.verdict(VerdictText.of(comparison)),
        Block.tiles(tiles(comparison)),
        Block.problems(warnings));
  }

  public Section results() {
    boolean perPerson = base.model().structure().perPerson();
    List<Block> blocks = new ArrayList<>();
    Valuation valuation = base.model().valuation();
    if (valuation.hasCost() || valuation.hasEffect()) {
      blocks.add(view.results(Message.of(perPerson ? "run.per_person" : "run.in_total")));
    }
    blocks.addAll(view.details());
    blocks.addAll(new OutcomesView(base).blocks());
    blocks.addAll(new MonteCarloView(base).blocks());
    blocks.add(Block.note(Conventions.of(subject, base)));
    return Section.of(Message.of("run.results"), blocks);
  }

  /** The best strategy, or else the second, against the comparator. */
  private List<Block.Tile> tiles(LabelledComparison comparison) {
    if (comparison.size() == 1 || !comparison.valuation().needsThreshold()) {
      return List.of();
    }
    int shown = comparison.featured();
    Increment step = comparison.frontier().increment(shown, 0);
    Text pair = Message.of("view.pair", comparison.names().get(shown), comparison.names().get(0));
    Text scale = Message.of(base.model().structure().perPerson() ? "run.a_person" : "run.in_all");
    List<Block.Tile> tiles = new ArrayList<>();
    tiles.add(
        new Block.Tile(Message.of("view.icer"), Wording.ratio(step, comparison.currency()), pair));
    tiles.add(new Block.Tile(Message.of("view.added_cost"), comparison.money(step.cost()), scale));
    tiles.add(new Block.Tile(comparison.gainHeading(), comparison.effect(step.gain()), scale));
    for (double threshold : comparison.thresholds().stream().limit(1).toList()) {
      tiles.add(
          new Block.Tile(
              Message.of("view.net_benefit"),
              comparison.money(step.netBenefit(threshold)),
              Message.of("view.at", comparison.perUnit(threshold))));
    }
    return tiles;
  }

  /** Made once, and only when asked for: its reproduction numbers take eigenvalues. */
  private Optional<EpidemicView> epidemic() {
    if (epidemic == null) {
      epidemic = EpidemicView.of(base).orElse(null);
    }
    return Optional.ofNullable(epidemic);
  }

  public Map<String, Object> json() {
    Model model = base.model();
    LabelledComparison comparison = LabelledComparison.of(base);
    List<Object> strategies = new ArrayList<>();
    for (int s = 0; s < comparison.size(); s++) {
      StrategyRun run = base.runs().get(s);
      Map<String, Object> strategy =
          Json.object(
              "name", model.strategies().get(s).name(),
              "totals", Json.byName(model.outcomeNames(), o -> run.totals()[o]),
              "undiscounted", Json.byName(model.outcomeNames(), o -> run.undiscounted()[o]));
      strategy.putAll(view.json(s));
      strategy.putAll(new OutcomesView(base).json(s));
      strategy.putAll(new MonteCarloView(base).json(s));
      if (model.structure() instanceof Tree) {
        strategy.put("paths", new TreeView(base).json(s));
      }
      if (epidemic().isPresent()) {
        strategy.putAll(epidemic().get().json(s));
      }
      strategies.add(strategy);
    }
    OptionalInt best = comparison.best();
    Map<String, Object> json =
        Json.object(
            "strategies",
            strategies,
            "best",
            best.isPresent() ? model.strategies().get(best.getAsInt()).name() : null,
            "verdict",
            VerdictText.of(comparison),
            "population",
            base.population(),
            "warnings",
            warnings);
    json.putAll(new MonteCarloView(base).json());
    epidemic().ifPresent(view -> json.putAll(view.json()));
    return json;
  }
}
