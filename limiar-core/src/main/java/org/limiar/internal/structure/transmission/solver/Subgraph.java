package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;

/** The nodes on which some outputs depend, in topological order: arguments come first. */
public final class Subgraph {
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> indexes = new HashMap<>();
  private final int[][] arguments;

  public Subgraph(Collection<Node> outputs) {
    Deque<Node> waiting = new ArrayDeque<>(outputs);
    while (!waiting.isEmpty()) {
      Node node = waiting.element();
      int before = waiting.size();
      for (Node argument : node.arguments()) {
        if (!indexes.containsKey(argument)) {
          waiting.push(argument);
        }
      }
      if (waiting.size() == before && indexes.putIfAbsent(waiting.pop(), nodes.size()) == null) {
        nodes.add(node);
      }
    }
    arguments = new int[nodes.size()][];
    Arrays.setAll(
        arguments, i -> nodes.get(i).arguments().stream().mapToInt(this::index).toArray());
  }

  public List<Node> nodes() {
    return nodes;
  }

  public int index(Node node) {
    return Objects.requireNonNull(indexes.get(node));
  }

  public int[] arguments(int index) {
    return arguments[index];
  }

  /** The {@code sources} and the nodes that depend on them. */
  public Set<Node> dependingOn(Collection<Node> sources) {
    Set<Node> found = new HashSet<>(sources);
    for (Node node : nodes) {
      if (node.arguments().stream().anyMatch(found::contains)) {
        found.add(node);
      }
    }
    return found;
  }

  /** Every node's value, by index. An input that is not given is NaN. */
  public double[] values(Map<Node, Double> inputs) {
    double[] values = new double[nodes.size()];
    for (int i = 0; i < values.length; i++) {
      Node node = nodes.get(i);
      values[i] =
          arguments[i].length == 0 ? inputs.getOrDefault(node, node.constant()) : apply(i, values);
    }
    return values;
  }

  /** One node's operation on its arguments' entries in {@code values}. */
  public double apply(int index, double[] values) {
    Node node = nodes.get(index);
    int[] of = arguments[index];
    if (node.op() == Op.CALL) {
      return node.routine().apply(Arrays.stream(of).mapToDouble(i -> values[i]).toArray());
    }
    return node.op()
        .apply(values[of[0]], values[of[Math.min(1, of.length - 1)]], values[of[of.length - 1]]);
  }
}
