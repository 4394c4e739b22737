package org.limiar.internal.structure.tree;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Structure;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Position;

/**
 * A decision tree for each plain strategy: its own, or the shared one.
 *
 * @param markov the model that leaves may enter
 */
public record Tree(Position position, Map<String, Node> roots, @Nullable Markov markov)
    implements Structure {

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
  public String lengthKey() {
    return markov == null ? "" : markov.lengthKey();
  }

  @Override
  public double length() {
    return markov == null ? 0 : markov.length();
  }

  @Override
  public Tree lasting(double cycles) {
    return markov == null ? this : new Tree(position, roots, markov.lasting(cycles));
  }

  public Node root(String strategy) {
    return Objects.requireNonNull(roots.get(strategy));
  }

  @Override
  public boolean perPerson() {
    return true;
  }
}
