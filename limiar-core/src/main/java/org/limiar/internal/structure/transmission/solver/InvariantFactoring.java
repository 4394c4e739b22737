package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;

/**
 * Rewrites products and sums so that what no step changes is worked out once: {@code b * p * I / N}
 * costs one multiplication, and so do all the constant rates out of a compartment together.
 */
final class InvariantFactoring {
  /** Deeper pieces stay as written, which bounds the recursion. */
  private static final int DEEPEST = 100;

  private final Graph graph;
  private final Node one;
  private final Map<Node, Term> known = new HashMap<>();

  /** A factor that no step changes, times a part that varies. */
  record Term(Node factor, Node varying) {}

  InvariantFactoring(Graph graph) {
    this.graph = graph;
    one = graph.constant(1);
  }

  Term of(Node node) {
    return of(node, 0);
  }

  /** The gains less the losses, with like terms merged. */
  Node balance(List<Node> gains, List<Node> losses) {
    return graph.subtract(sum(gains), sum(losses));
  }

  Node sum(List<Node> nodes) {
    Map<Node, List<Node>> factors = new LinkedHashMap<>();
    for (Node node : nodes) {
      Term term = of(node);
      factors.computeIfAbsent(term.varying, varying -> new ArrayList<>()).add(term.factor);
    }
    List<Node> merged = new ArrayList<>();
    factors.forEach((varying, like) -> merged.add(graph.multiply(graph.sum(like), varying)));
    return graph.sum(merged);
  }

  private Term of(Node node, int depth) {
    if (!node.variesByStep()) {
      return new Term(node, one);
    }
    Term term = known.get(node);
    if (term == null) {
      boolean arithmetic = List.of(Op.MULTIPLY, Op.DIVIDE, Op.ADD, Op.SUBTRACT).contains(node.op());
      term = arithmetic && depth < DEEPEST ? split(node, depth + 1) : new Term(one, node);
      known.put(node, term);
    }
    return term;
  }

  private Term split(Node node, int depth) {
    Term a = of(node.arguments().get(0), depth);
    Term b = of(node.arguments().get(1), depth);
    return switch (node.op()) {
      case MULTIPLY ->
          new Term(graph.multiply(a.factor, b.factor), graph.multiply(a.varying, b.varying));
      case DIVIDE -> new Term(graph.divide(a.factor, b.factor), graph.divide(a.varying, b.varying));
      case ADD -> new Term(one, graph.add(product(a), product(b)));
      default -> new Term(one, graph.subtract(product(a), product(b)));
    };
  }

  private Node product(Term term) {
    return graph.multiply(term.factor, term.varying);
  }
}
