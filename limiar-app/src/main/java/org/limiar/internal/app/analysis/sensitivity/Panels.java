package org.limiar.internal.app.analysis.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.app.analysis.AnalysisView;
import org.limiar.internal.app.analysis.Placement;
import org.limiar.internal.app.analysis.ResultView;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Population;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** Lays out an analysis for everybody and then for each subgroup, the same way in all of them. */
public record Panels(Model model, Text title, List<Panel> panels, List<Problem> warnings)
    implements ResultView {
  /** What is shown of one population. */
  public interface Panel {
    Population population();

    Optional<Text> headline();

    /** What follows the headline. */
    List<Block> blocks();

    Map<String, Object> json();

    /** The threshold as JSON gives it: empty unless the model needs one. */
    default OptionalDouble stated(OptionalDouble threshold) {
      return population().model().valuation().needsThreshold() ? threshold : OptionalDouble.empty();
    }

    /** Names a table or a chart, so that each subgroup's is saved to a file of its own. */
    default String id(String stem) {
      return population().isEverybody() ? stem : stem + "_" + population().name();
    }
  }

  public static <R> AnalysisView<ByPopulation<R>> view(
      Analysis<ByPopulation<R>> analysis, Function<R, Panel> panel, Placement placement) {
    return AnalysisView.of(
        analysis,
        (subject, found) ->
            new Panels(
                subject.model(),
                Message.of(analysis.name() + ".title"),
                found.results().stream().map(panel).toList(),
                found.warnings()),
        placement);
  }

  @Override
  public List<Section> sections() {
    List<Block> blocks = blocks(panels.get(0));
    int subgroups = model.study().subgroups().size();
    if (subgroups > 0) {
      String key = panels.size() > 1 ? "run.pooled" : "sensitivity.pooled_only";
      blocks.add(Block.note(Message.of(key, subgroups)));
    }
    blocks.add(Block.problems(warnings));
    List<Section> below =
        panels.stream()
            .skip(1)
            .map(
                panel ->
                    Section.of(
                        Message.of("sensitivity.subgroup", panel.population().label()),
                        blocks(panel)))
            .toList();
    return List.of(Section.of(title, blocks).withSubsections(below));
  }

  @Override
  public Map<String, Object> json() {
    List<Object> subgroups = new ArrayList<>();
    for (Panel panel : panels.subList(1, panels.size())) {
      Map<String, Object> subgroup =
          Json.object("name", panel.population().name(), "weight", panel.population().weight());
      subgroup.putAll(panel.json());
      subgroups.add(subgroup);
    }
    Map<String, Object> json = new LinkedHashMap<>(panels.get(0).json());
    json.put("subgroups", subgroups);
    json.put("warnings", warnings);
    return json;
  }

  @Override
  public Optional<Text> headline() {
    return panels.stream().flatMap(panel -> panel.headline().stream()).findFirst();
  }

  /** A panel's headline and the rest of it, in a list that can be added to. */
  public static List<Block> blocks(Panel panel) {
    List<Block> blocks = new ArrayList<>(panel.headline().map(Block::verdict).stream().toList());
    blocks.addAll(panel.blocks());
    return blocks;
  }
}
