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
import org.limiar.internal.app.present.Diagram.Branch;
import org.limiar.internal.app.present.Diagram.Fork;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.structure.tree.RolledBackNode;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A decision tree drawn with its rolled-back values, and its paths. */
final class TreeDiagram {
  private static final int MOST_SUBGROUPS = 6;

  private final BaseCase base;
  private final Wording words;

  /** The cost and the effect, or else the first outcome. */
  private final List<Integer> shown;

  TreeDiagram(BaseCase base) {
    this.base = base;
    words = new Wording(base.model());
    Valuation valuation = base.model().valuation();
    List<Integer> valued =
        Stream.of(valuation.cost(), valuation.effect()).filter(o -> o >= 0).toList();
    shown = valued.isEmpty() ? List.of(0) : valued;
  }

  List<Block> blocks(Function<Subgroup, BaseCase> inSubgroup) {
    List<Subgroup> subgroups = base.model().study().subgroups();
    List<Block> blocks = new ArrayList<>();
    if (subgroups.isEmpty()) {
      blocks.add(diagram("tree", Message.of("run.tree")));
      blocks.add(paths(pathsTable(List.of()), List.of()).build());
    } else {
      blocks.addAll(bySubgroup(subgroups, inSubgroup));
    }
    blocks.add(Block.note("run.tree_note", shown.stream().map(words::outcome).toList()));
    return blocks;
  }

  /** Each subgroup has its own tree, since they may differ in every number and choice. */
  private List<Block> bySubgroup(
      List<Subgroup> subgroups, Function<Subgroup, BaseCase> inSubgroup) {
    List<Block> blocks = new ArrayList<>(List.of(Block.paragraph("run.tree_each")));
    if (subgroups.size() > MOST_SUBGROUPS) {
      blocks.add(Block.paragraph("run.tree_first", MOST_SUBGROUPS, subgroups.size()));
    }
    List<Diagram> diagrams = new ArrayList<>();
    Table.Builder paths = pathsTable(List.of(Message.of("subgroups.column")));
    Map<List<Text>, Map<String, List<Text>>> choosers = new LinkedHashMap<>();
    for (Subgroup subgroup : subgroups.stream().limit(MOST_SUBGROUPS).toList()) {
      TreeDiagram own = new TreeDiagram(inSubgroup.apply(subgroup));
      Text label = Text.of(subgroup.label());
      diagrams.add(own.diagram("tree_" + subgroup.name(), Message.of("run.tree_of", label)));
      own.paths(paths, List.of(label));
      for (Map.Entry<List<Text>, String> choice : own.choices().entrySet()) {
        Map<String, List<Text>> byBranch =
            choosers.computeIfAbsent(choice.getKey(), node -> new LinkedHashMap<>());
        byBranch.computeIfAbsent(choice.getValue(), branch -> new ArrayList<>()).add(label);
      }
    }
    choosers.forEach(
        (node, byBranch) -> {
          List<Text> taken = new ArrayList<>();
          byBranch.forEach((branch, who) -> taken.add(Message.of("run.tree_taken", branch, who)));
          if (taken.size() > 1) {
            Text way = Text.joined(" › ", node);
            blocks.add(Block.paragraph("run.tree_differs", way, Text.joined("; ", taken)));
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
      List<Text> way = List.of(words.strategy(s));
      root(s).ifPresent(root -> choices(root, way, taken));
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
    List<Branch> strategies = new ArrayList<>();
    int best = LabelledComparison.of(base).best().orElse(-1);
    for (int s = 0; s < base.runs().size(); s++) {
      String name = base.model().strategies().get(s).name();
      Fork fork = root(s).map(TreeDiagram::fork).orElse(Fork.END);
      List<Branch> below = root(s).map(node -> branches(node, name)).orElse(List.of());
      Text value = value(base.totals(s));
      strategies.add(
          new Branch(name, words.strategy(s), Text.EMPTY, fork, value, s == best, below));
    }
    Text none = Text.EMPTY;
    return Diagram.tree(
        id, title, new Branch("", none, none, Fork.DECISION, none, false, strategies));
  }

  /** A node's id is the names on the way to it, from its strategy on, one to a line. */
  private List<Branch> branches(RolledBackNode parent, String path) {
    boolean choice = parent.node().kind() == Tree.Kind.CHOICE;
    List<Branch> branches = new ArrayList<>();
    for (RolledBackNode branch : parent.branches()) {
      String id = path + "\n" + branch.node().name();
      Text name = Text.of(branch.node().name());
      Text chance = choice ? Text.EMPTY : Figure.significant(branch.probability(), 4);
      Text value = value(branch.expected());
      boolean taken = choice && branch.probability() == 1;
      branches.add(new Branch(id, name, chance, fork(branch), value, taken, branches(branch, id)));
    }
    return branches;
  }

  private static Fork fork(RolledBackNode node) {
    return switch (node.node().kind()) {
      case CHANCE -> Fork.CHANCE;
      case CHOICE -> Fork.DECISION;
      case LEAF -> node.node().enter().isEmpty() ? Fork.END : Fork.MARKOV;
    };
  }

  private Table.Builder pathsTable(List<Text> leading) {
    return Table.builder("paths", "run.paths")
        .columns(leading)
        .columns("view.strategy", "run.path", "run.probability")
        .columns(shown.stream().map(words::outcome).toList());
  }

  private Table.Builder paths(Table.Builder table, List<Text> leading) {
    for (int s = 0; s < base.runs().size(); s++) {
      for (RolledBackNode.Route route : routes(s)) {
        List<Text> row = new ArrayList<>(leading);
        row.add(words.strategy(s));
        row.add(Text.joined(" › ", route.branches().stream().map(Text::of).toList()));
        row.add(Figure.of(route.probability()));
        shown.forEach(o -> row.add(words.amount(o, route.payoff()[o])));
        table.row(row);
      }
    }
    return table;
  }

  List<Object> json(int strategy) {
    return Json.list(
        routes(strategy),
        route ->
            Json.object(
                "branches", route.branches(),
                "probability", route.probability(),
                "payoff", Json.byName(base.model().outcomeNames(), route.payoff())));
  }

  private Optional<RolledBackNode> root(int strategy) {
    return base.runs().get(strategy).detail(RolledBackNode.class);
  }

  private List<RolledBackNode.Route> routes(int strategy) {
    return root(strategy).map(RolledBackNode::routes).orElse(List.of());
  }

  private Text value(double[] totals) {
    List<Text> amounts = new ArrayList<>();
    for (int o : shown) {
      boolean isMoney = base.model().outcomes().get(o).isMoney();
      amounts.add(isMoney ? words.money(totals[o]) : Figure.significant(totals[o], 4));
    }
    return Text.joined(" / ", amounts);
  }
}
