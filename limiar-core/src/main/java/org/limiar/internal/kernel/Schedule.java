package org.limiar.internal.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The nodes that vary by both lane and step, in order, cut into groups. A group is one fused loop,
 * or one node that cannot be in such a loop.
 */
final class Schedule {
  /** The JIT vectorises no loop with a larger body; an operation counts 1. */
  private static final int BUDGET = 44;

  /** What a load or a store counts towards the budget, with the computation of its address. */
  private static final int ACCESS = 5;

  /** What starting a loop costs, in loads. */
  private static final int OVERHEAD = 20;

  final List<List<Node>> groups = new ArrayList<>();

  private final Map<Node, Integer> lastReader = new HashMap<>();
  private final Set<Node> ordered = new LinkedHashSet<>();

  Schedule(Program program) {
    List<Node> inner = program.nodes.stream().filter(Schedule::isInner).toList();
    // Nodes that cannot be fused come first, with their arguments, so that they split no loop.
    inner.stream().filter(node -> !node.op.vectorises()).forEach(this::order);
    // A value that is read once is worked out just before its reader, and so is never stored.
    Map<Node, Integer> readers = new HashMap<>();
    inner.forEach(node -> node.arguments.forEach(a -> readers.merge(a, 1, Integer::sum)));
    inner.stream()
        .filter(node -> program.isKept(node) || readers.getOrDefault(node, 0) != 1)
        .forEach(this::order);
    cut(program, readers);
    for (int g = 0; g < groups.size(); g++) {
      for (Node node : groups.get(g)) {
        for (Node argument : node.arguments) {
          lastReader.put(argument, g);
        }
      }
    }
  }

  static boolean isInner(Node node) {
    return node.variesByLane() && node.variesByStep() && node.op != Op.INPUT;
  }

  /** The last group that reads a node; -1 if none does. */
  int lastReader(Node node) {
    return lastReader.getOrDefault(node, -1);
  }

  private void order(Node last) {
    Deque<Node> waiting = new ArrayDeque<>(List.of(last));
    while (!waiting.isEmpty()) {
      Optional<Node> needed =
          waiting.element().arguments.stream()
              .filter(a -> isInner(a) && !ordered.contains(a))
              .findFirst();
      if (needed.isPresent()) {
        waiting.push(needed.get());
      } else {
        ordered.add(waiting.pop());
      }
    }
  }

  private void cut(Program program, Map<Node, Integer> readers) {
    List<Node> all = List.copyOf(ordered);
    for (int from = 0; from < all.size(); ) {
      int to = all.get(from).op.vectorises() ? end(all, from, readers, program) : from + 1;
      groups.add(all.subList(from, to));
      from = to;
    }
  }

  /**
   * Of the loops that start at {@code from} and fit the budget, the end of the one that does the
   * most operations per memory access.
   */
  private static int end(List<Node> all, int from, Map<Node, Integer> readers, Program program) {
    Map<Node, Integer> unread = new HashMap<>();
    Set<Node> loaded = new HashSet<>();
    int stores = 0;
    int best = from + 1;
    double bestIntensity = 0;
    for (int to = from; to < all.size() && all.get(to).op.vectorises(); to++) {
      Node node = all.get(to);
      for (Node argument : node.arguments) {
        if (unread.containsKey(argument)) {
          boolean lastRead = unread.merge(argument, -1, Integer::sum) == 0;
          stores -= lastRead && !program.isKept(argument) ? 1 : 0;
        } else if (argument.variesByLane()) {
          loaded.add(argument);
        }
      }
      unread.put(node, readers.getOrDefault(node, 0));
      stores++;
      int operations = to + 1 - from;
      if (operations + ACCESS * (loaded.size() + stores) > BUDGET) {
        break;
      }
      double intensity = operations / (loaded.size() + 2.0 * stores + OVERHEAD);
      if (intensity >= bestIntensity) {
        bestIntensity = intensity;
        best = to + 1;
      }
    }
    return best;
  }
}
