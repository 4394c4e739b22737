package org.limiar.internal.structure.markov.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.DiscountRates;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.Clock;
import org.limiar.internal.engine.CountedAmount;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Program;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;

/** One arm's cycle as a graph: where the cohort is before and after it, and what is paid. */
final class Cohort {
  /**
   * A state, or one stay in a tunnel, with its occupancy at first, and before and after a cycle.
   */
  private static final class Substate {
    final StateNodes nodes;
    final Node first;
    final Node before;
    final List<Node> flows = new ArrayList<>();
    final List<Node> inflows = new ArrayList<>();
    Node after;

    Substate(StateNodes nodes, Node first, Node before) {
      this.nodes = nodes;
      this.first = first;
      this.before = before;
      after = before;
    }
  }

  final Markov markov;
  final Clock clock;
  final Graph graph;

  /** The annual discount rates of each outcome. */
  final List<DiscountRates> rates;

  private final List<List<CountedAmount>> counted = new ArrayList<>();

  private final List<List<Substate>> substates = new ArrayList<>();
  private final List<List<Node>> onEntry = new ArrayList<>();
  private final List<List<Node>> arrivals = new ArrayList<>();

  Cohort(
      Markov markov, Arm arm, Clock clock, List<CountedAmount> amounts, ValidityChecks eachCycle) {
    this.markov = markov;
    this.clock = clock;
    graph = arm.context().graph();
    rates = arm.context().discountRates();
    rates.forEach(each -> counted.add(new ArrayList<>()));
    amounts.forEach(amount -> counted.get(amount.outcome()).add(amount));
    List<Node> start = StateNodes.start(markov, arm.entry(), arm.context());
    CompileContext running = arm.context().with(clock.names()).checkedBy(eachCycle);
    Map<String, Integer> index = StateNodes.index(markov);
    for (Markov.State state : markov.states()) {
      List<Substate> own = new ArrayList<>();
      for (int stay = 1; stay <= markov.substates(state); stay++) {
        CompileContext context = state.tunnel() == 0 ? running : atStay(running, stay);
        Node first = stay == 1 ? start.get(substates.size()) : graph.constant(0);
        own.add(new Substate(StateNodes.of(markov, state, index, context), first, graph.state()));
        if (stay == 1) {
          onEntry.add(
              context.within(Message.of("text.in_state", state.name())).amounts(state.onEntry()));
        }
      }
      substates.add(own);
      arrivals.add(new ArrayList<>());
    }
    move();
  }

  private CompileContext atStay(CompileContext context, int stay) {
    return context
        .with(Map.of(Cycles.STAY, graph.constant(stay)))
        .within(Message.of("text.in_stay", stay));
  }

  private void move() {
    for (int state = 0; state < substates.size(); state++) {
      List<Substate> own = substates.get(state);
      for (int stay = 0; stay < own.size(); stay++) {
        Substate from = own.get(stay);
        for (StateNodes.Exit exit : from.nodes.exits()) {
          Node flow = times(exit.probability(), from.before);
          from.flows.add(flow);
          if (exit.target() == state) {
            own.get(Math.min(stay + 1, own.size() - 1)).inflows.add(flow);
          } else {
            substates.get(exit.target()).get(0).inflows.add(flow);
            arrivals.get(exit.target()).add(flow);
          }
        }
      }
    }
    substates.forEach(own -> own.forEach(each -> each.after = graph.sum(each.inflows)));
  }

  int states() {
    return substates.size();
  }

  List<Program.Carry> carries() {
    return substates.stream()
        .flatMap(List::stream)
        .map(substate -> new Program.Carry(substate.before, substate.first, substate.after))
        .toList();
  }

  Node atFirst(int state) {
    return substates.get(state).get(0).first;
  }

  Node after(int state) {
    return graph.sum(substates.get(state).stream().map(substate -> substate.after).toList());
  }

  Node entries(int state) {
    return graph.sum(arrivals.get(state));
  }

  /** What a cycle adds to an outcome over all states, discounted. */
  Node gain(int outcome) {
    return gain(outcome, rates.get(outcome), 0, states());
  }

  /**
   * What a cycle adds to an outcome in the states {@code from} to {@code to} - 1. A move's payment
   * belongs to the state that it leaves.
   */
  Node gain(int outcome, DiscountRates discount, int from, int to) {
    List<Node> gains = new ArrayList<>();
    for (CountedAmount amount : counted.get(outcome)) {
      gains.add(
          weightedGain(amount.source(), clock.weights(discount, amount.correction()), from, to));
    }
    return graph.sum(gains);
  }

  private Node weightedGain(int outcome, Clock.Weights weights, int from, int to) {
    List<Node> atStart = new ArrayList<>();
    List<Node> atEnd = new ArrayList<>();
    List<Node> oneOff = new ArrayList<>();
    for (int state = from; state < to; state++) {
      for (Substate substate : substates.get(state)) {
        Node reward = substate.nodes.reward().get(outcome);
        atStart.add(times(reward, substate.before));
        atEnd.add(times(reward, substate.after));
        for (int i = 0; i < substate.flows.size(); i++) {
          Node pay = substate.nodes.exits().get(i).pay().get(outcome);
          oneOff.add(times(pay, substate.flows.get(i)));
        }
      }
      oneOff.add(times(onEntry.get(state).get(outcome), entries(state)));
    }
    return graph.sum(
        List.of(
            weighted(weights.atStart(), atStart),
            weighted(weights.atEnd(), atEnd),
            weighted(weights.oneOff(), oneOff)));
  }

  private Node weighted(Node weight, List<Node> terms) {
    return weight.is(0) ? weight : times(graph.sum(terms), weight);
  }

  /** A zero amount may hide a NaN factor, because the validity checks report that fault. */
  private Node times(Node amount, Node factor) {
    return amount.is(0) ? amount : graph.multiply(amount, factor);
  }
}
