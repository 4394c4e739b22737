package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;

/**
 * Divides the value of a formula among the compartments. A term that depends on one compartment
 * goes to it. A term that depends on none, or on several inseparably, is spread in proportion to
 * size.
 */
final class OutcomeAttribution {
  private static final int SPREAD = -1;

  private final Graph graph;
  private final Map<Node, Map<Integer, Node>> parts = new HashMap<>();

  private OutcomeAttribution(Graph graph) {
    this.graph = graph;
  }

  /** By compartment; the shares add up to {@code amount}. */
  static List<Node> of(Graph graph, Node amount, List<Node> sizes) {
    OutcomeAttribution attribution = new OutcomeAttribution(graph);
    for (int c = 0; c < sizes.size(); c++) {
      attribution.parts.put(sizes.get(c), Map.of(c, sizes.get(c)));
    }
    Subgraph subgraph = new Subgraph(List.of(amount));
    // The sizes of a later Runge-Kutta stage are formulas too, but must not be split.
    Set<Node> moving = subgraph.dependingOn(sizes);
    for (Node node : subgraph.nodes()) {
      if (moving.contains(node) && !attribution.parts.containsKey(node)) {
        attribution.parts.put(node, attribution.split(node));
      }
    }
    return attribution.shares(attribution.partsOf(amount), sizes);
  }

  private List<Node> shares(Map<Integer, Node> found, List<Node> sizes) {
    Node zero = graph.constant(0);
    Node all = graph.sum(sizes);
    Node even = graph.constant(1.0 / sizes.size());
    List<Node> shares = new ArrayList<>();
    for (int c = 0; c < sizes.size(); c++) {
      Node share = found.getOrDefault(c, zero);
      if (found.containsKey(SPREAD)) {
        Node weight = graph.select(all, graph.divide(sizes.get(c), all), even);
        share = graph.add(share, graph.multiply(found.get(SPREAD), weight));
      }
      shares.add(share);
    }
    return shares;
  }

  private Map<Integer, Node> split(Node node) {
    List<Node> arguments = node.arguments();
    Node a = arguments.get(0);
    Node b = arguments.get(arguments.size() - 1);
    Map<Integer, Node> result = new TreeMap<>();
    if (node.op() == Op.ADD || node.op() == Op.SUBTRACT) {
      result.putAll(partsOf(a));
      partsOf(b)
          .forEach(
              (c, part) ->
                  result.put(
                      c, graph.apply(node.op(), result.getOrDefault(c, graph.constant(0)), part)));
    } else if ((node.op() == Op.MULTIPLY || node.op() == Op.DIVIDE) && !parts.containsKey(b)) {
      partsOf(a).forEach((c, part) -> result.put(c, graph.apply(node.op(), part, b)));
    } else if (node.op() == Op.MULTIPLY && !parts.containsKey(a)) {
      partsOf(b).forEach((c, part) -> result.put(c, graph.multiply(a, part)));
    } else {
      Set<Integer> used = new HashSet<>();
      arguments.forEach(argument -> used.addAll(parts.getOrDefault(argument, Map.of()).keySet()));
      result.put(used.size() == 1 ? used.iterator().next() : SPREAD, node);
    }
    return result;
  }

  private Map<Integer, Node> partsOf(Node node) {
    return parts.getOrDefault(node, Map.of(SPREAD, node));
  }
}
