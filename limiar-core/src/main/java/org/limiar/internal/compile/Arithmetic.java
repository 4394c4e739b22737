package org.limiar.internal.compile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Routine;

/** The meaning of the language's operators and functions. */
final class Arithmetic {
  private static final int MOST_DECIMALS = 300;

  /** 1 - exp(-rate·t). */
  private static final Routine RATE_TO_PROB =
      a -> a[0] < 0 || a[1] < 0 ? Double.NaN : -Math.expm1(-a[0] * a[1]);

  /** -ln(1 - p) / t. */
  private static final Routine PROB_TO_RATE =
      a -> a[0] < 0 || a[1] <= 0 ? Double.NaN : -Math.log1p(-a[0]) / a[1];

  /** 1 - (1 - p)^(to / from). */
  private static final Routine RESCALE_PROB =
      a ->
          a[0] < 0 || a[1] <= 0 || a[2] < 0
              ? Double.NaN
              : -Math.expm1(Math.log1p(-a[0]) * a[2] / a[1]);

  /** Halves go away from zero, as in a spreadsheet. */
  private static final Routine ROUND =
      a -> {
        double decimals = a.length > 1 ? a[1] : 0;
        if (decimals != Math.rint(decimals) || Math.abs(decimals) > MOST_DECIMALS) {
          return Double.NaN;
        }
        return Double.isFinite(a[0])
            ? BigDecimal.valueOf(a[0]).setScale((int) decimals, RoundingMode.HALF_UP).doubleValue()
            : a[0];
      };

  private Arithmetic() {}

  static Node apply(Graph graph, Operator operator, Node a, Node b) {
    return switch (operator) {
      case ADD -> graph.add(a, b);
      case SUBTRACT -> graph.subtract(a, b);
      case MULTIPLY -> graph.multiply(a, b);
      case DIVIDE -> graph.divide(a, b);
      case POWER -> b.is(2) ? graph.multiply(a, a) : graph.apply(Op.POWER, a, b);
      case LESS -> graph.apply(Op.LESS, a, b);
      case LESS_OR_EQUAL -> graph.apply(Op.LESS_OR_EQUAL, a, b);
      case GREATER -> graph.apply(Op.LESS, b, a);
      case GREATER_OR_EQUAL -> graph.apply(Op.LESS_OR_EQUAL, b, a);
      case EQUAL -> graph.apply(Op.EQUAL, a, b);
      case UNEQUAL -> graph.complement(graph.apply(Op.EQUAL, a, b));
      case AND -> graph.select(a, truth(graph, b), graph.constant(0));
      case OR -> graph.select(a, graph.constant(1), truth(graph, b));
    };
  }

  static Node apply(Graph graph, Builtin function, List<Node> arguments) {
    Node x = arguments.get(0);
    return switch (function) {
      case IF -> graph.select(x, arguments.get(1), arguments.get(2));
      case MIN -> graph.least(arguments);
      case MAX -> arguments.stream().reduce((a, b) -> graph.apply(Op.MAX, a, b)).orElseThrow();
      case ABS -> graph.apply(Op.ABS, x);
      case EXP -> graph.apply(Op.EXP, x);
      case LOG -> graph.apply(Op.LOG, x);
      case SQRT -> graph.apply(Op.SQRT, x);
      case FLOOR -> graph.apply(Op.FLOOR, x);
      case CEIL -> graph.apply(Op.CEIL, x);
      case SIN -> graph.apply(Op.SIN, x);
      case COS -> graph.apply(Op.COS, x);
      case MOD -> {
        Node times = graph.apply(Op.FLOOR, graph.divide(x, arguments.get(1)));
        yield graph.subtract(x, graph.multiply(arguments.get(1), times));
      }
      case ROUND -> graph.call(ROUND, arguments);
      case RATE_TO_PROB -> graph.call(RATE_TO_PROB, arguments);
      case PROB_TO_RATE -> graph.call(PROB_TO_RATE, arguments);
      case RESCALE_PROB -> graph.call(RESCALE_PROB, arguments);
    };
  }

  private static Node truth(Graph graph, Node value) {
    return graph.select(value, graph.constant(1), graph.constant(0));
  }
}
