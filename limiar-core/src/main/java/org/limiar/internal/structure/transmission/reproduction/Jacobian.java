package org.limiar.internal.structure.transmission.reproduction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.transmission.solver.Subgraph;

/**
 * The flows at one time and state, with their derivatives by some of the compartments, by
 * forward-mode automatic differentiation.
 */
final class Jacobian {
  private final Subgraph subgraph;
  private final double[] values;
  private final double[][] gradients;

  /** The gradient that all constant nodes share. */
  private final double[] zero;

  private final boolean throughDivisors;

  /**
   * Without {@code throughDivisors}, a divisor counts as a constant: one more infected person does
   * not enlarge the N of {@code I / N}.
   */
  Jacobian(Subgraph subgraph, Map<Node, Double> inputs, List<Node> by, boolean throughDivisors) {
    this.subgraph = subgraph;
    this.throughDivisors = throughDivisors;
    values = subgraph.values(inputs);
    zero = new double[by.size()];
    gradients = new double[values.length][];
    Arrays.fill(gradients, zero);
    for (int j = 0; j < by.size(); j++) {
      double[] unit = new double[by.size()];
      unit[j] = 1;
      gradients[subgraph.index(by.get(j))] = unit;
    }
    for (int index = 0; index < values.length; index++) {
      applyChainRule(index);
    }
  }

  double value(Node node) {
    return values[subgraph.index(node)];
  }

  double[] gradient(Node node) {
    return gradients[subgraph.index(node)];
  }

  private void applyChainRule(int index) {
    int[] of = subgraph.arguments(index);
    double[] sum = null;
    for (int k = 0; k < of.length; k++) {
      double[] inner = gradients[of[k]];
      double partial = inner == zero ? 0 : partial(index, k);
      if (partial != 0) {
        sum = sum == null ? new double[zero.length] : sum;
        for (int j = 0; j < sum.length; j++) {
          sum[j] += inner[j] == 0 ? 0 : partial * inner[j];
        }
        gradients[index] = sum;
      }
    }
  }

  /** The partial derivative of a node by its argument {@code k}. */
  private double partial(int index, int k) {
    int[] of = subgraph.arguments(index);
    double a = values[of[0]];
    double b = values[of[of.length - 1]];
    double value = values[index];
    return switch (subgraph.nodes().get(index).op()) {
      case ADD -> 1;
      case SUBTRACT -> k == 0 ? 1 : -1;
      case NEGATE -> -1;
      case MULTIPLY -> k == 0 ? b : a;
      case DIVIDE -> k == 0 ? 1 / b : throughDivisors ? -value / b : 0;
      case POWER -> k == 0 ? b * Math.pow(a, b - 1) : value * Math.log(a);
      case SQRT -> 0.5 / value;
      case ABS -> a < 0 ? -1 : 1;
      case MIN, MAX ->
          values[of[k]] == value && (k == 0 || a != b || gradients[of[0]] == zero) ? 1 : 0;
      case SELECT -> k == (a != 0 ? 1 : 2) ? 1 : 0;
      case LESS, LESS_OR_EQUAL, EQUAL, FLOOR, CEIL -> 0;
      case QUICK_POWER -> k == 0 ? value : 0;
      // A node that is several of the arguments moves in all of them, so it counts once.
      default ->
          Arrays.stream(of, 0, k).anyMatch(node -> node == of[k]) ? 0 : difference(index, of[k]);
    };
  }

  /** A forward difference of second order, since many functions have no value below zero. */
  private double difference(int index, int argument) {
    double at = values[argument];
    double step = 1e-6 * Math.max(Math.abs(at), 1e-2);
    values[argument] = at + step;
    double near = subgraph.apply(index, values);
    values[argument] = at + 2 * step;
    double far = subgraph.apply(index, values);
    values[argument] = at;
    return (4 * near - far - 3 * values[index]) / (2 * step);
  }
}
