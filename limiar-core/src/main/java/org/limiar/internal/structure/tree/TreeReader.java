package org.limiar.internal.structure.tree;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.declaring;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Payments;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.StrategyReader;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.YamlCodes;

/** Reads the shared {@code tree} and those of single strategies. */
final class TreeReader {
  private static final Type BRANCHES = declaring(Part.BRANCH, new Type.Named(Tree.KEY));

  private static final Keys NODE =
      Keys.of("tree")
          .key("pay", Type.payments())
          .key("chance", BRANCHES)
          .key("choose", BRANCHES)
          .key("enter", Part.STATE);

  /** Only a branch that is taken by chance has a probability. */
  static final Keys KEYS = Keys.of("tree").key("p", FORMULA).with(NODE);

  private static final List<String> FORKS = List.of("chance", "choose", "enter");

  private final @Nullable Markov markov;
  private boolean entered;

  TreeReader(@Nullable Markov markov) {
    this.markov = markov;
  }

  Tree read(Field file) {
    Field shared = file.get("tree");
    Tree.Node common = shared.isPresent() ? node(shared, false) : null;
    Map<String, Tree.Node> roots = new LinkedHashMap<>();
    Problems problems = file.problems();
    List<Markov.State> starting = starting();
    boolean started = false;
    for (Field strategy : file.get("strategies").entries()) {
      Tree.Node root = strategy.has("tree") ? node(strategy.get("tree"), false) : common;
      if (root != null) {
        roots.put(strategy.key(), root);
      } else if (!strategy.has("mix") && starting.isEmpty()) {
        problems.add(ModelCodes.NO_TREE.error(strategy.position(), strategy.key()));
      } else if (!strategy.has("mix")) {
        roots.put(strategy.key(), straightIn(starting, file.get("markov").position()));
        started = true;
      }
    }
    if (markov != null && !started) {
      if (!entered) {
        problems.add(ModelCodes.MARKOV_NOT_ENTERED.error(file.get("markov").position()));
      }
      starting.forEach(
          state -> problems.add(ModelCodes.START_IGNORED.warning(state.start().position())));
    }
    Position position = shared.isPresent() ? shared.position() : file.get("strategies").position();
    return new Tree(position, Collections.unmodifiableMap(roots), markov);
  }

  private List<Markov.State> starting() {
    return markov == null
        ? List.of()
        : markov.states().stream().filter(state -> !state.start().isZero()).toList();
  }

  /** For a strategy with no tree: everybody enters the Markov model by its starting shares. */
  private static Tree.Node straightIn(List<Markov.State> starting, Position at) {
    List<Tree.Node> leaves = new ArrayList<>();
    for (Markov.State state : starting) {
      String name = state.name();
      Position line = state.start().position();
      leaves.add(
          new Tree.Node(
              name, line, state.start(), Payments.NONE, Tree.Kind.LEAF, line, List.of(), name));
    }
    return new Tree.Node(
        "start", at, Formula.of(1, at), Payments.NONE, Tree.Kind.CHANCE, at, leaves, "");
  }

  private Tree.Node node(Field written, boolean byChance) {
    Field node = written.allow(byChance ? KEYS : NODE);
    List<Field> forks = FORKS.stream().map(node::get).filter(Field::isPresent).toList();
    if (forks.size() > 1) {
      node.problems().add(ModelCodes.SEVERAL_FORKS.error(forks.get(1).position(), node.key()));
    }
    boolean chance = node.has("chance");
    Field fork = node.get(chance ? "chance" : "choose");
    Tree.Kind kind =
        chance ? Tree.Kind.CHANCE : fork.isPresent() ? Tree.Kind.CHOICE : Tree.Kind.LEAF;
    List<Tree.Node> branches = fork.entries().stream().map(branch -> node(branch, chance)).toList();
    if (branches.isEmpty() && fork.isPresent()) {
      fork.reject(YamlCodes.EMPTY, fork.key());
    }
    StrategyReader.checkRest(
        branches.stream().map(Tree.Node::probability).toList(), node.problems());
    return new Tree.Node(
        node.key(),
        node.position(),
        byChance ? node.need("p").share() : Formula.of(1, node.position()),
        node.get("pay").payments(),
        kind,
        fork.position(),
        branches,
        enter(node.get("enter")));
  }

  private String enter(Field enter) {
    entered |= enter.isPresent();
    enter.indexIn(markov == null ? List.of() : markov.stateNames(), Message.of("model.state"));
    return enter.text();
  }
}
