package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.solver.Equations.Rates;

/** One step of the solver as a graph: every stage of the right-hand side, written out. */
final class RungeKuttaStep {
  final Equations equations;
  final Node time;
  final Node length;

  /**
   * The times that formulas may see. They lie just inside the stops on either side, so that a jump
   * at a stop belongs to the steps beyond it.
   */
  final Node earliest;

  final Node latest;
  final List<Node> next;

  /** The checks of each stage. Only the first stage is at a state that the model really takes. */
  final List<ValidityChecks> checks = new ArrayList<>();

  private final Graph graph;
  private final ButcherTableau tableau;
  private final List<Rates> stages = new ArrayList<>();

  /** With {@code ownClocks}, each lane may be at a time of its own. */
  RungeKuttaStep(Equations equations, boolean ownClocks) {
    this.equations = equations;
    graph = equations.graph;
    tableau =
        equations.model.solver() instanceof Transmission.Rk4
            ? ButcherTableau.RK4
            : ButcherTableau.DORMAND_PRINCE;
    time = ownClocks ? graph.state() : graph.stepInput();
    length = ownClocks ? graph.state() : graph.stepInput();
    earliest = ownClocks ? graph.state() : graph.stepInput();
    latest = ownClocks ? graph.state() : graph.stepInput();
    for (int stage = 0; stage < tableau.times().length; stage++) {
      checks.add(new ValidityChecks(graph));
      stages.add(
          equations.rates(
              timeAt(tableau.times()[stage]),
              stateAfter(tableau.stages()[stage]),
              checks.get(stage)));
    }
    next = stateAfter(tableau.weights());
  }

  /** How fast each entry of the state changes as the step begins, and as it ends. */
  List<List<Node>> slopes() {
    Rates last = equations.rates(timeAt(1), next, new ValidityChecks(graph));
    return List.of(stages.get(0).change(), last.change());
  }

  /** Negative or NaN if the step begins with an invalid value or ends with a negative size. */
  Node slack() {
    return graph.min(List.of(checks.get(0).slack(), equations.slack(next)));
  }

  /** The estimated error of each entry of the state. */
  List<Node> errors() {
    return weightedSums(tableau.errors(), Rates::change, equations.state.size());
  }

  /** What the step adds to each entry of the totals. */
  List<Node> gains(OutcomeTotals totals) {
    return weightedSums(tableau.weights(), totals::gains, totals.size());
  }

  /** The estimated errors of {@link #gains}. */
  List<Node> errors(OutcomeTotals totals) {
    return weightedSums(tableau.errors(), totals::gains, totals.size());
  }

  private Node timeAt(double share) {
    Node at = share == 0 ? time : graph.add(time, graph.multiply(graph.constant(share), length));
    return graph.apply(Op.MIN, graph.apply(Op.MAX, at, earliest), latest);
  }

  private List<Node> stateAfter(double[] weights) {
    List<Node> state = equations.state;
    List<Node> changes = weightedSums(weights, Rates::change, state.size());
    return IntStream.range(0, state.size())
        .mapToObj(i -> graph.add(state.get(i), changes.get(i)))
        .toList();
  }

  /** The step's length times a weighted sum over the stages, for each of {@code count} rates. */
  private List<Node> weightedSums(
      double[] weights, Function<Rates, List<Node>> ratesOf, int count) {
    Map<Double, List<List<Node>>> byWeight = new LinkedHashMap<>();
    for (int stage = 0; stage < weights.length; stage++) {
      if (weights[stage] != 0) {
        byWeight
            .computeIfAbsent(weights[stage], weight -> new ArrayList<>())
            .add(ratesOf.apply(stages.get(stage)));
      }
    }
    List<Node> sums = new ArrayList<>(Collections.nCopies(count, graph.constant(0)));
    byWeight.forEach(
        (weight, alike) -> {
          Node span = graph.multiply(graph.constant(weight), length);
          for (int i = 0; i < count; i++) {
            Node sum = graph.constant(0);
            for (List<Node> rates : alike) {
              sum = graph.add(sum, rates.get(i));
            }
            sums.set(
                i, sum.is(0) ? sums.get(i) : graph.add(sums.get(i), graph.multiply(span, sum)));
          }
        });
    return sums;
  }
}
