package org.limiar.internal.app.analysis.sensitivity;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.ResultView;
import org.limiar.internal.app.analysis.Tab;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Population;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** Lays out an analysis for everybody and then for each subgroup, the same way in all of them. */
public record Panels(Model model, Text title, List<PopulationView> panels, List<Problem> warnings)
    implements ResultView {
  /** Each of these analyses explores uncertainty. */
  public static <R> AnalysisView<ByPopulation<R>> view(
      Analysis<ByPopulation<R>> analysis,
      Function<R, PopulationView> panel,
      Tab tab,
      String... options) {
    Text title = Message.of(analysis.name() + ".title");
    BiFunction<Subject, ByPopulation<R>, ResultView> view =
        (subject, found) -> {
          List<PopulationView> panels = found.results().stream().map(panel).toList();
          return new Panels(subject.model(), title, panels, found.warnings());
        };
    return AnalysisView.of(analysis, view, tab, options).exploringUncertainty();
  }

  @Override
  public List<Section> sections() {
    int subgroups = model.study().subgroups().size();
    String pooled = panels.size() > 1 ? "run.pooled" : "sensitivity.pooled_only";
    Section everybody =
        panels.get(0).section(title).withIf(subgroups > 0, () -> Block.note(pooled, subgroups));
    List<Section> below =
        panels.stream()
            .skip(1)
            .map(
                panel ->
                    panel.section(Message.of("sensitivity.subgroup", panel.population.label())))
            .toList();
    return List.of(everybody.with(Block.problems(warnings)).withSubsections(below));
  }

  @Override
  public Map<String, Object> json() {
    List<Object> subgroups = Json.list(panels.subList(1, panels.size()), Panels::subgroup);
    return Json.merged(
        panels.get(0).json(), Json.object("subgroups", subgroups, "warnings", warnings));
  }

  @Override
  public Text headline() {
    Stream<Text> headlines = panels.stream().map(PopulationView::headline);
    return headlines.filter(text -> !text.equals(Text.EMPTY)).findFirst().orElse(Text.EMPTY);
  }

  private static Object subgroup(PopulationView panel) {
    Population group = panel.population;
    return Json.merged(Json.object("name", group.name(), "weight", group.weight()), panel.json());
  }
}
