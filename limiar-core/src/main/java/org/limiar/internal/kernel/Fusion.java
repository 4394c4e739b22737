package org.limiar.internal.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a machine's step into fused loops over few arrays. */
final class Fusion {
  private final Program program;
  private final Schedule schedule;
  private final Storage storage;
  private final boolean fewLanes;
  private final Map<Node, double[]> assigned = new HashMap<>();
  private final Set<Node> borrowed = new HashSet<>();
  private final Deque<double[]> free = new ArrayDeque<>();
  private final Map<Node, Program.Carry> carryOf = new HashMap<>();
  private final Set<Program.Carry> inPlace = new HashSet<>();
  private final Set<Node> broadcast = new HashSet<>();

  Fusion(Program program, Storage storage, boolean fewLanes) {
    this.program = program;
    this.storage = storage;
    this.fewLanes = fewLanes;
    schedule = program.schedule();
    broadcast.addAll(program.outputs);
    for (Program.Carry carry : program.carries) {
      carryOf.putIfAbsent(carry.next(), carry);
      broadcast.add(carry.next());
    }
    schedule.groups.stream()
        .map(group -> group.get(0))
        .filter(node -> !node.op.vectorises() && Instruction.needsBroadcast(node))
        .forEach(node -> broadcast.addAll(node.arguments));
  }

  /** Whether a node that is the same in all lanes must still be written to each. */
  boolean broadcasts(Node node) {
    return broadcast.contains(node);
  }

  List<Task> step() {
    List<Task> tasks = new ArrayList<>();
    for (Node node : program.nodes) {
      if (node.variesByStep() && !node.variesByLane() && node.op != Op.INPUT) {
        tasks.add(
            new Instruction(node, arrays(node.arguments), storage.of(node), broadcasts(node)));
      }
    }
    for (int g = 0; g < schedule.groups.size(); g++) {
      List<Node> group = schedule.groups.get(g);
      tasks.add(group.get(0).op.vectorises() ? loop(group, g) : single(group.get(0), g));
    }
    List<Program.Carry> copied =
        program.carries.stream().filter(carry -> !inPlace.contains(carry)).toList();
    tasks.addAll(storage.carrying(copied, this::array));
    return tasks;
  }

  private Task single(Node node, int g) {
    double[][] arguments = arrays(node.arguments);
    // It may read a lane again after writing it, so its result takes no array that it reads.
    Task task = new Instruction(node, arguments, assign(node, g - 1), false);
    node.arguments.forEach(argument -> release(argument, g));
    return task;
  }

  private Task loop(List<Node> group, int g) {
    List<Node> inputs =
        group.stream()
            .flatMap(node -> node.arguments.stream())
            .filter(argument -> !group.contains(argument))
            .distinct()
            .sorted(Comparator.comparing(Node::variesByLane))
            .toList();
    List<Node> values = Stream.concat(inputs.stream(), group.stream()).toList();
    List<LoopShape.Step> steps = new ArrayList<>();
    for (Node node : group) {
      steps.add(new LoopShape.Step(node.op, node.arguments.stream().map(values::indexOf).toList()));
    }
    List<Node> stored =
        group.stream()
            .filter(node -> schedule.lastReader(node) > g || program.isKept(node))
            .toList();
    List<double[]> operands = new ArrayList<>(List.of(arrays(inputs)));
    inputs.forEach(input -> release(input, g));
    stored.forEach(node -> operands.add(assign(node, g)));

    int loads = (int) inputs.stream().filter(Node::variesByLane).count();
    List<Integer> stores = stored.stream().map(values::indexOf).toList();
    Loop loop =
        LoopWriter.loop(new LoopShape(inputs.size() - loads, loads, steps, stores, fewLanes));
    double[][] bound = operands.toArray(double[][]::new);
    return lanes -> loop.run(bound, lanes);
  }

  /**
   * Chooses the array for a result, given that the groups up to {@code done} have read their
   * inputs.
   */
  private double[] assign(Node node, int done) {
    Program.Carry carry = carryOf.get(node);
    double[] array;
    if (carry != null
        && !program.outputs.contains(node)
        && schedule.lastReader(carry.state()) <= done
        && !carryOf.containsKey(carry.state())) {
      inPlace.add(carry);
      array = storage.of(carry.state());
    } else if (program.isKept(node)) {
      array = storage.of(node);
    } else {
      borrowed.add(node);
      array = free.isEmpty() ? storage.of(node) : free.pop();
    }
    assigned.put(node, array);
    return array;
  }

  private void release(Node node, int g) {
    if (schedule.lastReader(node) == g && borrowed.remove(node)) {
      free.push(array(node));
    }
  }

  private double[] array(Node node) {
    return assigned.getOrDefault(node, storage.of(node));
  }

  private double[][] arrays(List<Node> nodes) {
    return nodes.stream().map(this::array).toArray(double[][]::new);
  }
}
