package org.limiar.internal.structure.transmission.reproduction;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.transmission.solver.Subgraph;

/** The flows at one time and state, with their exact derivatives by some of the compartments. */
final class Jacobian {
  private final Subgraph slice;
  private final double[] values;
  private final double[][] gradients;
  private final double[] flat;
  private final boolean throughDivisors;

  /**
   * Without {@code throughDivisors}, a divisor counts as a constant: one more infected person does
   * not enlarge the N of {@code I / N}.
   */
  Jacobian(Subgraph slice, Map<Node, Double> inputs, List<Node> by, boolean throughDivisors) {
    this.slice = slice;
    this.throughDivisors = throughDivisors;
    values = slice.values(inputs);
    flat = new double[by.size()];
    gradients = new double[values.length][];
    Arrays.fill(gradients, flat);
    for (int j = 0; j < by.size(); j++) {
      double[] unit = new double[by.size()];
      unit[j] = 1;
      gradients[slice.place(by.get(j))] = unit;
    }
    for (int place = 0; place < values.length; place++) {
      chain(place);
    }
  }

  double value(Node node) {
    return values[slice.place(node)];
  }

  double[] gradient(Node node) {
    return gradients[slice.place(node)];
  }

  private void chain(int place) {
    int[] of = slice.arguments(place);
    double[] sum = null;
    for (int k = 0; k < of.length; k++) {
      double[] inner = gradients[of[k]];
      double partial = inner == flat ? 0 : partial(place, k);
      if (partial != 0) {
        sum = sum == null ? new double[flat.length] : sum;
        for (int j = 0; j < sum.length; j++) {
          sum[j] += inner[j] == 0 ? 0 : partial * inner[j];
        }
        gradients[place] = sum;
      }
    }
  }

  /** Of a node by its argument {@code k}. */
  private double partial(int place, int k) {
    int[] of = slice.arguments(place);
    double a = values[of[0]];
    double b = values[of[of.length - 1]];
    double value = values[place];
    return switch (slice.nodes().get(place).op()) {
      case ADD -> 1;
      case SUBTRACT -> k == 0 ? 1 : -1;
      case NEGATE -> -1;
      case MULTIPLY -> k == 0 ? b : a;
      case DIVIDE -> k == 0 ? 1 / b : throughDivisors ? -value / b : 0;
      case POWER -> k == 0 ? b * Math.pow(a, b - 1) : value * Math.log(a);
      case SQRT -> 0.5 / value;
      case ABS -> a < 0 ? -1 : 1;
      case MIN, MAX ->
          values[of[k]] == value && (k == 0 || a != b || gradients[of[0]] == flat) ? 1 : 0;
      case SELECT -> k == (a != 0 ? 1 : 2) ? 1 : 0;
      case LESS, LESS_OR_EQUAL, EQUAL, FLOOR, CEIL -> 0;
      case QUICK_POWER -> k == 0 ? value : 0;
      default -> difference(place, of[k]);
    };
  }

  /** A forward difference of second order, since many functions have no value below zero. */
  private double difference(int place, int argument) {
    double at = values[argument];
    double step = 1e-6 * Math.max(Math.abs(at), 1e-2);
    values[argument] = at + step;
    double near = slice.apply(place, values);
    values[argument] = at + 2 * step;
    double far = slice.apply(place, values);
    values[argument] = at;
    return (4 * near - far - 3 * values[place]) / (2 * step);
  }
}
