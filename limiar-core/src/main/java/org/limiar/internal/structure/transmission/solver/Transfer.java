package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limiar.internal.kernel.Node;

/**
 * A compiled move: individuals per unit of time in a flow, or at once in an event.
 *
 * @param counter the flow's index, or the number of flows plus the event's
 * @param pay for each individual, by outcome
 */
public record Transfer(int counter, int from, int to, Node amount, List<Node> pay) {

  /** What each of some compartments gains from these transfers, less what it loses. */
  static List<Node> net(List<Transfer> transfers, int compartments, InvariantFactoring factoring) {
    Map<Integer, List<Node>> gains = new HashMap<>();
    Map<Integer, List<Node>> losses = new HashMap<>();
    for (Transfer transfer : transfers) {
      gains.computeIfAbsent(transfer.to, c -> new ArrayList<>()).add(transfer.amount);
      losses.computeIfAbsent(transfer.from, c -> new ArrayList<>()).add(transfer.amount);
    }
    return IntStream.range(0, compartments)
        .mapToObj(
            c ->
                factoring.balance(
                    gains.getOrDefault(c, List.of()), losses.getOrDefault(c, List.of())))
        .toList();
  }
}
