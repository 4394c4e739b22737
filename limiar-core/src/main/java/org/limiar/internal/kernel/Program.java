package org.limiar.internal.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * The part of a graph that some outputs need, parted into what is worked out once and what is
 * worked out at each step. Threads may share it; each borrows a {@link Machine}.
 */
public final class Program {
  /** A {@link Graph#state} that starts as {@code first} and becomes {@code next} after a step. */
  public record Carry(Node state, Node first, Node next) {}

  private static final int MOST_LANES = 512;
  private static final int FEWEST_LANES = 16;
  private static final int DOUBLES_PER_MACHINE = 1 << 19;

  /** Every needed node, arguments first. A node's place here is its slot. */
  final List<Node> nodes = new ArrayList<>();

  final List<Node> outputs;
  final List<Carry> carries;
  private final int[] slots;
  private final Queue<Machine> idle = new ConcurrentLinkedQueue<>();

  /** Only the outputs, the carried states and the inputs can be read from a machine. */
  public Program(Graph graph, Collection<Node> outputs, List<Carry> carries) {
    this.outputs = List.copyOf(outputs);
    this.carries = List.copyOf(carries);
    List<Node> all = graph.nodes();
    boolean[] needed = new boolean[all.size()];
    for (Node output : outputs) {
      needed[output.id] = true;
    }
    for (Carry carry : carries) {
      needed[carry.state.id] = true;
      needed[carry.first.id] = true;
      needed[carry.next.id] = true;
    }
    for (int id = needed.length - 1; id >= 0; id--) {
      if (needed[id]) {
        for (Node argument : all.get(id).arguments) {
          needed[argument.id] = true;
        }
      }
    }
    slots = new int[needed.length];
    for (int id = 0; id < needed.length; id++) {
      slots[id] = needed[id] ? nodes.size() : -1;
      if (needed[id]) {
        nodes.add(all.get(id));
      }
    }
  }

  /** The batch size at which this program runs best. */
  public int lanes() {
    int fitting = Integer.highestOneBit(DOUBLES_PER_MACHINE / Math.max(1, nodes.size()));
    return Math.max(FEWEST_LANES, Math.min(MOST_LANES, fitting));
  }

  /** A machine of this many lanes; close it to give it back. */
  public Machine borrow(int lanes) {
    Machine machine = idle.poll();
    if (machine == null || machine.capacity() < lanes) {
      machine = new Machine(this, lanes);
    }
    machine.use(lanes);
    return machine;
  }

  void giveBack(Machine machine) {
    idle.add(machine);
  }

  /** -1 for a node that the program does not need. */
  int slot(Node node) {
    return node.id < slots.length ? slots[node.id] : -1;
  }
}
