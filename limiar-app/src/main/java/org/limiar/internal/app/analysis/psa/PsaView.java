package org.limiar.internal.app.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.analysis.psa.PsaResult;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.Placement;
import org.limiar.internal.app.analysis.ResultView;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A PSA in full: verdict, tables, charts, subgroups and the draws themselves. */
public final class PsaView implements ResultView {
  public static final AnalysisView<PsaResult> VIEW =
      AnalysisView.of(
              PsaResult.ANALYSIS,
              (subject, result) -> new PsaView(result),
              Placement.in(Placement.Tab.UNCERTAINTY, "draws", "seed").startingByItself())
          .exploringUncertainty();

  private final PsaResult result;
  private final Psa psa;
  private final PsaCharts charts;
  private final LabelledComparison means;

  private PsaView(PsaResult result) {
    this.result = result;
    psa = result.psa();
    means = PsaCharts.meansOf(psa);
    charts = new PsaCharts(result, means);
  }

  /** How many draws there were, and from what seed. */
  public static Text provenance(Psa psa) {
    return Message.of(
        psa.model().structure().perPerson() ? "psa.per_person" : "psa.in_total",
        psa.sample().draws(),
        Long.toString(psa.job().seed()));
  }

  @Override
  public List<Section> sections() {
    PsaTables tables = new PsaTables(psa, means);
    List<Block> results = new ArrayList<>(List.of(tables.totals()));
    List<Block> decision = new ArrayList<>();
    if (isComparable()) {
      results.addAll(tables.increments());
      charts.plane().ifPresent(results::add);
      results.add(charts.convergence());
      decision.addAll(tables.decisions());
      if (means.thresholds().isEmpty()) {
        result.curves().map(tables::overThresholds).ifPresent(decision::add);
      }
      result.curves().map(charts::overThresholds).ifPresent(decision::addAll);
    }
    List<Section> sections = new ArrayList<>();
    sections.add(opening());
    sections.add(Section.of(Message.of("psa.results"), results));
    sections.add(Section.of(Message.of("psa.decision"), decision));
    sections.add(
        Section.of(Message.of("psa.subgroups"), isComparable() ? tables.subgroups() : List.of()));
    sections.add(Section.of(Text.EMPTY, new PsaData(psa).datasets(result.curves())));
    if (result.bandsAsked()) {
      List<Block> none = List.of(Block.note(Message.of("psa.no_bands")));
      sections.add(
          Section.of(
              Message.of("psa.over_time"),
              result.bands().map(new BandsView(psa.model())::blocks).orElse(none)));
    }
    return sections;
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> json = new PsaJson(psa).json(result.curves());
    result.bands().ifPresent(bands -> json.put("bands", new BandsView(psa.model()).json(bands)));
    return json;
  }

  @Override
  public OptionalLong seed() {
    return OptionalLong.of(psa.job().seed());
  }

  @Override
  public Optional<Text> headline() {
    if (!isComparable()) {
      return Optional.empty();
    }
    if (psa.summary().decisions().isEmpty()) {
      List<Integer> frontier = psa.summary().frontier().members();
      return Optional.of(
          frontier.size() == 1
              ? Message.of("psa.always_best", means.names().get(frontier.get(0)))
              : Message.of("psa.no_threshold"));
    }
    Decision decision = psa.summary().decisions().get(0);
    return Optional.of(
        Message.of(
            means.thresholds().isEmpty() ? "psa.verdict" : "psa.verdict_at",
            means.names().get(decision.best()),
            PsaTables.share(decision.probabilityOfBest()),
            threshold()));
  }

  private boolean isComparable() {
    return means.size() > 1 && (means.valuation().hasCost() || means.valuation().hasEffect());
  }

  private Text threshold() {
    return means.thresholds().isEmpty() ? Text.EMPTY : means.perUnit(means.thresholds().get(0));
  }

  private Section opening() {
    List<Block> blocks = new ArrayList<>(headline().map(Block::verdict).stream().toList());
    if (isComparable() && !psa.summary().decisions().isEmpty()) {
      Decision decision = psa.summary().decisions().get(0);
      Figure share = PsaTables.share(decision.probabilityOfBest());
      Figure evpi = PsaTables.worth(means, decision.evpi());
      blocks.add(
          Block.tiles(
              new Block.Tile(
                  Message.of("psa.best"), means.names().get(decision.best()), threshold()),
              new Block.Tile(Message.of("psa.probability"), share, threshold()),
              new Block.Tile(Message.of("psa.evpi"), evpi, Message.of("psa.evpi_long"))));
    }
    return Section.of(Text.EMPTY, blocks)
        .with(Block.note(provenance(psa)), Block.problems(psa.warnings()));
  }
}
