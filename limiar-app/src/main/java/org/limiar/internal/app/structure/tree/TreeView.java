package org.limiar.internal.app.structure.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.run.RunResult;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.structure.RunDetails;
import org.limiar.internal.app.structure.StructureView;
import org.limiar.internal.app.structure.markov.MarkovView;
import org.limiar.internal.app.workbook.formulas.LiveStructure;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A decision tree, followed by the Markov model that its leaves enter, if it has one. */
public record TreeView(Tree tree) implements StructureView {
  @Override
  public Text description() {
    return markov()
        .map(later -> Message.of("report.tree_then", later.description()))
        .orElse(Message.of("report.tree"));
  }

  @Override
  public List<Text> conventions() {
    return markov().map(MarkovView::conventions).orElse(List.of());
  }

  @Override
  public List<Block> diagram(RunResult run) {
    List<Block> blocks = new ArrayList<>(new TreeDiagram(run.base()).blocks(run.inSubgroup()));
    markov().ifPresent(later -> blocks.addAll(later.diagram(run)));
    return blocks;
  }

  @Override
  public Map<String, Text> definitions() {
    return markov().map(MarkovView::definitions).orElse(Map.of());
  }

  @Override
  public List<String> countedStates() {
    return markov().map(MarkovView::countedStates).orElse(List.of());
  }

  @Override
  public List<Block> results(BaseCase base) {
    return markov().map(later -> later.results(base)).orElse(List.of());
  }

  @Override
  public RunDetails details(BaseCase base) {
    RunDetails later = markov().map(view -> view.details(base)).orElse(RunDetails.NONE);
    return new RunDetails(
        later.sections(),
        later.traces(),
        later.json(),
        strategy -> {
          Map<String, Object> json = new LinkedHashMap<>(later.strategyJson().apply(strategy));
          json.put("paths", new TreeDiagram(base).json(strategy));
          return json;
        },
        later.seed());
  }

  @Override
  public LiveStructure workbook() {
    markov().ifPresent(later -> later.requireCohort(tree.position()));
    return sheets -> sheets.runs.stream().map(new TreeSheet(sheets, tree)::write).toList();
  }

  private Optional<MarkovView> markov() {
    return Optional.ofNullable(tree.markov()).map(MarkovView::new);
  }
}
