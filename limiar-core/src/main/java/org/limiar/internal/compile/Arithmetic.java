package org.limiar.internal.compile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Routine;

/** The meaning of the language's operators and functions. */
final class Arithmetic implements Rounding.Writer<Node> {
  private static final int MAX_DECIMALS = 300;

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

  private static final Routine APPLY_HAZARD_RATIO =
      a -> ProbabilityFunctions.applyHazardRatio(a[0], a[1]);
  private static final Routine APPLY_ODDS_RATIO =
      a -> ProbabilityFunctions.applyOddsRatio(a[0], a[1]);
  private static final Routine LOGIT = a -> ProbabilityFunctions.logit(a[0]);
  private static final Routine INV_LOGIT = a -> ProbabilityFunctions.invLogit(a[0]);
  private static final Routine NORMAL_CDF = a -> ProbabilityFunctions.normalCdf(a[0]);

  /** Halves go away from zero, as in a spreadsheet. */
  private static final Routine ROUND =
      a -> {
        double decimals = a[1];
        if (decimals != Math.rint(decimals) || Math.abs(decimals) > MAX_DECIMALS) {
          return Double.NaN;
        }
        return Double.isFinite(a[0])
            ? BigDecimal.valueOf(a[0]).setScale((int) decimals, RoundingMode.HALF_UP).doubleValue()
            : a[0];
      };

  final Rounding<Node> rounding = new Rounding<>(this);
  final Graph graph;

  Arithmetic(Graph graph) {
    this.graph = graph;
  }

  Operand<Node> apply(Operator operator, Operand<Node> left, Operand<Node> right) {
    Node a = left.value();
    Node b = right.value();
    Node value =
        switch (operator) {
          case ADD -> graph.add(a, b);
          case SUBTRACT -> graph.subtract(a, b);
          case MULTIPLY -> graph.multiply(a, b);
          case DIVIDE -> graph.divide(a, b);
          case POWER ->
              b.is(2) ? graph.multiply(a, a) : graph.apply(Op.POWER, rounding.base(left, right), b);
          case LESS -> rounding.less(left, right);
          case LESS_OR_EQUAL -> rounding.lessOrEqual(left, right);
          case GREATER -> rounding.less(right, left);
          case GREATER_OR_EQUAL -> rounding.lessOrEqual(right, left);
          case EQUAL -> rounding.equal(left, right);
          case UNEQUAL -> graph.complement(rounding.equal(left, right));
          case AND -> graph.select(test(left).value(), truth(right), graph.constant(0));
          case OR -> graph.select(test(left).value(), graph.constant(1), truth(right));
        };
    return rounding.of(operator, value, left, right);
  }

  Operand<Node> apply(Builtin function, List<Operand<Node>> given) {
    List<Operand<Node>> operands =
        function == Builtin.IF ? List.of(test(given.get(0)), given.get(1), given.get(2)) : given;
    List<Node> arguments = operands.stream().map(Operand::value).toList();
    Operand<Node> first = operands.get(0);
    Node x = first.value();
    Node value =
        switch (function) {
          case IF -> graph.select(x, arguments.get(1), arguments.get(2));
          case MIN -> graph.min(arguments);
          case MAX -> arguments.stream().reduce((a, b) -> graph.apply(Op.MAX, a, b)).orElseThrow();
          case ABS -> graph.apply(Op.ABS, x);
          case EXP -> graph.apply(Op.EXP, x);
          case LOG -> graph.apply(Op.LOG, x);
          case SQRT -> graph.apply(Op.SQRT, rounding.nearZeroAsZero(first));
          case FLOOR -> rounding.floor(first);
          case CEIL -> rounding.ceil(first);
          case SIN -> graph.apply(Op.SIN, x);
          case COS -> graph.apply(Op.COS, x);
          case MOD -> rounding.mod(first, operands.get(1));
          case ROUND -> {
            Node decimals = arguments.size() > 1 ? arguments.get(1) : graph.constant(0);
            yield graph.call(ROUND, List.of(rounding.beforeRounding(first, decimals), decimals));
          }
          case RATE_TO_PROB -> graph.call(RATE_TO_PROB, withDuration(operands));
          case PROB_TO_RATE -> graph.call(PROB_TO_RATE, arguments);
          case RESCALE_PROB -> graph.call(RESCALE_PROB, withDuration(operands));
          case APPLY_HAZARD_RATIO -> graph.call(APPLY_HAZARD_RATIO, notBelowZero(operands));
          case APPLY_ODDS_RATIO -> graph.call(APPLY_ODDS_RATIO, notBelowZero(operands));
          case LOGIT -> graph.call(LOGIT, arguments);
          case INV_LOGIT -> graph.call(INV_LOGIT, arguments);
          case NORMAL_CDF -> graph.call(NORMAL_CDF, arguments);
        };
    return rounding.of(function, value, operands);
  }

  @Override
  public Node apply(Op op, List<Node> arguments) {
    return op == Op.SELECT
        ? graph.select(arguments.get(0), arguments.get(1), arguments.get(2))
        : graph.apply(op, arguments.toArray(Node[]::new));
  }

  @Override
  public Node constant(double value) {
    return graph.constant(value);
  }

  @Override
  public double constantOf(Node value) {
    return value.constant();
  }

  @Override
  public int cost(Node value) {
    return value.cost();
  }

  /** The values of arguments of which the last is a length of time. */
  private List<Node> withDuration(List<Operand<Node>> operands) {
    List<Node> values = new ArrayList<>(operands.stream().map(Operand::value).toList());
    values.set(values.size() - 1, rounding.nearZeroAsZero(operands.get(values.size() - 1)));
    return values;
  }

  /** The values of arguments that may be zero, which rounding error must not make negative. */
  private List<Node> notBelowZero(List<Operand<Node>> operands) {
    return operands.stream().map(rounding::nearZeroAsZero).toList();
  }

  /** Zero where a number counts as false. */
  private Operand<Node> test(Operand<Node> x) {
    return rounding.mayMissZero(x) ? apply(Operator.UNEQUAL, x, rounding.number(0)) : x;
  }

  private Node truth(Operand<Node> x) {
    return graph.select(test(x).value(), graph.constant(1), graph.constant(0));
  }
}
