package org.limiar.internal.kernel;

import java.util.Arrays;

/** One node bound to its arrays: the interpreter's unit of work. */
final class Instruction implements Task {
  private final Node node;
  private final Op op;
  private final double[][] arguments;
  private final double[] a;
  private final double[] b;
  private final double[] c;
  private final double[] out;
  private final double[] scratch;
  private final boolean broadcast;

  /**
   * A value that is the same in all lanes is written only to the first, unless {@code broadcast}.
   */
  Instruction(Node node, double[][] arguments, double[] out, boolean broadcast) {
    this.node = node;
    this.arguments = arguments;
    this.out = out;
    this.broadcast = broadcast && !node.variesByLane();
    op = node.op;
    a = arguments[0];
    b = arguments[Math.min(1, arguments.length - 1)];
    c = arguments[arguments.length - 1];
    boolean quick = op == Op.QUICK_EXP || op == Op.QUICK_POWER;
    scratch = new double[op == Op.CALL ? arguments.length : quick ? out.length : 0];
  }

  @Override
  public void run(int lanes) {
    if (lanes > 1 && node.variesByLane()) {
      runAllLanes(lanes);
      return;
    }
    out[0] = op == Op.CALL ? call(0) : op.apply(a[0], b[0], c[0]);
    if (broadcast && lanes > 1) {
      Arrays.fill(out, 1, lanes, out[0]);
    }
  }

  private void runAllLanes(int n) {
    switch (op) {
      case ADD -> LaneOperations.add(a, b, out, n);
      case SUBTRACT -> LaneOperations.subtract(a, b, out, n);
      case MULTIPLY -> LaneOperations.multiply(a, b, out, n);
      case DIVIDE -> LaneOperations.divide(a, b, out, n);
      case MIN -> LaneOperations.min(a, b, out, n);
      case MAX -> LaneOperations.max(a, b, out, n);
      case LESS -> LaneOperations.less(a, b, out, n);
      case SELECT -> LaneOperations.select(a, b, c, out, n);
      case QUICK_EXP, QUICK_POWER -> runQuickExp(n);
      case CALL -> {
        for (int i = 0; i < n; i++) {
          out[i] = call(i);
        }
      }
      default -> LaneOperations.any(op, a, b, c, out, n);
    }
  }

  private void runQuickExp(int n) {
    QuickExp.near(a, out, scratch, n);
    for (int i = QuickExp.next(scratch, 0, n); i < n; i = QuickExp.next(scratch, i + 1, n)) {
      out[i] = op.apply(a[i], argument(arguments.length / 2, i), argument(arguments.length - 1, i));
    }
  }

  private double call(int lane) {
    if (node.routine() == Pick.ONE) {
      double index = argument(0, lane);
      return Pick.inRange(index, arguments.length) ? argument((int) index, lane) : Double.NaN;
    }
    for (int k = 0; k < scratch.length; k++) {
      scratch[k] = argument(k, lane);
    }
    return node.routine().apply(scratch);
  }

  private double argument(int k, int lane) {
    return arguments[k][node.arguments.get(k).variesByLane() ? lane : 0];
  }

  /** Whether running this node reads every lane of arguments that are the same in all. */
  static boolean needsBroadcast(Node node) {
    return node.variesByLane() && node.op != Op.CALL && node.op != Op.QUICK_POWER;
  }
}
