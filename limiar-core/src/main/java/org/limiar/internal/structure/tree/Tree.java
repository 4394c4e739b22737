package org.limiar.internal.structure.tree;

import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.TimeFrame;
import org.limiar.internal.structure.markov.EntersMarkov;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Position;

/**
 * A decision tree for each plain strategy: its own, or the shared one.
 *
 * @param markov the model that leaves may enter
 */
public record Tree(Position position, Map<String, Node> roots, @Nullable Markov markov)
    implements EntersMarkov {
  public static final String KEY = "tree";

  /** What happens at a node. */
  public enum Kind {
    CHANCE,
    CHOICE,
    LEAF
  }

  /**
   * A node, with the branch that leads to it.
   *
   * @param probability 1 unless the parent is a chance node
   * @param fork where its {@code chance} or {@code choose} is written
   * @param enter the Markov state that a leaf enters; empty if none
   */
  public record Node(
      String name,
      Position position,
      Formula probability,
      Payments pay,
      Kind kind,
      Position fork,
      List<Node> branches,
      String enter)
      implements Serializable {
    /** This node and all beneath it. */
    public Stream<Node> all() {
      return Stream.concat(Stream.of(this), branches.stream().flatMap(Node::all));
    }

    private Node paying(String state, String outcome, Formula amount) {
      Payments paid = enter.equals(state) ? pay.plus(outcome, amount) : pay;
      List<Node> next = branches.stream().map(b -> b.paying(state, outcome, amount)).toList();
      return new Node(name, position, probability, paid, kind, fork, next, enter);
    }

    /** The states that its leaves enter, each once. */
    public List<String> entries() {
      return all().map(Node::enter).filter(state -> !state.isEmpty()).distinct().toList();
    }
  }

  @Override
  public Set<String> names() {
    return markov == null ? Set.of() : markov.names();
  }

  @Override
  public Set<String> constantNames() {
    return markov == null ? Set.of() : markov.constantNames();
  }

  @Override
  public Optional<TimeFrame> timeFrame() {
    return markov == null ? Optional.empty() : markov.timeFrame();
  }

  @Override
  public boolean countsByCycle() {
    return markov != null && markov.countsByCycle();
  }

  @Override
  public Optional<Cycles> discreteTime() {
    return markov == null ? Optional.empty() : markov.discreteTime();
  }

  @Override
  public Optional<Position> firstChoice() {
    return roots.values().stream()
        .flatMap(Node::all)
        .filter(node -> node.kind() == Kind.CHOICE)
        .map(Node::fork)
        .min(Comparator.comparingInt(Position::line));
  }

  @Override
  public int simulatedPatients() {
    return markov == null ? 0 : markov.simulatedPatients();
  }

  @Override
  public Optional<Structure> simulating(@Nullable Integer patients, @Nullable Integer seed) {
    return markov == null
        ? Optional.empty()
        : markov.simulating(patients, seed).map(other -> withMarkov((Markov) other));
  }

  @Override
  public Tree withMarkov(Markov other) {
    return new Tree(position, roots, other);
  }

  @Override
  public Tree payingOnEntry(String state, String outcome, Formula amount) {
    Map<String, Node> paying = new LinkedHashMap<>(roots);
    paying.replaceAll((strategy, root) -> root.paying(state, outcome, amount));
    return new Tree(position, paying, markov);
  }

  @Override
  public List<String> entries(String strategy) {
    return root(strategy).entries();
  }

  @Override
  public Tree lasting(double cycles) {
    return markov == null ? this : withMarkov(markov.lasting(cycles));
  }

  public Node root(String strategy) {
    return Objects.requireNonNull(roots.get(strategy));
  }

  @Override
  public boolean perPerson() {
    return true;
  }

  @Override
  public boolean covers(String strategy) {
    return roots.containsKey(strategy);
  }
}
