package org.limiar.internal.compile;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Routine;
import org.limiar.internal.model.SurvivalCurve;
import org.limiar.internal.model.SurvivalFamily;

/**
 * A survival curve as nodes. Closed forms are plain operations, so that they run in fused loops and
 * can be exported; {@link SurvivalCurve#hazard} is the same thing for one number.
 */
final class Hazards {
  private static final Routine NORMAL = a -> SurvivalCurve.normalHazard(a[0]);
  private static final Routine GAMMA = a -> SurvivalCurve.gammaHazard(a[0], a[1]);

  /** Below this, 1 + x/2 is closer to (exp(x) - 1)/x than the quotient as computed. */
  private static final double TINY = 1e-5;

  private final Graph graph;
  private final SurvivalCurve curve;
  private final List<Node> values;

  /** {@code values} are those of the curve's formulas. */
  Hazards(Graph graph, SurvivalCurve curve, List<Node> values) {
    this.graph = graph;
    this.curve = curve;
    this.values = values;
  }

  /** H at a time in years. */
  Node cumulative(Node years) {
    return graph.multiply(ratio(), baseline(years));
  }

  /** H over the n-th cycle of this length in years. */
  Node inCycle(Node n, Node length) {
    Node start = graph.multiply(graph.subtract(n, graph.constant(1)), length);
    Node gained = graph.subtract(baseline(graph.multiply(n, length)), baseline(start));
    return graph.multiply(ratio(), gained);
  }

  /** exp(-hazard). */
  Node survival(Node hazard) {
    return graph.apply(Op.EXP, graph.apply(Op.NEGATE, hazard));
  }

  /** The hazard ratio; NaN if any argument is impossible. */
  private Node ratio() {
    Node zero = graph.constant(0);
    Node valid = graph.constant(1);
    for (int i = 0; i < values.size(); i++) {
      SurvivalFamily.Bound bound = curve.form().bound(curve.argument(i));
      if (bound != SurvivalFamily.Bound.ANY) {
        Op test = bound == SurvivalFamily.Bound.POSITIVE ? Op.LESS : Op.LESS_OR_EQUAL;
        valid = graph.multiply(valid, graph.apply(test, zero, values.get(i)));
      }
    }
    return onlyIf(valid, values.get(values.size() - 1));
  }

  private Node baseline(Node years) {
    Node ahead = onlyIf(graph.apply(Op.LESS_OR_EQUAL, graph.constant(0), years), years);
    Node t = graph.multiply(ahead, graph.constant(curve.unit().fromYears(1)));
    Node a = values.get(0);
    Node b = values.get(1);
    return switch (curve.form()) {
      case EXPONENTIAL -> graph.multiply(a, t);
      case WEIBULL_SCALE -> graph.apply(Op.POWER, graph.divide(t, b), a);
      case WEIBULL_LAMBDA -> graph.multiply(b, graph.apply(Op.POWER, t, a));
      case GOMPERTZ -> graph.multiply(graph.multiply(b, t), growth(graph.multiply(a, t)));
      case LOGNORMAL ->
          graph.call(NORMAL, List.of(graph.divide(graph.subtract(graph.apply(Op.LOG, t), a), b)));
      case LOGLOGISTIC ->
          graph.apply(
              Op.LOG, graph.add(graph.constant(1), graph.apply(Op.POWER, graph.divide(t, b), a)));
      case GAMMA_RATE -> graph.call(GAMMA, List.of(a, graph.multiply(t, b)));
      case GAMMA_SCALE -> graph.call(GAMMA, List.of(a, graph.divide(t, b)));
      case PIECEWISE -> piecewise(t);
    };
  }

  /** (exp(x) - 1) / x. */
  private Node growth(Node x) {
    Node one = graph.constant(1);
    return graph.select(
        graph.apply(Op.LESS, graph.apply(Op.ABS, x), graph.constant(TINY)),
        graph.add(one, graph.multiply(x, graph.constant(0.5))),
        graph.divide(graph.subtract(graph.apply(Op.EXP, x), one), x));
  }

  private Node piecewise(Node t) {
    double[] starts = curve.pieces();
    List<Node> terms = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      Node end = i + 1 < starts.length ? graph.apply(Op.MIN, t, graph.constant(starts[i + 1])) : t;
      Node spent = graph.subtract(end, graph.constant(starts[i]));
      terms.add(graph.multiply(values.get(i), graph.apply(Op.MAX, spent, graph.constant(0))));
    }
    return graph.sum(terms);
  }

  /** 0/0 where the test fails, which is a fault in a spreadsheet too. */
  private Node onlyIf(Node test, Node value) {
    return graph.divide(graph.multiply(value, test), test);
  }
}
