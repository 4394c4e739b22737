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
  private final boolean few;
  private final Map<Node, double[]> places = new HashMap<>();
  private final Set<Node> borrowed = new HashSet<>();
  private final Deque<double[]> free = new ArrayDeque<>();
  private final Map<Node, Program.Carry> carryOf = new HashMap<>();
  private final Set<Program.Carry> inPlace = new HashSet<>();
  private final Set<Node> spread = new HashSet<>();

  Fusion(Program program, Storage storage, boolean few) {
    this.program = program;
    this.storage = storage;
    this.few = few;
    schedule = program.schedule();
    spread.addAll(program.outputs);
    for (Program.Carry carry : program.carries) {
      carryOf.putIfAbsent(carry.next(), carry);
      spread.add(carry.next());
    }
    schedule.groups.stream()
        .map(group -> group.get(0))
        .filter(node -> !node.op.vectorises() && Instruction.needsSpread(node))
        .forEach(node -> spread.addAll(node.arguments));
  }

  /** Whether a node that is the same in all lanes must still be written to each. */
  boolean spreads(Node node) {
    return spread.contains(node);
  }

  List<Task> step() {
    List<Task> tasks = new ArrayList<>();
    for (Node node : program.nodes) {
      if (node.variesByStep() && !node.variesByLane() && node.op != Op.INPUT) {
        tasks.add(new Instruction(node, arrays(node.arguments), storage.of(node), spreads(node)));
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
    Task task = new Instruction(node, arguments, place(node, g - 1), false);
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
    List<LoopShape.Step> steps =
        group.stream()
            .map(
                node ->
                    new LoopShape.Step(
                        node.op, node.arguments.stream().map(values::indexOf).toList()))
            .toList();
    List<Node> stored =
        group.stream()
            .filter(node -> schedule.lastReader(node) > g || program.isKept(node))
            .toList();
    List<double[]> operands = new ArrayList<>(List.of(arrays(inputs)));
    inputs.forEach(input -> release(input, g));
    stored.forEach(node -> operands.add(place(node, g)));

    int loads = (int) inputs.stream().filter(Node::variesByLane).count();
    Loop loop =
        LoopWriter.loop(
            new LoopShape(
                inputs.size() - loads,
                loads,
                steps,
                stored.stream().map(values::indexOf).toList(),
                few));
    double[][] bound = operands.toArray(double[][]::new);
    return lanes -> loop.run(bound, lanes);
  }

  /** Finds a result its array, given that groups up to {@code done} have read what they need. */
  private double[] place(Node node, int done) {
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
    places.put(node, array);
    return array;
  }

  private void release(Node node, int g) {
    if (schedule.lastReader(node) == g && borrowed.remove(node)) {
      free.push(array(node));
    }
  }

  private double[] array(Node node) {
    double[] place = places.get(node);
    return place != null ? place : storage.of(node);
  }

  private double[][] arrays(List<Node> nodes) {
    return nodes.stream().map(this::array).toArray(double[][]::new);
  }
}
