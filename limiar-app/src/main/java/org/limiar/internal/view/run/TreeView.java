package org.limiar.internal.view.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.limiar.internal.analysis.incremental.BaseCase;
import org.limiar.internal.engine.tree.Rollback;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Tree;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.present.Block;
import org.limiar.internal.present.Diagram;
import org.limiar.internal.present.Json;
import org.limiar.internal.present.Table;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;
import org.limiar.internal.view.Comparison;
import org.limiar.internal.view.Wording;

/** A decision tree drawn with its rolled-back values, and its paths. */
public record TreeView(BaseCase base) {
  /** Joins the names on the way to a node, from its strategy on, into the node's id. */
  public static final String STEP = "\n";

  List<Block> blocks() {
    return List.of(
        diagram(),
        paths(),
        Block.note(
            Message.of(
                "run.tree_note",
                shownOutcomes().map(new Wording(base.model())::outcome).toList())));
  }

  public Diagram diagram() {
    List<Diagram.Branch> strategies = new ArrayList<>();
    int best = Comparison.of(base).best().orElse(-1);
    for (int s = 0; s < base.courses().size(); s++) {
      Strategy strategy = base.model().strategies().get(s);
      Optional<Rollback> root = base.courses().get(s).detail(Rollback.class);
      strategies.add(
          new Diagram.Branch(
              strategy.name(),
              Text.of(strategy.label()),
              Text.EMPTY,
              root.map(TreeView::fork).orElse(Diagram.Fork.END),
              value(base.totals(s)),
              s == best,
              root.map(node -> branches(node, strategy.name())).orElse(List.of())));
    }
    return Diagram.tree(
        "tree",
        Message.of("run.tree"),
        new Diagram.Branch(
            "", Text.EMPTY, Text.EMPTY, Diagram.Fork.DECISION, Text.EMPTY, false, strategies));
  }

  private List<Diagram.Branch> branches(Rollback parent, String path) {
    boolean choice = parent.node().kind() == Tree.Kind.CHOICE;
    List<Diagram.Branch> branches = new ArrayList<>();
    for (Rollback branch : parent.branches()) {
      String id = path + STEP + branch.node().name();
      branches.add(
          new Diagram.Branch(
              id,
              Text.of(branch.node().name()),
              choice ? Text.EMPTY : Figure.significant(branch.probability(), 4),
              fork(branch),
              value(branch.expected()),
              choice && branch.probability() == 1,
              branches(branch, id)));
    }
    return branches;
  }

  private static Diagram.Fork fork(Rollback node) {
    return switch (node.node().kind()) {
      case CHANCE -> Diagram.Fork.CHANCE;
      case CHOICE -> Diagram.Fork.DECISION;
      case LEAF -> node.node().enter().isEmpty() ? Diagram.Fork.END : Diagram.Fork.MARKOV;
    };
  }

  private Table paths() {
    Wording words = new Wording(base.model());
    Table.Builder table =
        Table.builder("paths", Message.of("run.paths"))
            .columns(
                Message.of("view.strategy"), Message.of("run.path"), Message.of("run.probability"))
            .columns(shownOutcomes().map(words::outcome).toList());
    for (int s = 0; s < base.courses().size(); s++) {
      for (Rollback.Route route : routes(s)) {
        List<Text> row =
            new ArrayList<>(
                List.of(
                    words.strategy(s),
                    Text.joined(" › ", route.branches().stream().map(Text::of).toList())));
        row.add(Figure.of(route.probability()));
        shownOutcomes().forEach(o -> row.add(words.amount(o, route.payoff()[o])));
        table.row(row);
      }
    }
    return table.build();
  }

  List<Object> json(int strategy) {
    List<Object> paths = new ArrayList<>();
    for (Rollback.Route route : routes(strategy)) {
      paths.add(
          Json.object(
              "branches", route.branches(),
              "probability", route.probability(),
              "payoff", Json.byName(base.model().outcomeNames(), o -> route.payoff()[o])));
    }
    return paths;
  }

  private List<Rollback.Route> routes(int strategy) {
    return base.courses()
        .get(strategy)
        .detail(Rollback.class)
        .map(Rollback::routes)
        .orElse(List.of());
  }

  private Text value(double[] totals) {
    Wording words = new Wording(base.model());
    return Text.joined(
        " / ",
        shownOutcomes()
            .map(
                o ->
                    base.model().outcomes().get(o).isMoney()
                        ? words.money(totals[o])
                        : Figure.significant(totals[o], 4))
            .toList());
  }

  /** The headline outcomes, or else the first. */
  private Stream<Integer> shownOutcomes() {
    Valuation valuation = base.model().valuation();
    return valuation.hasCost() || valuation.hasEffect()
        ? Stream.of(valuation.cost(), valuation.effect()).filter(o -> o >= 0)
        : Stream.of(0);
  }
}
