package org.limiar.internal.app.report;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.app.analysis.AnalysisResult;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.AnalysisEntry;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** One of the file's analyses, with what it found. */
record Chapter(AnalysisEntry analysis, AnalysisResult result) {
  Text heading() {
    if (!analysis.label().isEmpty()) {
      return Text.of(analysis.label());
    }
    Text kind = Message.of(analysis.kind() + ".title");
    return analysis.name().equals(analysis.kind())
        ? kind
        : Message.of("run.labelled", kind, analysis.name().replace('_', ' '));
  }

  boolean exploresUncertainty() {
    return Analyses.named(analysis.kind(), analysis.position()).exploresUncertainty();
  }

  /**
   * Its document, one level down. Files are named after the analysis, and warnings that the summary
   * shows are not repeated.
   */
  Section section(List<Problem> shown) {
    Document document = result.document();
    List<Block> own = new ArrayList<>();
    if (!document.subtitle().equals(Text.EMPTY)) {
      own.add(Block.note(document.subtitle()));
    }
    List<Section> below = new ArrayList<>();
    for (Section section : document.sections()) {
      Section adapted = adapted(section, shown);
      boolean unnamed =
          List.of(Text.EMPTY, Message.of(analysis.kind() + ".title")).contains(section.heading());
      if (unnamed && below.isEmpty()) {
        own.addAll(adapted.blocks());
        below.addAll(adapted.subsections());
      } else {
        below.add(adapted);
      }
    }
    return Section.of(heading(), own).withSubsections(below).reportOnly();
  }

  private Section adapted(Section section, List<Problem> shown) {
    List<Block> blocks = section.blocks().stream().map(block -> adapted(block, shown)).toList();
    return Section.of(section.heading(), blocks)
        .withSubsections(section.subsections().stream().map(sub -> adapted(sub, shown)).toList());
  }

  private Block adapted(Block block, List<Problem> shown) {
    if (block instanceof Block.ProblemList findings) {
      return Block.problems(
          findings.problems().stream().filter(problem -> !shown.contains(problem)).toList());
    }
    if (block instanceof Table t) {
      return new Table(
          id(t.id()), t.title(), t.columns(), t.rows(), t.note(), t.terminalRows(), t.omitted());
    }
    if (block instanceof Chart c) {
      return new Chart(id(c.id()), c.title(), c.x(), c.y(), c.layers(), c.note());
    }
    return block instanceof Dataset d ? new Dataset(id(d.id()), d.columns(), d.rows()) : block;
  }

  private String id(String own) {
    return own.startsWith(analysis.name()) ? own : analysis.name() + "_" + own;
  }
}
