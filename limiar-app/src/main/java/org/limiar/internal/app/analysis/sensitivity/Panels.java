package org.limiar.internal.app.analysis.sensitivity;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** Lays out an analysis for everybody and then for each subgroup, the same way in all of them. */
public final class Panels {
  /** What is shown of one population. */
  public record Panel(Population population, List<Block> blocks, Map<String, Object> json) {}

  private Panels() {}

  /** Names a table or a chart, so that each subgroup's is saved to a file of its own. */
  public static String id(String stem, Population population) {
    return population.isEverybody() ? stem : stem + "_" + population.name();
  }

  /** The first panel is everybody's. */
  public static Output output(
      Subject subject, String kind, List<Panel> panels, List<Problem> doubts) {
    Model model = subject.model();
    Set<Problem> warnings = new LinkedHashSet<>(Evaluator.of(model).warnings(ParameterSets.BASE));
    warnings.addAll(doubts);
    List<Block> blocks = new ArrayList<>(panels.get(0).blocks);
    int subgroups = model.study().subgroups().size();
    if (subgroups > 0) {
      String key = panels.size() > 1 ? "run.pooled" : "sensitivity.pooled_only";
      blocks.add(Block.note(Message.of(key, subgroups)));
    }
    blocks.add(Block.problems(List.copyOf(warnings)));
    List<Section> sections = new ArrayList<>();
    List<Object> parts = new ArrayList<>();
    for (Panel panel : panels.subList(1, panels.size())) {
      Text heading = Message.of("sensitivity.subgroup", panel.population.label());
      sections.add(Section.of(heading, panel.blocks));
      Map<String, Object> part =
          Json.object("name", panel.population.name(), "weight", panel.population.weight());
      part.putAll(panel.json);
      parts.add(part);
    }
    Map<String, Object> json = new LinkedHashMap<>(panels.get(0).json);
    json.put("subgroups", parts);
    json.put("warnings", warnings);
    Section section = Section.of(Message.of(kind + ".title"), blocks).withSubsections(sections);
    return new Output(SubjectView.document(subject, section), json);
  }
}
