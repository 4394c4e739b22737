package org.limiar.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A machine's arrays: one for each node. */
final class Storage {
  /** In doubles: a cache line, and an array's header. */
  private static final int LINE = 8;

  private static final int HEADER = 2;

  private final Program program;
  private final double[][] arrays;
  private final int length;

  Storage(Program program, int capacity) {
    this.program = program;

    // Each array fills whole cache lines, so that neighbouring arrays have the same alignment.
    length = capacity < LINE ? capacity : (capacity + HEADER + LINE - 1) / LINE * LINE - HEADER;
    arrays = new double[program.nodes.size()][length];
    for (Node node : program.nodes) {
      if (node.isConstant()) {
        Arrays.fill(of(node), node.constant());
      }
    }
  }

  double[] of(Node node) {
    return arrays[program.slot(node)];
  }

  double[] spare() {
    return new double[length];
  }

  /** The tasks that advance these states all at once, given the array of each next value. */
  List<Task> carrying(List<Program.Carry> carries, Function<Node, double[]> arrayOf) {
    List<Task> saves = new ArrayList<>();
    List<Task> moves = new ArrayList<>();
    for (Program.Carry carry : carries) {
      double[] next = arrayOf.apply(carry.next());
      // A state that becomes another state's value must be read before it is moved itself.
      double[] from = carry.next().op == Op.INPUT ? spare() : next;
      if (carry.next().op == Op.INPUT) {
        saves.add(copy(next, from));
      }
      moves.add(copy(from, of(carry.state())));
    }
    saves.addAll(moves);
    return saves;
  }

  private static Task copy(double[] from, double[] to) {
    return lanes -> System.arraycopy(from, 0, to, 0, lanes);
  }
}
