package org.limiar.internal.kernel;

import java.util.Arrays;

/** One node bound to its arrays: the interpreter's unit of work. */
final class Instruction {
  private final Node node;
  private final double[][] arguments;
  private final double[] out;

  Instruction(Node node, double[][] arguments, double[] out) {
    this.node = node;
    this.arguments = arguments;
    this.out = out;
  }

  void run(int lanes) {
    int n = node.isWide() ? lanes : 1;
    double[] a = arguments[0];
    double[] b = arguments[Math.min(1, arguments.length - 1)];
    double[] c = arguments[arguments.length - 1];
    switch (node.op) {
      case ADD -> {
        for (int i = 0; i < n; i++) {
          out[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i < n; i++) {
          out[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i < n; i++) {
          out[i] = a[i] * b[i];
        }
      }
      case CALL -> call(n);
      default -> {
        for (int i = 0; i < n; i++) {
          out[i] = node.op.apply(a[i], b[i], c[i]);
        }
      }
    }
    if (n < lanes) {
      Arrays.fill(out, 1, lanes, out[0]);
    }
  }

  private void call(int n) {
    Routine routine = node.routine();
    double[] lane = new double[arguments.length];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < lane.length; k++) {
        lane[k] = arguments[k][i];
      }
      out[i] = routine.apply(lane);
    }
  }
}
