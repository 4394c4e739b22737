package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.compile.DiscountRates;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.structure.transmission.Transmission;

/**
 * What is added up as a model runs. The first entries are the outcomes' discounted totals. Detailed
 * totals go on with each outcome by compartment, the arrivals in each compartment, and the number
 * moved by each flow and event. Plain ones may go on with the arrivals in the counted compartments.
 */
final class OutcomeTotals {
  private final Equations equations;
  private final Graph graph;
  final int outcomes;
  private final int compartments;
  final boolean detailed;
  private final Set<Integer> counted;

  OutcomeTotals(Equations equations, boolean detailed, Set<Integer> counted) {
    this.equations = equations;
    this.counted = counted;
    this.detailed = detailed;
    graph = equations.graph;
    outcomes = equations.discountRates.size();
    compartments = equations.compartments();
  }

  static OutcomeTotals plain(Equations equations) {
    return new OutcomeTotals(equations, false, Set.of());
  }

  int size() {
    Transmission model = equations.model;
    if (detailed) {
      return counter(model.flows().size() + model.events().size());
    }
    return counted.isEmpty() ? outcomes : arrivals(compartments);
  }

  /** The index of the entry for one outcome in one compartment. */
  int byCompartment(int outcome, int compartment, boolean discounted) {
    return outcomes + ((discounted ? 0 : outcomes) + outcome) * compartments + compartment;
  }

  int arrivals(int compartment) {
    return outcomes + (detailed ? 2 * outcomes * compartments : 0) + compartment;
  }

  /** See {@link Transfer#counter}. */
  int counter(int counter) {
    return arrivals(compartments) + counter;
  }

  /** What each entry gains per unit of time. */
  List<Node> gains(Equations.Rates rates) {
    Node years = graph.constant(equations.model.unit().toYears(1));
    List<Node> running =
        rates.perYear().stream().map(amount -> graph.multiply(years, amount)).toList();
    return gains(rates.time(), rates.state(), rates.transfers(), running);
  }

  /** What each entry gains from transfers, and from a {@code direct} amount of each outcome. */
  List<Node> gains(Node time, List<Node> state, List<Transfer> transfers, List<Node> direct) {
    List<List<Node>> parts = Stream.<List<Node>>generate(ArrayList::new).limit(size()).toList();
    for (Transfer transfer : transfers) {
      addTransfer(transfer, parts);
    }
    for (int o = 0; o < direct.size(); o++) {
      if (!direct.get(o).is(0)) {
        parts.get(o).add(direct.get(o));
        if (detailed) {
          List<Node> shares =
              OutcomeAttribution.of(graph, direct.get(o), state.subList(0, compartments));
          for (int c = 0; c < compartments; c++) {
            parts.get(byCompartment(o, c, false)).add(shares.get(c));
          }
        }
      }
    }
    List<Node> gains = new ArrayList<>(parts.stream().map(equations.factoring::sum).toList());
    for (int o = 0; o < outcomes; o++) {
      gains.set(o, discounted(gains.get(o), o, time));
      for (int c = 0; detailed && c < compartments; c++) {
        gains.set(
            byCompartment(o, c, true), discounted(gains.get(byCompartment(o, c, false)), o, time));
      }
    }
    return gains;
  }

  private void addTransfer(Transfer transfer, List<List<Node>> parts) {
    int payer = transfer.to() == Transmission.OUTSIDE ? transfer.from() : transfer.to();
    for (int o = 0; o < outcomes; o++) {
      if (!transfer.pay().get(o).is(0)) {
        Node paid = graph.multiply(transfer.pay().get(o), transfer.amount());
        parts.get(o).add(paid);
        if (detailed) {
          parts.get(byCompartment(o, payer, false)).add(paid);
        }
      }
    }
    if (detailed) {
      parts.get(counter(transfer.counter())).add(transfer.amount());
    }
    if (detailed ? transfer.to() != Transmission.OUTSIDE : counted.contains(transfer.to())) {
      parts.get(arrivals(transfer.to())).add(transfer.amount());
    }
  }

  /**
   * Times (1 + r)^-years for each step, as one exponential whose logarithms are worked out once.
   */
  private Node discounted(Node amount, int outcome, Node time) {
    DiscountRates discount = equations.discountRates.get(outcome);
    if (amount.is(0) || discount.isZero()) {
      return amount;
    }
    double year = equations.model.unit().fromYears(1);
    List<Node> exponents = new ArrayList<>();
    for (int step = 0; step < discount.rates().size(); step++) {
      Node force = graph.apply(Op.LOG, graph.add(graph.constant(1), discount.rates().get(step)));
      Node perUnit = graph.multiply(force, graph.constant(-equations.model.unit().toYears(1)));
      exponents.add(graph.multiply(perUnit, discount.timeIn(step, graph, time, year)));
    }
    return graph.multiply(amount, graph.apply(Op.EXP, graph.sum(exponents)));
  }
}
