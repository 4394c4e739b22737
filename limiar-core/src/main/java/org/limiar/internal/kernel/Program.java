package org.limiar.internal.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The part of a graph that some outputs need, divided into what is worked out once and what is
 * worked out at each step. Threads may share it; each borrows a {@link Machine}.
 */
public final class Program {
  /** A {@link Graph#state} that starts as {@code first} and becomes {@code next} after a step. */
  public record Carry(Node state, Node first, Node next) {}

  private static final int MAX_LANES = 512;
  private static final int MIN_LANES = 16;
  private static final int DOUBLES_PER_MACHINE = 1 << 19;

  /** Every needed node, arguments first. A node's index here is its slot. */
  final List<Node> nodes = new ArrayList<>();

  final Set<Node> outputs;
  final List<Carry> carries;

  /** Equal for programs that differ only in their numbers, and seldom otherwise. */
  final long signature;

  private final int[] slots;
  private final Set<Node> nextValues = new HashSet<>();
  private volatile @Nullable Schedule schedule;
  final Queue<Machine> idle = new ConcurrentLinkedQueue<>();

  /** Only the outputs, the carried states and the inputs can be read from a machine. */
  public Program(Graph graph, Collection<Node> outputs, List<Carry> carries) {
    this.outputs = new HashSet<>(outputs);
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
      nextValues.add(carry.next);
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
    long hash = 0;
    for (Node node : nodes) {
      if (node.variesByStep()) {
        hash = hash * 1_000_003 + 2L * node.op.ordinal() + (node.variesByLane() ? 1 : 0);
      }
    }
    signature = hash;
  }

  /** The batch size at which this program runs best. */
  public int lanes() {
    int fitting = Integer.highestOneBit(DOUBLES_PER_MACHINE / Math.max(1, nodes.size()));
    // With fewer lanes, starting a loop costs more than running it, so more memory is allowed.
    int useful = Math.min(MAX_LANES / 2, 8 * fitting);
    return Math.min(MAX_LANES, Math.max(MIN_LANES, Math.max(fitting, useful)));
  }

  /** A machine of this many lanes; close it to give it back. */
  public Machine borrow(int lanes) {
    Machine machine = idle.poll();
    if (machine == null || machine.capacity < lanes) {
      // A short run over few lanes is over before fusing would pay; a long one fuses on the way.
      boolean fused = lanes >= Machine.FEW_LANES && CompilationThreshold.isHot(signature);
      machine = new Machine(this, lanes, fused);
    }
    machine.use(lanes);
    return machine;
  }

  /** Whether a node's value must outlive the step's loops. */
  boolean isKept(Node node) {
    return outputs.contains(node) || nextValues.contains(node);
  }

  Schedule schedule() {
    Schedule known = schedule;
    if (known == null) {
      known = new Schedule(this);
      schedule = known;
    }
    return known;
  }

  /** Whether the outputs or the carried states depend on a node. */
  public boolean needs(Node node) {
    return slot(node) >= 0;
  }

  /** -1 for a node that the program does not need. */
  int slot(Node node) {
    return node.id < slots.length ? slots[node.id] : -1;
  }
}
