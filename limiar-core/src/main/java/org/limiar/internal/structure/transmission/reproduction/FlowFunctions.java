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
public final class FlowFunctions {
  public final Transmission model;
  final List<Transfer> transfers;

  private final List<Node> state;
  private final Node time;
  private final Subgraph slice;
  private final Map<Node, Double> parameters;

  FlowFunctions(Equations equations) {
    model = equations.model;
    state = equations.state;
    time = equations.graph.stepInput();
    transfers = equations.rates(time, state, new ValidityChecks(equations.graph)).transfers();
    slice =
        new Subgraph(
            Stream.concat(state.stream(), transfers.stream().map(Transfer::amount)).toList());
    parameters = Map.of();
  }

  private FlowFunctions(FlowFunctions other, Map<Node, Double> parameters) {
    model = other.model;
    state = other.state;
    time = other.time;
    transfers = other.transfers;
    slice = other.slice;
    this.parameters = parameters;
  }

  /** With values for the varied names. */
  FlowFunctions with(Map<Node, Double> varied) {
    return new FlowFunctions(this, varied);
  }

  boolean isInfection(Transfer transfer) {
    return model.flows().get(transfer.counter()).isInfection();
  }

  /** See {@link Jacobian}; the derivatives are by the compartments {@code by}. */
  Jacobian at(double when, double[] sizes, List<Integer> by, boolean throughDivisors) {
    return new Jacobian(
        slice, inputs(when, sizes), by.stream().map(state::get).toList(), throughDivisors);
  }

  /** Each flow, in individuals per unit of time. */
  public double[] amounts(double when, double[] sizes) {
    double[] values = slice.values(inputs(when, sizes));
    double[] amounts = new double[transfers.size()];
    for (int f = 0; f < amounts.length; f++) {
      amounts[f] = values[slice.place(transfers.get(f).amount())];
    }
    return amounts;
  }

  Set<Node> restingOn(List<Integer> compartments) {
    return slice.restingOn(compartments.stream().map(state::get).toList());
  }

  public boolean restsOnTime() {
    return slice.nodes().contains(time);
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
