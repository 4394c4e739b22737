package org.limiar.internal.app.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.scenarios.Case;
import org.limiar.internal.analysis.scenarios.Subgroups;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.ResultView;
import org.limiar.internal.app.analysis.Tab;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.model.Population;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** The subgroups beside everybody, and what is gained by choosing for each. */
public final class SubgroupsView implements ResultView {
  public static final AnalysisView<Subgroups> VIEW =
      AnalysisView.of(Subgroups.ANALYSIS, SubgroupsView::new, Tab.SCENARIOS).startingByItself();

  private final Subgroups found;
  private final List<CasesView.Row> rows;

  private final boolean perPerson;
  private final CasesView cases;
  private final Wording wording;

  public SubgroupsView(Subject subject, Subgroups found) {
    this.found = found;
    wording = new Wording(subject.model());
    perPerson = subject.model().structure().perPerson();
    rows = found.cases().stream().map(this::row).toList();
    cases = new CasesView("subgroups", rows, found.against());
  }

  @Override
  public List<Section> sections() {
    return List.of(section().with(Block.problems(warnings())));
  }

  /** Without the warnings, which are those of the base case. */
  public Section section() {
    double gain = found.gainFromTargeting();

    Text scale = Message.of(perPerson ? "run.a_person" : "run.in_all");
    return cases
        .section(Message.of("subgroups.title"))
        .withIf(gain > 0, () -> Block.paragraph("subgroups.targeting", wording.money(gain), scale))
        .with(Block.note(perPerson ? "subgroups.averaged" : "subgroups.added"));
  }

  @Override
  public Map<String, Object> json() {
    return Json.object(
        "pooled", cases.json(rows.get(0)),
        "subgroups", subgroupsJson(),
        "gain_from_targeting", found.gainFromTargeting(),
        "warnings", warnings());
  }

  public List<Object> subgroupsJson() {
    List<Object> subgroups = new ArrayList<>();
    for (CasesView.Row row : rows.subList(1, rows.size())) {
      Map<String, Object> json = cases.json(row);
      json.put("weight", row.result().population().weight());
      subgroups.add(json);
    }
    return subgroups;
  }

  @Override
  public Text headline() {
    return cases.headline();
  }

  private CasesView.Row row(Case result) {
    Population part = result.population();
    Figure weight = perPerson ? Figure.percent(part.weight()) : Figure.of(part.weight());
    Text label =
        part.isEverybody()
            ? Message.of("subgroups.pooled")
            : Message.of(perPerson ? "subgroups.share" : "subgroups.times", part.label(), weight);
    return new CasesView.Row(part.name(), label, result);
  }

  private List<Problem> warnings() {
    return found.cases().get(0).warnings();
  }
}
