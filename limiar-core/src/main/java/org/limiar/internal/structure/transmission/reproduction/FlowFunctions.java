package org.limiar.internal.structure.transmission.reproduction;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.solver.Equations;
import org.limiar.internal.structure.transmission.solver.Subgraph;
import org.limiar.internal.structure.transmission.solver.Transfer;

/** One strategy's flows as plain functions of time and state, for one set of parameters. */
final class FlowFunctions {
  final Transmission model;
  final List<Transfer> transfers;

  private final List<Node> state;
  private final Node time;
  private final Subgraph subgraph;
  private final Map<Node, Double> parameters;

  /** The {@code parameters} are the values of the varied names. */
  FlowFunctions(Equations equations, Map<Node, Double> parameters) {
    this.parameters = parameters;
    model = equations.model;
    state = equations.state;
    time = equations.graph.stepInput();
    transfers = equations.rates(time, state, new ValidityChecks(equations.graph)).transfers();
    subgraph =
        new Subgraph(
            Stream.concat(state.stream(), transfers.stream().map(Transfer::amount)).toList());
  }

  boolean isInfection(Transfer transfer) {
    return model.flows().get(transfer.counter()).isInfection();
  }

  /** See {@link Jacobian}; the derivatives are by the compartments {@code by}. */
  Jacobian at(double when, double[] sizes, List<Integer> by, boolean throughDivisors) {
    return new Jacobian(
        subgraph, inputs(when, sizes), by.stream().map(state::get).toList(), throughDivisors);
  }

  /** Each flow, in individuals per unit of time. */
  double[] amounts(double when, double[] sizes) {
    double[] values = subgraph.values(inputs(when, sizes));
    double[] amounts = new double[transfers.size()];
    for (int f = 0; f < amounts.length; f++) {
      amounts[f] = values[subgraph.index(transfers.get(f).amount())];
    }
    return amounts;
  }

  Set<Node> dependingOn(List<Integer> compartments) {
    return subgraph.dependingOn(compartments.stream().map(state::get).toList());
  }

  boolean dependsOnTime() {
    return subgraph.nodes().contains(time);
  }

  private Map<Node, Double> inputs(double when, double[] sizes) {
    Map<Node, Double> inputs = new HashMap<>(parameters);
    inputs.put(time, when);
    for (int i = 0; i < sizes.length; i++) {
      inputs.put(state.get(i), sizes[i]);
    }
    return inputs;
  }

  /**
   * For each of some compartments, the sum of a row of numbers over the transfers into it, less
   * that over the transfers out of it.
   */
  double[][] net(
      List<Integer> compartments,
      Predicate<Transfer> counted,
      Function<Node, double[]> row,
      int width) {
    double[][] sums = new double[compartments.size()][width];
    for (Transfer transfer : transfers) {
      if (counted.test(transfer)) {
        int to = Collections.binarySearch(compartments, transfer.to());
        int from = Collections.binarySearch(compartments, transfer.from());
        double[] terms = row.apply(transfer.amount());
        for (int j = 0; j < width; j++) {
          if (to >= 0) {
            sums[to][j] += terms[j];
          }
          if (from >= 0) {
            sums[from][j] -= terms[j];
          }
        }
      }
    }
    return sums;
  }
}
