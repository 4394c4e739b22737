package org.limiar.internal.app.render.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.app.present.Diagram;

/** How far along a diagram each state stands. The two ends of an arrow never share a rank. */
final class Ranks {
  private final Map<String, Set<String>> successors = new LinkedHashMap<>();
  private final Set<String> visited = new HashSet<>();
  private final List<String> finished = new ArrayList<>();

  private Ranks(Diagram.Network network) {
    network.states().forEach(state -> successors.put(state.id(), new LinkedHashSet<>()));
    for (Diagram.Arrow arrow : network.arrows()) {
      if (!arrow.to().equals(arrow.from())
          && successors.containsKey(arrow.from())
          && successors.containsKey(arrow.to())) {
        after(arrow.from()).add(arrow.to());
      }
    }
  }

  static Map<String, Integer> of(Diagram.Network network) {
    return new Ranks(network).longestPaths();
  }

  private Map<String, Integer> longestPaths() {
    successors.keySet().forEach(this::visit);
    // With the arrows that close cycles turned round, this is a topological order.
    Collections.reverse(finished);
    Map<String, Integer> ranks = new HashMap<>();
    for (int i = 0; i < finished.size(); i++) {
      String state = finished.get(i);
      Stream<String> behind = linked(state, finished.subList(0, i));
      ranks.put(state, behind.mapToInt(other -> ranks.getOrDefault(other, 0) + 1).max().orElse(0));
    }
    // A state with more arrows ahead than behind moves up to those ahead, which shortens lines.
    for (int i = finished.size() - 1; i >= 0; i--) {
      String state = finished.get(i);
      List<String> ahead = linked(state, finished.subList(i + 1, finished.size())).toList();
      if (ahead.size() > linked(state, finished.subList(0, i)).count()) {
        IntStream limits = ahead.stream().mapToInt(other -> ranks.getOrDefault(other, 0) - 1);
        ranks.put(state, limits.min().orElse(0));
      }
    }
    return ranks;
  }

  private Stream<String> linked(String state, List<String> among) {
    return among.stream()
        .filter(other -> after(other).contains(state) || after(state).contains(other));
  }

  private void visit(String state) {
    if (visited.add(state)) {
      successors.keySet().stream().filter(after(state)::contains).forEach(this::visit);
      finished.add(state);
    }
  }

  private Set<String> after(String state) {
    return Objects.requireNonNull(successors.get(state));
  }
}
