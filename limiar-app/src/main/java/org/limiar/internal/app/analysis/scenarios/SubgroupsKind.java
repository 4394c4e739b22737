package org.limiar.internal.app.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.scenarios.Case;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.analysis.sensitivity.ResultColumns;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.SensitivityCodes;

/** The base case of each subgroup beside the pooled one: {@code limiar subgroups}. */
public final class SubgroupsKind implements AnalysisKind {
  @Override
  public String name() {
    return "subgroups";
  }

  @Override
  public List<Option> options() {
    return List.of(ComparisonOptions.AGAINST, ComparisonOptions.THRESHOLD);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    ComparisonOptions terms = ComparisonOptions.read(subject.model(), options, options());
    Model model = terms.applied(subject.model());
    if (model.study().subgroups().isEmpty()) {
      options.reading().problems().add(SensitivityCodes.NO_SUBGROUPS.error(options.position()));
    }
    return work -> output(subject, terms, Case.everySubgroup(model, work));
  }

  private Output output(Subject subject, ComparisonOptions terms, List<Case> cases) {
    boolean shares = subject.model().structure().perPerson();
    List<CasesView.Row> rows = new ArrayList<>();
    for (Case result : cases) {
      Population part = result.population();
      Figure weight = shares ? Figure.percent(part.weight()) : Figure.of(part.weight());
      Text label =
          part.isEverybody()
              ? Message.of("subgroups.pooled")
              : Message.of(shares ? "subgroups.share" : "subgroups.times", part.label(), weight);
      rows.add(new CasesView.Row(part.name(), label, result));
    }
    CasesView view = new CasesView(name(), Message.of("subgroups.column"), rows, terms);
    List<Block> blocks = new ArrayList<>(view.blocks(name()));
    ResultColumns pooled = view.columns(rows.get(0));
    double gain =
        pooled.hasNetBenefit()
            ? Case.gainFromTargeting(cases, pooled.worth().orElseThrow())
            : Double.NaN;
    if (gain > 0) {
      Text scale = Message.of(shares ? "run.a_person" : "run.in_all");
      Figure amount = new Wording(subject.model()).money(gain);
      blocks.add(Block.paragraph(Message.of("subgroups.targeting", amount, scale)));
    }
    blocks.add(Block.note(Message.of(shares ? "subgroups.averaged" : "subgroups.added")));
    blocks.add(Block.problems(cases.get(0).warnings()));
    List<Object> subgroups = new ArrayList<>();
    for (CasesView.Row row : rows.subList(1, rows.size())) {
      Map<String, Object> json = view.json(row);
      json.put("weight", row.result().population().weight());
      subgroups.add(json);
    }
    return new Output(
        SubjectView.document(subject, Section.of(Message.of("subgroups.title"), blocks)),
        Json.object(
            "pooled",
            view.json(rows.get(0)),
            "subgroups",
            subgroups,
            "gain_from_targeting",
            gain,
            "warnings",
            cases.get(0).warnings()));
  }
}
