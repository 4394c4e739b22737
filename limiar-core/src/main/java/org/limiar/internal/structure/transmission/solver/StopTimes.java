package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.DiscountRates;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.Discount;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * The times at which the solver must stop: events, {@link Discontinuities} and changes of a
 * discount rate.
 */
public final class StopTimes {
  static final int MOST_STOPS = 100_000;

  /**
   * Times closer than this share of the whole run are the same time. It is well above rounding, so
   * the third event of {@code every: 0.1} meets {@code time >= 0.3}.
   */
  private static final double RESOLUTION = 1e-11;

  private final Discontinuities discontinuities;
  private final List<List<Node>> timings = new ArrayList<>();
  private final List<Double> discountSteps = new ArrayList<>();
  private final Subgraph subgraph;
  final double resolution;

  /** A time, and the events that happen then, by their index in {@link Solver#events}. */
  public record Stop(double time, List<Integer> events) {}

  StopTimes(Equations equations) {
    Transmission model = equations.model;
    double burnIn = Double.isFinite(model.burnIn()) ? model.burnIn() : model.unit().fromYears(1);
    resolution = RESOLUTION * Math.max(model.horizon(), burnIn);
    discontinuities = new Discontinuities(equations);
    for (DiscountRates discount : equations.discountRates) {
      for (Discount.Step step : discount.steps().subList(1, discount.steps().size())) {
        discountSteps.add(model.unit().fromYears(step.from()));
      }
    }
    for (CompileContext context : equations.contexts) {
      model.events().forEach(event -> timings.add(timing(context, event.timing())));
    }
    subgraph = new Subgraph(timings.stream().flatMap(List::stream).toList());
  }

  /** Whether the stops may differ from lane to lane. */
  boolean variesByLane() {
    return discontinuities.variesByLane() || subgraph.nodes().stream().anyMatch(Node::variesByLane);
  }

  /** The stops from {@code from} to {@code to}, which has no events; empty if too many. */
  List<Stop> stops(double from, double to, Map<Node, Double> inputs) {
    List<Stop> candidates = new ArrayList<>();
    for (double time : discontinuities.between(from, to, inputs, resolution)) {
      candidates.add(new Stop(time, List.of()));
    }
    for (double time : discountSteps) {
      candidates.add(new Stop(time, List.of()));
    }
    double[] values = subgraph.values(inputs);
    for (int event = 0; event < timings.size(); event++) {
      double[] timing =
          timings.get(event).stream().mapToDouble(node -> values[subgraph.index(node)]).toArray();
      double last = Math.min(timing[2] + resolution, to - resolution);
      double time = timing[0];
      for (int k = 1; time >= 0 && time <= last && candidates.size() <= MOST_STOPS; k++) {
        candidates.add(new Stop(time, List.of(event)));
        time = timing[0] + k * timing[1];
      }
    }
    return candidates.size() > MOST_STOPS ? List.of() : merged(candidates, from, to);
  }

  private List<Stop> merged(List<Stop> candidates, double from, double to) {
    candidates.sort(Comparator.comparingDouble(Stop::time));
    List<Stop> stops = new ArrayList<>(List.of(new Stop(from, new ArrayList<>())));
    for (Stop candidate : candidates) {
      if (candidate.time <= to - resolution) {
        if (candidate.time - stops.get(stops.size() - 1).time > resolution) {
          stops.add(new Stop(candidate.time, new ArrayList<>()));
        }
        stops.get(stops.size() - 1).events.addAll(candidate.events);
      }
    }
    stops.forEach(stop -> Collections.sort(stop.events));
    stops.add(new Stop(to, List.of()));
    return stops;
  }

  /** The first time, the interval and the last time. */
  private static List<Node> timing(CompileContext context, Transmission.Timing timing) {
    Graph graph = context.graph();
    Node never = graph.constant(Double.POSITIVE_INFINITY);
    Node at = context.value(timing.at());
    context.require(
        at, probe -> ModelCodes.NEGATIVE.error(timing.at().position(), probe.value(at)));
    Formula interval = timing.every();
    Node every = interval == null ? never : context.value(interval);
    if (interval != null) {
      Node notPositive = graph.apply(Op.LESS_OR_EQUAL, every, graph.constant(0));
      context.require(
          graph.apply(Op.NEGATE, notPositive),
          probe -> TransmissionCodes.BAD_TIME.error(interval.position(), "every"));
    }
    Node until = timing.until() == null ? never : context.value(timing.until());
    // A last time that is not a number would otherwise pass for an event that never happens.
    context.checks().require(graph.apply(Op.ABS, until));
    return List.of(at, every, until);
  }
}
