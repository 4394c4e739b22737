package org.limiar.internal.app.structure.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Diagram;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.structure.tree.RolledBackNode;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A decision tree drawn with its rolled-back values, and its paths. */
record TreeDiagram(BaseCase base) {
  /** Joins the names on the way to a node, from its strategy on, into the node's id. */
  private static final String STEP = "\n";

  private static final int MOST_SUBGROUPS = 6;

  List<Block> blocks(Function<Subgroup, BaseCase> inSubgroup) {
    List<Subgroup> subgroups = base.model().study().subgroups();
    List<Block> blocks = new ArrayList<>();
    if (subgroups.isEmpty()) {
      blocks.add(diagram("tree", Message.of("run.tree")));
      blocks.add(paths(pathsTable(List.of()), List.of()).build());
    } else {
      blocks.addAll(bySubgroup(subgroups, inSubgroup));
    }
    List<Text> outcomes = shownOutcomes().map(new Wording(base.model())::outcome).toList();
    blocks.add(Block.note(Message.of("run.tree_note", outcomes)));
    return blocks;
  }

  /** A pool has no tree of its own: its subgroups may differ in every number and choice. */
  private List<Block> bySubgroup(
      List<Subgroup> subgroups, Function<Subgroup, BaseCase> inSubgroup) {
    List<Block> blocks = new ArrayList<>(List.of(Block.paragraph(Message.of("run.tree_each"))));
    if (subgroups.size() > MOST_SUBGROUPS) {
      blocks.add(Block.paragraph(Message.of("run.tree_first", MOST_SUBGROUPS, subgroups.size())));
    }
    List<Diagram> diagrams = new ArrayList<>();
    Table.Builder paths = pathsTable(List.of(Message.of("subgroups.column")));
    Map<List<Text>, Map<String, List<Text>>> choosers = new LinkedHashMap<>();
    for (Subgroup subgroup : subgroups.stream().limit(MOST_SUBGROUPS).toList()) {
      TreeDiagram own = new TreeDiagram(inSubgroup.apply(subgroup));
      Text label = Text.of(subgroup.label());
      diagrams.add(own.diagram("tree_" + subgroup.name(), Message.of("run.tree_of", label)));
      own.paths(paths, List.of(label));
      own.choices()
          .forEach(
              (node, branch) ->
                  choosers
                      .computeIfAbsent(node, n -> new LinkedHashMap<>())
                      .computeIfAbsent(branch, b -> new ArrayList<>())
                      .add(label));
    }
    choosers.forEach(
        (node, byBranch) -> {
          List<Text> taken = new ArrayList<>();
          byBranch.forEach((branch, who) -> taken.add(Message.of("run.tree_taken", branch, who)));
          if (taken.size() > 1) {
            blocks.add(
                Block.paragraph(
                    Message.of(
                        "run.tree_differs", Text.joined(" › ", node), Text.joined("; ", taken))));
          }
        });
    blocks.addAll(diagrams);
    blocks.add(paths.build());
    return blocks;
  }

  /** The branch taken at each choice, by the way there from its strategy. */
  private Map<List<Text>, String> choices() {
    Map<List<Text>, String> taken = new LinkedHashMap<>();
    for (int s = 0; s < base.runs().size(); s++) {
      List<Text> way = List.of(Text.of(base.model().strategies().get(s).label()));
      base.runs().get(s).detail(RolledBackNode.class).ifPresent(root -> choices(root, way, taken));
    }
    return taken;
  }

  private static void choices(RolledBackNode node, List<Text> way, Map<List<Text>, String> taken) {
    for (RolledBackNode branch : node.branches()) {
      String name = branch.node().name();
      if (node.node().kind() == Tree.Kind.CHOICE && branch.probability() == 1) {
        taken.put(way, name);
      }
      choices(branch, Stream.concat(way.stream(), Stream.of(Text.of(name))).toList(), taken);
    }
  }

  private Diagram diagram(String id, Text title) {
    List<Diagram.Branch> strategies = new ArrayList<>();
    int best = LabelledComparison.of(base).best().orElse(-1);
    for (int s = 0; s < base.runs().size(); s++) {
      Strategy strategy = base.model().strategies().get(s);
      Optional<RolledBackNode> root = base.runs().get(s).detail(RolledBackNode.class);
      strategies.add(
          new Diagram.Branch(
              strategy.name(),
              Text.of(strategy.label()),
              Text.EMPTY,
              root.map(TreeDiagram::fork).orElse(Diagram.Fork.END),
              value(base.totals(s)),
              s == best,
              root.map(node -> branches(node, strategy.name())).orElse(List.of())));
    }
    return Diagram.tree(
        id,
        title,
        new Diagram.Branch(
            "", Text.EMPTY, Text.EMPTY, Diagram.Fork.DECISION, Text.EMPTY, false, strategies));
  }

  private List<Diagram.Branch> branches(RolledBackNode parent, String path) {
    boolean choice = parent.node().kind() == Tree.Kind.CHOICE;
    List<Diagram.Branch> branches = new ArrayList<>();
    for (RolledBackNode branch : parent.branches()) {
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

  private static Diagram.Fork fork(RolledBackNode node) {
    return switch (node.node().kind()) {
      case CHANCE -> Diagram.Fork.CHANCE;
      case CHOICE -> Diagram.Fork.DECISION;
      case LEAF -> node.node().enter().isEmpty() ? Diagram.Fork.END : Diagram.Fork.MARKOV;
    };
  }

  private Table.Builder pathsTable(List<Text> leading) {
    return Table.builder("paths", Message.of("run.paths"))
        .columns(leading)
        .columns(Message.of("view.strategy"), Message.of("run.path"), Message.of("run.probability"))
        .columns(shownOutcomes().map(new Wording(base.model())::outcome).toList());
  }

  private Table.Builder paths(Table.Builder table, List<Text> leading) {
    Wording words = new Wording(base.model());
    for (int s = 0; s < base.runs().size(); s++) {
      for (RolledBackNode.Route route : routes(s)) {
        List<Text> row = new ArrayList<>(leading);
        row.add(words.strategy(s));
        row.add(Text.joined(" › ", route.branches().stream().map(Text::of).toList()));
        row.add(Figure.of(route.probability()));
        shownOutcomes().forEach(o -> row.add(words.amount(o, route.payoff()[o])));
        table.row(row);
      }
    }
    return table;
  }

  List<Object> json(int strategy) {
    List<Object> paths = new ArrayList<>();
    for (RolledBackNode.Route route : routes(strategy)) {
      paths.add(
          Json.object(
              "branches", route.branches(),
              "probability", route.probability(),
              "payoff", Json.byName(base.model().outcomeNames(), o -> route.payoff()[o])));
    }
    return paths;
  }

  private List<RolledBackNode.Route> routes(int strategy) {
    return base.runs()
        .get(strategy)
        .detail(RolledBackNode.class)
        .map(RolledBackNode::routes)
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
