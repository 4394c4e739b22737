package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.transmission.Transmission;

/**
 * A compiled move: individuals per unit of time in a flow, or at once in an event.
 *
 * @param counter the flow's index, or the number of flows plus the event's
 * @param pay for each individual, by outcome
 */
public record Transfer(int counter, int from, int to, Node amount, List<Node> pay) {
  /** The compartment to which its payments are put down. */
  int payer() {
    return to == Transmission.OUTSIDE ? from : to;
  }

  /** What each of some compartments gains from these transfers, less what it loses. */
  static List<Node> net(List<Transfer> transfers, int compartments, InvariantFactoring terms) {
    List<List<Node>> gains =
        Stream.<List<Node>>generate(ArrayList::new).limit(compartments).toList();
    List<List<Node>> losses =
        Stream.<List<Node>>generate(ArrayList::new).limit(compartments).toList();
    for (Transfer transfer : transfers) {
      if (transfer.from != Transmission.OUTSIDE) {
        losses.get(transfer.from).add(transfer.amount);
      }
      if (transfer.to != Transmission.OUTSIDE) {
        gains.get(transfer.to).add(transfer.amount);
      }
    }
    return IntStream.range(0, compartments)
        .mapToObj(c -> terms.balance(gains.get(c), losses.get(c)))
        .toList();
  }
}
