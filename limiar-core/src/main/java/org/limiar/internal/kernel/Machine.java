package org.limiar.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Runs a program over lanes, on one thread: set the inputs, {@link #setUp}, then {@link #step} as
 * often as needed.
 */
public final class Machine implements AutoCloseable {
  private final Program program;
  private final int capacity;
  private final double[][] values;
  private final Instruction[] once;
  private final Instruction[] eachStep;
  private final double[][] carried;
  private final double[] unused;
  private int lanes;

  Machine(Program program, int capacity) {
    this.program = program;
    this.capacity = capacity;
    unused = new double[capacity];
    values = new double[program.nodes.size()][capacity];
    carried = new double[program.carries.size()][capacity];
    List<Instruction> setUp = new ArrayList<>();
    List<Instruction> step = new ArrayList<>();
    for (Node node : program.nodes) {
      if (node.isConstant()) {
        Arrays.fill(lanes(node), node.constant());
      } else if (node.op != Op.INPUT) {
        double[][] arguments = new double[node.arguments.size()][];
        for (int i = 0; i < arguments.length; i++) {
          arguments[i] = lanes(node.arguments.get(i));
        }
        (node.isStepwise() ? step : setUp).add(new Instruction(node, arguments, lanes(node)));
      }
    }
    once = setUp.toArray(new Instruction[0]);
    eachStep = step.toArray(new Instruction[0]);
  }

  /**
   * The values of an output, a state or an input, by lane. The array is the machine's own: it may
   * be longer than the lanes in use, and holds until the next step. Write into it to set a wide
   * input or to change a state between steps.
   */
  public double[] lanes(Node node) {
    int slot = program.slot(node);
    return slot < 0 ? unused : values[slot];
  }

  /** Gives an input the same value in every lane. */
  public void set(Node input, double value) {
    Arrays.fill(lanes(input), 0, lanes, value);
  }

  /** Works out everything that no step changes, and starts the carried states. */
  public void setUp() {
    for (Instruction instruction : once) {
      instruction.run(lanes);
    }
    for (Program.Carry carry : program.carries) {
      System.arraycopy(lanes(carry.first()), 0, lanes(carry.state()), 0, lanes);
    }
  }

  /**
   * Works out the stepwise nodes from the states, then moves every carried state on at once. An
   * output that is not itself a state keeps the value that it had during the step.
   */
  public void step() {
    for (Instruction instruction : eachStep) {
      instruction.run(lanes);
    }
    for (int i = 0; i < carried.length; i++) {
      System.arraycopy(lanes(program.carries.get(i).next()), 0, carried[i], 0, lanes);
    }
    for (int i = 0; i < carried.length; i++) {
      System.arraycopy(carried[i], 0, lanes(program.carries.get(i).state()), 0, lanes);
    }
  }

  @Override
  public void close() {
    program.giveBack(this);
  }

  int capacity() {
    return capacity;
  }

  void use(int count) {
    lanes = count;
  }
}
