package org.limiar.internal.kernel;

import java.util.Arrays;
import java.util.List;

/** Works out any node for one lane, slowly. It explains faults, and is the tests' reference. */
public final class Probe {
  private final List<Node> nodes;
  private double[] values = new double[0];
  private int valid;

  /** Inputs are NaN until they are set. */
  public Probe(Graph graph) {
    nodes = graph.nodes();
  }

  public Probe set(Node input, double value) {
    grow();
    values[input.id] = value;
    valid = Math.min(valid, input.id);
    return this;
  }

  public double value(Node node) {
    if (node.isConstant()) {
      return node.constant();
    }
    grow();
    // Arguments always come before their node.
    for (; valid <= node.id; valid++) {
      values[valid] = compute(nodes.get(valid));
    }
    return values[node.id];
  }

  private double compute(Node node) {
    double[] arguments = new double[node.arguments.size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = values[node.arguments.get(i).id];
    }
    return switch (node.op) {
      case CONSTANT -> node.constant();
      case INPUT -> values[node.id];
      case CALL -> node.routine().apply(arguments);
      default -> Graph.evaluate(node.op, arguments);
    };
  }

  private void grow() {
    int before = values.length;
    if (before < nodes.size()) {
      values = Arrays.copyOf(values, nodes.size());
      Arrays.fill(values, before, values.length, Double.NaN);
    }
  }
}
