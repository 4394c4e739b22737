package org.limiar.internal.structure.markov.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.Clock;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Program;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.Message;

/** One arm's cycle as a graph: where the cohort is before and after it, and what is paid. */
final class Cohort {
  /** A state, or one stay in a tunnel. */
  private static final class Place {
    final StateNodes nodes;
    final Node first;
    final Node before;
    final List<Node> flows = new ArrayList<>();
    final List<Node> inflows = new ArrayList<>();
    Node after;

    Place(StateNodes nodes, Node first, Node before) {
      this.nodes = nodes;
      this.first = first;
      this.before = before;
      after = before;
    }
  }

  private final Graph graph;
  private final List<List<Place>> places = new ArrayList<>();
  private final List<List<Node>> onEntry = new ArrayList<>();
  private final List<List<Node>> arrivals = new ArrayList<>();
  private final List<Node> rates;

  Cohort(Markov markov, Arm arm, Clock clock, ValidityChecks eachCycle) {
    graph = arm.context().graph();
    rates = arm.context().discountRates();
    List<Node> start = StateNodes.start(markov, arm);
    CompileContext running = arm.context().with(clock.names()).checkedBy(eachCycle);
    Map<String, Integer> index = StateNodes.index(markov);
    for (Markov.State state : markov.states()) {
      List<Place> own = new ArrayList<>();
      for (int stay = 1; stay <= markov.positions(state); stay++) {
        CompileContext context = state.tunnel() == 0 ? running : atStay(running, stay);
        Node first = stay == 1 ? start.get(places.size()) : graph.constant(0);
        own.add(new Place(StateNodes.of(markov, state, index, context), first, graph.state()));
        if (stay == 1) {
          onEntry.add(
              context.within(Message.of("text.in_state", state.name())).amounts(state.onEntry()));
        }
      }
      places.add(own);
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
    for (int state = 0; state < places.size(); state++) {
      List<Place> own = places.get(state);
      for (int position = 0; position < own.size(); position++) {
        Place from = own.get(position);
        for (StateNodes.Exit exit : from.nodes.exits()) {
          Node flow = times(exit.probability(), from.before);
          from.flows.add(flow);
          if (exit.target() == state) {
            own.get(Math.min(position + 1, own.size() - 1)).inflows.add(flow);
          } else {
            places.get(exit.target()).get(0).inflows.add(flow);
            arrivals.get(exit.target()).add(flow);
          }
        }
      }
    }
    places.forEach(own -> own.forEach(place -> place.after = graph.sum(place.inflows)));
  }

  int states() {
    return places.size();
  }

  Node discountRate(int outcome) {
    return rates.get(outcome);
  }

  List<Program.Carry> carries() {
    return places.stream()
        .flatMap(List::stream)
        .map(place -> new Program.Carry(place.before, place.first, place.after))
        .toList();
  }

  Node atFirst(int state) {
    return places.get(state).get(0).first;
  }

  Node after(int state) {
    return graph.sum(places.get(state).stream().map(place -> place.after).toList());
  }

  Node entries(int state) {
    return graph.sum(arrivals.get(state));
  }

  /**
   * What a cycle adds to an outcome in the states {@code from} to {@code to} - 1. A move's payment
   * belongs to the state that it leaves.
   */
  Node gain(int outcome, Clock.Weights weights, int from, int to) {
    List<Node> atStart = new ArrayList<>();
    List<Node> atEnd = new ArrayList<>();
    List<Node> oneOff = new ArrayList<>();
    for (int state = from; state < to; state++) {
      for (Place place : places.get(state)) {
        Node reward = place.nodes.reward().get(outcome);
        atStart.add(times(reward, place.before));
        atEnd.add(times(reward, place.after));
        for (int i = 0; i < place.flows.size(); i++) {
          Node pay = place.nodes.exits().get(i).pay().get(outcome);
          oneOff.add(times(pay, place.flows.get(i)));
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

  /** Faults of occupancies and weights are caught by checks, so a zero may drop them. */
  private Node times(Node amount, Node factor) {
    return amount.is(0) ? amount : graph.multiply(amount, factor);
  }
}
