package org.limiar.internal.app.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.Bands;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.psa.Estimate;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A PSA in full: verdict, tables, charts, subgroups and the draws themselves. */
public final class PsaView {
  private final Subject subject;
  private final Psa psa;
  private final LabelledComparison means;
  private final Optional<AcceptabilityCurves> curves;

  public PsaView(Subject subject, Psa psa) {
    this.subject = subject;
    this.psa = psa;
    means = means(psa);
    curves =
        means.valuation().needsThreshold() && means.size() > 1
            ? Optional.of(AcceptabilityCurves.of(psa.sample(), psa.summary()))
            : Optional.empty();
  }

  /** The strategies at their mean costs and effects. */
  public static LabelledComparison means(Psa psa) {
    List<double[]> totals =
        psa.summary().totals().stream()
            .map(own -> own.stream().mapToDouble(Estimate::mean).toArray())
            .toList();
    return LabelledComparison.of(
        psa.model(), totals, psa.summary().decisions().stream().map(Decision::threshold).toList());
  }

  /** How many draws there were, and from what seed. */
  public static Text provenance(Psa psa) {
    return Message.of(
        psa.model().structure().perPerson() ? "psa.per_person" : "psa.in_total",
        psa.sample().draws(),
        Long.toString(psa.job().seed()));
  }

  public Output output() {
    PsaTables tables = new PsaTables(psa, means);
    List<Block> results = new ArrayList<>(List.of(tables.totals()));
    List<Block> decision = new ArrayList<>();
    if (isComparable()) {
      PsaCharts charts =
          new PsaCharts(psa.sample(), psa.summary(), means, psa.model().choosesByThreshold());
      results.addAll(tables.increments());
      charts.plane().ifPresent(results::add);
      decision.addAll(tables.decisions());
      curves
          .filter(all -> means.thresholds().isEmpty())
          .map(tables::overThresholds)
          .ifPresent(decision::add);
      curves.map(charts::overThresholds).ifPresent(decision::addAll);
      results.add(charts.convergence());
    }
    List<Block> data = new ArrayList<>(new PsaData(psa).draws());
    curves.map(new PsaData(psa)::curves).ifPresent(data::add);
    if (!psa.subgroups().isEmpty()) {
      data.add(new PsaData(psa).subgroups());
    }
    return new Output(
        SubjectView.document(
            subject,
            verdict(),
            Section.of(Message.of("psa.results"), results),
            Section.of(Message.of("psa.decision"), decision),
            Section.of(
                Message.of("psa.subgroups"), isComparable() ? tables.subgroups() : List.of()),
            Section.of(Text.EMPTY, data)),
        new PsaJson(psa).json(curves));
  }

  Output outputWith(Optional<Bands> bands) {
    Output output = output();
    BandsView view = new BandsView(psa.model());
    bands.ifPresent(found -> output.json().put("bands", view.json(found)));
    List<Block> blocks =
        bands.map(view::blocks).orElse(List.of(Block.note(Message.of("psa.no_bands"))));
    return new Output(
        output.document().with(Section.of(Message.of("psa.over_time"), blocks)), output.json());
  }

  private boolean isComparable() {
    return means.size() > 1 && (means.valuation().hasCost() || means.valuation().hasEffect());
  }

  private Section verdict() {
    List<Block> blocks = new ArrayList<>();
    if (isComparable() && psa.summary().decisions().isEmpty()) {
      List<Integer> frontier = psa.summary().frontier().members();
      blocks.add(
          Block.verdict(
              frontier.size() == 1
                  ? Message.of("psa.always_best", means.names().get(frontier.get(0)))
                  : Message.of("psa.no_threshold")));
    } else if (isComparable()) {
      Decision decision = psa.summary().decisions().get(0);
      Text best = means.names().get(decision.best());
      Figure share = PsaTables.share(decision.probability()[decision.best()]);
      Text at = means.thresholds().isEmpty() ? Text.EMPTY : means.perUnit(decision.threshold());
      blocks.add(
          Block.verdict(
              Message.of(
                  means.thresholds().isEmpty() ? "psa.verdict" : "psa.verdict_at",
                  best,
                  share,
                  at)));
      blocks.add(
          Block.tiles(
              new Block.Tile(Message.of("psa.best"), best, at),
              new Block.Tile(Message.of("psa.probability"), share, at),
              new Block.Tile(
                  Message.of("psa.evpi"),
                  PsaTables.worth(means, decision.evpi()),
                  Message.of("psa.evpi_long"))));
    }
    blocks.add(Block.note(provenance(psa)));
    blocks.add(Block.problems(psa.warnings()));
    return Section.of(Text.EMPTY, blocks);
  }
}
