package org.limiar.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A machine's arrays: one for each node that needs one. */
final class Storage {
  /** In doubles: a cache line, and an array's header. */
  private static final int LINE = 8;

  private static final int HEADER = 2;

  private final Program program;
  private final double[][] arrays;
  private final int length;

  Storage(Program program, int capacity) {
    this.program = program;
    arrays = new double[program.nodes.size()][];
    // Arrays that fill whole cache lines lie alike within them, so one alignment serves a loop.
    length = capacity < LINE ? capacity : (capacity + HEADER + LINE - 1) / LINE * LINE - HEADER;
  }

  double[] of(Node node) {
    int slot = program.slot(node);
    if (arrays[slot] == null) {
      arrays[slot] = spare();
      if (node.isConstant()) {
        Arrays.fill(arrays[slot], node.constant());
      }
    }
    return arrays[slot];
  }

  double[] spare() {
    return new double[length];
  }

  /** Moves states on all at once, given where each next value is. */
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
