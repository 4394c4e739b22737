package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Setting;
import org.limiar.internal.engine.cohort.Clock;
import org.limiar.internal.kernel.Machine;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Program;

/** Follows nodes of a graph through the cycles, without moving a cohort. */
final class Gauges {
  private final Map<Node, List<Extent>> changing = new LinkedHashMap<>();

  void watch(Node node, Extent into) {
    if (node.isConstant()) {
      into.include(node.constant());
    } else {
      changing.computeIfAbsent(node, n -> new ArrayList<>()).add(into);
    }
  }

  void watch(List<Node> nodes, List<Extent> into) {
    for (int i = 0; i < nodes.size(); i++) {
      watch(nodes.get(i), into.get(i));
    }
  }

  /** Fills in the extents of the nodes that change with time. */
  void read(Setting setting, Clock clock, int cycles) {
    if (changing.isEmpty()) {
      return;
    }
    List<Node> nodes = List.copyOf(changing.keySet());
    Extent[] extents = new Extent[nodes.size()];
    Arrays.setAll(extents, i -> new Extent());
    Program program = new Program(setting.graph(), nodes, List.of());
    try (Machine machine = setting.load(program, ParameterSets.BASE)) {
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
    for (List<Extent> watchers : changing.values()) {
      Extent extent = extents[next++];
      watchers.forEach(watcher -> watcher.include(extent));
    }
  }
}
