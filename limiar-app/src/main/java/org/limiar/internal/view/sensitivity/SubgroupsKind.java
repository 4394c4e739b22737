package org.limiar.internal.view.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limiar.internal.analysis.sensitivity.Case;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.model.Model;
import org.limiar.internal.present.Block;
import org.limiar.internal.present.Json;
import org.limiar.internal.present.Output;
import org.limiar.internal.present.Section;
import org.limiar.internal.read.Field;
import org.limiar.internal.study.AnalysisKind;
import org.limiar.internal.study.Option;
import org.limiar.internal.study.Subject;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.view.Wording;

/** The base case of each subgroup beside the pooled one: {@code limiar subgroups}. */
public final class SubgroupsKind implements AnalysisKind {
  @Override
  public String name() {
    return "subgroups";
  }

  @Override
  public List<Option> options() {
    return List.of(Terms.AGAINST, Terms.THRESHOLD);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    Terms terms = Terms.read(subject.model(), options, options());
    Model model = terms.applied(subject.model());
    if (model.study().subgroups().isEmpty()) {
      options.reading().problems().add(Problem.error("V117", options.position()));
    }
    return work -> output(subject, terms, Case.everySubgroup(model, work));
  }

  private Output output(Subject subject, Terms terms, List<Case> cases) {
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
        subject.document(Section.of(Message.of("subgroups.title"), blocks)),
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
