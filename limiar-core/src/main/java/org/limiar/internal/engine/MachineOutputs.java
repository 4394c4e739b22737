package org.limiar.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.kernel.Machine;
import org.limiar.internal.kernel.Node;

/** Reads nodes off a machine. */
public final class MachineOutputs {
  private MachineOutputs() {}

  /** By node and lane, in new arrays. */
  public static double[][] of(Machine machine, List<Node> nodes, int lanes) {
    double[][] values = new double[nodes.size()][];
    Arrays.setAll(values, i -> Arrays.copyOf(machine.lanes(nodes.get(i)), lanes));
    return values;
  }

  /** The same, with NaN in the lanes that fail the {@link ValidityChecks} of {@code slack}. */
  public static double[][] checked(Machine machine, List<Node> nodes, Node slack, int lanes) {
    double[][] values = of(machine, nodes, lanes);
    double[] slacks = machine.lanes(slack);
    for (int lane = 0; lane < lanes; lane++) {
      if (!ValidityChecks.holds(slacks[lane])) {
        for (double[] row : values) {
          row[lane] = Double.NaN;
        }
      }
    }
    return values;
  }

  /** The first lane of each row. */
  public static double[] first(double[][] values) {
    return Arrays.stream(values).mapToDouble(row -> row[0]).toArray();
  }
}
