package org.limiar.internal.structure.markov.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.engine.Clock;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.kernel.Machine;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Program;

/** Follows nodes of a graph through the cycles, without moving a cohort. */
final class NodeExtremes {
  private final Map<Node, List<ValueRange>> changing = new LinkedHashMap<>();

  void watch(Node node, ValueRange into) {
    if (node.isConstant()) {
      into.include(node.constant());
    } else {
      changing.computeIfAbsent(node, n -> new ArrayList<>()).add(into);
    }
  }

  void watch(List<Node> nodes, List<ValueRange> into) {
    for (int i = 0; i < nodes.size(); i++) {
      watch(nodes.get(i), into.get(i));
    }
  }

  /** Fills in the extents of the nodes that change with time. */
  void read(EngineContext engineContext, Clock clock, int cycles) {
    if (changing.isEmpty()) {
      return;
    }
    List<Node> nodes = List.copyOf(changing.keySet());
    ValueRange[] extents = new ValueRange[nodes.size()];
    Arrays.setAll(extents, i -> new ValueRange());
    Program program = new Program(engineContext.graph(), nodes, List.of());
    try (Machine machine = engineContext.load(program, ParameterSets.BASE)) {
      machine.setUp();
      for (int k = 1; k <= cycles; k++) {
        clock.tick(k, machine::set);
        machine.step();
        for (int i = 0; i < extents.length; i++) {
          extents[i].include(machine.lanes(nodes.get(i))[0]);
        }
      }
    }
    int next = 0;
    for (List<ValueRange> watchers : changing.values()) {
      ValueRange extent = extents[next++];
      watchers.forEach(watcher -> watcher.include(extent));
    }
  }
}
