package org.limiar.internal.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds computations. Constants are folded, and equal computations are one node, which is how
 * strategies share their work. No simplification may hide a NaN, so {@code 0 * x} is kept.
 */
public final class Graph {
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Object, Node> known = new HashMap<>();

  public Node constant(double value) {
    Node node = known.get(value);
    if (node == null) {
      node = append(new Node(nodes.size(), Op.CONSTANT, List.of(), value, null, false, false));
      known.put(value, node);
    }
    return node;
  }

  /** Set for each lane before {@link Machine#setUp}: a varied parameter. */
  public Node laneInput() {
    return input(true, false);
  }

  /** Set for all lanes alike before each {@link Machine#step}: the clock. */
  public Node stepInput() {
    return input(false, true);
  }

  /** Differs by lane and by step: set before each step, or carried (see {@link Program}). */
  public Node state() {
    return input(true, true);
  }

  public Node add(Node a, Node b) {
    return a.is(0) ? b : b.is(0) ? a : commutative(Op.ADD, a, b);
  }

  public Node subtract(Node a, Node b) {
    return b.is(0) ? a : apply(Op.SUBTRACT, a, b);
  }

  public Node multiply(Node a, Node b) {
    return a.is(1) ? b : b.is(1) ? a : commutative(Op.MULTIPLY, a, b);
  }

  public Node divide(Node a, Node b) {
    return b.is(1) ? a : apply(Op.DIVIDE, a, b);
  }

  /** An output that keeps the value that {@code a} had during a step, even if it is a state. */
  public Node snapshot(Node a) {
    return a.op == Op.INPUT ? apply(Op.MULTIPLY, a, constant(1)) : a;
  }

  /** 1 - a. */
  public Node complement(Node a) {
    return subtract(constant(1), a);
  }

  public Node select(Node test, Node yes, Node no) {
    if (test.isConstant()) {
      return test.is(0) ? no : Double.isNaN(test.constant()) ? test : yes;
    }
    return apply(Op.SELECT, test, yes, no);
  }

  /** The sum, with the terms that change least added first so that they leave the inner loop. */
  public Node sum(Collection<Node> terms) {
    Node sum = constant(0);
    for (Node term : cheapestFirst(terms)) {
      sum = add(sum, term);
    }
    return sum;
  }

  /** The smallest, ordered like {@link #sum}; infinity if there is none. */
  public Node min(Collection<Node> values) {
    List<Node> ordered = cheapestFirst(values);
    Node min = ordered.isEmpty() ? constant(Double.POSITIVE_INFINITY) : ordered.get(0);
    for (Node value : ordered) {
      min = value == min ? min : commutative(Op.MIN, min, value);
    }
    return min;
  }

  public Node apply(Op op, Node... arguments) {
    if (op == Op.EXP && arguments[0].variesByLane() && arguments[0].variesByStep()) {
      return apply(Op.QUICK_EXP, arguments);
    }
    if (op == Op.POWER && varyCrosswise(arguments[0], arguments[1])) {
      // As exp(b·ln a), the logarithm is computed outside the inner loop.
      Node logarithm = multiply(arguments[1], apply(Op.LOG, arguments[0]));
      return apply(Op.QUICK_POWER, logarithm, arguments[0], arguments[1]);
    }
    return intern(op, null, List.of(arguments));
  }

  public Node call(Routine routine, List<Node> arguments) {
    return intern(Op.CALL, routine, List.copyOf(arguments));
  }

  List<Node> nodes() {
    return nodes;
  }

  /** Whether one varies only by lane and the other only by step. */
  private static boolean varyCrosswise(Node a, Node b) {
    return a.variesByLane() != b.variesByLane()
        && a.variesByLane() != a.variesByStep()
        && b.variesByLane() != b.variesByStep();
  }

  private Node commutative(Op op, Node a, Node b) {
    return a.id <= b.id ? apply(op, a, b) : apply(op, b, a);
  }

  private static List<Node> cheapestFirst(Collection<Node> values) {
    List<Node> ordered = new ArrayList<>(values);
    ordered.sort(Comparator.comparingInt(Node::cost));
    return ordered;
  }

  private Node intern(Op op, @Nullable Routine routine, List<Node> arguments) {
    boolean constant = true;
    boolean byLane = false;
    boolean byStep = false;
    for (Node argument : arguments) {
      constant &= argument.isConstant();
      byLane |= argument.variesByLane();
      byStep |= argument.variesByStep();
    }
    if (constant) {
      double[] values = new double[arguments.size()];
      for (int i = 0; i < values.length; i++) {
        values[i] = arguments.get(i).constant();
      }
      return constant(routine == null ? evaluate(op, values) : routine.apply(values));
    }
    Object key = List.of(routine == null ? op : routine, arguments);
    Node node = known.get(key);
    if (node == null) {
      node = append(new Node(nodes.size(), op, arguments, Double.NaN, routine, byLane, byStep));
      known.put(key, node);
    }
    return node;
  }

  static double evaluate(Op op, double[] values) {
    return op.apply(values[0], values[Math.min(1, values.length - 1)], values[values.length - 1]);
  }

  private Node input(boolean byLane, boolean byStep) {
    return append(new Node(nodes.size(), Op.INPUT, List.of(), Double.NaN, null, byLane, byStep));
  }

  private Node append(Node node) {
    nodes.add(node);
    return node;
  }
}
